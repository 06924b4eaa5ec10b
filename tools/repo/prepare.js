// Makes `npm install git+<this repository>` work: builds the command line, with all that it needs,
// into `bundle`. Plain JavaScript, because nothing has been compiled yet.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';

const repository = resolve(import.meta.dirname, '../..');
const bundle = join(repository, 'bundle');
const NOT_SOURCE = new Set(['.git', 'node_modules', 'dist', 'site', 'out']);

if (!basename(process.env.npm_execpath ?? '').includes('pnpm')) {
  rmSync(bundle, { recursive: true, force: true });
  // In a copy, because pnpm would replace the node_modules that npm is still using.
  const copy = mkdtempSync(join(tmpdir(), 'glast-prepare-'));
  const program = join(repository, 'node_modules/pnpm/bin/pnpm.cjs');
  const pnpm = (...words) =>
    execFileSync(process.execPath, [program, ...words], { cwd: copy, stdio: ['ignore', 2, 2] });
  try {
    const filter = (path) => path === repository || !NOT_SOURCE.has(basename(path));
    cpSync(repository, copy, { recursive: true, filter });
    pnpm('install', '--frozen-lockfile', '--prod=false', '--filter=.', '--filter=@glast/cli...');
    pnpm('--filter=@glast/cli...', 'run', 'build');
    // A flat folder without links, which a tarball can hold.
    const flat = ['--config.node-linker=hoisted', '--config.inject-workspace-packages=true'];
    pnpm('--filter=@glast/cli', 'deploy', '--prod', ...flat, bundle);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
