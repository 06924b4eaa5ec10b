import { createInflate } from 'node:zlib';
import { adler32, decodeHeader, type FileHeader, verifyHeader } from '@glast/io';
import { GlastError, messageOf } from '@glast/status';
import { type Damage, FbsError, hex } from './error.js';
import { HEADER_BYTES, resemblesHeader } from './header.js';
import { collect, type Source, tooLarge } from './storage.js';
import { throughZlib, ZLIB_OPTIONS } from './zlib.js';

/** The header of a file, checked against the file's size; `undefined` for a plain file. */
export async function readHeader(source: Source): Promise<FileHeader | undefined> {
  const start = await collect(source.chunks(0, Math.min(HEADER_BYTES, source.size)));
  const header = decodeHeader(start);
  if (!header) {
    if (!resemblesHeader(start, source.size)) return undefined;
    const flaw = start.length < HEADER_BYTES ? 'is cut off' : 'is damaged: its checksum fails';
    throw corrupt(source, 'header', 0, `the header ${flaw}`);
  }
  if (!verifyHeader(start)) {
    const detail = `the header is of a kind that this release cannot read (version ${header.version}, size ${header.size}). Wrap the original again.`;
    throw new FbsError('FBS_VERSION', detail, { file: source.name, damage: 'header' });
  }
  const length = source.size - HEADER_BYTES;
  if (length !== header.length) {
    const flaw = length < header.length ? 'is cut off' : 'is followed by other bytes';
    const detail = `the body ${flaw}: the header states ${header.length} bytes, and ${length} follow it`;
    throw corrupt(source, 'length', HEADER_BYTES + Math.min(length, header.length), detail);
  }
  return header;
}

/** The body as stored. It throws at the end if the checksum fails. */
export async function* storedBody(
  source: Source,
  header: FileHeader,
): AsyncGenerator<Uint8Array, void> {
  let checksum = 1;
  for await (const chunk of source.chunks(HEADER_BYTES, source.size)) {
    checksum = adler32(chunk, checksum);
    yield chunk;
  }
  if (checksum === header.checksum) return;
  const detail = `the body is damaged: its checksum is ${hex(checksum)}, and the header states ${hex(header.checksum)}`;
  throw corrupt(source, 'body', HEADER_BYTES, detail);
}

/** The size of the body that was wrapped, where that is known without inflating. */
export function contentBytes(source: Source, header: FileHeader | undefined): number | undefined {
  if (!header) return source.size;
  return header.compressed ? undefined : header.length - Number(header.padded);
}

/** The body as it was before wrapping. */
export async function* content(
  source: Source,
  header: FileHeader | undefined,
  maxBytes: number,
): AsyncGenerator<Uint8Array, void> {
  let left = contentBytes(source, header);
  if (left === undefined) {
    yield* inflated(source, header!, maxBytes);
    return;
  }
  if (left > maxBytes) throw tooLarge(source.name, 'the body is', maxBytes);
  for await (const chunk of header ? storedBody(source, header) : source.chunks(0, left)) {
    const part = chunk.subarray(0, left);
    left -= part.length;
    if (part.length > 0) yield part;
  }
}

async function* inflated(
  source: Source,
  header: FileHeader,
  maxBytes: number,
): AsyncGenerator<Uint8Array, void> {
  const zlib = createInflate(ZLIB_OPTIONS);
  let size = 0;
  try {
    for await (const chunk of throughZlib(zlib, storedBody(source, header))) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge(source.name, 'the body inflates to', maxBytes);
      yield chunk;
    }
    // One byte may follow the stream, to make the length even.
    if (header.length - zlib.bytesWritten > 1) throw new Error('other data follow the stream');
  } catch (cause) {
    if (cause instanceof GlastError) throw cause;
    const detail = `the body does not inflate (${messageOf(cause)}). Wrap the original again.`;
    const offset = HEADER_BYTES + zlib.bytesWritten;
    const place = { file: source.name, offset, damage: 'compression', cause } as const;
    throw new FbsError('FILE_E_NOINFLAT', detail, place);
  }
}

function corrupt({ name: file }: Source, damage: Damage, offset: number, flaw: string): FbsError {
  return new FbsError('FILE_E_CORRUPT', `${flaw}. Copy the file again.`, { file, offset, damage });
}
