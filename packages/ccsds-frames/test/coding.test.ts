import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { correctHeader, headerCheckOf } from '../src/frames/header-check.js';
import { NoisyChannel, randomise, ReedSolomon } from '../src/index.js';
import { bitsOf, bytesOf, dice, hex, join, received } from './helpers.js';

const ramp = (length) => Uint8Array.from({ length }, (_, at) => at);

describe('the randomisers', () => {
  it('begin as published', () => {
    expect(randomise(new Uint8Array(16))).toEqual(bytesOf('FF480EC09A0D70BC8E2C93ADA7B746CE'));
    expect(randomise(new Uint8Array(15), 131_071)).toEqual(
      bytesOf('1C71B91BA9BA8457B4BC5054BFD055'),
    );
  });

  it('repeat after their periods', () => {
    expect(hex(randomise(new Uint8Array(257)).subarray(251))).toBe('4a66f558ff48');
    const long = bitsOf(randomise(new Uint8Array(16_400), 131_071));
    expect(long.indexOf(long.slice(0, 17), 1)).toBe(131_071);
  });

  it('leave a Buffer as it was, and refuse another period', () => {
    const block = Buffer.from('981898f0', 'hex');
    expect(hex(randomise(block))).toBe('67509630');
    expect(hex(block)).toBe('981898f0');
    expect(() => randomise(block, 256)).toThrow('255 or 131071');
  });
});

describe('Reed-Solomon', () => {
  it.each([
    [{}, 223, '4FFB92DD557EC67F27FB8982CF58F8FD028AD117FCEF6B2793D0418826578651'],
    [
      { basis: 'conventional' },
      223,
      '2FBD4FB4748494B9ACD554627212EEB3EBED41191DE1D36320EA49290B25ABCF',
    ],
    [{}, 16, '11A91594E435A636E7AEE49DB1419CCD4C6050CA39BAC779749143E2A8D7F55B'],
    [{ errors: 8 }, 239, '9755133F2714A3FBE0101E8F0E0AC1D2'],
  ])('gives the known check bytes for %j and %i bytes', (code, length, checks) => {
    expect(new ReedSolomon(code).encode(ramp(length))).toEqual(
      join([ramp(length), bytesOf(checks)]),
    );
  });

  it('has the published generator', () => {
    const block = new ReedSolomon({ errors: 8, basis: 'conventional' }).encode(Uint8Array.of(1));
    expect(block).toEqual(bytesOf('01A5691B9F6898654A6598689F1B69A501'));
  });

  it('deals bytes to the codewords in turn, check bytes too', () => {
    const frame = ramp(60);
    const block = new ReedSolomon({ interleave: 3 }).encode(frame);
    const third = (bytes) => bytes.filter((_, at) => at % 3 === 2);
    expect(third(block)).toEqual(new ReedSolomon().encode(third(frame)));
  });

  const codes = fc.record({
    errors: fc.constantFrom(8, 16),
    interleave: fc.constantFrom(1, 2, 3, 4, 5, 8),
    basis: fc.constantFrom('dual', 'conventional'),
  });

  function damaged(code, seed, errorsIn) {
    const random = dice(seed);
    const data = random.pick([255 - 2 * code.errors, random.between(1, 223)]);
    const frame = random.bytes(data * code.interleave);
    const block = new ReedSolomon(code).encode(frame);
    const counts = Array.from({ length: code.interleave }, (_, word) => errorsIn(word, random));
    counts.forEach((count, word) => {
      const places = new Set();
      while (places.size < count) places.add(random.between(0, data + 2 * code.errors - 1));
      for (const place of places) block[place * code.interleave + word] ^= random.between(1, 255);
    });
    return { frame, block, counts };
  }

  it('mends as many errors as the code allows, and counts them', () => {
    fc.assert(
      fc.property(codes, fc.nat(), (code, seed) => {
        const { frame, block, counts } = damaged(code, seed, (_, { pick, between }) =>
          pick([code.errors, between(0, code.errors)]),
        );
        const result = new ReedSolomon(code).decode(block);
        expect([hex(result.frame), result.corrections]).toEqual([hex(frame), counts]);
      }),
    );
  });

  it('leaves a codeword with one error more as it was', () => {
    fc.assert(
      fc.property(codes, fc.nat(), (shape, seed) => {
        const code = { ...shape, errors: 16 };
        const { block } = damaged(code, seed, (word) => (word === 0 ? 17 : 0));
        const before = hex(block);
        expect(new ReedSolomon(code).decode(block).frame).toBeUndefined();
        expect(new ReedSolomon(code).correctInPlace(block)).toBe(-1);
        expect(hex(block)).toBe(before);
      }),
    );
  });

  it('fails where the correction would land in the virtual fill', () => {
    const block = new ReedSolomon().encode(ramp(223).reverse());
    expect(new ReedSolomon().decode(block.subarray(1)).corrections).toEqual([-1]);
  });

  it('refuses lengths and settings that the code does not have', () => {
    expect(() => new ReedSolomon().encode(ramp(224))).toThrow('1 to 223 times 1 bytes, not 224');
    expect(() => new ReedSolomon({ interleave: 4 }).encode(ramp(10))).toThrow('not 10');
    expect(() => new ReedSolomon({ interleave: 6 })).toThrow('interleave cannot be 6');
  });
});

describe("AOS's header check", () => {
  it('gives the known check bytes', () => {
    expect(headerCheckOf(bytesOf('1234 aaaaaa 56'))).toBe(0x94dc);
    expect(headerCheckOf(bytesOf('369c 000000 fa'))).toBe(0x457c);
  });

  it('mends any two of its ten symbols', () => {
    const symbols = fc.uniqueArray(fc.nat(9), { maxLength: 2 });
    fc.assert(
      fc.property(symbols, fc.integer({ min: 1, max: 15 }), (places, error) => {
        const header = bytesOf('1234 aaaaaa 56 94dc');
        for (const place of places)
          header[[0, 1, 5, 6, 7][place >> 1]] ^= error << (4 * (place & 1));
        expect(correctHeader(header)).toBe(new Set(places.map((place) => place >> 1)).size);
        expect(hex(header)).toBe('1234aaaaaa5694dc');
      }),
    );
  });
});

describe('the noisy channel', () => {
  it('flips bits at its rate, and counts them', () => {
    const channel = new NoisyChannel({ errorRate: 0.01, seed: 5 });
    const ones = bitsOf(channel.push(new Uint8Array(50_000))).replaceAll('0', '').length;
    expect(ones).toBe(channel.flippedBits);
    expect(Math.abs(ones - 4000)).toBeLessThan(250);
  });

  it('inverts and shifts', () => {
    const bits = bitsOf(received(bytesOf('1acffc1d'), { invert: true, shiftBits: 11 }));
    expect([bits.length, bits.slice(11, 43)]).toEqual([48, bitsOf(bytesOf('e53003e2'))]);
    expect(hex(received(bytesOf('0f'), { errorRate: 1 }))).toBe('f0');
  });

  it('depends on the seed, and not on the chunks', () => {
    const sent = ramp(300);
    const options = { errorRate: 0.02, shiftBits: 21, seed: 9 };
    const channel = new NoisyChannel(options);
    const parts = [...sent].map((byte) => channel.push(Uint8Array.of(byte)));
    expect(join([...parts, channel.end()])).toEqual(received(sent, options));
    expect(received(sent, { ...options, seed: 10 })).not.toEqual(received(sent, options));
    expect(() => new NoisyChannel({ errorRate: NaN })).toThrow(RangeError);
  });
});
