import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bothWays } from './support.js';

const EDGES = [0, 1, -1, 2, 31, 32, 33, 255, 2047, 0x7fff_ffff, -0x8000_0000, -0x7fff_ffff];
const argument = fc.oneof(fc.constantFrom(...EDGES), fc.integer(), fc.integer({ min: -9, max: 9 }));

const BITWISE = ['&', '|', '^', '<<', '>>', '>>>'];
const COMPARING = ['<', '<=', '>', '>=', '===', '!=='];

/** Whole numbers that stay under 2⁵³, with no division by zero. */
const { whole, test } = fc.letrec<{ whole: string; test: string }>((tie) => {
  const pair = (write) => fc.tuple(tie('whole'), tie('whole')).map(([a, b]) => write(a, b));
  const infix = (part, operators) =>
    fc
      .tuple(tie(part), fc.constantFrom(...operators), tie(part))
      .map((words) => `(${words.join(' ')})`);
  const depth = { maxDepth: 4, depthIdentifier: 'expression', depthSize: 'max' } as const;
  return {
    whole: fc.oneof(
      depth,
      fc.constantFrom('a', 'b', 'c', 'a', 'b', 'c', '0xffffffff', ...EDGES.map((n) => `(${n})`)),
      { weight: 4, arbitrary: infix('whole', ['+', '-', '&&', '||', ...BITWISE]) },
      pair((a, b) => `((${a} % 4000000000) * (${b} >> 20))`),
      pair((a, b) => `((${a} / ((${b} & 0xffff) + 1)) | 0)`),
      pair((a, b) => `(${a} % ((${b} >>> 0) + 1))`),
      pair((a, b) => `Math.floor(${a} / 7 - ${b} * 0.25)`),
      fc
        .constantFrom('min', 'max', 'imul')
        .chain((name) => pair((a, b) => `Math.${name}(${a}, ${b})`)),
      fc
        .tuple(fc.constantFrom('-', '~', 'Math.abs', 'Math.clz32', 'twice'), tie('whole'))
        .map(([name, a]) => `(${name}(${a}))`),
      tie('test').chain((condition) => pair((a, b) => `(${condition} ? ${a} : ${b})`)),
    ),
    test: fc.oneof(
      depth,
      fc.constantFrom('a < b', 'c === 0', 'true', 'false'),
      infix('whole', COMPARING),
      infix('test', ['&&', '||']),
      tie('test').map((condition) => `!(${condition})`),
    ),
  };
});

it('gives what JavaScript does for random expressions, through variables and fields', async () => {
  const cases = fc.sample(fc.tuple(whole, whole, test), 120);
  const methods = cases.map(
    ([first, second, condition], index) => `m${index}(a, b, c) {
      let value = ${first};
      if (${condition}) value += ${second};
      else a = value;
      this.#held = value;
      this.result[0] = this.#held + a / 4;
      return value | 0;
    }`,
  );
  const { compiled, plain, layout, image } = await bothWays(`
    function twice(value) { return value + value; }
    export class Kernel { result = new Float64Array(1); #held = 0; ${methods.join('\n')} }`);
  const [, address] = layout.fields.result;
  fc.assert(
    fc.property(argument, argument, argument, (...values) => {
      const results = (kernel, read) =>
        cases.map((_, index) => [kernel[`m${index}`](...values), read() + 0]);
      expect(results(compiled, () => image.getFloat64(address, true))).toEqual(
        results(plain, () => plain.result[0]),
      );
    }),
    { numRuns: 300 },
  );
});

it('keeps sums, products and unsigned words exact beyond 32 bits', async () => {
  const { compiled, words } = await bothWays(`export class Kernel {
    #total = 0;
    #words;
    constructor(words) { this.#words = words; }
    add(value) { return Math.floor((this.#total += value) / 65536) | 0; }
    exceeds(a, b) { return 1024 * a > 900 * b; }
    isLarge(at) { return this.#words[at] > 5; }
  }`);
  expect([1, 2, 3].map(() => compiled.add(0x7fff_0000))).toEqual([0x7fff, 0xfffe, 0x1_7ffd]);
  expect([compiled.exceeds(1 << 22, 1), compiled.exceeds(1, 1 << 30)]).toEqual([1, 0]);
  words[3] = 0x8000_0000;
  expect([compiled.isLarge(3), compiled.isLarge(4)]).toEqual([1, 0]);
});

it('has instructions for the helpers that it replaces', async () => {
  const { compiled, words } = await bothWays(
    `
    function countBits() {} function lowestBit() {} function halfWordAt() {} function swapWords() {}
    globalThis.helpers = [countBits, lowestBit, halfWordAt, swapWords];
    export class Kernel {
      #words;
      constructor(words) { this.#words = words; }
      count(word) { return countBits(word); }
      lowest(word) { return lowestBit(word); }
      half(index) { return halfWordAt(this.#words, index); }
      swap(start, end) { swapWords(this.#words, start, end); }
    }`.replaceAll('() {}', '() { throw new Error(); }'),
  );
  expect([0, 0x0f01, -1].map(compiled.count)).toEqual([0, 5, 32]);
  expect([0, 12, 1 << 31].map(compiled.lowest)).toEqual([-1, 2, 31]);
  words.fill(0x0102_0304, 0, 40);
  expect([4, 5].map(compiled.half)).toEqual([0x0102, 0x0304]);
  compiled.swap(1, 25);
  expect([...words.subarray(0, 26)]).toEqual([
    0x0102_0304,
    ...Array(24).fill(0x0403_0201),
    0x0102_0304,
  ]);
});
