import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  BitStreamError,
  classStart,
  classWidth,
  EntropyDecoder,
  EntropyEncoder,
  numberClass,
  NumberModel,
  SymbolModel,
} from '../src/index.js';

const makeModels = () => ({
  symbol: new SymbolModel({ symbols: 9, contexts: 3 }),
  number: new NumberModel({ contexts: 3, precision: 2 }),
  signed: new NumberModel({ contexts: 3, precision: 0 }),
});
const step = fc.oneof(
  fc.tuple(fc.constant('symbol'), fc.nat(2), fc.nat(8)),
  fc.tuple(fc.constant('number'), fc.nat(2), fc.nat(0xffff_ffff)),
  fc.tuple(fc.constant('signed'), fc.nat(2), fc.integer()),
  fc.tuple(fc.nat(32), fc.nat(0xffff_ffff)).map(([width, n]) => ['bits', width, n % 2 ** width]),
);
const steps = fc.array(step, { maxLength: 400, size: 'max' });

function encode(list, encoder = new EntropyEncoder(), models = makeModels()) {
  for (const [kind, context, value] of list) {
    if (kind === 'bits') encoder.bits(value, context);
    else encoder[kind](models[kind], context, value);
  }
  return encoder;
}

function decode(list, bytes) {
  const decoder = new EntropyDecoder(bytes);
  const models = makeModels();
  const values = list.map(([kind, context]) =>
    kind === 'bits' ? decoder.bits(context) : decoder[kind](models[kind], context),
  );
  decoder.finish();
  return values;
}

it('writes the bytes worked out by hand', () => {
  const encoder = new EntropyEncoder();
  encoder.bits(0b101, 3);
  encoder.symbol(new SymbolModel({ symbols: 2 }), 0, 1);
  // The symbol owns slots 16384 to 32767, so the first state sheds one 0 and becomes 2^30 + 2^14.
  // Two bits of padding, its 31, the unused second state's 30 and the shed one make eight bytes.
  expect([...encoder.finish()]).toEqual([0, 0, 0, 1, 0xa0, 0x20, 0x00, 0x20, 0, 0, 0, 0, 0]);
});

it('decodes any mix of calls, within the size it promised', () => {
  fc.assert(
    fc.property(steps, (list) => {
      const encoder = encode(list);
      const promised = encoder.byteLength;
      const bytes = encoder.finish();
      expect(promised - bytes.length).toBeGreaterThanOrEqual(0);
      expect(promised - bytes.length).toBeLessThanOrEqual(3);
      expect(decode(list, bytes)).toEqual(list.map(([, , value]) => value));
    }),
  );
});

it('rolls back to the stream that it had at the mark', () => {
  fc.assert(
    fc.property(steps, steps, (kept, dropped) => {
      const models = makeModels();
      const encoder = encode(kept, new EntropyEncoder(), models);
      encoder.mark();
      encode(dropped, encoder, models).rollBack();
      expect(encoder.finish()).toEqual(encode(kept).finish());
    }),
    { numRuns: 40 },
  );
});

it('comes within 1% of the entropy of a long skewed source', () => {
  const symbols = fc
    .sample(fc.noBias(fc.integer({ min: 1, max: 0xffff })), 200_000)
    .map((n) => Math.clz32(n) - 16);
  const model = new SymbolModel({ symbols: 16 });
  const encoder = new EntropyEncoder();
  for (const symbol of symbols) encoder.symbol(model, 0, symbol);
  const bytes = encoder.finish();
  // Symbol n has a probability of 2^-(n+1), which is two bits a symbol.
  expect((bytes.length * 8) / symbols.length / 2).toBeCloseTo(1, 1.7);
  expect(bytes.length).toBeLessThanOrEqual(encoder.byteLength);
  model.reset();
  const decoder = new EntropyDecoder(bytes);
  expect(symbols.every((symbol) => decoder.symbol(model, 0) === symbol)).toBe(true);
});

it('refuses a stream that is cut short or has bytes added', () => {
  fc.assert(
    fc.property(steps, fc.nat(), (list, cut) => {
      const bytes = encode(list).finish();
      expect(() => decode(list, bytes.subarray(0, cut % bytes.length))).toThrow(BitStreamError);
      expect(() => decode(list, Uint8Array.of(...bytes, 0))).toThrow(BitStreamError);
    }),
  );
});

it('refuses what its model cannot hold', () => {
  const encoder = new EntropyEncoder();
  const { symbol, signed } = makeModels();
  expect(() => encoder.symbol(symbol, 0, 9)).toThrow(/symbols 0 to 8, not 9/);
  expect(() => encoder.symbol(symbol, 3, 0)).toThrow(/context/);
  expect(() => encoder.number(new NumberModel({ bits: 8 }), 0, 256)).toThrow(RangeError);
  expect(() => encoder.number(signed, 0, -1)).toThrow(RangeError);
  expect(() => encoder.signed(signed, 0, 2 ** 31)).toThrow(RangeError);
  expect(() => new SymbolModel({ symbols: 2, prior: () => 0 })).toThrow(/prior/);
});

it('puts every number in the class that covers it', () => {
  expect([3, 4, 5, 6, 8, 12, 16].map((value) => numberClass(value, 1))).toEqual([
    3, 4, 4, 5, 6, 7, 8,
  ]);
  fc.assert(
    fc.property(fc.nat(0xffff_ffff), fc.nat(4), (value, precision) => {
      const symbol = numberClass(value, precision);
      const start = classStart(symbol, precision);
      expect(value >= start && value < start + 2 ** classWidth(symbol, precision)).toBe(true);
    }),
  );
});

it('keeps to fixed buffers when it is given limits', () => {
  const [fixed, growing] = [new EntropyEncoder({ symbols: 3, bytes: 32 }), new EntropyEncoder()];
  const { bytes } = fixed;
  for (const encoder of [fixed, growing]) {
    const { symbol } = makeModels();
    for (const value of [1, 8, 1]) encoder.symbol(symbol, 0, value);
    encoder.bits(0xabcdef, 24);
  }
  expect(fixed.symbolCount).toBe(3);
  expect(() => fixed.symbol(makeModels().symbol, 0, 1)).toThrow(/more symbols than its limit/);
  expect(bytes.slice(0, fixed.close())).toEqual(growing.finish());
  fixed.reset();
  expect(() => Array.from({ length: 20 }, () => fixed.bits(1, 24))).toThrow(/more bytes than/);
  expect(fixed.bytes).toBe(bytes);
});
