/**
 * Read and write Fermi LAT events in the Event Builder Format (EBF).
 *
 * An event is a range `(words, start, end)` of a `Uint32Array`, always in the flight layout.
 *
 * @packageDocumentation
 */
export * from './acd-map.js';
export * from './acd.js';
export { countBits, halfWordAt } from './bits.js';
export * from './builder.js';
export * from './calorimeter.js';
export * from './census.js';
export type * from './context.js';
export * from './decode.js';
export * from './diagnostic.js';
export * from './directory.js';
export * from './encode.js';
export * from './error.js';
export type * from './event.js';
export * from './fault.js';
export * from './frame.js';
export * from './gem.js';
export * from './geometry.js';
export * from './layout.js';
export * from './packet-writer.js';
export * from './parser.js';
export * from './tower.js';
export {
  acceptBit,
  countLayerEnds,
  countStrips,
  endOfAccept,
  LAST_STRIP,
  LAYER_ENDS,
  layerOfAccept,
  measureTracker,
  stripAt,
  STRIPS_PER_LAYER,
  TRACKER_LAYERS,
  trackerBytes,
  TrackerCursor,
  viewOfAccept,
} from './tracker.js';
