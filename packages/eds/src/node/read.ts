import { type Input, inputName, readChunks } from '@glast/io/node';
import { isGlastError } from '@glast/status';
import type { EventFrame } from '../reading/event-frame.js';
import { EventParser, type ParseOptions, type ParseSummary } from '../reading/parser.js';

/** How to read a file. */
export interface ReadFileOptions extends ParseOptions {
  /** Told of the stored bytes read so far, and of the file's size if it has one. */
  readonly onProgress?: (bytesRead: number, totalBytes: number | undefined) => void;
  /** The size of one read in bytes. Default 1 MiB. */
  readonly chunkBytes?: number;
  /** Stops reading after the current chunk. That is no error: the summary so far is returned. */
  readonly signal?: AbortSignal;
}

/** Options of {@link readEvents}. */
export interface ReadEventsOptions extends ReadFileOptions {
  /** Called for each event. The frame is valid only during the call. */
  readonly onEvent: (frame: EventFrame) => void;
  /** Awaited after the events of each chunk, the last included: the place to write output. */
  readonly afterChunk?: () => unknown;
}

/**
 * Reads the events of a file, or of standard input for `-`, in constant memory.
 *
 * @remarks C: `EBF_open`, `EBF_read`, `EBF_close`
 * @throws `EbfError` `EBF_EMPTY` or `EBF_FOREIGN`; `IoError` `IO_READ`. Without `onDamage`, also
 * `EBF_DAMAGED` and `IO_GZIP`.
 */
export async function readEvents(path: Input, options: ReadEventsOptions): Promise<ParseSummary> {
  const { file = inputName(path), afterChunk, onDamage, signal } = options;
  const parser = new EventParser({ ...options, file, swapBytes });
  try {
    for await (const chunk of readChunks(path, options)) {
      parser.push(chunk);
      await afterChunk?.();
      if (signal?.aborted) return parser.summary;
    }
    parser.end();
  } catch (error) {
    if (!onDamage || !isGlastError(error, 'IO_GZIP') || !endIfRecognised(parser)) throw error;
    const { offset = parser.summary.bytes, detail, message } = error;
    parser.summary.damaged++;
    onDamage({ kind: 'gzip', file, offset, length: 0, detail, message });
  }
  await afterChunk?.();
  return parser.summary;
}

/**
 * Copies every event of a file into memory.
 *
 * @remarks C: `EBF_edata`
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

/** When gzip fails before any event, that failure is the better explanation. */
function endIfRecognised(parser: EventParser): boolean {
  try {
    parser.end();
    return true;
  } catch (error) {
    if (isGlastError(error, 'EBF_EMPTY') || isGlastError(error, 'EBF_FOREIGN')) return false;
    throw error;
  }
}

function swapBytes(bytes: Uint8Array): void {
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).swap32();
}
