/**
 * Reading event files from disk or standard input, gzip included, in constant memory.
 *
 * @packageDocumentation
 */
export { loadEventFile, type ReadEventsOptions, readEvents, type ReadFileOptions } from './read.js';
