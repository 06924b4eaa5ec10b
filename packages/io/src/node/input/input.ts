import type { Unpacking } from '../../unpack/unpack.js';

/**
 * An input whose start has been looked at. It can be read once, from its first byte.
 *
 * @group Reading
 */
export interface PeekedInput {
  /** The path that it was opened by. */
  readonly path: string;
  /** Its first bytes, after any decompression. */
  readonly head: Uint8Array;
  /** All of its bytes, the head included. Read them, or the file stays open. */
  readonly chunks: AsyncIterable<Uint8Array, void>;
}

/**
 * Something to read: a path, `-` for standard input, or what {@link peekInput} gave.
 *
 * @group Reading
 */
export type Input = string | PeekedInput;

/**
 * Options of {@link readChunks}.
 *
 * @group Reading
 */
export interface ReadOptions extends Unpacking {
  /** The size of one read in bytes. Default 1 MiB. */
  readonly chunkBytes?: number;
  /** Told of the stored bytes read so far, and of the file's size if it has one. */
  readonly onProgress?: (bytesRead: number, totalBytes: number | undefined) => void;
  /**
   * Gives the buffers to read a plain file into, each asked for one chunk ahead and used once. The
   * first two chunks, and those of a pipe or of packed data, still come in buffers of the reader's.
   */
  readonly into?: () => Uint8Array | Promise<Uint8Array>;
  /** Ends the reading without an error, even while a pipe or socket is idle. */
  readonly signal?: AbortSignal;
  /**
   * Whether `udp://HOST:PORT` listens, a chunk a datagram, and `tcp://HOST:PORT` connects. The host
   * is loopback if left out. Default false, so that a path from a stranger opens no socket.
   */
  readonly network?: boolean;
  /** Told the address once a `udp://` input listens. Port 0 picks a free one. */
  readonly onListening?: (address: string) => void;
}

/**
 * The name to show for an input: `-` is standard input.
 *
 * @group Reading
 */
export function inputName(input: Input): string {
  const path = pathOf(input);
  return path === '-' ? 'standard input' : path;
}

/**
 * Whether an input is a `udp://` or `tcp://` address.
 *
 * @group Reading
 */
export function isLiveInput(input: Input): boolean {
  return /^(udp|tcp):\/\//i.test(pathOf(input));
}

function pathOf(input: Input): string {
  return typeof input === 'string' ? input : input.path;
}
