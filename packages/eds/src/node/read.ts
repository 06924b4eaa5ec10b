import { type Input, inputName, readChunks } from '@glast/io/node';
import { isPromiseLike } from '@glast/status';
import {
  type CursorOptions,
  EventCursor,
  type ParseOptions,
  type ParseSummary,
} from '../reading/cursor.js';
import type { EventFrame } from '../reading/event-frame.js';
import { eventsIn, feedCursor, type StoredEvent } from '../reading/iterate.js';

/**
 * How to read a file.
 *
 * @group Reading
 */
export interface ReadFileOptions extends ParseOptions {
  /** Told of the stored bytes read so far, and of the file's size if it has one. */
  readonly onProgress?: (bytesRead: number, totalBytes: number | undefined) => void;
  /** The size of one read in bytes. Default 1 MiB. */
  readonly chunkBytes?: number;
  /** Stops reading after the current chunk. That is no error: the summary so far is returned. */
  readonly signal?: AbortSignal;
}

/**
 * Options of {@link readEvents}.
 *
 * @group Reading without allocating
 */
export interface ReadEventsOptions extends ReadFileOptions {
  /** Called for each event. The frame is valid until it returns, or until its promise settles. */
  readonly onEvent: (frame: EventFrame) => unknown;
  /** Awaited after the events of each chunk, the last included: the place to write output. */
  readonly afterChunk?: () => unknown;
}

/**
 * The events of a file, or of standard input for `-`, one by one and in constant memory. Each is
 * yours to keep. Gzip and headed files are opened.
 *
 * @throws As {@link readEvents} does.
 * @group Reading
 */
export function eventsInFile(
  path: Input,
  options: ReadFileOptions = {},
): AsyncGenerator<StoredEvent, void> {
  return eventsIn(chunksOf(path, options), forFile(path, options));
}

/**
 * Copies every event of a file into memory.
 *
 * @remarks C: `EBF_edata`
 * @group Reading
 */
export async function loadEventFile(
  path: string,
  options: ReadFileOptions = {},
): Promise<Uint32Array[]> {
  const events: Uint32Array[] = [];
  await readEvents(path, {
    ...options,
    onEvent: ({ words, start, end }) => events.push(words.slice(start, end)),
  });
  return events;
}

/**
 * Shows each event of a file to a callback, and allocates nothing for it.
 *
 * @remarks C: `EBF_open`, `EBF_read`, `EBF_close`
 * @throws `EbfError` `EBF_EMPTY` or `EBF_FOREIGN`; `IoError` `IO_READ`. Without `onDamage`, also
 * `EBF_DAMAGED`, `IO_GZIP` and `IO_HEADED`.
 * @group Reading without allocating
 */
export async function readEvents(path: Input, options: ReadEventsOptions): Promise<ParseSummary> {
  const cursor = new EventCursor(forFile(path, options));
  for await (const fed of feedCursor(cursor, chunksOf(path, options), options.signal)) {
    for (let pending; (pending = deliver(fed, options));) await pending;
    await options.afterChunk?.();
  }
  return cursor.summary;
}

/** Runs until the chunk is spent or the callback gives a promise. */
function deliver(
  cursor: EventCursor,
  options: ReadEventsOptions,
): PromiseLike<unknown> | undefined {
  for (let frame; (frame = cursor.next());) {
    const result = options.onEvent(frame);
    if (isPromiseLike(result)) return result;
  }
  return undefined;
}

function chunksOf(path: Input, options: ReadFileOptions): AsyncIterable<Uint8Array> {
  return readChunks(path, { ...options, headed: true });
}

function forFile(path: Input, options: ReadFileOptions): ReadFileOptions & CursorOptions {
  return { ...options, file: options.file ?? inputName(path), swapBytes };
}

/**
 * Node's way to reverse each four bytes in place, for the option of that name.
 *
 * @group Reading without allocating
 */
export function swapBytes(bytes: Uint8Array): void {
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).swap32();
}
