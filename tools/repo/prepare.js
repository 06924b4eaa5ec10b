// Makes `npm install git+<this repository>` work: builds the command line, with all that it needs,
// into `bundle`. Plain JavaScript, because nothing has been compiled yet.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { bundlePackage } from './bundle.js';

const repository = resolve(import.meta.dirname, '../..');
const bundle = join(repository, 'bundle');
const stamp = join(bundle, 'source.sha256');
const NOT_SOURCE = new Set([
  '.git',
  '.turbo',
  'node_modules',
  'dist',
  'bundle',
  'site',
  'out',
  '.mutants',
]);

/** Copies the source to `copy`, and returns a hash of it. */
function copySource(copy) {
  const hash = createHash('sha256');
  const filter = (path) => {
    if (path !== repository && NOT_SOURCE.has(basename(path))) return false;
    if (fs.lstatSync(path).isFile()) hash.update(path).update(fs.readFileSync(path));
    return true;
  };
  fs.cpSync(repository, copy, { recursive: true, filter });
  return hash.digest('hex');
}

/** Checks no types and writes none, which would take a minute. */
async function compile(copy) {
  const command = join(copy, 'tools/cli');
  for (const group of ['packages', 'tools']) {
    for (const name of fs.readdirSync(join(copy, group))) {
      const folder = join(copy, group, name);
      const isPrivate = JSON.parse(fs.readFileSync(join(folder, 'package.json'))).private;
      if (!isPrivate && folder !== command) await bundlePackage(folder);
    }
  }
  await bundlePackage(join(copy, 'tools/wasm'));
  // In processes of their own, so that their bundlers have let go of the copy when that is removed.
  const node = (folder, ...words) =>
    execFileSync(process.execPath, words, { cwd: join(copy, folder), stdio: ['ignore', 2, 2] });
  node('packages/pipeline', join(copy, 'tools/wasm/dist/main.js'));
  node('tools/workbench', '--eval', "import('./bundle.js').then((page) => page.bundlePage())");
  // Last, since it takes in the kernels.
  await bundlePackage(command);
}

async function buildBundle(copy) {
  const program = join(repository, 'node_modules/pnpm/bin/pnpm.cjs');
  const pnpm = (...words) =>
    execFileSync(process.execPath, [program, ...words], { cwd: copy, stdio: ['ignore', 2, 2] });
  const wanted = ['@glast/cli...', '@glast/wasm'].map((name) => `--filter-prod=${name}`);
  pnpm('install', '--frozen-lockfile', '--prod=false', ...wanted);
  await compile(copy);
  fs.rmSync(bundle, { recursive: true, force: true });
  // A flat folder of plain files: npm packs no symbolic link, and stalls on hard ones.
  const flat = [
    'node-linker=hoisted',
    'inject-workspace-packages=true',
    'package-import-method=copy',
  ];
  pnpm(
    '--filter=@glast/cli',
    'deploy',
    '--prod',
    ...flat.map((rule) => `--config.${rule}`),
    bundle,
  );
}

if (!basename(process.env.npm_execpath ?? '').includes('pnpm')) {
  // In a copy, because pnpm would replace the node_modules that npm is still using.
  const copy = fs.mkdtempSync(join(tmpdir(), 'glast-prepare-'));
  try {
    const source = copySource(copy);
    // npm prepares a git dependency twice.
    if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== source) await buildBundle(copy);
    fs.writeFileSync(stamp, source);
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}
