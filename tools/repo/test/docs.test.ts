import { expect, it } from 'vitest';
import { absentNamesIn, cNamesIn } from '../src/docs/c-names.js';
import { essentialEdges } from '../src/docs/dependency-graph.js';

it.each([
  ['C: `RBM_alloc`. Here `RBM_RINGDRY` is not thrown.', ['RBM_alloc']],
  ['C: `Q_insert`, `Q_jam`\nand `Q_init`', ['Q_insert', 'Q_jam', 'Q_init']],
  ['C: `FPM_alloc` (with `wait`), `FPM_free`', ['FPM_alloc', 'FPM_free']],
  ['Unlike the `C` code', []],
])('finds the C names of %j', (remark, names) => {
  expect(cNamesIn(remark)).toEqual(names);
});

it('reads the names without a counterpart from their section alone', () => {
  const readme = `## C names without a counterpart

| C | Why |
| - | --- |
| \`A_sizeof\`, \`A_free\` | Memory is managed. |

## Limits

| \`other\` | 4 |
`;
  expect(absentNamesIn(readme)).toEqual([
    ['A_sizeof', 'Memory is managed.'],
    ['A_free', 'Memory is managed.'],
  ]);
});

it('leaves out the arrows that a longer path implies', () => {
  const member = (name: string, ...needs: string[]) => ({
    name: `@glast/${name}`,
    description: '',
    folder: '',
    dependencies: Object.fromEntries(needs.map((need) => [`@glast/${need}`, '*'])),
  });
  expect(essentialEdges([member('a', 'b', 'c', 'status'), member('b', 'c'), member('c')])).toEqual([
    ['@glast/a', '@glast/b'],
    ['@glast/b', '@glast/c'],
  ]);
});
