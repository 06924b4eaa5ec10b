import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MarqueeError, Pattern } from '../src/index.js';

it.each([
  ['#?', ['', 'tkr'], []],
  ['c?l', ['cal', 'c😀l'], ['cl', 'call', 'Cal']],
  ['lo#g', ['lo', 'loggg'], ['logs']],
  ['#(ab)', ['', 'abab'], ['aba']],
  ['#?.evt', ['.evt', 'r1.evt'], ['r1.evts']],
  ['(cal|tkr)', ['cal', 'tkr'], ['caltkr']],
  ['run(s|%)', ['run', 'runs'], ['runss']],
  ['~(#?.tmp)', ['', 'a.dat'], ['a.tmp']],
  ['~ab', ['b', 'aab'], ['ab', 'a']],
  ['t[0-3]', ['t2'], ['t4', 't22']],
  ['[~0-9]#?', ['a1'], ['', '1a']],
  ["[a'[']-]", ['a', '[', ']', '-'], ["'", 'b']],
  ['v#[0-9]', ['v', 'v54'], ['v5a']],
  ["ok'?", ['ok?'], ['oks']],
  ["it's''", ["it's'"], ['its']],
  ['a*', ['a*'], ['ab']],
])('%s', (source, accepted, rejected) => {
  const pattern = new Pattern(source);
  expect([...accepted, ...rejected].filter((name) => pattern.matches(name))).toEqual(accepted);
});

it.each([
  ['a(b', /character 2: this \( is never closed/],
  ['ab)', /character 3: this \) has no \(/],
  ['[a-', /character 1: this \[ is never closed/],
  ['a#', /character 2: # needs an item/],
  ['(~|a)', /character 2: ~ needs an item/],
  ['a|b', /parentheses/],
  [`${'#'.repeat(40)}a`, /nest at most 32/],
  ['?'.repeat(2049), /weighs 2049, over the limit of 2048/],
  ['~a'.repeat(29), /weighs 2088/],
])('explains a bad pattern (%#)', (source, message) => {
  expect(() => new Pattern(source)).toThrow(message);
});

/** A pattern with its meaning spelled out by trying every split. */
type Model = { source: string; test: (name: string) => boolean };
const splits = (name: string) =>
  Array.from({ length: name.length + 1 }, (_, at) => [name.slice(0, at), name.slice(at)]);

const { model } = fc.letrec<{ model: Model }>((tie) => ({
  model: fc.oneof(
    { maxDepth: 5, depthSize: 'large' },
    fc.constantFrom<Model>(
      { source: 'a', test: (name) => name === 'a' },
      { source: 'b', test: (name) => name === 'b' },
      { source: '%', test: (name) => name === '' },
      { source: '?', test: (name) => name.length === 1 },
      { source: '[~b]', test: (name) => name.length === 1 && name !== 'b' },
    ),
    tie('model').map((x) => ({ source: `~${x.source}`, test: (name) => !x.test(name) })),
    tie('model').map((x) => {
      const test = (name) =>
        name === '' ||
        splits(name).some(([head, tail]) => head !== '' && x.test(head) && test(tail));
      return { source: `#${x.source}`, test };
    }),
    fc.tuple(tie('model'), tie('model')).map(([x, y]) => ({
      source: `(${x.source}|${y.source})`,
      test: (name) => x.test(name) || y.test(name),
    })),
    fc.tuple(tie('model'), tie('model')).map(([x, y]) => ({
      source: `(${x.source}${y.source})`,
      test: (name) => splits(name).some(([head, tail]) => x.test(head) && y.test(tail)),
    })),
  ),
}));

it('agrees with the definition on any pattern', () => {
  const names = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 5 }), {
    minLength: 5,
  });
  fc.assert(
    fc.property(model, names, ({ source, test }, samples) => {
      const pattern = new Pattern(source);
      expect(samples.map((name) => pattern.matches(name))).toEqual(samples.map(test));
    }),
    { numRuns: 1000 },
  );
});

it('agrees with the definition where a name spans several words of marks', () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 100, size: 'max' });
  const isEvenOfOneLetter = (text: string) => /^((aa)*|(bb)*)$/.test(text);
  const models: Model[] = [
    { source: '~(#?aaab#?)', test: (text) => !text.includes('aaab') },
    { source: '#?aaa~(#?bb#?)', test: (text) => /aaa(?!.*bb)/.test(text) },
    { source: '~(#?b~(#?aaaaaa#?|#(??)))', test: (text) => !/b(?!.*a{6}).(..)*$/.test(text) },
    {
      source: '~(~(#(aa)|#(bb))b~(#?b#?))',
      test: (text) => !text.includes('b') || isEvenOfOneLetter(text.replace(/ba*$/, '')),
    },
  ];
  fc.assert(
    fc.property(fc.constantFrom(...models), fc.nat(70), name, ({ source, test }, run, tail) => {
      for (const text of ['a'.repeat(run) + tail, `${'a'.repeat(run)}b${'a'.repeat(tail.length)}`])
        expect(new Pattern(source).matches(text)).toBe(test(text));
    }),
    { numRuns: 500 },
  );
});

it('compiles any text or says why not', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."a-?#()|~[]%'") }), (source) => {
      try {
        expect(new Pattern(source).matches('a-a')).toBeTypeOf('boolean');
      } catch (error) {
        expect(error).toBeInstanceOf(MarqueeError);
      }
    }),
    { numRuns: 1000 },
  );
});

it.each([
  `${'#?'.repeat(100)}b`,
  '#(#(#a))b',
  '#(a|aa|%)b',
  `${'~(#?'.repeat(10)}a${')'.repeat(10)}b`,
])('finishes where backtracking would take for ever (%#)', (source) =>
  expect(new Pattern(source).matches('a'.repeat(255))).toBe(false),
);
