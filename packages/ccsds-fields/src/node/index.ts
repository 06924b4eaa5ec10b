/**
 * Loading definitions and packet files from disk, in Node.
 *
 * @packageDocumentation
 */
export { readChunks, type ReadOptions } from '@glast/io/node';
export { loadDefinition } from './load.js';
