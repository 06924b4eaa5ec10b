import { expect, it } from 'vitest';
import { withAbsoluteLinks } from '../src/release/published-files.js';

const absolute = (markdown: string) =>
  withAbsoluteLinks(markdown, 'packages/a', { address: 'https://x.org/r', commit: 'abc' });

it.each([
  ['[`b`](../b/README.md#use)', '[`b`](https://x.org/r/blob/abc/packages/b/README.md#use)'],
  ['![a plot](../../docs/p.svg)', '![a plot](https://x.org/r/raw/abc/docs/p.svg)'],
  ['[guide]: guide.md', '[guide]: https://x.org/r/blob/abc/packages/a/guide.md'],
])('makes %s absolute', (link, expected) => {
  expect(absolute(link)).toBe(expected);
});

it.each(['[a](#use)', '[a](https://y.org/a.md)', '`table[0](x)`', '```ts\ncalls[0](x);\n```'])(
  'leaves %j alone',
  (text) => expect(absolute(text)).toBe(text),
);
