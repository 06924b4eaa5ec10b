import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adler32, isDamagedInput, unpackChunks, type Unpacking } from '../src/index.js';
import { nodeZlib } from '../src/node/input/zlib.js';

const FROZEN = Buffer.from(
  '2d830501401d00030000000708120204000000063b9aca0066726f7a656e202067616d6d6100',
  'hex',
);

function headed(content: Uint8Array, compress: boolean) {
  const stream = compress ? deflateSync(content) : content;
  const body = Buffer.concat([stream, Buffer.alloc(stream.length % 2)]);
  const header = Buffer.alloc(32, ' ');
  header.writeUInt16BE(compress ? 0x501c : 0x401c + (stream.length % 2), 4);
  header.writeUInt32BE(adler32(body), 12);
  header.writeUInt32BE(body.length, 16);
  header.writeUInt32BE(adler32(header.subarray(4)));
  return Buffer.concat([header, body]);
}

/** Feeds the bytes through one reused buffer, as a file is read. */
async function unpack(bytes: Uint8Array, options: Unpacking = { headed: true }, size = 7) {
  async function* source() {
    const reused = new Uint8Array(size);
    for (let at = 0; at < bytes.length; at += size) {
      const part = bytes.subarray(at, at + size);
      reused.fill(0xee).set(part);
      yield reused.subarray(0, part.length);
    }
  }
  const parts = [];
  let error;
  try {
    for await (const chunk of unpackChunks(source(), { ...options, zlib: nodeZlib, file: 'f' })) {
      parts.push(Buffer.from(chunk));
    }
  } catch (caught) {
    error = caught;
  }
  return { text: Buffer.concat(parts).toString('latin1'), error };
}

describe('a headed file', () => {
  it('gives its body, without the pad byte, and only when asked', async () => {
    expect(await unpack(FROZEN)).toEqual({ text: 'gamma' });
    expect(await unpack(FROZEN, {})).toEqual({ text: FROZEN.toString('latin1') });
  });

  it('opens in any wrapping and at any chunk size', async () => {
    const flags = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean());
    const sizes = fc.integer({ min: 1, max: 80 });
    await fc.assert(
      fc.asyncProperty(fc.string(), flags, sizes, async (text, [inner, compress, outer], size) => {
        const one = headed(inner ? gzipSync(text) : Buffer.from(text), compress);
        const two = Buffer.concat([one, one]);
        const result = await unpack(outer ? gzipSync(two) : two, { headed: true }, size);
        expect(result).toEqual({ text: text + text });
      }),
      { numRuns: 60 },
    );
  });

  it.each([false, true])('lets no cut or flipped bit in its body pass (zlib: %s)', async (zlib) => {
    const file = headed(Buffer.from('gamma rays!'), zlib);
    for (let at = 32; at < file.length; at++) {
      const flipped = Buffer.from(file);
      flipped[at]! ^= 4;
      expect((await unpack(flipped)).error).toMatchObject({ code: 'IO_HEADED' });
      const cut = await unpack(file.subarray(0, at));
      expect(isDamagedInput(cut.error)).toBe(true);
      expect('gamma rays!'.startsWith(cut.text)).toBe(true);
    }
  });

  it('delivers its body before telling of what follows', async () => {
    const { text, error } = await unpack(Buffer.concat([FROZEN, Buffer.from('junk')]));
    expect(text).toBe('gamma');
    expect(String(error)).toMatch(/f, offset 5: .*other bytes follow/);
  });
});

it('calls a wrong gzip length damage', async () => {
  const bytes = gzipSync('abc');
  bytes[bytes.length - 4] = 4;
  const { text, error } = await unpack(bytes);
  expect(text).toBe('abc');
  expect(String(error)).toMatch(/state a length of 4 bytes, but hold 3/);
});

it('delivers the few bytes before a cut, though it was looking for a header', async () => {
  const { text, error } = await unpack(gzipSync('abc').subarray(0, -8));
  expect([text, isDamagedInput(error)]).toEqual(['abc', true]);
});
