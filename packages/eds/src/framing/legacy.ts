import { ACD_CABLES, ACD_CHANNELS } from '../detector/acd-elements.js';
import { CABLE_FLAG, MORE_PULSES } from '../format/acd.js';
import { halfWordAt, orHalfWord } from '../format/bits.js';
import { CONDITION, GEM_WORD, GEM_WORDS } from '../format/gem.js';
import {
  ACD_ID,
  builderWord,
  CELL_WORDS,
  contributorOf,
  GEM_ID,
  hasOddParity,
  HEADER_WORDS,
  MAX_CONTRIBUTION_WORDS,
  summaryWord,
  TOWERS,
} from '../format/layout.js';
import { TowerBlocks } from '../format/tower.js';
import { BROKEN_CHAIN, FILLER_BYTES, type Problem, type Unit } from './unit.js';

/** The flight number of the cable at each legacy position: the A boards, then the B boards. */
const FLIGHT_CABLE = [0, 2, 4, 6, 8, 10, 1, 3, 5, 7, 9, 11];
/** Legacy condition bits, and the flight ones that mean the same. */
const SAME_CONDITIONS = [
  [0x0001, CONDITION.tkr],
  [0x0004, CONDITION.calHi],
  [0x0008, CONDITION.calLo],
  [0x0010, CONDITION.cno],
  [0x4000, CONDITION.periodic],
  [0x8000, CONDITION.solicited],
] as const;
const TRACKER_NOT_VETOED = 0x0002;
const CONTRIBUTOR_IDS = 64;

const blocks = new TowerBlocks();
/** By flight cable, the 16-bit values that it takes in a legacy contribution. */
const cableStarts = new Int32Array(ACD_CABLES);
const cableEnds = new Int32Array(ACD_CABLES);

/** A legacy builder word has no protocol and no flag for "more", and 16 bits of length. */
export function isLegacyBuilderWord(word: number): boolean {
  return (word & 0x8180_0000) === 0 && (word & 0xffff) !== 0 && hasOddParity(word);
}

/** Rewrites a legacy event in the flight layout, at the same length, and makes `unit` hold it. */
export function holdLegacy(
  words: Uint32Array,
  start: number,
  limit: number,
  lengthsIn: 'bytes' | 'cells',
  unit: Unit,
): Problem {
  const flight = unit.spare;
  for (let from = start, count = 0, last = false; !last; count++) {
    if (count === CONTRIBUTOR_IDS) return BROKEN_CHAIN;
    const builder = words[from]!;
    const length = (builder & 0xffff) * (lengthsIn === 'cells' ? CELL_WORDS : 1 / 4);
    const next = from + length;
    if (!isLegacyBuilderWord(builder) || length % CELL_WORDS || next > limit) return BROKEN_CHAIN;
    if (length > MAX_CONTRIBUTION_WORDS) return 'a contribution is too long for the flight layout';
    const contributor = contributorOf(builder);
    last = next === limit || (lengthsIn === 'cells' && isFiller(words, next, limit, contributor));

    const to = from - start;
    const summary = words[from + 1]!;
    for (let index = HEADER_WORDS; index < length; index++)
      flight[to + index] = words[from + index]!;
    flight[to] = builderWord(contributor, length, last);
    flight[to + 1] = summaryWord(((summary & 0x7ffe) << 1) | ((summary >>> 29) & 3));
    if (contributor < TOWERS) convertTower(flight, to, to + length);
    else if (contributor === GEM_ID && length >= GEM_WORDS) convertGem(flight, to);
    else if (contributor === ACD_ID && findCables(words, from, next)) {
      writeCables(words, flight, to, to + length);
    }
    from = next;
  }
  return unit.hold(flight, 0, limit - start, 'legacy');
}

/** Filler need not be zero, but only after the ACD can it be told from a damaged contribution. */
function isFiller(words: Uint32Array, at: number, limit: number, after: number): boolean {
  if (4 * (limit - at) > FILLER_BYTES) return false;
  if (words[at] === 0 || limit - at < CELL_WORDS) return true;
  return after === ACD_ID && !isLegacyBuilderWord(words[at]!);
}

function convertGem(words: Uint32Array, gem: number): void {
  const legacy = words[gem + GEM_WORD.conditions]!;
  let conditions = 0;
  for (const pair of SAME_CONDITIONS) if (legacy & pair[0]) conditions |= pair[1];
  // Legacy flags a tracker trigger that no tile vetoed; flight flags one that a tile did.
  if (conditions & CONDITION.tkr && !(legacy & TRACKER_NOT_VETOED)) conditions |= CONDITION.roi;
  let cables = 0;
  for (let position = 0; position < ACD_CABLES; position++) {
    cables |= ((legacy >>> (16 + position)) & 1) << FLIGHT_CABLE[position]!;
  }
  words[gem + GEM_WORD.conditions] = (conditions << 16) | cables;

  const ribbons = words[gem + GEM_WORD.ribbons]!;
  words[gem + GEM_WORD.ribbons] = (ribbons & ~0xff) | ((ribbons & 15) << 4) | ((ribbons >> 4) & 15);
  const discarded = words[gem + GEM_WORD.prescaled]!;
  words[gem + GEM_WORD.prescaled] = words[gem + GEM_WORD.discarded]!;
  words[gem + GEM_WORD.discarded] = discarded;
}

/** Reverses the counts, swaps the ends of each log and clears the padding. */
function convertTower(words: Uint32Array, start: number, end: number): void {
  if (!blocks.locate(words, start, end)) return;
  const legacyCounts = words[blocks.calorimeter]!;
  let counts = 0;
  for (let shift = 0; shift < 32; shift += 4)
    counts = (counts << 4) | ((legacyCounts >>> shift) & 15);
  words[blocks.calorimeter] = counts;
  for (let at = blocks.calorimeter + 1; at < blocks.tracker; at++) {
    const log = words[at]!;
    words[at] = (log & 0xf000_0000) | ((log & 0x3fff) << 14) | ((log >>> 14) & 0x3fff);
  }
  words.fill(0, blocks.padding, end);
}

function findCables(words: Uint32Array, start: number, end: number): boolean {
  let at = 2 * (start + HEADER_WORDS);
  for (const cable of FLIGHT_CABLE) {
    cableStarts[cable] = at;
    at += 3;
    const most = Math.min(2 * end, at + ACD_CHANNELS);
    if (at > most) return false;
    let more = halfWordAt(words, at - 1) & CABLE_FLAG.pulses;
    for (; more; more = halfWordAt(words, at++) & MORE_PULSES) if (at === most) return false;
    cableEnds[cable] = at;
  }
  return true;
}

/** Writes the cables that `findCables` found in flight order, numbering them and marking the last. */
function writeCables(legacy: Uint32Array, flight: Uint32Array, start: number, end: number): void {
  flight.fill(0, start + HEADER_WORDS, end);
  let to = 2 * (start + HEADER_WORDS);
  for (let cable = 0; cable < ACD_CABLES; cable++) {
    const first = cableStarts[cable]!;
    const label = (cable << 4) | (cable === ACD_CABLES - 1 ? CABLE_FLAG.last : 0);
    for (let from = first; from < cableEnds[cable]!; from++) {
      const value = halfWordAt(legacy, from);
      orHalfWord(flight, to++, from === first + 2 ? (value & 0xfe00) | label : value);
    }
  }
}
