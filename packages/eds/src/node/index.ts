/**
 * Reading event files from disk or standard input, gzip included, in constant memory.
 *
 * @groupDescription Reading
 * Events that are yours to keep.
 * @groupDescription Reading without allocating
 * The fastest way through a large file.
 *
 * @packageDocumentation
 */
export {
  eventsInFile,
  loadEventFile,
  type ReadEventsOptions,
  readEvents,
  type ReadFileOptions,
  swapBytes,
} from './read.js';
