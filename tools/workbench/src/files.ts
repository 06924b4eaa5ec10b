import { access, constants, readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileError } from '@glast/io/node';
import { GlastError } from '@glast/status';

/** A file that the server hands out. */
export interface NamedFile {
  readonly path: string;
  /** What the page calls it. Within a folder this keeps the path, which includes refer to. */
  readonly name: string;
  readonly isDefinition: boolean;
}

const DEFINITION_NAME = /\.(xml|xtce|csv|tsv)(\.gz)?$/i;

/** Checks that each file can be read, and lists the definitions in each folder. */
export async function nameFiles(
  files: readonly string[],
  definitions: readonly string[],
): Promise<NamedFile[]> {
  const named = files.map((path) => ({ path, name: path, isDefinition: false }));
  for (const given of definitions) {
    const paths = await definitionsAt(given);
    named.push(...paths.map((path) => ({ path, name: path, isDefinition: true })));
  }
  for (const { path } of named) await sizeOf(path);
  return named.map((file) => ({ ...file, name: shortName(file, named) }));
}

/** @throws `GlastError` unless it is a plain file that can be read. */
export async function sizeOf(path: string): Promise<number> {
  const stats =
    path === '-'
      ? undefined
      : await access(path, constants.R_OK)
          .then(() => stat(path))
          .catch((cause: unknown) => Promise.reject(fileError('read', path, cause)));
  if (stats?.isFile()) return stats.size;
  const detail = stats?.isDirectory()
    ? 'it is a folder. Name the files in it.'
    : 'the page reads a file more than once, so it cannot read a pipe. Save the data to a file first.';
  throw new GlastError('IO_READ', detail, { file: path });
}

async function definitionsAt(path: string): Promise<string[]> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return [path];
  const names = await readdir(path, { recursive: true }).catch((cause: unknown) =>
    Promise.reject(fileError('read', path, cause)),
  );
  const found = names.filter((name) => DEFINITION_NAME.test(name)).sort();
  if (found.length > 0) return found.map((name) => join(path, name));
  const detail = 'the folder has no .xml, .xtce or .csv file. Name the definition itself.';
  throw new GlastError('IO_READ', detail, { file: path });
}

function shortName({ path, isDefinition }: NamedFile, all: readonly NamedFile[]): string {
  const isAlone = all.every(
    (other) => other.path === path || basename(other.path) !== basename(path),
  );
  const mayBeIncluded = isDefinition && all.filter((other) => other.isDefinition).length > 1;
  return isAlone && !mayBeIncluded ? basename(path) : path.replaceAll('\\', '/');
}
