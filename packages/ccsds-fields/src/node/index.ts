/**
 * Loading definitions and packet files from disk, in Node.
 *
 * @packageDocumentation
 */
import { inputName, readWhole } from '@glast/io/node';
import { LIMITS } from '../error.js';
import { type DefinitionOptions, parseDefinition } from '../load.js';
import type { Definition } from '../model.js';

export { readChunks, type ReadOptions } from '@glast/io/node';

/**
 * Reads an XTCE or CSV definition from a file, which may be gzipped.
 *
 * @throws `FieldsError` naming the file and line, or `IoError` if it cannot be read.
 */
export async function loadDefinition(
  path: string,
  options: DefinitionOptions = {},
): Promise<Definition> {
  const bytes = await readWhole(path, LIMITS.definitionBytes);
  return parseDefinition(bytes, { file: inputName(path), ...options });
}
