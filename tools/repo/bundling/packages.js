import { readFileSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export const between = (from, to) => relative(from, to).split(sep).join('/');

/** A package's manifest, with its folder and the source of each of its entry points, by specifier. */
export function readPackage(path) {
  const folder = realpathSync(path);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports).map(([subpath, { default: script }]) => [
    manifest.name + subpath.slice(1),
    join(folder, 'src', relative('dist', script)).replace(/\.js$/, '.ts'),
  ]);
  return { ...manifest, folder, entries: new Map(entries) };
}

/** The packages of ours whose exact versions it asks for. A release of one is a release of it too. */
export function pinnedBy({ folder, dependencies }) {
  return Object.keys(dependencies)
    .filter((name) => dependencies[name] === 'workspace:*')
    .map((name) => readPackage(join(folder, 'node_modules', name)));
}
