import { ACD_CABLES } from '../detector/acd-elements.js';
import { CABLE_FLAG } from '../format/acd.js';
import { halfWordAt } from '../format/bits.js';
import type { EventContext } from '../reading/context.js';
import type { EventFrame, FoundEvent, FramingName, Layout } from '../reading/event-frame.js';
import {
  findEventEnd,
  isBuilderWord,
  isLast,
  lengthOf,
  MAX_EVENT_WORDS,
} from '../format/layout.js';
import type { InputWindow } from './input-window.js';
import { readContext, TONE_OFFSET } from './ground-context.js';

/** Free words at the start of a packet's header. */
export const SCRATCH_WORDS = 7;
/** The most filler that a writer leaves after an event. */
export const FILLER_BYTES = 128;
/** The longest stored event: its contributions and their filler. */
export const MAX_STORED_BYTES = 4 * MAX_EVENT_WORDS + FILLER_BYTES;

/** The most bytes that any framing puts before an event. */
const LONGEST_HEADER = 320;
const ACD_FILLER = 0x0acd;
const LAST_CABLE_WITHOUT_PULSES = CABLE_FLAG.last | ((ACD_CABLES - 1) << 4);

/** Why a unit cannot be read, as a phrase for a message; `undefined` if it can. */
export type Problem = string | undefined;

export const CUT_OFF = 'an event is cut off';
export const BAD_LENGTH = 'an event has an impossible length';
export const BROKEN_CHAIN = "an event's chain of contributions is broken";

/** By bits 31-16 of a word, 1 once they have passed for a builder word's. Parity is slow to count. */
const passed = new Uint8Array(1 << 16);

/** The words in the chain of contributions at byte `start`, or -1 if it breaks or passes `most`. */
export function chainLength(
  view: DataView,
  start: number,
  most: number,
  littleEndian: boolean,
): number {
  const limit = (start + 4 * most) | 0;
  for (let at = start | 0; at < limit;) {
    const builder = view.getInt32(at, littleEndian);
    const bytes = lengthOf(builder) << 2;
    if (bytes === 0 || passed[builder >>> 16] === 0) {
      if (!isBuilderWord(builder)) break;
      passed[builder >>> 16] = 1;
    }
    at = (at + bytes) | 0;
    if (isLast(builder)) return at > limit ? -1 : (at - start) >> 2;
  }
  return -1;
}

/** One way of holding events in a file. */
export interface Framing {
  readonly name: FramingName;
  /** A quick test of whether one of its units starts at a byte position. */
  startsAt(input: InputWindow, at: number): boolean;
  /** A narrower test for use after damage, where `startsAt` lets in what is slow to refuse. */
  resumesAt?(input: InputWindow, at: number): boolean;
  /** Describes in `unit` the one that starts at `at`. It changes no other state. */
  read(input: InputWindow, at: number, unit: Unit): Problem;
}

/** The piece of a file that was read last. When it is an event, this is the frame that users see. */
export class Unit implements EventFrame, FoundEvent {
  /** A header opens a file or a datagram. What is neither that nor an event is `other`. */
  kind: 'event' | 'header' | 'other' = 'other';
  /** Byte positions in the window: of the unit, of its first contribution, and after it. */
  at = 0;
  bodyAt = 0;
  after = 0;
  /** Bytes of filler, and of records, that follow the last contribution. */
  filler = 0;
  trailer = 0;
  /** What a header says of the file or datagram that it opens. */
  announcedRunId: number | undefined;
  announcedEvents = 0;
  announcedBytes = 0;

  words: Uint32Array = new Uint32Array(0);
  start = 0;
  end = 0;
  length = 0;
  storedAt = -1;
  littleEndian = false;
  packets = 1;
  framing: FramingName = 'packet';
  layout: Layout = 'flight';
  status = 0;
  runId: number | undefined;

  readonly #input: InputWindow;
  #spare = new Uint32Array(0);
  /** Whether `words` holds the event yet. */
  #loaded = false;

  constructor(input: InputWindow) {
    this.#input = input;
  }

  get offset(): number {
    return this.#input.base + this.at;
  }

  get toneSeconds(): number | undefined {
    if (this.framing !== 'lpa' && this.framing !== 'evt') return undefined;
    return this.#input.view.getUint32(this.at + TONE_OFFSET, true);
  }

  context(): EventContext | undefined {
    if (this.framing !== 'lpa' && this.framing !== 'evt') return undefined;
    return readContext(this.#input.view, this.at, this.framing);
  }

  scratchWord(index: number): number {
    const held = this.framing === 'packet' && index >= 0 && index < SCRATCH_WORDS;
    return held ? this.#input.view.getUint32(this.at + 4 * index) : 0;
  }

  load(): this {
    if (this.#loaded) return this;
    this.#loaded = true;
    this.start = this.#input.load(this.bodyAt, this.length, this.littleEndian);
    this.end = this.start + this.length;
    this.words = this.#input.words;
    return this;
  }

  /** Room for an event that has to be joined or converted. */
  get spare(): Uint32Array {
    if (this.#spare.length === 0) this.#spare = new Uint32Array(MAX_STORED_BYTES / 4);
    return this.#spare;
  }

  /** Whether this event is whole, though the next unit starts at `cut`, before this one's end. */
  survives(cut: number): boolean {
    const overlap = this.after - this.filler - this.trailer - cut;
    if (overlap <= 0) return true;
    if (overlap > LONGEST_HEADER || this.kind !== 'event' || this.layout !== 'flight') return false;
    // The next unit's header may be what lost the bytes. If so, this event ends as most do.
    let at = 2 * this.load().end - 1;
    while (halfWordAt(this.words, at) === 0) at--;
    if (halfWordAt(this.words, at) === ACD_FILLER) at--;
    return (halfWordAt(this.words, at) & 0x7ff) === LAST_CABLE_WITHOUT_PULSES;
  }

  begin(framing: FramingName, at: number): void {
    this.kind = 'other';
    this.framing = framing;
    this.at = this.bodyAt = at;
    this.filler = this.trailer = this.status = this.announcedEvents = this.announcedBytes = 0;
    this.announcedRunId = undefined;
    this.packets = 1;
  }

  /** Makes this the event at `start`, if its chain of contributions ends by `limit`. */
  hold(words: Uint32Array, start: number, limit: number, layout: Layout): Problem {
    const end = findEventEnd(words, start, limit);
    if (end < 0) return BROKEN_CHAIN;
    this.words = words;
    this.start = start;
    this.end = end;
    this.#loaded = true;
    this.storedAt = -1;
    return this.#becomeEvent(end - start, limit - start, layout);
  }

  /** The same for the `count` words at `bodyAt`, in the flight layout. They stay where they are. */
  holdStored(count: number, littleEndian: boolean): Problem {
    const { view, isOnChunk } = this.#input;
    const { bodyAt } = this;
    const length = chainLength(view, bodyAt, count, littleEndian);
    if (length < 0) return BROKEN_CHAIN;
    this.#loaded = false;
    this.storedAt = isOnChunk ? bodyAt : -1;
    this.littleEndian = littleEndian;
    return this.#becomeEvent(length, count, 'flight');
  }

  #becomeEvent(length: number, storedWords: number, layout: Layout): Problem {
    if (length > MAX_EVENT_WORDS) return BAD_LENGTH;
    this.kind = 'event';
    this.length = length;
    this.layout = layout;
    this.filler = 4 * (storedWords - length);
    return undefined;
  }
}
