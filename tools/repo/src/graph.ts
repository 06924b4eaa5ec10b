import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import typescript from 'typescript';
import { type Package, readPackage, scriptsIn, workspacePackages } from './workspace.js';

/** Lists the dependency cycles, undeclared imports and unused dependencies of a workspace. */
export function graphProblems(root: string): string[] {
  const members = workspacePackages(root);
  const rootTools = Object.keys(readPackage(root).devDependencies ?? {});
  return [
    ...cycles(members),
    ...members.flatMap((member) => importProblems(member, members, rootTools, root)),
  ];
}

function cycles(members: readonly Package[]): string[] {
  const byName = new Map(members.map((member) => [member.name, member]));
  const finished = new Set<string>();
  const found: string[] = [];
  const visit = (name: string, path: readonly string[]): void => {
    const member = byName.get(name);
    if (!member || finished.has(name)) return;
    if (path.includes(name)) {
      found.push(`Dependency cycle: ${[...path.slice(path.indexOf(name)), name].join(' → ')}`);
      return;
    }
    const needs = { ...member.dependencies, ...member.peerDependencies, ...member.devDependencies };
    for (const next of Object.keys(needs)) visit(next, [...path, name]);
    finished.add(name);
  };
  for (const name of byName.keys()) visit(name, []);
  return found;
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
  const unused = new Set(shipped.filter((name) => !peers.includes(name)));
  const problems: string[] = [];

  for (const part of ['src', 'bin', 'test']) {
    const mayUseTools = part === 'test' || member.private;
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

function importsOf(file: string): string[] {
  const { importedFiles } = typescript.preProcessFile(readFileSync(file, 'utf8'), true, true);
  return importedFiles.map(({ fileName }) => fileName);
}
