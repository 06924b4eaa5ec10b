import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import spawn from 'cross-spawn';

// A user's shell has none of the settings that npm and pnpm hand to their scripts.
const SCRIPT_SETTING = /^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|NODE_PATH$)/;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !SCRIPT_SETTING.test(name)),
);

/** Runs a program and gives its standard output. Throws, with all that it printed, if it fails. */
export function run(folder: string, program: string, ...words: string[]): string {
  // On Windows npm and the tools are batch files, which Node itself refuses to spawn.
  const result = spawn.sync(program, words, { cwd: folder, env, encoding: 'utf8' });
  if (result.status === 0) return result.stdout;
  const output = result.error?.message ?? result.stdout + result.stderr;
  throw new Error(`${program} ${words.join(' ')} failed:\n${output}`);
}

/**
 * Makes an empty project and installs `wanted` with npm.
 *
 * @param tarballs - Where each workspace package comes from, should it be needed, by name.
 */
export function installProject(
  folder: string,
  wanted: readonly string[],
  tarballs: Readonly<Record<string, string>> = {},
): string {
  const sources = Object.entries(tarballs).map(([name, path]) => [name, `file:${path}`] as const);
  const manifest = {
    private: true,
    type: 'module',
    dependencies: Object.fromEntries(sources.filter(([name]) => wanted.includes(name))),
    overrides: Object.fromEntries(sources.filter(([name]) => !wanted.includes(name))),
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  const others = wanted.filter((name) => !(name in tarballs));
  // From version 12, npm installs from git only when told that it may.
  const leave = others.some((source) => source.startsWith('git+')) ? ['--allow-git=root'] : [];
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...leave, ...others);
  return folder;
}
