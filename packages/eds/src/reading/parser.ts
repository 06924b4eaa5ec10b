import {
  type CursorOptions,
  EventCursor,
  MAX_CHUNK_BYTES,
  type ParseOptions,
  type ParseSummary,
} from './cursor.js';
import type { EventFrame } from './event-frame.js';

const CANNOT_WAIT =
  'onEvent returned a promise, but the parser cannot wait and reuses its frame. Use eventsIn().';

/**
 * Options of an {@link EventParser}.
 *
 * @group Reading without allocating
 */
export interface ParserOptions extends CursorOptions {
  /** Called for each event. The frame is valid only during the call, so a promise is refused. */
  readonly onEvent: (frame: EventFrame) => void;
}

/**
 * Finds the events in a stream of bytes, in any of the five framings and both layouts.
 *
 * The result is the same wherever the chunks are cut, and nothing is allocated for an event. Files
 * joined end to end are ordinary input, even of different framings. After damage the parser goes on
 * from the next whole event. It delivers an event once it has seen the start of what follows.
 *
 * @remarks C: `EBF_file`
 * @group Reading without allocating
 */
export class EventParser {
  /** What has been read so far. */
  readonly summary: ParseSummary;

  readonly #options: ParserOptions;
  readonly #cursor: EventCursor;

  /** Starts at offset 0 of an input. */
  constructor(options: ParserOptions) {
    this.#options = options;
    this.#cursor = new EventCursor(options);
    this.summary = this.#cursor.summary;
  }

  /**
   * Parses the next bytes. The chunk can be reused afterwards.
   *
   * @throws {@link EbfError} `EBF_FOREIGN`; `EBF_DAMAGED` if there is no `onDamage`.
   */
  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += MAX_CHUNK_BYTES) {
      this.#cursor.feed(chunk.subarray(at, at + MAX_CHUNK_BYTES));
      this.#deliver();
    }
  }

  /**
   * Ends the input, and delivers what was held back.
   *
   * @throws {@link EbfError} `EBF_EMPTY` or `EBF_FOREIGN`; `EBF_DAMAGED` if there is no `onDamage`.
   */
  end(): ParseSummary {
    this.#cursor.end();
    this.#deliver();
    return this.summary;
  }

  #deliver(): void {
    for (let frame; (frame = this.#cursor.next());) {
      const result: unknown = this.#options.onEvent(frame);
      if (result instanceof Promise) throw new TypeError(CANNOT_WAIT);
    }
  }
}

/**
 * Copies out every event of a file that is already in memory, and not gzip.
 *
 * @remarks C: `EBF_dmap`
 * @group Reading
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
