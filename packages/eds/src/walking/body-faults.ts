import { ACD_CABLES, ACD_CHANNELS } from '../detector/acd-elements.js';
import { CABLE_FLAG, MORE_PULSES } from '../format/acd.js';
import { countBits, halfWordAt } from '../format/bits.js';
import { CALORIMETER_COLUMNS, calorimeterLength } from '../format/calorimeter.js';
import { DIAGNOSTIC_WORDS } from '../format/diagnostic.js';
import { GEM_WORDS } from '../format/gem.js';
import { ACD_ID, HEADER_WORDS, SUMMARY, TOWERS } from '../format/layout.js';
import { countLayerEnds, scanStrips, trackerBytes } from '../format/tracker.js';

/** What a measurement gives in place of a count. */
const [TOO_LONG, CROWDED_LAYER, FAR_LOG, FAR_STRIP] = [-1, -2, -3, -4];
const [BROKEN_CABLES, SPARE_PULSES] = [-5, -6];
const FAULTS = new Map([
  [TOO_LONG, 'has more data than its length allows'],
  [CROWDED_LAYER, 'has over 12 logs in a layer'],
  [FAR_LOG, 'has a log beyond column 11'],
  [FAR_STRIP, 'has a strip beyond 1535'],
  [BROKEN_CABLES, 'has a list of cables that does not end properly'],
  [SPARE_PULSES, 'has more pulse heights than accepted channels'],
]);

export function findBodyFault(
  contributor: number,
  words: Uint32Array,
  start: number,
  end: number,
): string | undefined {
  if (contributor < TOWERS) return FAULTS.get(measureTower(words, start, end));
  if (contributor === ACD_ID) return FAULTS.get(checkAcd(words, start, end));
  return end - start < GEM_WORDS ? 'is too short' : undefined;
}

/** Checks a tower's contribution, and gives the count of its strips: negative if it has a fault. */
export function measureTower(words: Uint32Array, start: number, end: number): number {
  const summary = words[start + 1]! | 0;
  const logs = start + HEADER_WORDS;
  const counts = words[logs]! | 0;
  const accepts = logs + calorimeterLength(counts, (summary & SUMMARY.fourRange) !== 0);
  if (accepts + 3 > end) return TOO_LONG;
  const layerEnds = countLayerEnds(words, accepts);
  const scan = scanStrips(words, accepts, layerEnds, end);
  const strips = scan >> 1;
  let after = accepts + ((trackerBytes(layerEnds, strips) + 3) >> 2);
  if (summary & SUMMARY.diagnosticBlock) after += DIAGNOSTIC_WORDS;
  if (summary & SUMMARY.errorBlock) after++;
  if (strips < 0 || after > end) return TOO_LONG;

  // A nibble is over 12 when its two top bits and either low bit are set.
  if (counts & (counts << 1) & ((counts << 2) | (counts << 3)) & 0x8888_8888) {
    return CROWDED_LAYER;
  }
  for (let at = logs + 1; at < accepts; at++) {
    if (words[at]! >>> 28 >= CALORIMETER_COLUMNS) return FAR_LOG;
  }
  return (scan & 1) === 0 ? strips : FAR_STRIP;
}

/**
 * Gives 0 for a sound ACD contribution, and a negative number for one with a fault. Most cables have
 * no pulses, and of those this reads one value where a cursor reads three.
 */
export function checkAcd(words: Uint32Array, start: number, end: number): number {
  const limit = 2 * end;
  for (let at = 2 * (start + HEADER_WORDS) + 3; at <= limit; at += 3) {
    const flags = halfWordAt(words, at - 1);
    if (((flags >> 4) & 15) >= ACD_CABLES) break;
    if (flags & CABLE_FLAG.pulses) {
      const accepts = ((halfWordAt(words, at - 2) & 0x1fff) << 5) | (flags >> 11);
      let accepted = flags & CABLE_FLAG.parityError ? ACD_CHANNELS : countBits(accepts);
      do {
        if (at === limit) return BROKEN_CABLES;
        if (accepted-- === 0) return SPARE_PULSES;
      } while (halfWordAt(words, at++) & MORE_PULSES);
    }
    if (flags & CABLE_FLAG.last) return 0;
  }
  return BROKEN_CABLES;
}
