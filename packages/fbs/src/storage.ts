import { rmSync } from 'node:fs';
import { type FileHandle, mkdtemp, open, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinBytes } from '@glast/io';
import { fileError, inputName, readChunks, writeAll } from '@glast/io/node';
import { messageOf } from '@glast/status';
import { FbsError, type FbsStatus } from './error.js';

/** Stored bytes that can be read more than once. */
export interface Source {
  /** The name to show. */
  readonly name: string;
  readonly size: number;
  /** The bytes from `start` to `end`. A chunk is valid until the next is asked for. */
  chunks(start: number, end: number): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  close(): Promise<void>;
}

/** A file being written, which appears whole at the commit or not at all. */
export interface Sink {
  /** Appends, or overwrites at `position`. */
  write(bytes: Uint8Array, position?: number): Promise<void> | void;
  commit(): Promise<void> | void;
  /** Does nothing after a commit. */
  discard(): Promise<void> | void;
}

/** A source with a host path of its own. */
export interface HostSource extends Source {
  readonly path: string;
}

const CHUNK_BYTES = 1 << 20;

/** The folders of temporary copies, which an exit in the midst of a read must not leave behind. */
const temporaryFolders = new Set<string>();

function removeTemporaryFolders(): void {
  for (const folder of temporaryFolders) rmSync(folder, { recursive: true, force: true });
}

export function memorySource(name: string, bytes: Uint8Array, onClose?: () => void): Source {
  return {
    name,
    size: bytes.length,
    // Copies, so that a reader cannot change what is stored.
    *chunks(start, end) {
      for (let at = start; at < end; at += CHUNK_BYTES) {
        yield new Uint8Array(bytes.subarray(at, Math.min(at + CHUNK_BYTES, end)));
      }
    },
    close: () => Promise.resolve(onClose?.()),
  };
}

/** Opens a host file. Standard input or a pipe is copied to a temporary file of up to `limit` bytes. */
export async function hostSource(path: string, limit: number, name?: string): Promise<HostSource> {
  const shown = name ?? inputName(path);
  try {
    if (path === '-' || !(await stat(path)).isFile()) {
      return await temporarySource(shown, readChunks(path, { gzip: false }), limit);
    }
    const handle = await open(path);
    return handleSource(path, shown, handle, (await handle.stat()).size);
  } catch (cause) {
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause;
    if ((cause as NodeJS.ErrnoException).code !== 'EMFILE') throw fileError('read', shown, cause);
    const detail = 'too many files are open. Close some.';
    throw new FbsError('FILE_E_NOSLOT', detail, { file: shown, cause });
  }
}

export async function temporarySource(
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  limit: number,
): Promise<HostSource> {
  const failAs = (code: FbsStatus) => (cause: unknown) => {
    const detail = `cannot keep a temporary copy (${messageOf(cause)}). Set TMPDIR to a folder with room.`;
    throw new FbsError(code, detail, { file: name, cause });
  };
  const folder = await mkdtemp(join(tmpdir(), 'glast-fbs-')).catch(failAs('FILE_E_NOMKDIR'));
  const path = join(folder, 'copy');
  if (temporaryFolders.size === 0) process.once('exit', removeTemporaryFolders);
  temporaryFolders.add(folder);
  const remove = async (): Promise<void> => {
    await rm(folder, { recursive: true, force: true });
    temporaryFolders.delete(folder);
    if (temporaryFolders.size === 0) process.off('exit', removeTemporaryFolders);
  };
  try {
    const writer = await open(path, 'wx').catch(failAs('FILE_E_NOTMPOPN'));
    let size = 0;
    try {
      for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit) throw tooLarge(name, 'it is', limit);
        await writeAll(writer, chunk).catch(failAs('FILE_E_NOTMPOPN'));
      }
    } finally {
      await writer.close();
    }
    const reader = await open(path).catch(failAs('FILE_E_NOREOPEN'));
    return { ...handleSource(path, name, reader, size), close: () => reader.close().then(remove) };
  } catch (error) {
    await remove();
    throw error;
  }
}

export function tooLarge(file: string, subject: string, limit: number): FbsError {
  const detail = `${subject} over the limit of ${limit} bytes. If that is expected, raise the limit.`;
  return new FbsError('FBS_TOO_LARGE', detail, { file });
}

function handleSource(path: string, name: string, handle: FileHandle, size: number): HostSource {
  return {
    path,
    name,
    size,
    async *chunks(start, end) {
      const buffer = new Uint8Array(Math.min(CHUNK_BYTES, end - start));
      for (let at = start; at < end;) {
        const reading = handle.read(buffer, 0, Math.min(buffer.length, end - at), at);
        const { bytesRead } = await reading.catch((cause: unknown) => {
          throw fileError('read', name, cause);
        });
        if (bytesRead === 0) {
          const detail = `it ends here, but had ${size} bytes when it was opened. Read it once it is complete.`;
          throw new FbsError('FILE_E_CORRUPT', detail, {
            file: name,
            offset: at,
            damage: 'length',
          });
        }
        at += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    },
    close: () => handle.close(),
  };
}

/** Joins chunks that may share a buffer. */
export async function collect(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(new Uint8Array(chunk));
  return joinBytes(parts);
}
