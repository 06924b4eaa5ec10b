import { checkRange, describePlace, type GlastError } from '@glast/status';
import { EbfError } from '../error.js';
import { describeForeign, HEAD_BYTES } from '../framing/foreign.js';
import { InputWindow } from '../framing/input-window.js';
import { Scanner } from '../framing/scanner.js';
import { CUT_OFF } from '../framing/unit.js';
import type { Damage, DamageKind, EventFrame, FoundEvent, FramingName } from './event-frame.js';

/**
 * An input with no event in this many bytes from its start is taken to be of another kind.
 *
 * @group Reading without allocating
 */
export const RECOGNITION_BYTES = 4 << 20;

/** Places in a chunk are kept as small integers. */
export const MAX_CHUNK_BYTES = 1 << 29;

/**
 * How to read an input.
 *
 * @group Reading
 */
export interface ParseOptions {
  /** Told of each damaged stretch, in order with the events. Without it, damage is thrown. */
  readonly onDamage?: (damage: Damage) => void;
  /** The name of the input, for messages. */
  readonly file?: string;
  /** Reads this framing only, in place of recognising any by content. */
  readonly framing?: FramingName;
}

/**
 * Options of an {@link EventCursor}.
 *
 * @group Reading without allocating
 */
export interface CursorOptions extends ParseOptions {
  /** A faster way to reverse each four bytes in place, such as Node's `Buffer.swap32`. */
  readonly swapBytes?: (bytes: Uint8Array) => void;
}

/**
 * What has been read so far.
 *
 * @group Reading without allocating
 */
export interface ParseSummary {
  /** Events delivered. */
  events: number;
  /** Bytes of input, after any decompression. */
  bytes: number;
  /** Damaged stretches reported. */
  damaged: number;
  /** The framings met, in order of appearance. */
  framings: FramingName[];
}

/**
 * Finds events as {@link EventParser} does, but gives one only when asked, and can leave it where it
 * lies. Feed it a chunk, take events until there is none, and repeat; then end it and take the rest.
 *
 * @group Reading without allocating
 */
export class EventCursor {
  /** What has been read so far. */
  readonly summary: ParseSummary = { events: 0, bytes: 0, damaged: 0, framings: [] };

  readonly #options: CursorOptions;
  readonly #input: InputWindow;
  readonly #scanner: Scanner;
  /** The start of the input, kept for as long as nothing in it is recognised. */
  #head = new Uint8Array(0);
  #lastFraming: FramingName | undefined;
  /** The damage whose end is being searched for. */
  #lost: { offset: number; problem: string } | undefined;
  /** The offset, and the count of events, that the latest header promised to reach. */
  #promisedOffset = 0;
  #promisedEvents = 0;
  /** The offset at which the latest unit was cut short, until that is reported. */
  #cutAt = -1;
  /** Why the input ended early, until that is reported. */
  #failure: GlastError | undefined;

  /** Starts at offset 0 of an input. */
  constructor(options: CursorOptions = {}) {
    this.#options = options;
    this.#input = new InputWindow(options.swapBytes);
    this.#scanner = new Scanner(this.#input, options.framing);
  }

  /** Takes the next bytes, up to 512 MiB. Leave them as they are until no event is left in them. */
  feed(chunk: Uint8Array): void {
    if (this.#input.ended) throw new Error('more bytes came after end()');
    checkRange("a chunk's length", chunk.length, 0, MAX_CHUNK_BYTES);
    this.#input.feed(chunk);
    const offset = this.summary.bytes;
    this.summary.bytes += chunk.length;
    if (this.#scanner.current || offset >= HEAD_BYTES) return;
    if (offset === 0) this.#head = new Uint8Array(HEAD_BYTES);
    this.#head.set(chunk.subarray(0, HEAD_BYTES - offset), offset);
  }

  /**
   * Ends the input. Events that were held back can be taken now.
   *
   * @param failure - Why it could be unpacked no further, which is then reported as damage.
   * @throws {@link EbfError} `EBF_EMPTY`.
   */
  end(failure?: GlastError): void {
    if (this.summary.bytes === 0) {
      const detail = 'it is empty, so it has no events. Check that it was written whole.';
      throw (
        failure ?? new EbfError('EBF_EMPTY', detail, { file: this.#options.file ?? 'the input' })
      );
    }
    this.#failure = failure;
    this.#input.end();
  }

  /**
   * The next event, valid until the next call; `undefined` if the bytes so far hold no more.
   *
   * @throws {@link EbfError} `EBF_FOREIGN`; `EBF_DAMAGED` if there is no `onDamage`.
   */
  next(): EventFrame | undefined {
    return this.find()?.load();
  }

  /** The same as {@link EventCursor.next}, but it copies nothing. */
  find(): FoundEvent | undefined {
    const input = this.#input;
    for (;;) {
      if (this.#cutAt >= 0) this.#reportCut();
      if (input.position >= input.length || input.wanted > input.length) {
        if (input.refill()) continue;
        if (input.ended) this.#conclude();
        return undefined;
      }
      input.wanted = 0;
      if (this.#lost) this.#resynchronise();
      else if (this.#step()) return this.#scanner.unit;
    }
  }

  /**
   * Where in the latest chunk a {@link PacketSkimmer} may take over, or -1. Tell
   * {@link EventCursor.skip} what it took.
   */
  skimmableAt(): number {
    const input = this.#input;
    const isSteady = this.#lastFraming === 'packet' && !this.#lost && this.#cutAt < 0;
    if (!isSteady || !input.isOnChunk || !this.#scanner.expects(input.position)) return -1;
    return input.position < input.length ? input.position : -1;
  }

  /** Moves on over the bytes of events that were skimmed. */
  skip(bytes: number, events: number): void {
    const input = this.#input;
    input.position += checkRange('bytes', bytes, 0, input.length - input.position);
    this.summary.events += events;
  }

  /** Reads one unit, and tells whether it is an event. */
  #step(): boolean {
    const input = this.#input;
    const scanner = this.#scanner;
    const { unit } = scanner;
    const problem = scanner.read(input.position);
    const intruder = problem === undefined && !input.wanted ? scanner.findIntruder() : -1;
    if (input.wanted) return false;
    scanner.current = scanner.found;
    if (problem !== undefined || (intruder >= 0 && !unit.survives(intruder))) {
      this.#lost = { offset: input.base + input.position++, problem: problem ?? CUT_OFF };
      return false;
    }
    this.#accept();
    input.position = intruder < 0 ? unit.after : intruder;
    if (intruder >= 0) {
      // It shares bytes with the next unit, so they are not the caller's to change.
      unit.storedAt = -1;
      this.#cutAt = input.base + intruder;
    }
    return unit.kind === 'event';
  }

  #accept(): void {
    const { summary } = this;
    const { unit } = this.#scanner;
    if (unit.framing !== this.#lastFraming) {
      this.#checkPromise(unit.offset);
      this.#lastFraming = unit.framing;
      unit.runId = undefined;
      if (!summary.framings.includes(unit.framing)) summary.framings.push(unit.framing);
    }
    if (unit.kind === 'event') {
      summary.events++;
      return;
    }
    unit.runId = unit.announcedRunId ?? unit.runId;
    if (unit.kind === 'header') {
      this.#checkPromise(unit.offset);
      this.#promisedOffset = unit.offset + unit.announcedBytes;
      this.#promisedEvents = summary.events + unit.announcedEvents;
    }
  }

  #conclude(): void {
    const { bytes } = this.summary;
    if (!this.#scanner.current) throw this.#foreign();
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure && !this.#options.onDamage) throw failure;
    if (this.#lost) this.#reportLost(bytes, true);
    this.#checkPromise(bytes);
    if (failure) this.#report('gzip', failure.offset ?? bytes, 0, failure.detail);
  }

  #reportCut(): void {
    const offset = this.#cutAt;
    this.#cutAt = -1;
    this.#report('corrupt', offset, 0, 'bytes are missing between two events. Both were read.');
  }

  #resynchronise(): void {
    const input = this.#input;
    const scanner = this.#scanner;
    const limit = scanner.current ? Infinity : RECOGNITION_BYTES - input.base;
    input.position = scanner.search(input.position, Math.min(input.length, limit));
    if (input.position >= limit) throw this.#foreign();
    if (input.wanted || input.position === input.length) return;
    scanner.current = scanner.found;
    this.#reportLost(input.base + input.position, false);
  }

  #reportLost(end: number, atEndOfInput: boolean): void {
    const { offset, problem } = this.#lost!;
    this.#lost = undefined;
    const length = end - offset;
    const bytes = length === 1 ? 'byte' : `${length} bytes`;
    if (atEndOfInput && problem.endsWith('cut off')) {
      const detail = `${problem} by the end of the input. Skipped the last ${bytes}; copy the file again for the rest.`;
      this.#report('truncated', offset, length, detail);
    } else {
      const skipped = `the ${atEndOfInput ? 'last' : 'next'} ${bytes}`;
      this.#report('corrupt', offset, length, `${problem}. Skipped ${skipped}.`);
    }
  }

  /** Notices a file that was cut exactly between two events. */
  #checkPromise(offset: number): void {
    const events = this.#promisedEvents - this.summary.events;
    const bytes = this.#promisedOffset - offset;
    this.#promisedEvents = this.#promisedOffset = 0;
    if (events <= 0 && bytes <= 0) return;
    const detail =
      events > 0
        ? `the file ends ${events} short of the count of events in its header.`
        : `a datagram ends ${bytes} bytes short of the length in its header.`;
    this.#report('missing', offset, 0, `${detail} Copy the file again for the rest.`);
  }

  #report(kind: DamageKind, offset: number, length: number, detail: string): void {
    const { file, onDamage } = this.#options;
    this.summary.damaged++;
    this.#promisedEvents = this.#promisedOffset = 0;
    if (!onDamage) throw new EbfError('EBF_DAMAGED', detail, { file, offset });
    const message = `${describePlace({ file, offset })}: ${detail}`;
    onDamage({ kind, file, offset, length, detail, message });
  }

  #foreign(): GlastError {
    // When unpacking fails before any event, that is the better explanation.
    if (this.#failure) return this.#failure;
    const head = this.#head.subarray(0, this.summary.bytes);
    const detail = `not an event file: it ${describeForeign(head)}.`;
    return new EbfError('EBF_FOREIGN', detail, { file: this.#options.file });
  }
}
