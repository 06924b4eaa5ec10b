import { joinBytes } from '../../bytes.js';
import { IoError, isDamagedInput } from '../../error.js';
import { unpackChunks } from '../../unpack/unpack.js';
import { fileError } from '../file-error.js';
import { type Input, inputName, isLiveInput, type ReadOptions } from './input.js';
import { openStored, type Stored, type StoredOptions } from './stored.js';
import { nodeZlib } from './zlib.js';

/**
 * Reads a file, or standard input for `-`, in constant memory.
 *
 * Buffers are reused: a chunk is valid only until the next one is asked for.
 *
 * @throws `IoError` `IO_READ`; or `IO_GZIP` or `IO_HEADED`, after the bytes before the damage have
 * been delivered.
 * @group Reading
 */
export async function* readChunks(
  path: Input,
  options: ReadOptions = {},
): AsyncGenerator<Uint8Array, void> {
  if (typeof path !== 'string') return yield* path.chunks;
  const { gzip, headed, network, signal, into } = options;
  let isPlain = false;
  const stored = storedChunks(path, { ...options, lend: () => (isPlain ? into?.() : undefined) });
  if (network && isLiveInput(path) && gzip !== true) return yield* stored;
  try {
    const onPlain = (): boolean => (isPlain = true);
    yield* unpackChunks(stored, { gzip, headed, file: inputName(path), zlib: nodeZlib, onPlain });
  } catch (error) {
    // Stopping part of the way looks like a cut.
    if (!signal?.aborted || !isDamagedInput(error)) throw error;
  }
}

/**
 * Reads a small file whole, inflating it if it is gzip.
 *
 * @throws `IoError` `IO_TOO_LARGE` as soon as `limitBytes` is passed; the signal's reason if it aborts.
 * @group Reading
 */
export async function readWhole(
  path: Input,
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
  options.signal?.throwIfAborted();
  return joinBytes(parts);
}

async function* storedChunks(
  path: string,
  options: ReadOptions & StoredOptions,
): AsyncGenerator<Uint8Array, void> {
  try {
    const { chunks, totalBytes }: Stored =
      options.network && isLiveInput(path)
        ? { chunks: (await import('./network.js')).networkChunks(path, options) }
        : await openStored(path, options);
    let bytesRead = 0;
    for await (const chunk of chunks) {
      bytesRead += chunk.length;
      options.onProgress?.(bytesRead, totalBytes);
      yield chunk;
    }
  } catch (cause) {
    const isSystem =
      cause instanceof AggregateError || (cause instanceof Error && 'syscall' in cause);
    throw isSystem ? fileError('read', inputName(path), cause) : cause;
  }
}
