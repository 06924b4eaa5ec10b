/**
 * Reading files in chunks and writing them whole or not at all, in Node.
 *
 * @packageDocumentation
 */
export { AtomicFile, writeAll, writeFileAtomically } from './atomic-file.js';
export { fileError, inputName } from './file-error.js';
export type { Input, PeekedInput } from './input.js';
export { peekInput } from './peek.js';
export { readChunks, type ReadOptions, readWhole } from './read.js';
