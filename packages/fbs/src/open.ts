import type { FileHeader } from '@glast/io';
import { readChunks } from '@glast/io/node';
import { isGlastError } from '@glast/status';
import { content, contentBytes, readHeader, storedBody } from './body.js';
import { type Damage, FbsError, FileStatus } from './error.js';
import { HEADER_BYTES, MAX_BODY_BYTES, NO_KEY, NO_TYPE } from './header.js';
import { collect, hostSource, type Source, temporarySource, tooLarge } from './storage.js';

/**
 * The default limit on a body that is read into memory: 64 MiB.
 *
 * @group Read
 */
export const MAX_READ_BYTES = 67_108_864;

/**
 * How a file is opened.
 *
 * @group Read
 */
export interface OpenOptions {
  /** The largest body to accept, after inflating. Default: 64 MiB in memory, 4 GiB as a stream. */
  readonly maxBytes?: number;
  /** Refuse a plain file, with `FBS_CHKFAIL`. */
  readonly requireHeader?: boolean;
  /** Look inside a host file that has been gzipped, whether it is headed or plain. */
  readonly gunzip?: boolean;
  /** Told how many of the file's bytes each pass over it has read. */
  readonly onProgress?: (bytesRead: number, totalBytes: number) => void;
}

/**
 * What opening a file found.
 *
 * @group Read
 */
export interface FileFacts {
  /**
   * The name that it was opened by.
   *
   * @remarks C: `FILE_getName`
   */
  readonly path: string;
  /** Which of the three formats it has. */
  readonly kind: 'plain' | 'headed' | 'compressed';
  /** The same, as the number of `FILE_S_NOHED`, `FILE_S_HEDNOCMP` or `FILE_S_HEDCMP`. */
  readonly status: number;
  /** Its version, name, sizes and the rest; `undefined` for a plain file. */
  readonly header: FileHeader | undefined;
  /**
   * Its key, or {@link NO_KEY} for a plain file.
   *
   * @remarks C: `FILE_getKey`
   */
  readonly key: number;
  /**
   * Its type, or {@link NO_TYPE} for a plain file.
   *
   * @remarks C: `FILE_getType`
   */
  readonly type: number;
}

/**
 * An open file whose checksums have been verified.
 *
 * @group Read
 */
export interface OpenFile extends FileFacts, AsyncIterable<Uint8Array>, AsyncDisposable {
  /** The size of the body; `undefined` if only inflating it would tell. */
  readonly size: number | undefined;
  /**
   * Streams the body from its start, inflating it if need be, in chunks that are yours to keep. The
   * checksum is worked out again, so a file changed since it was opened throws.
   */
  [Symbol.asyncIterator](): AsyncIterator<Uint8Array, void>;
  /** The same with no copying: a chunk is valid only until the next is asked for. */
  chunks(): AsyncGenerator<Uint8Array, void>;
  /**
   * Lets go of the file, and deletes any temporary copy.
   *
   * @remarks C: `FILE_close`
   */
  close(): Promise<void>;
  /** Closes it at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * A file read whole.
 *
 * @group Read
 */
export interface FileContent extends FileFacts {
  /** The body, inflated if need be. */
  readonly body: Uint8Array;
}

/**
 * The verdict of {@link checkFile}.
 *
 * @group Read
 */
export type FileCheck =
  | {
      /** Header and body are sound. */
      readonly ok: true;
      /** The header. */
      readonly header: FileHeader;
      /** The size of the body, inflated if need be. */
      readonly size: number;
    }
  | {
      /** The file is damaged, or has no header. */
      readonly ok: false;
      /** Which. */
      readonly damage: Damage;
      /** The error that opening or reading it would throw. */
      readonly error: FbsError;
    };

/**
 * Opens a plain, headed or compressed file: a host path, or `-` for standard input. The whole
 * body is checked before this returns, in constant memory.
 *
 * @remarks C: `FILE_open`
 * @throws {@link FbsError} `FILE_E_CORRUPT` for a damaged header or body.
 * @group Read
 */
export function openFile(file: string, options: OpenOptions = {}): Promise<OpenFile> {
  return openSource(() => sourceFor(file, options), options);
}

/**
 * Opens a file as {@link openFile} does, reads its body into memory and closes it.
 *
 * @group Read
 */
export function readFile(file: string, options: OpenOptions = {}): Promise<FileContent> {
  return readOpened((limited) => openFile(file, limited), options);
}

/**
 * Checks that a file is headed and sound, and that it inflates if it is compressed.
 *
 * @remarks C: `FILE_check`
 * @throws if the file cannot be read at all, or is over `maxBytes`.
 * @group Read
 */
export function checkFile(file: string, options: OpenOptions = {}): Promise<FileCheck> {
  return checkOpened((strict) => openFile(file, strict), options);
}

export type Opener = (options: OpenOptions) => Promise<OpenFile>;

export async function openSource(
  find: () => Promise<Source> | Source,
  options: OpenOptions,
): Promise<OpenFile> {
  const { maxBytes = MAX_BODY_BYTES, onProgress } = options;
  // Nothing is greater than NaN, so it would lift the limit.
  if (!(maxBytes >= 0))
    throw new FbsError('FBS_RANGE', `maxBytes must be 0 or more, not ${maxBytes}`);
  const found = await find();
  const source = onProgress ? withProgress(found, onProgress) : found;
  try {
    const header = await readHeader(source);
    if (!header && options.requireHeader) throw noHeader(source);
    const size = contentBytes(source, header);
    if (size !== undefined && size > maxBytes) throw tooLarge(source.name, 'the body is', maxBytes);
    if (header) await measure(storedBody(source, header));
    const kind = header ? (header.compressed ? 'compressed' : 'headed') : 'plain';
    const { FILE_S_NOHED: plain, FILE_S_HEDNOCMP: headed, FILE_S_HEDCMP: compressed } = FileStatus;
    let closing: Promise<void> | undefined;
    const close = (): Promise<void> => (closing ??= source.close());
    return {
      path: source.name,
      kind,
      status: { plain, headed, compressed }[kind],
      header,
      key: header?.key ?? NO_KEY,
      type: header?.type ?? NO_TYPE,
      size,
      chunks: () => content(source, header, maxBytes),
      async *[Symbol.asyncIterator]() {
        for await (const chunk of content(source, header, maxBytes)) yield new Uint8Array(chunk);
      },
      close,
      [Symbol.asyncDispose]: close,
    };
  } catch (error) {
    await source.close();
    throw error;
  }
}

export async function readOpened(open: Opener, options: OpenOptions): Promise<FileContent> {
  await using file = await open({ ...options, maxBytes: options.maxBytes ?? MAX_READ_BYTES });
  const { path, kind, status, header, key, type } = file;
  return { path, kind, status, header, key, type, body: await collect(file.chunks()) };
}

export async function checkOpened(open: Opener, options: OpenOptions): Promise<FileCheck> {
  let file: OpenFile | undefined;
  try {
    file = await open({ ...options, requireHeader: true });
    return { ok: true, header: file.header!, size: file.size ?? (await measure(file.chunks())) };
  } catch (error) {
    if (!(error instanceof FbsError) || !error.damage) throw error;
    return { ok: false, damage: error.damage, error };
  } finally {
    await file?.close();
  }
}

async function measure(chunks: AsyncIterable<Uint8Array>): Promise<number> {
  let size = 0;
  for await (const chunk of chunks) size += chunk.length;
  return size;
}

function noHeader({ name: file, size }: Source): FbsError {
  const what = size === 0 ? 'it is empty, so it has no header' : 'it has no header';
  const detail = `${what}. Check that it is the right file, or wrap it first.`;
  return new FbsError('FBS_CHKFAIL', detail, { file, damage: 'no-header' });
}

function withProgress(source: Source, tell: NonNullable<OpenOptions['onProgress']>): Source {
  return {
    ...source,
    async *chunks(start, end) {
      let at = start;
      for await (const chunk of source.chunks(start, end)) {
        tell((at += chunk.length), source.size);
        yield chunk;
      }
    },
  };
}

async function sourceFor(file: string, options: OpenOptions): Promise<Source> {
  const { maxBytes = MAX_BODY_BYTES } = options;
  // zlib makes what it cannot compress slightly longer.
  const limit = HEADER_BYTES + 64 + Math.ceil(maxBytes * 1.001);
  const source = await hostSource(file, limit);
  if (!options.gunzip) return source;
  try {
    // A header's checksum can start like gzip too.
    const signature = Buffer.from(await collect(source.chunks(0, Math.min(3, source.size))));
    if (signature.toString('hex') !== '1f8b08' || (await readHeader(source))) return source;
    const inner = await temporarySource(source.name, readChunks(source.path), limit);
    await source.close();
    return inner;
  } catch (cause) {
    await source.close();
    if (!isGlastError(cause, 'IO_GZIP')) throw cause;
    const place = { file: source.name, damage: 'compression', cause } as const;
    throw new FbsError('FILE_E_NOINFLAT', cause.detail, place);
  }
}
