import { isDamagedInput } from '@glast/io';
import { type CursorOptions, EventCursor, MAX_CHUNK_BYTES } from './cursor.js';
import type { EventFrame } from './event-frame.js';

const SCRATCH_WORDS = 7;

/**
 * An event that is yours to keep. Its `words` hold it alone, so `start` is 0 and `end` their length.
 *
 * @group Reading
 */
export interface StoredEvent extends EventFrame {
  /** Its place in the input, from 0. */
  readonly index: number;
}

/**
 * Bytes in memory, or a stream of chunks such as a `ReadableStream`.
 *
 * @group Reading
 */
export type ByteSource = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/**
 * The events in a stream of bytes, one by one, in constant memory.
 *
 * @throws {@link EbfError} `EBF_EMPTY` or `EBF_FOREIGN`; `EBF_DAMAGED` if there is no `onDamage`.
 * @group Reading
 */
export async function* eventsIn(
  source: ByteSource,
  options: CursorOptions & { readonly signal?: AbortSignal } = {},
): AsyncGenerator<StoredEvent, void> {
  const cursor = new EventCursor(options);
  let index = 0;
  for await (const fed of feedCursor(cursor, source, options.signal)) {
    for (let frame; (frame = fed.next());) yield keep(frame, index++);
  }
}

/** Gives the cursor after each chunk and after the end, for the caller to take its events. */
export async function* feedCursor(
  cursor: EventCursor,
  source: ByteSource,
  signal: AbortSignal | undefined,
): AsyncGenerator<EventCursor, void> {
  try {
    for await (const chunk of source instanceof Uint8Array ? [source] : source) {
      for (let at = 0; at < chunk.length; at += MAX_CHUNK_BYTES) {
        cursor.feed(chunk.subarray(at, at + MAX_CHUNK_BYTES));
        yield cursor;
        if (signal?.aborted) return;
      }
    }
    if (signal?.aborted) return;
    cursor.end();
  } catch (error) {
    if (!isDamagedInput(error)) throw error;
    cursor.end(error);
  }
  yield cursor;
}

function keep(frame: EventFrame, index: number): StoredEvent {
  const { offset, packets, framing, layout, status, runId, toneSeconds } = frame;
  const words = frame.words.slice(frame.start, frame.end);
  const context = frame.context();
  const scratch: number[] = [];
  for (let word = 0; word < SCRATCH_WORDS; word++) scratch.push(frame.scratchWord(word));
  return {
    ...{ index, words, start: 0, end: words.length },
    ...{ offset, packets, framing, layout, status, runId, toneSeconds },
    context: () => context,
    scratchWord: (word) => scratch[word] ?? 0,
  };
}
