import { constants, createWriteStream, fstatSync, openSync, type Stats } from 'node:fs';
import { type FileHandle, mkdir, open, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Writable } from 'node:stream';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { partialPath, removeAtExit, removeNow } from './partial.js';
import type { Move } from './replace.js';
import { targetOf } from './target.js';

/** Where the bytes of an output go. */
export interface Sink {
  /** The rename that completes it, if it is written under another name. */
  readonly move?: Move;
  write(bytes: Uint8Array, position?: number): Promise<void>;
  /** Brings all that was written to the disk or the reader. */
  finish(): Promise<void>;
  /** Lets go of it, and removes it unless it has been renamed. */
  close(): Promise<void>;
}

/** What a write gives once the reader of a pipe has gone. */
const READER_GONE = new Set(['EPIPE', 'ECONNRESET', 'ERR_STREAM_DESTROYED']);
const PIPE_RETRY_MILLISECONDS = 20;
/** A descriptor can have only one stream, and is not ours to close. */
const inheritedPipes = new Map<number, Writable>();

/**
 * Writes all of `bytes`, at `position` if given: one `write` call may take only a part.
 *
 * @group Writing
 */
export async function writeAll(
  handle: FileHandle,
  bytes: Uint8Array,
  position?: number,
): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    const at = position === undefined ? null : position + done;
    done += (await handle.write(bytes, done, bytes.length - done, at)).bytesWritten;
  }
}

export async function openSink(path: string, inPlace: boolean): Promise<Sink> {
  const target = targetOf(path);
  if (typeof target === 'number') return streamSink(await streamOf(target), false);
  const existing = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (existing?.isFIFO()) return streamSink(await openPipe(path), true);
  if (existing && !existing.isFile()) return handleSink(await open(path, 'w'));
  if (/[\\/]$/.test(path)) throw Object.assign(new Error('a folder'), { code: 'EISDIR' });
  await mkdir(dirname(target), { recursive: true });
  return inPlace ? growingSink(target) : stagedSink(target, existing ?? undefined);
}

function handleSink(handle: FileHandle): Sink {
  return {
    write: (bytes, position) => writeAll(handle, bytes, position),
    finish: () => handle.close(),
    close: () => handle.close(),
  };
}

/** An earlier file is erased only when there is something to put in its place. */
async function growingSink(path: string): Promise<Sink> {
  const handle = await open(path, constants.O_WRONLY | constants.O_CREAT);
  let erasing: Promise<void> | undefined;
  return {
    async write(bytes, position) {
      await (erasing ??= handle.truncate());
      await writeAll(handle, bytes, position);
    },
    async finish() {
      await (erasing ??= handle.truncate());
      await handle.datasync();
    },
    close: () => handle.close(),
  };
}

async function stagedSink(to: string, existing: Stats | undefined): Promise<Sink> {
  const from = partialPath(dirname(to));
  removeAtExit(from);
  const handle = await open(from, 'wx', existing?.mode).catch((error: unknown) => {
    removeNow(from);
    throw error;
  });
  if (existing) {
    // Only root may give a file away, and some file systems keep no modes: neither stops a write.
    const ignore = (): void => undefined;
    const { uid, gid, mode } = existing;
    await handle.chown(uid, gid).catch(() => handle.chown(-1, gid).catch(ignore));
    await handle.chmod(mode & 0o777).catch(ignore);
  }
  return {
    move: { from, to },
    write: (bytes, position) => writeAll(handle, bytes, position),
    async finish() {
      await handle.datasync();
      await handle.close();
    },
    async close() {
      await handle.close();
      removeNow(from);
    },
  };
}

async function streamOf(descriptor: number): Promise<Writable> {
  // Without `bigint`, the status of a pipe lingers in Node and stops later imports following links.
  const status = fstatSync(descriptor, { bigint: true });
  // On a file, Node's own standard streams take a write that a full disk cut short for a whole one.
  if (descriptor === 1 && !status.isFile()) return process.stdout;
  if (descriptor === 2 && !status.isFile()) return process.stderr;
  if (!status.isFIFO()) return createWriteStream('', { fd: descriptor, autoClose: false });
  // A write to a full pipe would block a thread, which no signal could then end.
  const { Socket } = await import('node:net');
  const pipe = inheritedPipes.get(descriptor) ?? new Socket({ fd: descriptor, readable: false });
  inheritedPipes.set(descriptor, pipe);
  return pipe;
}

/** Waits for a reader without blocking a thread, which no signal could then end. */
async function openPipe(path: string): Promise<Writable> {
  const { Socket } = await import('node:net');
  for (;;) {
    try {
      const fd = openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
      return new Socket({ fd, readable: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENXIO') throw error;
      await sleep(PIPE_RETRY_MILLISECONDS);
    }
  }
}

/** A reader that has seen enough is no failure: the rest is dropped. */
function streamSink(stream: Writable, isOurs: boolean): Sink {
  let readerGone = false;
  // Each write's callback hears of its failure.
  const ignore = (): void => undefined;
  stream.on('error', ignore);
  return {
    async write(bytes, position) {
      if (position !== undefined) throw new Error('a pipe cannot be rewritten. Name a file.');
      if (readerGone) return nextTurn();
      const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
        stream.write(bytes, resolve),
      );
      // A terminal or device answers at once, and a loop of such writes would keep signals out.
      await nextTurn();
      readerGone = READER_GONE.has(error?.code ?? '');
      if (error && !readerGone) throw error;
    },
    finish: () => Promise.resolve(),
    close() {
      if (isOurs) stream.destroy();
      else stream.off('error', ignore);
      return Promise.resolve();
    },
  };
}
