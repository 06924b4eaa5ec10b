import { ACD_CABLES, ACD_CHANNELS } from '../detector/acd-elements.js';
import * as acd from '../format/acd.js';
import * as bits from '../format/bits.js';
import * as calorimeter from '../format/calorimeter.js';
import { DIAGNOSTIC_WORDS } from '../format/diagnostic.js';
import { GEM_WORDS } from '../format/gem.js';
import * as layout from '../format/layout.js';
import * as tower from '../format/tower.js';
import * as tracker from '../format/tracker.js';

// V8 folds a module's own constants into its code, but loads an imported one at every use.
const { CABLE_FLAG, MORE_PULSES } = acd;
const { countBits, halfWordAt } = bits;
const { CALORIMETER_COLUMNS, calorimeterLength } = calorimeter;
const { ACD_ID, CONTRIBUTORS, HEADER_WORDS, SUMMARY, TOWERS } = layout;
const { contributorName, contributorOf, errorCodeOf, isBuilderWord, isLast } = layout;
const { lengthOf, sequenceOf } = layout;
const { EMPTY_TOWER_WORDS, isEmptyTower } = tower;
const { countLayerEnds, scanStrips, trackerBytes } = tracker;

const OVERRUN = 'has more data than its length allows';
const BROKEN_CABLES = 'has a list of cables that does not end properly';

/**
 * Checks that an event can be decoded: every block fits its contribution, every log, strip and
 * cable exists, and all contributions have the same sequence number. It allocates nothing for a
 * sound event.
 *
 * What the hardware reports in good order is no fault: an absent contributor, an error code, an
 * error block, or a wrong sequence number or accept map that is flagged with a parity error.
 *
 * @returns The first fault as a phrase for a message, or `undefined` if there is none.
 */
export function findFault(words: Uint32Array, start = 0, end = words.length): string | undefined {
  let seen = 0;
  let sequence = -1;
  let at = start | 0;
  end = Math.min(end, words.length) | 0;
  while (at < end) {
    const builder = words[at]! | 0;
    const contributor = contributorOf(builder);
    const bit = contributor < CONTRIBUTORS ? 1 << contributor : 0;
    if ((seen & bit) !== 0) break;
    seen |= bit;
    if (isEmptyTower(words, at, end) && sequenceOf(words[at + 1]! | 0) === sequence) {
      at = (at + EMPTY_TOWER_WORDS) | 0;
      continue;
    }
    const next = at + lengthOf(builder);
    if (!isBuilderWord(builder) || next > end) break;
    if (bit !== 0 && errorCodeOf(builder) === 0) {
      const summary = words[at + 1]! | 0;
      const own = sequenceOf(summary);
      if (own !== sequence && (summary & SUMMARY.triggerParityError) === 0) {
        if (sequence >= 0) return `its contributions have sequence numbers ${own} and ${sequence}`;
        sequence = own;
      }
      const fault = findBodyFault(contributor, words, at, next);
      if (fault !== undefined) return `${contributorName(contributor)} ${fault}`;
    }
    if (isLast(builder)) return undefined;
    at = next;
  }
  return `its chain of contributions breaks or repeats after ${4 * (at - start)} bytes`;
}

function findBodyFault(
  contributor: number,
  words: Uint32Array,
  start: number,
  end: number,
): string | undefined {
  if (contributor < TOWERS) return findTowerFault(words, start, end);
  if (contributor === ACD_ID) return findAcdFault(words, start, end);
  return end - start < GEM_WORDS ? 'is too short' : undefined;
}

function findTowerFault(words: Uint32Array, start: number, end: number): string | undefined {
  const summary = words[start + 1]! | 0;
  const logs = start + HEADER_WORDS;
  const counts = words[logs]! | 0;
  const accepts = logs + calorimeterLength(counts, (summary & SUMMARY.fourRange) !== 0);
  if (accepts + 3 > end) return OVERRUN;
  const layerEnds = countLayerEnds(words, accepts);
  const scan = scanStrips(words, accepts, layerEnds, end);
  const strips = scan >> 1;
  let after = accepts + ((trackerBytes(layerEnds, strips) + 3) >> 2);
  if (summary & SUMMARY.diagnosticBlock) after += DIAGNOSTIC_WORDS;
  if (summary & SUMMARY.errorBlock) after++;
  if (strips < 0 || after > end) return OVERRUN;

  // A nibble is over 12 when its two top bits and either low bit are set.
  if (counts & (counts << 1) & ((counts << 2) | (counts << 3)) & 0x8888_8888) {
    return 'has over 12 logs in a layer';
  }
  for (let at = logs + 1; at < accepts; at++) {
    if (words[at]! >>> 28 >= CALORIMETER_COLUMNS) return 'has a log beyond column 11';
  }
  return (scan & 1) === 0 ? undefined : 'has a strip beyond 1535';
}

/** Most cables have no pulses, and of those this reads one value where a cursor reads three. */
function findAcdFault(words: Uint32Array, start: number, end: number): string | undefined {
  const limit = 2 * end;
  for (let at = 2 * (start + HEADER_WORDS) + 3; at <= limit; at += 3) {
    const flags = halfWordAt(words, at - 1);
    if (((flags >> 4) & 15) >= ACD_CABLES) break;
    if (flags & CABLE_FLAG.pulses) {
      const accepts = ((halfWordAt(words, at - 2) & 0x1fff) << 5) | (flags >> 11);
      let accepted = flags & CABLE_FLAG.parityError ? ACD_CHANNELS : countBits(accepts);
      do {
        if (at === limit) return BROKEN_CABLES;
        if (accepted-- === 0) return 'has more pulse heights than accepted channels';
      } while (halfWordAt(words, at++) & MORE_PULSES);
    }
    if (flags & CABLE_FLAG.last) return undefined;
  }
  return BROKEN_CABLES;
}
