import { closeSync, constants, openSync, readSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ReadOptions } from './input.js';
import { streamChunks } from './stream.js';

/** Reads may hold up the caller's thread for a third of its time, and this much more. */
const GRACE_MILLISECONDS = 50;
const STANDARD_INPUT = new Set(['-', '/dev/stdin', '/dev/fd/0']);

/** The bytes of a file, pipe or device as they are stored, and their number if it is known. */
export interface Stored {
  readonly chunks: AsyncIterable<Uint8Array>;
  readonly totalBytes?: number;
}

export interface StoredOptions extends Pick<ReadOptions, 'chunkBytes' | 'into' | 'signal'> {
  /** The buffer for the next read, if the caller has one. */
  readonly lend: () => Uint8Array | Promise<Uint8Array> | undefined;
}

export async function openStored(path: string, options: StoredOptions): Promise<Stored> {
  const status = path === '-' ? undefined : await stat(path);
  if (!status?.isFile()) {
    const waits = status?.isFIFO() || status?.isCharacterDevice();
    const stream = STANDARD_INPUT.has(path)
      ? process.stdin
      : waits && (await waitingStream(path, status!.isFIFO()));
    if (stream) return { chunks: streamChunks(stream, options.signal) };
  }
  return {
    chunks: fileChunks(path, options, Boolean(options.into && status?.isFile())),
    totalBytes: status?.isFile() ? status.size : undefined,
  };
}

/**
 * Reads a pipe or a serial line through the event loop. A plain read would wait in a thread that
 * neither a signal nor `process.exit` can end.
 */
async function waitingStream(path: string, isPipe: boolean): Promise<Readable | undefined> {
  if (process.platform === 'win32') return undefined;
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  if (isPipe) return new (await import('node:net')).Socket({ fd, writable: false });
  const { isatty, ReadStream } = await import('node:tty');
  if (isatty(fd)) return new ReadStream(fd);
  closeSync(fd);
  return undefined;
}

/**
 * Fills one buffer while the caller works on the other.
 *
 * @param isDirect - Reads on this thread instead, for as long as that is quick. From the system's
 * cache it takes half the work, and leaves the bytes in this core's.
 */
async function* fileChunks(
  path: string,
  options: StoredOptions,
  isDirect: boolean,
): AsyncGenerator<Uint8Array, void> {
  const { chunkBytes = 1 << 20, signal, lend } = options;
  const handle = await open(path);
  const openedAt = performance.now();
  const own: Uint8Array[] = [];
  let turn = 0;
  let isOpen = true;
  let blocked = 0;
  const readNext = async (): Promise<Uint8Array> => {
    const buffer = await (lend() ?? (own[(turn ^= 1)] ??= new Uint8Array(chunkBytes)));
    if (!isDirect) {
      return buffer.subarray(0, isOpen ? (await handle.read(buffer, 0, buffer.length)).bytesRead : 0);
    }
    await nextTurn();
    const before = performance.now();
    const length = readSync(handle.fd, buffer);
    const after = performance.now();
    blocked += after - before;
    isDirect = blocked < GRACE_MILLISECONDS + (after - openedAt) / 3;
    return buffer.subarray(0, length);
  };
  try {
    for (let reading: Promise<Uint8Array> | undefined; ;) {
      const chunk = await (reading ?? readNext());
      if (chunk.length === 0 || signal?.aborted) return;
      reading = isDirect ? undefined : readNext();
      // A failure surfaces at the next await, or not at all if the caller stops first.
      reading?.catch(() => undefined);
      yield chunk;
    }
  } finally {
    isOpen = false;
    await handle.close();
  }
}
