import { scratchFolder } from '@glast/testing';
import { expect, it } from 'vitest';
import { graphProblems } from '../src/graph.js';

function problems(changes: Record<string, string | object>) {
  const root = scratchFolder({
    'package.json': { devDependencies: { vitest: '*' } },
    'packages/a/package.json': { name: '@x/a', dependencies: { '@x/b': '*' } },
    'packages/a/src/index.ts': "import '@x/b/node'; import 'node:fs';",
    'packages/a/test/a.test.ts': "import 'vitest'; import '../src/index.js';",
    'packages/b/package.json': { name: '@x/b' },
    ...changes,
  });
  return graphProblems(root);
}

it('accepts a sound workspace', () => {
  expect(problems({})).toEqual([]);
});

it('finds a cycle, also through a development dependency', () => {
  const manifest = { name: '@x/b', devDependencies: { '@x/a': '*' } };
  expect(problems({ 'packages/b/package.json': manifest })).toEqual([
    'Dependency cycle: @x/a → @x/b → @x/a',
  ]);
});

it.each([
  "import { a } from '../index.js';",
  "import type { A } from '../index.js';",
  "export type B = import('../index.js').A;",
])('finds a circle of files that is closed by %s', (code) => {
  const files = { 'packages/b/src/index.ts': "export { b } from './parts/b.js';" };
  expect(problems({ ...files, 'packages/b/src/parts/b.ts': code })).toEqual([
    'Import cycle: packages/b/src/index.ts → packages/b/src/parts/b.ts → packages/b/src/index.ts',
  ]);
});

it.each([
  ["export type { A } from '@x/a';", /does not declare/],
  ["await import('vitest');", /does not declare/],
  ["import '../../a/src/index.js';", /outside its package/],
])('refuses %s', (code, message) => {
  expect(problems({ 'packages/b/src/index.ts': code })).toEqual([expect.stringMatching(message)]);
});

it('finds an unused dependency', () => {
  expect(problems({ 'packages/a/src/index.ts': '' })).toEqual(['@x/a never imports @x/b']);
});

it('accepts a dependency that is there as the peer of another', () => {
  const a = { name: '@x/a', dependencies: { '@x/b': '*', arrow: '*' } };
  const b = { name: '@x/b', peerDependencies: { arrow: '*' } };
  const changes = { 'packages/a/package.json': a, 'packages/b/package.json': b };
  expect(problems({ ...changes, 'packages/b/src/index.ts': "import 'arrow';" })).toEqual([]);
});

it('has a package that is bundled whole declare what its pinned packages need, and no more', () => {
  const withNeeds = (needs: object) =>
    problems({
      'packages/a/whole.config.js': '',
      'packages/a/package.json': {
        name: '@x/a',
        dependencies: { '@x/b': 'workspace:*', ...needs },
      },
      'packages/b/package.json': { name: '@x/b', dependencies: { saxes: '^6.0.0' } },
      'packages/b/src/index.ts': "import 'saxes';",
    });
  expect(withNeeds({})).toEqual(['@x/a bundles @x/b, so it must declare saxes']);
  expect(withNeeds({ saxes: '^6.0.0' })).toEqual([]);
  expect(withNeeds({ saxes: '^6.0.0', fflate: '*' })).toEqual(['@x/a never imports fflate']);
});
