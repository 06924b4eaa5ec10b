import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Comment, type ProjectReflection, type Reflection, ReflectionKind } from 'typedoc';
import { type Package, repository, scriptsIn } from '../workspace.js';

/** The C names in a remark such as ``C: `RBM_alloc`, `RBM_allocW`. More words.`` */
export function cNamesIn(remark: string): string[] {
  return [...remark.matchAll(/\bC:\s+((?:`[^`]+`(?:\s*\([^)]*\))?(?:,|\s|and|or)*)+)/g)].flatMap(
    ([, list]) => quoted(list!.replace(/`[^`]+`|(\([^)]*\))/g, (all, aside) => (aside ? '' : all))),
  );
}

/** The rows of a README's table of C names that have no counterpart, as name and reason. */
export function absentNamesIn(readme: string): [name: string, reason: string][] {
  const section = /^## C names without a counterpart\n([^]*?)(?=^## |$(?![^]))/m.exec(readme);
  return [...(section?.[1] ?? '').matchAll(/^\|([^|]+)\|(.+)\|$/gm)].flatMap(([, names, reason]) =>
    quoted(names!).map((name): [string, string] => [name, reason!.trim()]),
  );
}

function quoted(text: string): string[] {
  return [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name!);
}

function remarksOf(comment: Comment | undefined): string {
  const parts = comment?.getTags('@remarks').flatMap((tag) => tag.content) ?? [];
  return parts.map((part) => part.text).join('');
}

/** A typedoc link to a declaration, such as `{@link "@glast/imm"!Ring#start | Ring.start}`. */
function linkTo(reflection: Reflection): { module: string; link: string } {
  let path = '';
  let owner = reflection;
  for (; !owner.kindOf(ReflectionKind.Module); owner = owner.parent!) {
    if (owner.kindOf([ReflectionKind.SomeSignature, ReflectionKind.TypeLiteral])) continue;
    const ofInstance = owner.parent!.kindOf(ReflectionKind.Class) && !owner.flags.isStatic;
    path = `${ofInstance ? '#' : '.'}${owner.name}${path}`;
  }
  const label = path.slice(1).replaceAll('#', '.') || owner.name;
  return { module: owner.name, link: `{@link "${owner.name}"!${path.slice(1)} | ${label}}` };
}

/** The Markdown page that leads from each C name to what took its place. */
export function cNameIndex(project: ProjectReflection, members: readonly Package[]): string {
  const rows = new Set<string>();
  const exported = new Set<string>();
  for (const reflection of Object.values(project.reflections)) {
    const declaration = reflection.isSignature() ? reflection.parent : reflection;
    if (declaration.isProject() || (declaration.isDeclaration() && declaration.inheritedFrom)) {
      continue;
    }
    for (const name of cNamesIn(remarksOf(reflection.comment))) {
      const { module, link } = linkTo(reflection);
      exported.add(name);
      rows.add(`| \`${name}\` | ${module} | ${link} |`);
    }
  }
  for (const member of members) {
    for (const file of scriptsIn(join(member.folder, 'src'))) {
      const text = readFileSync(file, 'utf8').replace(/\n\s*\* /g, ' ');
      for (const name of cNamesIn(text).filter((name) => !exported.has(name))) {
        rows.add(`| \`${name}\` | ${member.name} | Internal: \`${relative(repository, file)}\` |`);
      }
    }
    const readme = readFileSync(join(member.folder, 'README.md'), 'utf8');
    for (const [name, reason] of absentNamesIn(readme)) {
      rows.add(`| \`${name}\` | ${member.name} | None. ${reason} |`);
    }
  }
  return [
    '# C names',
    '',
    'Each public name of the original C interfaces, and what to use in its place.',
    '',
    '| C name | Package | Counterpart |',
    '| --- | --- | --- |',
    ...[...rows].sort((a, b) => a.localeCompare(b, 'en')),
    '',
  ].join('\n');
}
