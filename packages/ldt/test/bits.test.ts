import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BitReader, BitWriter } from '../src/index.js';

const field = fc
  .integer({ min: 0, max: 130 })
  .chain((width) => fc.tuple(fc.bigInt(0n, 2n ** BigInt(width) - 1n), fc.constant(width)));
const binary = (value, width) => (width === 0 ? '' : value.toString(2).padStart(width, '0'));
const failsWith = (code) => expect.objectContaining({ name: 'BitStreamError', code });

describe('BitWriter', () => {
  it('packs a space packet header', () => {
    const writer = new BitWriter();
    for (const [value, width] of [
      [0, 3],
      [0, 1],
      [1, 1],
      [956, 11],
      [3, 2],
      [5, 14],
    ]) {
      writer.write(value, width);
    }
    writer.writeSigned(-2, 4);
    expect([...writer.bytes()]).toEqual([0x0b, 0xbc, 0xc0, 0x05, 0xe0]);
    expect(writer.position).toBe(36);
  });

  it('gives the bits of its fields in a row, which a reader gives back', () => {
    fc.assert(
      fc.property(fc.array(field, { maxLength: 60 }), (fields) => {
        const writer = new BitWriter();
        for (const [value, width] of fields) writer.writeBigInt(value, width);
        const expected = fields.map(([value, width]) => binary(value, width)).join('');
        const bits = [...writer.bytes()].map((byte) => binary(byte, 8)).join('');
        expect(bits).toBe(expected.padEnd(writer.byteLength * 8, '0'));
        const reader = new BitReader(writer.bytes());
        for (const [value, width] of fields) {
          expect(reader.readBigInt(width)).toBe(value);
          if (width > 53) continue;
          reader.seek(reader.position - width);
          expect(reader.readSigned(width)).toBe(Number(BigInt.asIntN(width, value)));
        }
      }),
    );
  });

  it('stays within its bounds, and a refused write changes nothing', () => {
    const bytes = new Uint8Array(4).fill(0x55);
    const writer = new BitWriter(bytes, 1, 3);
    writer.write(0x7ff, 11);
    expect(() => writer.write(0, 6)).toThrow(failsWith('LDT_OVERRUN'));
    expect(() => writer.write(0, 40)).toThrow(failsWith('LDT_OVERRUN'));
    writer.write(1, 5);
    expect([...bytes]).toEqual([0x55, 0xff, 0xe1, 0x55]);
  });

  it.each([
    [8, 3],
    [-1, 8],
    [1.5, 8],
    [NaN, 8],
    [2 ** 32, 32],
    [0, 54],
    [0, -1],
  ])('refuses %d in %d bits', (value, width) => {
    expect(() => new BitWriter().write(value, width)).toThrow(RangeError);
  });

  it('rewinds, aligns and writes bytes anywhere', () => {
    const writer = new BitWriter();
    writer.write(0xffff, 16);
    writer.rewind(4);
    writer.writeBytes(Uint8Array.of(0x12));
    writer.align(16);
    writer.writeBytes(new Uint8Array(300).fill(7));
    expect([...writer.bytes().subarray(0, 3)]).toEqual([0xf1, 0x20, 7]);
    expect(writer.byteLength).toBe(302);
  });
});

it.each([0, 3])('writes and reads words %d bits from a byte boundary', (offset) => {
  const writer = new BitWriter();
  writer.write(0, offset);
  writer.writeWords(Uint32Array.of(9, 0xdead_beef, 1), 1);
  const reader = new BitReader(writer.bytes());
  reader.skip(offset);
  expect(reader.read(40)).toBe(0xde_adbe_ef00);
  reader.seek(offset);
  const words = new Uint32Array(3);
  expect(() => reader.readWords(words)).toThrow(failsWith('LDT_UNDERRUN'));
  reader.readWords(words, 0, 2);
  expect([...words]).toEqual([0xdead_beef, 1, 0]);
});

describe('BitReader', () => {
  it('reads a window of a view, and nothing beyond it', () => {
    const reader = new BitReader(Uint8Array.of(9, 9, 0xab, 0xcd, 0xef, 9).subarray(1), 1, 4);
    expect(reader.read(4)).toBe(0xa);
    expect([...reader.readBytes(1)]).toEqual([0xbc]);
    expect(() => reader.read(13)).toThrow(failsWith('LDT_UNDERRUN'));
    expect(() => reader.readBytes(2 ** 40)).toThrow(failsWith('LDT_UNDERRUN'));
    expect(() => reader.skip(13)).toThrow(failsWith('LDT_UNDERRUN'));
    reader.align();
    expect([...reader.readBytes(1)]).toEqual([0xef]);
    expect(reader.remaining).toBe(0);
    expect(reader.read(0)).toBe(0);
  });
});
