import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ReusedBytes } from '../src/index.js';

const source = Uint8Array.from({ length: 1103 }, (_, at) => 1 + (at % 251)).subarray(3);

describe('ReusedBytes', () => {
  it('gives any length in two pieces, and copies just that', () => {
    const reused = new ReusedBytes(source);
    expect(reused.length).toBe(1100);
    const lengths = fc.oneof(fc.nat(1100), fc.constantFrom(0, 255, 256, 257, 1024, 1100));
    fc.assert(
      fc.property(lengths, fc.nat(9), (length, at) => {
        const wanted = [...source.subarray(0, length)];
        expect([...reused.bulk(length), ...reused.tail(length)]).toEqual(wanted);
        const target = new Uint8Array(at + length + 1);
        reused.length = length;
        reused.copyTo(target, at);
        expect([...target]).toEqual([...new Uint8Array(at), ...wanted, 0]);
      }),
    );
  });

  it('makes each view once', () => {
    const reused = new ReusedBytes(source);
    expect(reused.bulk(600)).toBe(reused.bulk(700));
    expect(reused.tail(600)).toBe(reused.tail(88));
  });

  it('leaves a target that is too short untouched', () => {
    const target = new Uint8Array(1099);
    expect(() => new ReusedBytes(source).copyTo(target)).toThrow(RangeError);
    expect(target.some(Boolean)).toBe(false);
  });
});
