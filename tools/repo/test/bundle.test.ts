import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@glast/testing';
import { expect, it } from 'vitest';
import { bundlePackage } from '../bundle.js';

const manifest = (name: string, dependencies = {}) => ({
  name,
  type: 'module',
  exports: { '.': { default: './dist/index.js' } },
  dependencies,
});

/** A command that pins a library with a worker and a built file, and imports another. */
function workspace(uses: object) {
  const root = scratchFolder({
    'app/package.json': manifest('app', { pinned: 'workspace:*', loose: 'workspace:^' }),
    'app/whole.config.js': `export const USES = ${JSON.stringify(uses)};`,
    'app/src/index.ts':
      "console.log(await (await import('./one.js')).one()); export const other = () => import('./two.js');",
    'app/src/one.ts':
      "import { work } from 'pinned'; import { word } from 'loose'; export const one = async () => `${await work()} ${word}`;",
    'app/src/two.ts': "export { work as two } from 'pinned';",
    'pinned/package.json': manifest('pinned'),
    'pinned/src/index.ts': "export { work } from './deep/work.js';",
    'pinned/src/deep/work.ts': `import { readFileSync } from 'node:fs';
      export async function work() {
        const { job } = await import(new URL('./job.js', import.meta.url).href);
        return job(readFileSync(new URL('../kernel.txt', import.meta.url), 'utf8'));
      }`,
    'pinned/src/deep/job.ts': 'export const job = (text: string) => text.toUpperCase();',
    'pinned/dist/kernel.txt': 'built',
    'loose/package.json': manifest('loose'),
    'loose/dist/index.js': "export const word = 'before';",
  });
  mkdirSync(join(root, 'app/node_modules'));
  for (const name of ['pinned', 'loose']) {
    symlinkSync(join(root, name), join(root, 'app/node_modules', name), 'junction');
  }
  return root;
}

it('takes in a pinned package with the files that it names, and leaves another an import', async () => {
  const root = workspace({});
  await bundlePackage(join(root, 'app'));
  rmSync(join(root, 'pinned'), { recursive: true });
  writeFileSync(join(root, 'loose/dist/index.js'), "export const word = 'after';");
  const printed = execFileSync(process.execPath, [join(root, 'app/dist/index.js')]);
  expect(String(printed)).toBe('BUILT after\n');
});

it('names each chunk for the uses that load it', async () => {
  const root = workspace({ first: ['app/src/one.ts'], second: ['app/src/two.ts'] });
  await bundlePackage(join(root, 'app'));
  const chunks = readdirSync(join(root, 'app/dist/shared'));
  expect(chunks).toEqual(expect.arrayContaining(['first.js', 'first-second.js']));
});

it('refuses a use that names a module which is gone', async () => {
  const root = workspace({ first: ['app/src/three.ts'] });
  await expect(bundlePackage(join(root, 'app'))).rejects.toThrow(
    'app/src/three.ts is not in the bundle',
  );
});
