import { AcdCursor } from './acd.js';
import { countBits } from './bits.js';
import { CALORIMETER_COLUMNS } from './calorimeter.js';
import { EventDirectory } from './directory.js';
import { GEM_WORDS } from './gem.js';
import { ACD_ID, CONTRIBUTORS, contributorName, GEM_ID, sequenceOf, TOWERS } from './layout.js';
import { isEmptyTower, TowerBlocks } from './tower.js';
import { stripsInRange } from './tracker.js';

const directory = new EventDirectory();
const blocks = new TowerBlocks();
const cables = new AcdCursor();

/**
 * Checks that an event can be decoded: every block fits its contribution, every log, strip and
 * cable exists, and all contributions have the same sequence number. It allocates nothing for a
 * sound event. Absent contributors, error codes and error blocks are not faults.
 *
 * @returns The first fault as a phrase for a message, or `undefined` if there is none.
 */
export function findFault(words: Uint32Array, start = 0, end = words.length): string | undefined {
  if (!directory.locate(words, start, end)) {
    return `its chain of contributions breaks or repeats after ${4 * (directory.end - start)} bytes`;
  }
  let sequence = -1;
  for (let contributor = CONTRIBUTORS - 1; contributor >= 0; contributor--) {
    if (!directory.has(contributor)) continue;
    const from = directory.starts[contributor]!;
    const to = directory.ends[contributor]!;
    const own = sequenceOf(words[from + 1]! | 0);
    if (sequence < 0) sequence = own;
    if (own !== sequence) return `its contributions have sequence numbers ${own} and ${sequence}`;
    if (contributor < TOWERS && isEmptyTower(words, from, to)) continue;
    const fault = findBodyFault(contributor, words, from, to);
    if (fault !== undefined) return `${contributorName(contributor)} ${fault}`;
  }
  return undefined;
}

function findBodyFault(
  contributor: number,
  words: Uint32Array,
  start: number,
  end: number,
): string | undefined {
  if (contributor === GEM_ID) return end - start < GEM_WORDS ? 'is too short' : undefined;
  return contributor === ACD_ID
    ? findAcdFault(words, start, end)
    : findTowerFault(words, start, end);
}

function findTowerFault(words: Uint32Array, start: number, end: number): string | undefined {
  if (!blocks.locate(words, start, end)) return 'has more data than its length allows';
  const { calorimeter, tracker, strips } = blocks;
  const counts = words[calorimeter]! | 0;
  // A nibble is over 12 when its two top bits and either low bit are set.
  if (counts & (counts << 1) & ((counts << 2) | (counts << 3)) & 0x8888_8888) {
    return 'has over 12 logs in a layer';
  }
  for (let at = calorimeter + 1; at < tracker; at++) {
    if (words[at]! >>> 28 >= CALORIMETER_COLUMNS) return 'has a log beyond column 11';
  }
  return stripsInRange(words, tracker, strips) ? undefined : 'has a strip beyond 1535';
}

function findAcdFault(words: Uint32Array, start: number, end: number): string | undefined {
  cables.reset(words, start, end);
  while (cables.next()) {
    if (cables.pulseCount > 0 && cables.pulseCount > countBits(cables.accepts)) {
      return 'has more pulse heights than accepted channels';
    }
  }
  return cables.malformed ? 'has a list of cables that does not end properly' : undefined;
}
