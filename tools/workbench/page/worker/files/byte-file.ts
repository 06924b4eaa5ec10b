import { GlastError, messageOf } from '@glast/status';
import type { Job } from '../job.js';

/** A file that the page was given: dropped on it, or at an address of `glast view`. */
export interface Source {
  readonly name: string;
  readonly size: number;
  readonly content: Blob | string;
  /** Whether the page made it up. */
  readonly isSample?: boolean;
}

const CHUNK_BYTES = 1 << 20;
/** Chromium may collect a reader that only its own pending read refers to, and that read never ends. */
const readersInUse = new Set<object>();

export function sourceOf(name: string, content: Blob): Source {
  return { name, size: content.size, content };
}

/** Reads a stretch of a file, which may reach past its end. */
export async function readRange(source: Source, start: number, end: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.max(0, Math.min(end, source.size) - start));
  let at = 0;
  for await (const chunk of stretchOf(source, start, start + bytes.length)) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Reads a whole file, as a job. A chunk is valid until the next is asked for. */
export async function* chunksOf(source: Source, job: Job): AsyncGenerator<Uint8Array, void> {
  let offset = 0;
  for await (const chunk of stretchOf(source, 0, source.size)) {
    await job(offset / source.size);
    offset += chunk.length;
    yield chunk;
  }
}

async function* stretchOf(
  source: Source,
  start: number,
  end: number,
): AsyncGenerator<Uint8Array, void> {
  const { name, content } = source;
  if (start >= end) return;
  let offset = start;
  try {
    const stream =
      typeof content === 'string'
        ? await fetchRange(content, start, end)
        : content.slice(start, end).stream();
    for await (const chunk of drain(stream, Math.min(CHUNK_BYTES, end - start))) {
      offset += chunk.length;
      yield chunk;
    }
    if (offset < end) throw new Error('it has shrunk');
  } catch (cause) {
    const advice =
      typeof content === 'string'
        ? 'Check that glast view still runs, and reload the page.'
        : 'If it has changed or moved, drop it again.';
    const detail = `it cannot be read (${messageOf(cause).trim()}). ${advice}`;
    throw new GlastError('IO_READ', detail, { file: name, offset, cause });
  }
}

/** Reads into one buffer where the browser can, since garbage would pile up to 100 MB between collections. */
async function* drain(
  stream: ReadableStream<Uint8Array>,
  bytes: number,
): AsyncGenerator<Uint8Array, void> {
  let reader;
  try {
    reader = stream.getReader({ mode: 'byob' });
  } catch {
    reader = stream.getReader();
  }
  readersInUse.add(reader);
  try {
    for (let buffer = new ArrayBuffer(bytes); ;) {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return;
      yield value;
      buffer = value.buffer as ArrayBuffer;
    }
  } finally {
    readersInUse.delete(reader);
    reader.cancel().catch(() => {});
  }
}

async function fetchRange(
  url: string,
  start: number,
  end: number,
): Promise<ReadableStream<Uint8Array>> {
  const response = await fetch(url, {
    headers: { Range: `bytes=${start}-${end - 1}` },
    cache: 'no-store',
  });
  if (!response.ok) throw new Error(await response.text());
  return response.body!;
}
