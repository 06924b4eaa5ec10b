/**
 * Headed files with checksums, file ids, devices and verified module loading.
 *
 * @packageDocumentation
 */
export { adler32 } from './adler32.js';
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
  decodeHeader,
  type FileHeader,
  type FileLabel,
  HEADER_BYTES,
  type HeaderContent,
  MAX_BODY_BYTES,
  NAME_BYTES,
  NO_KEY,
  NO_TYPE,
  verifyHeader,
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
export { type Body, type WrapOptions, writeFile } from './write.js';
