import { isUint8Array } from 'node:util/types';
import { createDeflate } from 'node:zlib';
import { AtomicFile } from '@glast/io/node';
import { adler32 } from './adler32.js';
import { FbsError } from './error.js';
import {
  createHeader,
  decodeHeader,
  type FileHeader,
  type FileLabel,
  HEADER_BYTES,
  MAX_BODY_BYTES,
} from './header.js';
import type { Sink } from './storage.js';
import { throughZlib, ZLIB_OPTIONS } from './zlib.js';

/** Bytes or UTF-8 text, whole or in chunks. */
export type Body = Uint8Array | string | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** How a body is wrapped. */
export interface WrapOptions extends FileLabel {
  /** Whether to store it as a zlib stream. */
  readonly compress?: boolean;
}

/**
 * Writes a headed file in constant memory. Any earlier file stays until the new one is whole.
 *
 * @throws {@link FbsError} `FILE_EHDRPARM` for a label out of range; `FBS_TOO_LARGE` for a body
 * over {@link MAX_BODY_BYTES}.
 */
export function writeFile(
  path: string,
  body: Body,
  options: WrapOptions = {},
): Promise<FileHeader> {
  return wrapInto(() => AtomicFile.create(path), path, body, options);
}

export async function wrapInto(
  create: () => Promise<Sink> | Sink,
  file: string,
  body: Body,
  options: WrapOptions,
): Promise<FileHeader> {
  const { compress: compressed = false } = options;
  // A bad label should fail before a long body is written.
  createHeader({ ...options, length: 0, checksum: 1 });
  return await committed(await create(), async (sink) => {
    let [length, checksum] = [0, 1];
    const append = async (chunk: Uint8Array): Promise<void> => {
      length += chunk.length;
      checksum = adler32(chunk, checksum);
      await sink.write(chunk);
    };
    await sink.write(new Uint8Array(HEADER_BYTES));
    const chunks = limited(file, chunksOf(body));
    const stored = compressed ? throughZlib(createDeflate(ZLIB_OPTIONS), chunks) : chunks;
    for await (const chunk of limited(file, stored)) await append(chunk);
    const isOdd = length % 2 === 1;
    if (isOdd) await append(new Uint8Array(1));
    const padded = isOdd && !compressed;
    const header = createHeader({ ...options, length, checksum, compressed, padded });
    await sink.write(header, 0);
    return decodeHeader(header)!;
  });
}

export async function committed<Result>(
  sink: Sink,
  fill: (sink: Sink) => Promise<Result>,
): Promise<Result> {
  try {
    const result = await fill(sink);
    await sink.commit();
    return result;
  } finally {
    await sink.discard();
  }
}

export async function* chunksOf(body: Body): AsyncGenerator<Uint8Array, void> {
  const whole = typeof body === 'string' ? Buffer.from(body) : body;
  for await (const chunk of ArrayBuffer.isView(whole) ? [whole] : whole) {
    // A wider array counts its length in words, and would be stored cut short.
    if (!isUint8Array(chunk)) {
      throw new TypeError('A body is text, a Uint8Array, or an iterable of Uint8Array chunks.');
    }
    yield chunk;
  }
}

async function* limited(
  file: string,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array, void> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) {
      const detail = `a headed file holds at most ${MAX_BODY_BYTES} bytes. Split the input.`;
      throw new FbsError('FBS_TOO_LARGE', detail, { file });
    }
    yield chunk;
  }
}
