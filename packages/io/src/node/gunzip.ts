import { crc32, createInflateRaw } from 'node:zlib';
import { IoError } from '../error.js';
import { ChunkCursor } from './chunk-cursor.js';

export const GZIP_SIGNATURE: Buffer = Buffer.of(0x1f, 0x8b, 0x08);

const FLAG = { headerChecksum: 2, extra: 4, name: 8, comment: 16 } as const;
const CUT_OFF = 'are cut off';

/** Its message completes "the gzip data …". */
class Damage extends Error {}

/**
 * Inflates a gzip stream (RFC 1952). The members are walked here because `createGunzip` throws away
 * its last good output when a checksum fails or other data follow.
 */
export async function* gunzipChunks(
  source: AsyncIterable<Uint8Array>,
  file: string,
): AsyncGenerator<Uint8Array, void> {
  const input = new ChunkCursor(source);
  let offset = 0;
  try {
    // Zeros after a member are padding, as tape and tar leave it.
    while (await input.seek((byte) => byte !== 0)) {
      await skipHeader(input);
      let checksum = 0;
      for await (const output of inflate(input)) {
        checksum = crc32(output, checksum);
        offset += output.length;
        yield output;
      }
      if ((await takeAll(input, 8)).readUInt32LE() !== checksum) {
        throw new Damage('fail their checksum, so some of what was read may be wrong');
      }
    }
  } catch (cause) {
    if (!(cause instanceof Damage)) throw cause;
    const detail = `the gzip data ${cause.message}. Copy the file again.`;
    throw new IoError('IO_GZIP', detail, { file, offset });
  }
}

async function takeAll(input: ChunkCursor, count: number): Promise<Buffer> {
  const bytes = await input.take(count);
  if (bytes.length < count) throw new Damage(CUT_OFF);
  return bytes;
}

async function skipHeader(input: ChunkCursor): Promise<void> {
  if (!GZIP_SIGNATURE.equals(await input.take(GZIP_SIGNATURE.length))) {
    throw new Damage('end here, and what follows is not gzip');
  }
  const flags = (await takeAll(input, 7)).readUInt8();
  if (flags & FLAG.extra) await takeAll(input, (await takeAll(input, 2)).readUInt16LE());
  for (const text of [FLAG.name, FLAG.comment]) {
    if (flags & text && (await input.seek((byte) => byte === 0))) input.advance(1);
  }
  if (flags & FLAG.headerChecksum) await takeAll(input, 2);
}

/** Inflates one deflate stream and leaves `input` just after it. */
async function* inflate(input: ChunkCursor): AsyncGenerator<Uint8Array, void> {
  const zlib = createInflateRaw({ chunkSize: 1 << 16 });
  let wake = (): void => undefined;
  zlib.on('readable', () => wake()).on('error', () => wake());
  try {
    for (;;) {
      const chunk = await input.peek();
      if (chunk.length === 0) throw new Damage(CUT_OFF);
      const before = zlib.bytesWritten;
      let written = false;
      zlib.write(chunk, () => {
        written = true;
        wake();
      });
      for (;;) {
        const output = zlib.read() as Buffer | null;
        if (output) yield new Uint8Array(output.buffer, output.byteOffset, output.length);
        else if (zlib.errored) throw new Damage(`are damaged (${zlib.errored.message})`);
        else if (written) break;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      const used = zlib.bytesWritten - before;
      input.advance(used);
      if (used < chunk.length) return;
    }
  } finally {
    zlib.destroy();
  }
}
