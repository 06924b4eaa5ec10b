import { viewOf } from '../bytes.js';
import { adler32 } from './adler32.js';
import { ChunkCursor, Flaw, type Zlib } from './chunk-cursor.js';
import { decodeHeader, FILE_HEADER, type FileHeader, mayBeHeader, verifyHeader } from './header.js';

const FAILS_CHECKSUM = 'fail their checksum, so some of what was read may be wrong';
const ZLIB_HEADER_BYTES = 2;

export async function startsAsHeaded(input: ChunkCursor): Promise<boolean> {
  if (!mayBeHeader(await input.look(FILE_HEADER.at.type))) return false;
  return verifyHeader(await input.look(FILE_HEADER.bytes));
}

/** The bodies of one headed file, or of several that were joined. */
export async function* unwrap(input: ChunkCursor, zlib: Zlib): AsyncGenerator<Uint8Array, void> {
  while ((await input.peek()).length > 0) {
    if (!(await startsAsHeaded(input))) throw new Flaw('end here, and other bytes follow');
    const header = decodeHeader(await input.take(FILE_HEADER.bytes))!;
    const body = storedBody(input, header);
    yield* header.compressed ? inflateBody(new ChunkCursor(body), zlib) : body;
  }
}

async function* storedBody(
  input: ChunkCursor,
  header: FileHeader,
): AsyncGenerator<Uint8Array, void> {
  let checksum = 1;
  for (let left = header.length; left > 0;) {
    const part = (await input.need()).subarray(0, left);
    input.advance(part.length);
    left -= part.length;
    checksum = adler32(part, checksum);
    const content = left === 0 && header.padded ? part.subarray(0, -1) : part;
    if (content.length > 0) yield content;
  }
  if (checksum !== header.checksum) throw new Flaw(FAILS_CHECKSUM);
}

async function* inflateBody(body: ChunkCursor, zlib: Zlib): AsyncGenerator<Uint8Array, void> {
  await body.take(ZLIB_HEADER_BYTES);
  let checksum = 1;
  for await (const output of zlib.inflateRaw(body)) {
    checksum = adler32(output, checksum);
    yield output;
  }
  if (viewOf(await body.take(4)).getUint32(0) !== checksum) throw new Flaw(FAILS_CHECKSUM);
  // One byte may follow the stream, to make the length even.
  let following = 0;
  for await (const { length } of body.remainder()) following += length;
  if (following > 1) body.refuse('other data follow the compressed body');
}
