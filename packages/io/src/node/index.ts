/**
 * The one way to open an input, write an output and hold a folder, in Node.
 *
 * @groupDescription Reading
 * Files, pipes and sockets, in constant memory.
 * @groupDescription Writing
 * Files that appear whole or not at all.
 * @groupDescription Folders
 * One writer at a time, and files that are replaced together.
 * @groupDescription Errors
 * System errors, put into words.
 *
 * @packageDocumentation
 */
export { fileError } from './file-error.js';
export {
  type Input,
  inputName,
  isLiveInput,
  type PeekedInput,
  type ReadOptions,
} from './input/input.js';
export { peekInput } from './input/peek.js';
export { readChunks, readWhole } from './input/read.js';
export {
  AtomicFile,
  type FileContent,
  writeFileAtomically,
  type WriteOptions,
} from './output/atomic-file.js';
export { OutputFolder } from './output/folder.js';
export { findLeftovers } from './output/partial.js';
export { writeAll } from './output/sinks.js';
export { isStandardOutput, outputName } from './output/target.js';
