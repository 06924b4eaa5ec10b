/**
 * Read and write Fermi LAT events in the Event Builder Format (EBF).
 *
 * An event is a range `(words, start, end)` of a `Uint32Array`, always in the flight layout.
 *
 * @packageDocumentation
 */
export * from './detector/acd-elements.js';
export * from './format/acd.js';
export { countBits, halfWordAt } from './format/bits.js';
export * from './writing/event-builder.js';
export * from './format/calorimeter.js';
export * from './walking/census.js';
export type * from './reading/context.js';
export * from './decoding/decode-event.js';
export * from './format/diagnostic.js';
export * from './walking/directory.js';
export * from './writing/encode-event.js';
export * from './error.js';
export type * from './decoding/lat-event.js';
export * from './walking/fault.js';
export * from './reading/event-frame.js';
export * from './format/gem.js';
export * from './detector/geometry.js';
export * from './format/layout.js';
export * from './writing/packet-file-writer.js';
export { type CursorOptions, EventCursor, RECOGNITION_BYTES } from './reading/cursor.js';
export * from './reading/parser.js';
export * from './format/tower.js';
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
} from './format/tracker.js';
