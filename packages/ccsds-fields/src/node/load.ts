import { readdir, realpath, stat } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { fileError, inputName, readWhole } from '@glast/io/node';
import { FieldsError, LIMITS } from '../error.js';
import { type DefinitionOptions, Loader } from '../load.js';
import type { Definition } from '../model/definition.js';
import { includedPath, refuseOutsider, tidy } from '../xtce/documents.js';
import type { Element } from '../xtce/xml.js';

const XTCE_NAME = /\.(xml|xtce)(\.gz)?$/i;

/**
 * Reads a definition: one spreadsheet, or XTCE files in any order, with the files that they include.
 * A folder stands for the `.xml` and `.xtce` files in it and below it. Any file may be gzipped.
 *
 * @throws `FieldsError` naming the file and line, or `IoError` if a file cannot be read.
 * @group Files
 */
export async function loadDefinition(
  path: string | readonly string[],
  options: DefinitionOptions = {},
): Promise<Definition> {
  const loader = new Loader(options);
  const listed = (await Promise.all([path].flat().map(filesAt))).flat();
  const paths = [...new Map(listed.map((file) => [resolve(file), file])).values()];
  const renamed = paths.length === 1 ? options.file : undefined;
  const seen = new Set<string>();
  // The loop reaches the files that it adds.
  const queue = paths.map((file) => ({ file, name: renamed ?? inputName(file) }));
  for (const { file, name } of queue) {
    if (seen.has(tidy(name))) continue;
    seen.add(tidy(name));
    for (const include of loader.add(name, await readWhole(file, LIMITS.definitionBytes))) {
      queue.push({ file: await includedFile(include, file), name: includedPath(include) });
    }
  }
  return loader.finish();
}

async function filesAt(path: string): Promise<string[]> {
  const isFolder = path !== '-' && (await stat(path).catch(() => undefined))?.isDirectory();
  if (!isFolder) return [path];
  const names = await readdir(path, { recursive: true }).catch((cause: unknown) => {
    throw fileError('read', path, cause);
  });
  const isHidden = (name: string): boolean => name.split(sep).some((step) => step.startsWith('.'));
  const chosen = names.filter((name) => XTCE_NAME.test(name) && !isHidden(name)).sort();
  if (chosen.length > 0) return chosen.map((name) => join(path, name));
  const detail = 'this folder has no .xml or .xtce file. Name the files of the definition.';
  throw new FieldsError('FIELDS_DEFINITION', detail, { file: path });
}

/** Not even a link may lead out of the including file's folder. */
async function includedFile(include: Element, from: string): Promise<string> {
  const path = includedPath(include, from);
  const real = await realpath(path).catch(() =>
    include.fail(`it includes ${path}, which cannot be found. Check the href.`),
  );
  const folders = await Promise.all([
    realpath(dirname(from)),
    realpath(from).then(dirname, () => ''),
  ]);
  const isInside = folders.some((folder) => folder !== '' && real.startsWith(join(folder, sep)));
  return isInside ? path : refuseOutsider(include);
}
