import { closeSync, constants, openSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import type { ReadOptions } from './input.js';
import { streamChunks } from './stream.js';

const STANDARD_INPUT = new Set(['-', '/dev/stdin', '/dev/fd/0']);

/** The bytes of a file, pipe or device as they are stored, and their number if it is known. */
export interface Stored {
  readonly chunks: AsyncIterable<Uint8Array>;
  readonly totalBytes?: number;
}

export interface StoredOptions extends Pick<ReadOptions, 'chunkBytes' | 'signal'> {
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
    chunks: fileChunks(path, options),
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

/** Fills one buffer while the caller works on the other. */
async function* fileChunks(path: string, options: StoredOptions): AsyncGenerator<Uint8Array, void> {
  const { chunkBytes = 1 << 20, signal, lend } = options;
  const handle = await open(path);
  const own: Uint8Array[] = [];
  let turn = 0;
  let isOpen = true;
  const readNext = async (): Promise<Uint8Array> => {
    const buffer = await (lend() ?? (own[(turn ^= 1)] ??= new Uint8Array(chunkBytes)));
    return buffer.subarray(0, isOpen ? (await handle.read(buffer, 0, buffer.length)).bytesRead : 0);
  };
  try {
    for (let reading = readNext(); ;) {
      const chunk = await reading;
      if (chunk.length === 0 || signal?.aborted) return;
      reading = readNext();
      // A failure surfaces at the next await, or not at all if the caller stops first.
      reading.catch(() => undefined);
      yield chunk;
    }
  } finally {
    isOpen = false;
    await handle.close();
  }
}
