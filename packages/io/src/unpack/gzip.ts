import { viewOf } from '../bytes.js';
import { type ChunkCursor, Flaw, type Zlib } from './chunk-cursor.js';

const SIGNATURE = [0x1f, 0x8b, 0x08];
const FLAG = { headerChecksum: 2, extra: 4, name: 8, comment: 16 } as const;

export async function startsAsGzip(input: ChunkCursor): Promise<boolean> {
  const start = await input.look(SIGNATURE.length);
  return SIGNATURE.every((byte, index) => start[index] === byte);
}

/**
 * Inflates a gzip stream (RFC 1952). The members are walked here because the runtimes' own gzip
 * readers throw away their last good output when a checksum fails or other data follow.
 */
export async function* gunzip(input: ChunkCursor, zlib: Zlib): AsyncGenerator<Uint8Array, void> {
  // Zeros after a member are padding, as tape and tar leave it.
  while (await input.seek((byte) => byte !== 0)) {
    await skipHeader(input);
    let checksum = 0;
    let length = 0;
    for await (const output of zlib.inflateRaw(input)) {
      checksum = zlib.crc32(output, checksum) >>> 0;
      length = (length + output.length) >>> 0;
      yield output;
    }
    const trailer = viewOf(await input.take(8));
    if (trailer.getUint32(0, true) !== checksum) {
      throw new Flaw('fail their checksum, so some of what was read may be wrong');
    }
    const stated = trailer.getUint32(4, true);
    if (stated !== length) throw new Flaw(`state a length of ${stated} bytes, but hold ${length}`);
  }
}

async function skipHeader(input: ChunkCursor): Promise<void> {
  if (!(await startsAsGzip(input))) throw new Flaw('end here, and what follows is not gzip');
  const flags = (await input.take(10))[SIGNATURE.length]!;
  if (flags & FLAG.extra) await input.take(viewOf(await input.take(2)).getUint16(0, true));
  for (const text of [FLAG.name, FLAG.comment]) {
    if (flags & text && (await input.seek((byte) => byte === 0))) input.advance(1);
  }
  if (flags & FLAG.headerChecksum) await input.take(2);
}
