import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const repository: string = resolve(import.meta.dirname, '../../..');

export interface Manifest {
  readonly name: string;
  readonly description: string;
  readonly private?: boolean;
  readonly repository?: { readonly url: string };
  readonly exports?: Readonly<Record<string, { readonly types: string }>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

export interface Package extends Manifest {
  readonly folder: string;
}

/** One import path of a package. */
export interface EntryPoint {
  readonly specifier: string;
  readonly declarations: string;
  readonly source: string;
}

export function readPackage(folder: string): Package {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  return { ...manifest, folder };
}

export function workspacePackages(root: string = repository): Package[] {
  return ['packages', 'tools']
    .map((group) => join(root, group))
    .filter((group) => existsSync(group))
    .flatMap((group) => readdirSync(group).map((name) => join(group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readPackage);
}

export function publishedPackages(): Package[] {
  return workspacePackages().filter((member) => !member.private);
}

/** The packages, each after those that it depends on. */
export function dependenciesFirst(members: readonly Package[]): Package[] {
  const withNeeds = (member: Package): Package[] => [
    ...members.filter(({ name }) => member.dependencies?.[name]).flatMap(withNeeds),
    member,
  ];
  return [...new Set(members.flatMap(withNeeds))];
}

export function entryPoints({ name, folder, exports = {} }: Package): EntryPoint[] {
  return Object.entries(exports).map(([subpath, { types }]) => ({
    specifier: name + subpath.slice(1),
    declarations: join(folder, types),
    source: join(folder, types.replace('./dist/', './src/').replace(/\.d\.ts$/, '.ts')),
  }));
}

/** The scripts under a folder, at any depth. */
export function scriptsIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file))
    .sort()
    .map((file) => join(folder, file));
}

/** Ends a check: prints its problems and fails, or prints `success`. */
export function conclude(problems: readonly string[], success: string): void {
  for (const problem of problems) console.error(problem);
  if (problems.length === 0) console.log(success);
  else process.exitCode = 1;
}
