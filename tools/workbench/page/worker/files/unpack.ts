import { type DeflatedInput, isDamagedInput, joinBytes, unpackChunks } from '@glast/io';
import { crc32 } from '@glast/lsf';
import { GlastError } from '@glast/status';
import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  ZStream,
} from 'pako';
import type { Job } from '../job.js';
import { BlobBuilder } from './blob-builder.js';
import { chunksOf, type Source, sourceOf } from './byte-file.js';

/** What is unpacked stays with the browser, so there must be an end to it. */
const MOST_UNPACKED_BYTES = 2 ** 31;
const RAW_DEFLATE = -15;

const unwatched: Job = () => Promise.resolve();

/** A file without its gzip or its header. */
export interface Unpacked {
  readonly source: Source;
  /** What was wrong with the wrapping, if it broke off. */
  readonly flaw?: string;
}

/** Gives a plain file back as it is, and a packed one as a blob that can be read anywhere. */
export async function unpack(source: Source, job: Job): Promise<Unpacked> {
  const builder = new BlobBuilder();
  let isPlain = false;
  let bytes = 0;
  let share = 0;
  let flaw: string | undefined;
  try {
    const following: Job = (reached) => job((share = reached));
    for await (const chunk of contentOf(source, following, () => (isPlain = true))) {
      if (isPlain) break;
      if ((bytes += chunk.length) > MOST_UNPACKED_BYTES) {
        const detail = 'it unpacks to over 2 GiB. Unpack it first, and give the plain file.';
        throw new GlastError('IO_TOO_LARGE', detail, { file: source.name });
      }
      builder.add(chunk);
      await job(share);
    }
  } catch (error) {
    if (!isDamagedInput(error) || bytes === 0) throw error;
    flaw = error.message;
  }
  return isPlain ? { source } : { source: sourceOf(source.name, builder.finish()), flaw };
}

/** The first bytes of a file once unpacked, as far as they are sound. */
export async function headOf(source: Source, bytes: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  await gather(source, bytes, parts).catch((error: unknown) => {
    if (!isDamagedInput(error) || parts.length === 0) throw error;
  });
  return joinBytes(parts).subarray(0, bytes);
}

export async function wholeOf(source: Source, mostBytes: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  if ((await gather(source, mostBytes + 1, parts)) <= mostBytes) return joinBytes(parts);
  const detail = `it is over ${mostBytes / 2 ** 20} MiB. Check that it is the right file.`;
  throw new GlastError('IO_TOO_LARGE', detail, { file: source.name });
}

async function gather(source: Source, enough: number, parts: Uint8Array[]): Promise<number> {
  let length = 0;
  for await (const chunk of contentOf(source, unwatched)) {
    parts.push(chunk.slice());
    if ((length += chunk.length) >= enough) break;
  }
  return length;
}

function contentOf(source: Source, job: Job, onPlain?: () => void): AsyncIterable<Uint8Array> {
  const zlib = { crc32, inflateRaw };
  return unpackChunks(chunksOf(source, job), { file: source.name, headed: true, zlib, onPlain });
}

async function* inflateRaw(input: DeflatedInput): AsyncGenerator<Uint8Array, void> {
  const stream = new ZStream();
  zlibInflateInit2(stream, RAW_DEFLATE);
  stream.output = new Uint8Array(1 << 18);
  for (let isFull = false; ; isFull = stream.avail_out === 0) {
    // A full buffer may have left output behind that needs no more input.
    const chunk = isFull ? new Uint8Array(0) : await input.need();
    Object.assign(stream, { input: chunk, next_in: 0, avail_in: chunk.length });
    Object.assign(stream, { next_out: 0, avail_out: stream.output.length });
    const status = zlibInflate(stream, Z_NO_FLUSH);
    input.advance(stream.next_in);
    if (stream.next_out > 0) yield stream.output.subarray(0, stream.next_out);
    if (status === Z_STREAM_END) return;
    if (status !== Z_OK && status !== Z_BUF_ERROR) input.refuse(stream.msg);
  }
}
