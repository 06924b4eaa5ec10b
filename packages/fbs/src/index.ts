/**
 * Headed files with checksums, file ids, devices and verified module loading.
 *
 * @groupDescription Read
 * Open or check a plain, headed or compressed file.
 *
 * @groupDescription Write
 * Wrap a body, at once or piece by piece.
 *
 * @groupDescription Load a module
 * Run code only after it verifies.
 *
 * @groupDescription Devices and file ids
 * The flight computer's file system, on host folders and in memory.
 *
 * @groupDescription Errors
 * What is thrown, and the published status numbers.
 *
 * @groupDescription Headed files
 * The header itself, and its constants.
 *
 * @packageDocumentation
 */
export { adler32, decodeHeader, type FileHeader, verifyHeader } from '@glast/io';
export type { DeviceProblem } from './devices/eeprom.js';
export { MEMORY_DEVICES, MEMORY_FILES, type MemoryImage } from './devices/memory.js';
export { MAX_RAM_FILES } from './devices/ram-disk.js';
export {
  type Damage,
  FbsError,
  type FbsErrorDetails,
  type FbsStatus,
  FileStatus,
} from './error.js';
export { type FileName, FileSystem, type MountOptions } from './file-system.js';
export {
  createHeader,
  type FileLabel,
  HEADER_BYTES,
  type HeaderContent,
  MAX_BODY_BYTES,
  NAME_BYTES,
  NO_KEY,
  NO_TYPE,
} from './header.js';
export {
  DeviceTable,
  type DeviceTableOptions,
  type FileNumbers,
  joinFileId,
  MAX_PATH_BYTES,
  splitFileId,
} from './ids.js';
export { type LoadedModule, loadModule, type LoadOptions } from './module.js';
export {
  checkFile,
  type FileCheck,
  type FileContent,
  type FileFacts,
  MAX_READ_BYTES,
  type OpenFile,
  openFile,
  type OpenOptions,
  readFile,
} from './open.js';
export type { WrapOptions } from './wrapping.js';
export {
  type Body,
  openForWriting,
  type WritableFile,
  writeFile,
  type WriteOptions,
} from './write.js';
