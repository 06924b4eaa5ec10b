import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  BitReader,
  BitStreamError,
  BitWriter,
  readGolomb,
  readMask,
  readRuns,
  writeGolomb,
  writeMask,
  writeRuns,
} from '../src/index.js';

function bitsOf(write) {
  const writer = new BitWriter();
  write(writer);
  const bits = [...writer.bytes()].map((byte) => byte.toString(2).padStart(8, '0'));
  return bits.join('').slice(0, writer.position);
}

it('writes the Golomb codes of H.264 at order 0, and wider ones at order 2', () => {
  const codes = (order) => [0, 1, 2, 3, 7].map((n) => bitsOf((to) => writeGolomb(to, n, order)));
  expect(codes(0)).toEqual(['1', '010', '011', '00100', '0001000']);
  expect(codes(2)).toEqual(['100', '101', '110', '111', '01011']);
});

it('writes the first bit and then the runs', () => {
  const bits = bitsOf((writer) => writeRuns(writer, Uint8Array.of(0b0001_1111, 0b1110_0000)));
  expect(bits).toBe('0' + '011' + '0001000' + '00101');
});

it('writes a mask as a tree', () => {
  expect(bitsOf((writer) => writeMask(writer, 0))).toBe('0');
  expect(bitsOf((writer) => writeMask(writer, 0b1011, 4))).toBe('1' + '0' + '10' + '0');
  expect(bitsOf((writer) => writeMask(writer, 1 << 9))).toBe(
    '1' + '11' + '10' + '11' + '11' + '10',
  );
});

it('reads back any mix of the codes', () => {
  const word = fc.nat(0xffff_ffff);
  const bytes = fc.array(fc.oneof(fc.constantFrom(0, 255), fc.nat(255)), { maxLength: 40 });
  fc.assert(
    fc.property(word, fc.nat(31), bytes, word, fc.nat(31), (value, order, list, bits, unused) => {
      const writer = new BitWriter();
      writeGolomb(writer, value, order);
      writeRuns(writer, Uint8Array.from(list), order);
      writeMask(writer, bits >>> unused, 32 - unused);
      const reader = new BitReader(writer.bytes());
      expect(readGolomb(reader, order)).toBe(value);
      expect([...readRuns(reader, new Uint8Array(list.length).fill(9), order)]).toEqual(list);
      expect(readMask(reader, 32 - unused)).toBe(bits >>> unused);
      expect(reader.position).toBe(writer.position);
    }),
    { numRuns: 500 },
  );
});

it('refuses a code that is too wide and a run that is too long', () => {
  expect(() => readGolomb(new BitReader(new Uint8Array(99)))).toThrow(/wider than 32 bits/);
  expect(() => readRuns(new BitReader(Uint8Array.of(0b0000_1001)), new Uint8Array(1))).toThrow(
    BitStreamError,
  );
});
