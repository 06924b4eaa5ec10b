/**
 * The models that the event encoder in `@glast/lsew` and the decoder in `@glast/qse` share. Every
 * number in them is part of the format, so a change needs a new `STREAM_VERSION`.
 *
 * This entry point serves those two packages, and is no part of the stable interface.
 *
 * @packageDocumentation
 * @internal
 */
export * from './acd.js';
export * from './calorimeter.js';
export * from './contribution.js';
export * from './diagnostic.js';
export * from './gem.js';
export * from './log-sizes.js';
export * from './plain.js';
export * from './summary.js';
export * from './tracker-hits.js';
export * from './tracker.js';
export * from './tracks.js';
export { atMost, bitWidth, lowestBit, refuse } from './model-set.js';
