import { GlastError } from '@glast/status';

/**
 * How hard events are compressed: 0 not at all, 1 fast, 2 best.
 *
 * @group Compression
 */
export type CompressionLevel = 0 | 1 | 2;

/**
 * The level used unless another is asked for.
 *
 * @group Compression
 */
export const DEFAULT_LEVEL: CompressionLevel = 2;

/**
 * Tells whether a value is a {@link CompressionLevel}.
 *
 * @group Compression
 */
export function isCompressionLevel(value: unknown): value is CompressionLevel {
  return value === 0 || value === 1 || value === 2;
}

/**
 * The most words in one event.
 *
 * @group Compression
 */
export const MAX_EVENT_WORDS = 0xffff;

/**
 * The most words of side data that travel with one event.
 *
 * @group Compression
 */
export const MAX_SIDE_WORDS = 0xfff;

/**
 * The most events in one stream.
 *
 * @group Compression
 */
export const MAX_STREAM_EVENTS = 0xffff;

/**
 * The most words, of events and side data, in one stream. It bounds the work of decoding one.
 *
 * @group Compression
 */
export const MAX_STREAM_WORDS = 0x40_0000;

/**
 * The parts of an event whose compressed sizes are counted apart.
 *
 * @group Compression
 */
export const EVENT_PARTS = [
  'summary',
  'gem',
  'cal',
  'tkr',
  'acd',
  'diagnostic',
  'error',
  'raw',
  'side',
] as const;

/**
 * One of {@link EVENT_PARTS}. `raw` is whatever was sent as plain words.
 *
 * @group Compression
 */
export type EventPart = (typeof EVENT_PARTS)[number];

/**
 * Why an event stream was refused: it is damaged, or a later release wrote it.
 *
 * @group Errors
 */
export type EventStreamStatus = 'QDF_DAMAGED' | 'QDF_VERSION';

/**
 * An event stream that cannot be decoded.
 *
 * @group Errors
 */
export class EventStreamError extends GlastError<EventStreamStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'EventStreamError';
}
