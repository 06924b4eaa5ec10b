import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type CommentDisplayPart,
  type Context,
  DocumentReflection,
  MinimalSourceFile,
  normalizePath,
  ReflectionKind,
} from 'typedoc';
import { entryPoints, type Package, repository } from '../workspace.js';

const SECTIONS: Readonly<Record<string, string>> = { guides: 'Guides', formats: 'Formats' };

/** Names modules as users import them, gives them their READMEs, and titles the pages. */
export function presentAsPackages(context: Context, members: readonly Package[]): void {
  const { project } = context;
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const source = context.getSymbolFromReflection(module)?.declarations?.[0]?.getSourceFile();
    for (const member of members) {
      const entry = entryPoints(member).find((e) => normalizePath(e.source) === source?.fileName);
      if (entry) module.name = entry.specifier;
      if (entry?.specifier !== member.name) continue;
      const readme = join(member.folder, 'README.md');
      const [, body] = splitTitle(readFileSync(readme, 'utf8'));
      module.readme = parse(context, body, readme);
      project.files.registerReflection(normalizePath(readme), module);
    }
  }
  for (const page of project.documents ?? []) {
    const path = project.files.getReflectionPath(page)!;
    const [title] = splitTitle(readFileSync(path, 'utf8'));
    const section = SECTIONS[path.split('/').at(-2)!];
    // The navigation makes a folder of what stands before a slash.
    page.name = [section, title.replaceAll('`', '')].filter(Boolean).join('/');
  }
}

/** Adds a generated Markdown page to the site. */
export function addPage(context: Context, title: string, markdown: string): void {
  const { project } = context;
  const content = parse(context, markdown, join(repository, 'docs', `${title}.md`));
  const page = new DocumentReflection(title, project, content, {});
  project.registerReflection(page, undefined, undefined);
  project.addChild(page);
}

function splitTitle(markdown: string): [title: string, body: string] {
  const [heading = '', title = ''] = /^# (.*)\n/.exec(markdown) ?? [];
  return [title, markdown.slice(heading.length)];
}

function parse(context: Context, markdown: string, path: string): CommentDisplayPart[] {
  const file = new MinimalSourceFile(markdown, normalizePath(path));
  return context.converter.parseRawComment(file, context.project.files).content;
}
