import { describePlace } from '@glast/status';
import { EbfError } from '../error.js';
import type { Damage, DamageKind, EventFrame, FramingName } from './event-frame.js';
import { describeForeign, HEAD_BYTES } from '../framing/foreign.js';
import { InputWindow } from '../framing/input-window.js';
import { Scanner } from '../framing/scanner.js';
import { CUT_OFF } from '../framing/unit.js';

/** An input with no event in this many bytes from its start is taken to be of another kind. */
export const RECOGNITION_BYTES = 4 << 20;

/** A chunk is taken in slices that stay in cache, so the window is small however large it is. */
const SLICE_BYTES = 1 << 16;

/** How to read an input. */
export interface ParseOptions {
  /** Told of each damaged stretch, in order with the events. Without it, damage is thrown. */
  readonly onDamage?: (damage: Damage) => void;
  /** The name of the input, for messages. */
  readonly file?: string;
  /** Reads this framing only, in place of recognising any by content. */
  readonly framing?: FramingName;
}

/** Options of an {@link EventParser}. */
export interface ParserOptions extends ParseOptions {
  /** Called for each event. The frame is valid only during the call. */
  readonly onEvent: (frame: EventFrame) => void;
  /** A faster way to reverse each four bytes in place, such as Node's `Buffer.swap32`. */
  readonly swapBytes?: (bytes: Uint8Array) => void;
}

/** What has been read so far. */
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
 * Finds the events in a stream of bytes, in any of the five framings and both layouts.
 *
 * The result is the same wherever the chunks are cut, and nothing is allocated for an event. Files
 * joined end to end are ordinary input, even of different framings. After damage the parser goes on
 * from the next whole event. It delivers an event once it has seen the start of what follows.
 *
 * @remarks C: `EBF_file`
 */
export class EventParser {
  /** What has been read so far. */
  readonly summary: ParseSummary = { events: 0, bytes: 0, damaged: 0, framings: [] };

  readonly #options: ParserOptions;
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

  /** Starts at offset 0 of an input. */
  constructor(options: ParserOptions) {
    this.#options = options;
    this.#input = new InputWindow(options.swapBytes);
    this.#scanner = new Scanner(this.#input, options.framing);
  }

  /**
   * Parses the next bytes. They are copied, so the chunk can be reused.
   *
   * @throws {@link EbfError} `EBF_FOREIGN`; `EBF_DAMAGED` if there is no `onDamage`.
   */
  push(chunk: Uint8Array): void {
    const input = this.#input;
    if (input.ended) throw new Error('push() was called after end()');
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      const slice = chunk.subarray(at, at + SLICE_BYTES);
      const offset = this.summary.bytes;
      this.summary.bytes += slice.length;
      input.append(slice);
      if (input.length >= input.wanted) this.#parse();
      if (this.#scanner.current || offset >= HEAD_BYTES) continue;
      if (offset === 0) this.#head = new Uint8Array(HEAD_BYTES);
      this.#head.set(slice.subarray(0, HEAD_BYTES - offset), offset);
    }
  }

  /**
   * Ends the input, and delivers what was held back.
   *
   * @throws {@link EbfError} `EBF_EMPTY` or `EBF_FOREIGN`; `EBF_DAMAGED` if there is no `onDamage`.
   */
  end(): ParseSummary {
    const { summary } = this;
    if (summary.bytes === 0) {
      const detail = 'it is empty, so it has no events. Check that it was written whole.';
      throw new EbfError('EBF_EMPTY', detail, { file: this.#options.file ?? 'the input' });
    }
    this.#input.ended = true;
    this.#parse();
    if (!this.#scanner.current) throw this.#foreign();
    if (this.#lost) this.#reportLost(summary.bytes, true);
    this.#checkPromise(summary.bytes);
    return summary;
  }

  #parse(): void {
    const input = this.#input;
    input.wanted = 0;
    while (input.position < input.length && input.wanted === 0) {
      if (this.#lost) this.#resynchronise();
      else this.#step();
    }
  }

  #step(): void {
    const input = this.#input;
    const scanner = this.#scanner;
    const { unit } = scanner;
    const problem = scanner.read(input.position);
    const intruder = problem === undefined && !input.wanted ? scanner.findIntruder() : -1;
    if (input.wanted) return;
    scanner.current = scanner.found;
    if (problem !== undefined || (intruder >= 0 && !unit.survives(intruder))) {
      this.#lost = { offset: input.base + input.position++, problem: problem ?? CUT_OFF };
      return;
    }
    this.#accept();
    input.position = intruder < 0 ? unit.after : intruder;
    if (intruder >= 0) {
      const detail = 'bytes are missing between two events. Both were read.';
      this.#report('corrupt', input.base + intruder, 0, detail);
    }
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
      this.#options.onEvent(unit);
      return;
    }
    unit.runId = unit.announcedRunId ?? unit.runId;
    if (unit.kind === 'header') {
      this.#checkPromise(unit.offset);
      this.#promisedOffset = unit.offset + unit.announcedBytes;
      this.#promisedEvents = summary.events + unit.announcedEvents;
    }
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

  #foreign(): EbfError {
    const head = this.#head.subarray(0, this.summary.bytes);
    const detail = `not an event file: it ${describeForeign(head)}.`;
    return new EbfError('EBF_FOREIGN', detail, { file: this.#options.file });
  }
}

/**
 * Copies out every event of a file that is already in memory, and not gzip.
 *
 * @remarks C: `EBF_dmap`
 */
export function loadEvents(bytes: Uint8Array, options: ParseOptions = {}): Uint32Array[] {
  const events: Uint32Array[] = [];
  const parser = new EventParser({
    ...options,
    onEvent: ({ words, start, end }) => events.push(words.slice(start, end)),
  });
  parser.push(bytes);
  parser.end();
  return events;
}
