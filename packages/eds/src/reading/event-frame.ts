import type { EventContext } from './context.js';

/**
 * The five ways in which files hold events.
 *
 * @group Reading
 */
export const FRAMINGS = ['packet', 'ldf', 'size-prefixed', 'lpa', 'evt'] as const;

/**
 * One of {@link FRAMINGS}.
 *
 * @group Reading
 */
export type FramingName = (typeof FRAMINGS)[number];

/**
 * The layout of late 2005 on, or that of 2003 to 2005.
 *
 * @group Reading
 */
export type Layout = 'flight' | 'legacy';

/**
 * An event as it comes out of a file. The object and its words are reused, so they are valid only
 * during the callback: keep `words.slice(start, end)`.
 *
 * Its chain of contributions is sound, but their bodies have not been looked at. An event with an
 * odd body is delivered, so that it can be carried byte for byte; {@link findFault} checks one.
 *
 * @group Reading without allocating
 */
export interface EventFrame {
  /** Holds the event, in the flight layout whatever the file has. */
  readonly words: Uint32Array;
  /** The index of the first contribution. */
  readonly start: number;
  /** The index after the last contribution. Filler is left out. */
  readonly end: number;
  /** Where the event's record starts, in bytes from the start of the input. */
  readonly offset: number;
  /** The packets that the event came in. 1 for a framing without packets. */
  readonly packets: number;
  /** How the file holds this event. */
  readonly framing: FramingName;
  /** The layout that the event had in the file. */
  readonly layout: Layout;
  /** The status in the event's record, 0 being good. 0 for a framing without one. */
  readonly status: number;
  /** The run id in the latest header of an `lpa` or `evt` file. */
  readonly runId: number | undefined;
  /** The mission second of the current time tone, in an `lpa` or `evt` file. Allocates nothing. */
  readonly toneSeconds: number | undefined;
  /** Reads all that an `lpa` or `evt` file says about the event, into a new object. */
  context(): EventContext | undefined;
  /** One of the seven free words, 0-6, in the header of the first packet. 0 for other framings. */
  scratchWord(index: number): number;
}

/**
 * An event that has been found, but not yet turned into words. It is reused, like a frame.
 *
 * @group Reading without allocating
 */
export interface FoundEvent extends Omit<EventFrame, 'words' | 'start' | 'end'> {
  /** Its length in words. */
  readonly length: number;
  /**
   * Where its words lie in the latest chunk, in bytes. The cursor is done with those, so they can be
   * swapped in place. -1 if the event crosses chunks, or had to be joined or converted.
   */
  readonly storedAt: number;
  /** The order of the bytes of the words at {@link FoundEvent.storedAt}. */
  readonly littleEndian: boolean;
  /** Copies its words out. */
  load(): EventFrame;
}

/**
 * What kind of damage was met.
 *
 * - `corrupt`: bytes that hold no whole event were skipped.
 * - `truncated`: the input ends inside an event.
 * - `missing`: a header promised more than follows it.
 * - `gzip`: the compressed data are damaged or cut off.
 *
 * @group Reading
 */
export type DamageKind = 'corrupt' | 'truncated' | 'missing' | 'gzip';

/**
 * A stretch of input that gave no event.
 *
 * @group Reading
 */
export interface Damage {
  /** What kind of damage it is. */
  readonly kind: DamageKind;
  /** The name of the input, if one was given. */
  readonly file: string | undefined;
  /** Where it starts, in bytes from the start of the input after any decompression. */
  readonly offset: number;
  /** The bytes that were skipped. */
  readonly length: number;
  /** What is wrong, without the place. */
  readonly detail: string;
  /** The place and the detail, ready to show. */
  readonly message: string;
}
