import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { definePacket, type Field, PacketDecoder, PacketEncoder } from '../src/index.js';
import { bytes, decode, hex, join, packet } from './helpers.js';

const encode = (fields: Field[], values, raw = false) =>
  hex(new PacketEncoder(definePacket(fields), { raw }).encode({ fields: values }).subarray(6));

describe('values worked out by hand', () => {
  const text = { type: 'string' };
  it.each([
    [{ type: 'uint', bits: 32 }, 'fffffffe', 4294967294],
    [{ type: 'uint', bits: 53 }, 'fffffffffffff8', 2 ** 53 - 1],
    [{ type: 'uint', bits: 64 }, 'ffffffffffffffff', 2n ** 64n - 1n],
    [{ type: 'uint', bits: 72 }, '010000000000000002', 2n ** 64n + 2n],
    [{ type: 'int', bits: 12 }, '8000', -2048],
    [{ type: 'int', bits: 24 }, 'fffffe', -2],
    [{ type: 'int', bits: 40 }, 'ff00000000', -(2 ** 32)],
    [{ type: 'int', bits: 64 }, '8000000000000000', -(2n ** 63n)],
    [{ type: 'int', bits: 8, encoding: 'signMagnitude' }, '85', -5],
    [{ type: 'int', bits: 8, encoding: 'onesComplement' }, 'fa', -5],
    [{ type: 'int', bits: 64, encoding: 'signMagnitude' }, '8000000000000005', -5n],
    [{ type: 'int', bits: 64, encoding: 'onesComplement' }, 'fffffffffffffffa', -5n],
    [{ type: 'uint', bits: 16, encoding: 'packedBcd' }, '2008', 2008],
    [{ type: 'uint', bits: 32, encoding: 'bcd' }, '02000008', 2008],
    [{ type: 'uint', bits: 16, byteOrder: 'little' }, '3412', 0x1234],
    [{ type: 'int', bits: 24, byteOrder: 'little' }, 'feffff', -2],
    [{ type: 'uint', bits: 64, byteOrder: 'little' }, '0102030405060708', 0x0807060504030201n],
    [{ type: 'uint', bits: 32, byteOrder: [1, 0, 3, 2] }, '56781234', 0x12345678],
    [{ type: 'float', bits: 16 }, 'c500', -5],
    [{ type: 'float', bits: 16 }, '0001', 2 ** -24],
    [{ type: 'float', bits: 16 }, '7bff', 65504],
    [{ type: 'float', bits: 32 }, '7fc00000', NaN],
    [{ type: 'float', bits: 32, byteOrder: 'little' }, '0000c03f', 1.5],
    [{ type: 'float', bits: 64 }, '400921fb54442d18', Math.PI],
    [{ type: 'float', bits: 32, encoding: 'mil1750a' }, '50000004', 10],
    [{ type: 'float', bits: 32, encoding: 'mil1750a' }, '400000ff', 0.25],
    [{ type: 'float', bits: 32, encoding: 'mil1750a' }, '80000000', -1],
    [{ type: 'float', bits: 32, encoding: 'mil1750a' }, 'a0000004', -12],
    [{ type: 'float', bits: 48, encoding: 'mil1750a' }, '400000010001', 1 + 2 ** -38],
    [{ type: 'uint', bits: 8, boolean: true }, '01', true],
    [{ type: 'uint', bits: 64, labels: [[1, 'ON']] }, '0000000000000001', 'ON'],
    [{ type: 'uint', bits: 8, labels: [[1, 'ON']] }, '02', 2],
    [{ type: 'uint', bits: 8, calibration: { polynomial: [-40, 0.5] } }, '65', 10.5],
    [{ type: 'binary', bits: 12 }, 'abc0', bytes('0abc')],
    [{ ...text, bits: 24 }, '41c2b5', 'Aµ'],
    [{ ...text, bits: 32, zeroPadded: true }, '4f4b0000', 'OK'],
    [{ ...text, terminator: [0x3b] }, '4f4b3b', 'OK'],
    [{ ...text, lengthBits: 8 }, '024f4b', 'OK'],
    [{ ...text, bits: 32, lengthBits: 8, lengthUnit: 'bits' }, '104f4b00', 'OK'],
    [{ ...text, terminator: [0, 0], encoding: 'utf-16le' }, '410000010000', 'AĀ'],
    [{ ...text, bits: 32, encoding: 'utf-32' }, '0001f6f0', '🛰'],
    [{ ...text, bits: 16, encoding: 'windows-1252' }, '80e9', '€é'],
    [{ type: 'int', bits: 4, shape: [2, 2] }, '7f80', [7, -1, -8, 0]],
  ])('reads and writes %o as %s', (partial, data, value) => {
    const fields = [{ name: 'x', ...partial } as Field];
    expect(decode(fields, data)).toEqual({ x: value });
    expect(encode(fields, { x: value })).toBe(data);
    const [table] = new PacketDecoder(definePacket(fields)).tables(
      join(Array(9).fill(packet(data))),
    );
    expect([...table.columns.x]).toEqual(Array(9).fill(value));
  });

  it('interpolates splines', () => {
    const spline = [
      [20, 100],
      [0, 0],
      [10, 50],
      [30, 0],
    ] as const;
    const values = (options) =>
      decode(
        [{ name: 'x', type: 'int', bits: 8, shape: [5], calibration: { spline, ...options } }],
        'fe 05 19 1e 20',
      ).x;
    expect(values({})).toEqual([NaN, 25, 50, 0, NaN]);
    expect(values({ extrapolate: true })).toEqual([-10, 25, 50, 0, -20]);
    expect(values({ order: 0, extrapolate: true })).toEqual([0, 0, 100, 0, 0]);
  });

  it('gives what is stored when asked for raw values', () => {
    const fields: Field[] = [
      { name: 'range', type: 'uint', bits: 8, labels: [[1, 'LOW', 5]] },
      { name: 'text', type: 'string', bits: 16, terminator: [0] },
    ];
    expect(decode(fields, '03 4100')).toEqual({ range: 'LOW', text: 'A' });
    expect(decode(fields, '03 4100', { raw: true })).toEqual({ range: 3, text: bytes('4100') });
  });

  it.each([
    [{ type: 'uint', bits: 8, encoding: 'packedBcd' }, '1a', /0x1a, which is not binary-coded/],
    [{ type: 'string', terminator: [0] }, '4142', /no terminator/],
    [{ type: 'string', bits: 16, lengthBits: 8 }, '0541', /length of 5, beyond its room/],
    [{ type: 'string', lengthBits: 8, lengthUnit: 'bits' }, '0141', /leading size/],
  ])('refuses the bytes that %o cannot have', (field, data, message) => {
    expect(() => decode([{ name: 'x', ...field } as Field], data)).toThrow(message);
  });
});

describe('any layout of numbers', () => {
  const integer = fc.record({
    type: fc.constantFrom('uint', 'int'),
    bits: fc.oneof(fc.integer({ min: 1, max: 70 }), fc.constantFrom(1, 8, 16, 24, 32, 64)),
    little: fc.boolean(),
  });

  /** A reader that shares nothing with the package: it cuts a string of ones and zeros. */
  function slowRead(digits: string, { type, bits, byteOrder }) {
    const ordered = byteOrder === 'little' ? digits.match(/.{8}/g)!.reverse().join('') : digits;
    const value = BigInt[type === 'int' ? 'asIntN' : 'asUintN'](bits, BigInt(`0b${ordered}`));
    return bits > 53 ? value : Number(value);
  }

  it('agrees with a string of bits, in rows, in columns and when encoded', () => {
    const payloads = fc.array(fc.uint8Array({ minLength: 72, maxLength: 72 }), {
      minLength: 1,
      maxLength: 9,
    });
    fc.assert(
      fc.property(
        fc.array(integer, { minLength: 1, maxLength: 8 }),
        payloads,
        fc.boolean(),
        (kinds, contents, isExact) => {
          const fields = kinds.map(({ type, bits, little }, index) => {
            return {
              name: `f${index}`,
              type,
              bits,
              byteOrder: little && bits % 8 === 0 ? 'little' : 'big',
            } as const;
          });
          const size = Math.ceil(fields.reduce((sum, { bits }) => sum + bits, 0) / 8);
          const packets = contents.map((data, row) =>
            packet(hex(data.subarray(0, size + (isExact ? 0 : row % 3)))),
          );
          const definition = definePacket(fields);
          const decoder = new PacketDecoder(definition);
          const [{ columns }] = decoder.tables(join(packets));
          packets.forEach((one, row) => {
            const digits = [...one].map((byte) => byte.toString(2).padStart(8, '0')).join('');
            let at = 48;
            const wanted = fields.map((field) =>
              slowRead(digits.slice(at, (at += field.bits)), field),
            );
            const decoded = decoder.decode(one)!;
            expect(Object.values(decoded.fields)).toEqual(wanted);
            expect(Object.values(columns).map((column) => column[row])).toEqual(wanted);
            expect(decoder.decode(new PacketEncoder(definition).encode(decoded))!.fields).toEqual(
              decoded.fields,
            );
          });
        },
      ),
    );
  });

  it.each([[16], [32], [64], [32, 'mil1750a'], [48, 'mil1750a']])(
    'encodes each %i-bit float that it decodes to the same value',
    (bits, encoding = 'ieee754') => {
      const fields = [{ name: 'x', type: 'float', bits, encoding } as Field];
      fc.assert(
        fc.property(fc.uint8Array({ minLength: bits / 8, maxLength: bits / 8 }), (data) => {
          const values = decode(fields, hex(data));
          expect(decode(fields, encode(fields, values))).toEqual(values);
        }),
      );
    },
  );
});
