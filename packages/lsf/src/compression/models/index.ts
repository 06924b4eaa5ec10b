/**
 * The models that the event encoder in `@glast/lsew` and the decoder in `@glast/qse` share. Every
 * number in them is part of the format, so a change needs a new `STREAM_VERSION`.
 *
 * This entry point serves those two packages, and is no part of the stable interface.
 *
 * @packageDocumentation
 * @internal
 */
export { lowestBit } from '@glast/pbs';
export { ACD_MAP, AcdModel, cableTrailer } from './acd.js';
export { CalorimeterModel, END_CELL, passLength } from './calorimeter.js';
export {
  BLOCK,
  ContributionModel,
  formContext,
  RAW_FORM,
  SIDE_LENGTH,
  sideContext,
  STREAM_HEADER_BYTES,
  STREAM_VERSION,
} from './contribution.js';
export { DIAGNOSTIC_MASK, DiagnosticModel, EXCEPTION, TRIGGER_BITS } from './diagnostic.js';
export {
  GEM_FIELD,
  GemModel,
  impliedConditions,
  INTERVALS,
  movePulse,
  TICK_BITS,
  TOWER_MASK,
} from './gem.js';
export {
  ABSENT,
  leastOfSize,
  ODD_SIZE,
  signalOf,
  SIZE_LEVELS,
  SIZE_SCALES,
  SIZE_WIDTHS,
  sizeOf,
} from './log-sizes.js';
export { LONGEST_RUN, NEAR_BITS, PlainModel, SEQUEL } from './plain.js';
export {
  CHANGE,
  completeBuilder,
  MAX_CONTRIBUTIONS,
  OWN_BITS,
  SEQUENCE_BITS,
  stripBuilder,
  SUMMARY_WORD,
  SummaryModel,
} from './summary.js';
export { MAX_STRIPS, SPLIT, TrackerHits } from './tracker-hits.js';
export {
  MOST_TRACKED,
  NOT_LONE,
  PLANES,
  SATURATED,
  SHORT_PLACES,
  TIME_PRECISION,
  TrackerModel,
} from './tracker.js';
export { DOUBTS, MOST_TRACKS, Tracks } from './tracks.js';
export { atMost, bitWidth, refuse } from './model-set.js';
