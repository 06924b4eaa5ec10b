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

export function sourceOf(name: string, content: Blob): Source {
  return { name, size: content.size, content };
}

/** Reads a stretch of a file, which may reach past its end. */
export async function readRange(source: Source, start: number, end: number): Promise<Uint8Array> {
  const { name, size, content } = source;
  const length = Math.min(end, size) - start;
  if (length <= 0) return new Uint8Array(0);
  try {
    const part =
      typeof content === 'string'
        ? await fetchRange(content, start, length)
        : content.slice(start, start + length);
    const bytes = new Uint8Array(await part.arrayBuffer());
    if (bytes.length !== length) throw new Error('it has shrunk');
    return bytes;
  } catch (cause) {
    const advice =
      typeof content === 'string'
        ? 'Check that glast view still runs, and reload the page.'
        : 'If it has changed or moved, drop it again.';
    const detail = `it cannot be read (${messageOf(cause).trim()}). ${advice}`;
    throw new GlastError('IO_READ', detail, { file: name, offset: start, cause });
  }
}

/** Reads a whole file, a chunk ahead of the caller, as a job that can be followed and cancelled. */
export async function* chunksOf(source: Source, job: Job): AsyncGenerator<Uint8Array, void> {
  const read = (start: number): Promise<Uint8Array> => {
    const reading = readRange(source, start, start + CHUNK_BYTES);
    // The caller may stop before it asks for this one.
    reading.catch(() => {});
    return reading;
  };
  let next = read(0);
  for (let start = 0; start < source.size; start += CHUNK_BYTES) {
    const chunk = await next;
    next = read(start + CHUNK_BYTES);
    await job(start / source.size);
    yield chunk;
  }
}

async function fetchRange(url: string, start: number, length: number): Promise<Response> {
  const headers = { Range: `bytes=${start}-${start + length - 1}` };
  const response = await fetch(url, { headers, cache: 'no-store' });
  if (!response.ok) throw new Error(await response.text());
  return response;
}
