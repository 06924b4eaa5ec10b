/**
 * Read and write Fermi LAT events in the Event Builder Format (EBF).
 *
 * An event is a range `(words, start, end)` of a `Uint32Array`, always in the flight layout.
 *
 * @groupDescription Reading
 * Events from bytes in any framing, yours to keep. `@glast/eds/node` reads them from files.
 * @groupDescription Decoding
 * An event as plain objects, and what is wrong with one.
 * @groupDescription Writing
 * Make events, and packet files of them.
 * @groupDescription Reading without allocating
 * Parsers that reuse one frame, for the highest speed.
 * @groupDescription Walking an event
 * Find and step through the parts of an event where they lie.
 * @groupDescription Recorded context
 * What `lpa` and `evt` files keep beside each event.
 * @groupDescription The detector
 * Its sizes, positions and channels.
 * @groupDescription Bits and words
 * The layout on the wire.
 *
 * @packageDocumentation
 */
export { decodeEvent } from './decoding/decode-event.js';
export type {
  AcdHit,
  ErrorBlock,
  FailedContribution,
  LatEvent,
  LayerEnd,
  Log,
  Readout,
  TowerDiagnostic,
} from './decoding/lat-event.js';
export {
  ACD_BOARDS,
  ACD_CABLES,
  ACD_CHANNELS,
  ACD_ELEMENTS,
  type AcdChannel,
  type AcdElement,
  acdElementAt,
  acdElementNamed,
} from './detector/acd-elements.js';
export { GEOMETRY, stripAtPosition, stripPosition, towerCentre } from './detector/geometry.js';
export { EbfError, type EbfStatus } from './error.js';
export { AcdCursor, CABLE_FLAG, channelBit, MORE_PULSES } from './format/acd.js';
export { countBits, halfWordAt, swapWords } from './format/bits.js';
export {
  CALORIMETER_COLUMNS,
  CALORIMETER_LAYERS,
  CalorimeterCursor,
  calorimeterLength,
  layerOfSlot,
  logCount,
  logWord,
  slotLogCount,
  slotOfLayer,
} from './format/calorimeter.js';
export {
  type Diagnostic,
  DIAGNOSTIC_WORDS,
  type LayerDiagnostic,
  type LayerEndDiagnostic,
  readDiagnostic,
  TRACKER_CABLES,
} from './format/diagnostic.js';
export {
  CONDITION,
  conditionsOf,
  findGem,
  type Gem,
  GEM_WORD,
  GEM_WORDS,
  readGem,
  TICK_MODULUS,
  TICKS_PER_SECOND,
  ticksSincePulse,
} from './format/gem.js';
export {
  ACD_ID,
  builderWord,
  CELL_WORDS,
  contributionBytes,
  contributorName,
  contributorOf,
  CONTRIBUTORS,
  errorCodeOf,
  eventSummary,
  findEventEnd,
  GEM_ID,
  hasOddParity,
  HEADER_WORDS,
  isBuilderWord,
  isLast,
  lengthOf,
  markerOf,
  MAX_CONTRIBUTION_WORDS,
  MAX_EVENT_WORDS,
  padToCell,
  SEQUENCE_MODULUS,
  sequenceOf,
  SUMMARY,
  summaryWord,
  TOWERS,
} from './format/layout.js';
export { EMPTY_TOWER_WORDS, isEmptyTower, TowerBlocks } from './format/tower.js';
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
export type {
  DatagramContext,
  EventContext,
  ExtendedCounters,
  Labelled,
  RunContext,
  TimeTone,
} from './reading/context.js';
export {
  type CursorOptions,
  EventCursor,
  type ParseOptions,
  type ParseSummary,
  RECOGNITION_BYTES,
} from './reading/cursor.js';
export {
  type Damage,
  type DamageKind,
  type EventFrame,
  type FoundEvent,
  type FramingName,
  FRAMINGS,
  type Layout,
} from './reading/event-frame.js';
export { type ByteSource, eventsIn, type StoredEvent } from './reading/iterate.js';
export { EventParser, loadEvents, type ParserOptions } from './reading/parser.js';
export { EventCensus, type EventTotals } from './walking/census.js';
export { PacketSkimmer } from './framing/packet.js';
export { EventDirectory } from './walking/directory.js';
export { EventOutline, NO_COUNT, OUTLINE_WORDS } from './walking/outline.js';
export { findFault } from './walking/fault.js';
export { encodeEvent, type EventDraft } from './writing/encode-event.js';
export { EventBuilder, USUAL_FLAGS } from './writing/event-builder.js';
export { PacketFileWriter } from './writing/packet-file-writer.js';
