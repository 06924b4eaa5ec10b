import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { entryPoints, type Package, readPackage, repository } from '../workspace.js';
import type { Origin } from './published-files.js';

interface SourceMap {
  readonly sources: readonly string[];
  readonly sourcesContent?: readonly (string | null)[];
}

/** Checks that an installed package leads to its sources, and that its README's links lead somewhere. */
export function checkContents(project: string, member: Package, origin: Origin): void {
  const installed = readPackage(join(project, 'node_modules', member.name));
  assert.equal(installed.repository?.url, `git+${origin.address}.git`);
  const dist = join(installed.folder, 'dist');
  const scriptMaps = readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js.map'))
    .map((name) => join(dist, name));
  assert(scriptMaps.length > 0, 'it has no source map');
  const typeMaps = entryPoints(installed).map(({ declarations }) => `${declarations}.map`);
  for (const map of [...typeMaps, ...scriptMaps]) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(map, 'utf8')) as SourceMap;
    const lost = sources.filter(
      (source, at) => !sourcesContent?.[at] && !existsSync(resolve(map, '..', source)),
    );
    assert.deepEqual(lost, [], `${map} leads to no source`);
  }
  const readme = readFileSync(join(installed.folder, 'README.md'), 'utf8');
  const prose = readme.replace(/^```[^]*?^```$|`[^`\n]*`/gm, '');
  for (const [, target] of prose.matchAll(/\]\(([^)#]+)/g)) {
    assert.match(target!, /^https?:/);
    const path = target!.split(`/${origin.commit}/`)[1];
    assert(path === undefined || existsSync(join(repository, path)), `${path} does not exist`);
  }
}
