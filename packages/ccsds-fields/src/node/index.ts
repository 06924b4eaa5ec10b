/**
 * Loading definitions and packet files from disk, in Node.
 *
 * @groupDescription Files
 * Definitions, from files and folders.
 * @groupDescription Reading
 * Packet files, in chunks.
 *
 * @packageDocumentation
 */
export { readChunks, type ReadOptions } from '@glast/io/node';
export { loadDefinition } from './load.js';
