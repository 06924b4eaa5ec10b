import { type FileHandle, open } from 'node:fs/promises';
import { IoError } from '../error.js';
import { fileError, inputName } from './file-error.js';
import { gunzipChunks, GZIP_SIGNATURE } from './gunzip.js';
import type { Input } from './input.js';

/** Options of {@link readChunks}. */
export interface ReadOptions {
  /** Whether to inflate. The default, `'auto'`, does if the input starts with gzip's signature. */
  readonly gzip?: boolean | 'auto';
  /** The size of one read in bytes. Default 1 MiB. */
  readonly chunkBytes?: number;
  /** Told of the stored bytes read so far, and of the file's size if it has one. */
  readonly onProgress?: (bytesRead: number, totalBytes: number | undefined) => void;
}

/**
 * Reads a file, or standard input for `-`, in constant memory.
 *
 * Buffers are reused: a chunk is valid only until the next one is asked for.
 *
 * @throws `IoError` `IO_READ`; or `IO_GZIP`, after the bytes before the
 * damage have been delivered.
 */
export async function* readChunks(
  path: Input,
  options: ReadOptions = {},
): AsyncGenerator<Uint8Array, void> {
  if (typeof path !== 'string') return yield* path.chunks;
  const { gzip = 'auto' } = options;
  const stored = storedChunks(path, options);
  try {
    // A pipe may hand over the signature a byte at a time.
    let head = Buffer.alloc(0);
    while (head.length < GZIP_SIGNATURE.length) {
      const next = await stored.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
    if (head.length === 0) return;
    const whole = prepend(new Uint8Array(head.buffer, head.byteOffset, head.length), stored);
    const signed = GZIP_SIGNATURE.equals(head.subarray(0, GZIP_SIGNATURE.length));
    yield* (gzip === 'auto' ? signed : gzip) ? gunzipChunks(whole, inputName(path)) : whole;
  } finally {
    await stored.return();
  }
}

/**
 * Reads a small file whole, inflating it if it is gzip.
 *
 * @throws `IoError` `IO_TOO_LARGE` as soon as `limitBytes` is passed.
 */
export async function readWhole(
  path: string,
  limitBytes: number,
  options: ReadOptions = {},
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readChunks(path, options)) {
    size += chunk.length;
    if (size > limitBytes) {
      const detail = `it is over the limit of ${limitBytes} bytes. Check that it is the right file.`;
      throw new IoError('IO_TOO_LARGE', detail, { file: inputName(path) });
    }
    parts.push(new Uint8Array(chunk));
  }
  return new Uint8Array(Buffer.concat(parts));
}

async function* prepend(
  head: Uint8Array,
  rest: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array, void> {
  yield head;
  yield* rest;
}

async function* storedChunks(path: string, options: ReadOptions): AsyncGenerator<Uint8Array, void> {
  let handle: FileHandle | undefined;
  try {
    handle = path === '-' ? undefined : await open(path);
    const status = await handle?.stat();
    const totalBytes = status?.isFile() ? status.size : undefined;
    const chunks = handle ? fileChunks(handle, options.chunkBytes ?? 1 << 20) : process.stdin;
    let bytesRead = 0;
    for await (const chunk of chunks as AsyncIterable<Uint8Array>) {
      bytesRead += chunk.length;
      options.onProgress?.(bytesRead, totalBytes);
      // A Buffer's slice() does not copy, which would surprise a caller who expects a Uint8Array.
      yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
    }
  } catch (cause) {
    throw cause instanceof Error && 'syscall' in cause
      ? fileError('read', inputName(path), cause)
      : cause;
  } finally {
    await handle?.close();
  }
}

/** Fills one buffer while the caller works on the other. */
async function* fileChunks(handle: FileHandle, size: number): AsyncGenerator<Uint8Array, void> {
  let spare = new Uint8Array(size);
  let reading = handle.read(new Uint8Array(size), 0, size);
  for (;;) {
    const { buffer, bytesRead } = await reading;
    if (bytesRead === 0) return;
    reading = handle.read(spare, 0, size);
    // A failure surfaces at the next await, or not at all if the caller stops first.
    reading.catch(() => undefined);
    spare = buffer;
    yield buffer.subarray(0, bytesRead);
  }
}
