import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import typescript from 'typescript';
import { findCycles } from './cycles.js';
import { type Package, readPackage, scriptsIn, workspacePackages } from './workspace.js';

const SOURCE_FOLDERS = ['src', 'bin', 'page'];

/** Lists a workspace's cycles of packages or files, undeclared imports and unused dependencies. */
export function graphProblems(root: string): string[] {
  const members = workspacePackages(root);
  const rootTools = Object.keys(readPackage(root).devDependencies ?? {});
  return [
    ...packageCycles(members),
    ...members.flatMap((member) => fileCycles(member, root)),
    ...members.flatMap((member) => importProblems(member, members, rootTools, root)),
  ];
}

function packageCycles(members: readonly Package[]): string[] {
  const needs = new Map(
    members.map(({ name, dependencies, peerDependencies, devDependencies }) => [
      name,
      Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies }),
    ]),
  );
  return findCycles(needs.keys(), (name) => needs.get(name) ?? []).map(
    (cycle) => `Dependency cycle: ${cycle.join(' → ')}`,
  );
}

/** Imports of types count: a reader has to follow them all the same. */
function fileCycles(member: Package, root: string): string[] {
  const stem = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, '');
  const files = SOURCE_FOLDERS.flatMap((part) => scriptsIn(join(member.folder, part)));
  const byStem = new Map(files.map((file) => [stem(file), file]));
  const nextOf = (file: string): string[] =>
    importsOf(file)
      .filter((specifier) => specifier.startsWith('.'))
      .flatMap((specifier) => byStem.get(stem(resolve(dirname(file), specifier))) ?? []);
  return findCycles(files, nextOf).map(
    (cycle) => `Import cycle: ${cycle.map((file) => relative(root, file)).join(' → ')}`,
  );
}

function importProblems(
  member: Package,
  members: readonly Package[],
  rootTools: readonly string[],
  root: string,
): string[] {
  const shipped = Object.keys({ ...member.dependencies, ...member.peerDependencies });
  const tools = [...Object.keys(member.devDependencies ?? {}), ...rootTools];
  // A package may supply the peer of one of its dependencies without importing it.
  const peers = members
    .filter(({ name }) => shipped.includes(name))
    .flatMap(({ peerDependencies = {} }) => Object.keys(peerDependencies));
  const inherited = inheritedNeeds(member, members);
  const unused = new Set(shipped.filter((name) => !peers.includes(name) && !inherited.has(name)));
  const problems = [...inherited]
    .filter(([name]) => !shipped.includes(name))
    .map(([name, user]) => `${member.name} bundles ${user}, so it must declare ${name}`);

  for (const part of [...SOURCE_FOLDERS, 'test']) {
    // A page is bundled, so what it imports need not be installed with it.
    const mayUseTools = part === 'test' || part === 'page' || member.private;
    const declared = new Set([member.name, ...shipped, ...(mayUseTools ? tools : [])]);
    for (const file of scriptsIn(join(member.folder, part))) {
      for (const specifier of importsOf(file)) {
        const place = `${relative(root, file)} imports ${specifier}`;
        if (specifier.startsWith('.')) {
          const inside = resolve(dirname(file), specifier).startsWith(member.folder + sep);
          if (!inside) problems.push(`${place}, which is outside its package`);
        } else if (!specifier.startsWith('node:')) {
          const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
          if (!declared.has(name)) problems.push(`${place}, which its package does not declare`);
          if (part !== 'test') unused.delete(name);
        }
      }
    }
  }
  return [...problems, ...[...unused].map((name) => `${member.name} never imports ${name}`)];
}

/** A package that is bundled whole imports what its pinned packages do. Each need comes with one of those. */
function inheritedNeeds(member: Package, members: readonly Package[]): Map<string, string> {
  const isWhole = existsSync(join(member.folder, 'whole.config.js'));
  return new Map(
    members
      .filter(({ name }) => isWhole && member.dependencies?.[name] === 'workspace:*')
      .flatMap(({ name, dependencies = {} }) =>
        Object.keys(dependencies).map((need) => [need, name]),
      ),
  );
}

function importsOf(file: string): string[] {
  const { importedFiles } = typescript.preProcessFile(readFileSync(file, 'utf8'), true, true);
  return importedFiles.map(({ fileName }) => fileName);
}
