/**
 * Text as people save it, text that is safe to show, and packed data. File helpers are in
 * `@glast/io/node`.
 *
 * @groupDescription Text
 * Decode what people saved, and show it safely.
 * @groupDescription Opening packed data
 * Gzip and headed files, from any source of chunks.
 * @groupDescription Bytes
 * Small helpers for `Uint8Array`.
 * @groupDescription Errors
 * What is thrown.
 * @groupDescription Headed files
 * The header itself. `@glast/fbs` writes such files.
 *
 * @packageDocumentation
 */
export { joinBytes, viewOf } from './bytes.js';
export { IoError, type IoStatus, isDamagedInput } from './error.js';
export { ReusedBytes } from './reused-bytes.js';
export { counted, formatCount } from './text/counts.js';
export { decodeText, type DecodeTextOptions } from './text/decode.js';
export { csvCell, printable } from './text/printable.js';
export { adler32 } from './unpack/adler32.js';
export type { DeflatedInput, Zlib } from './unpack/chunk-cursor.js';
export { decodeHeader, FILE_HEADER, type FileHeader, verifyHeader } from './unpack/header.js';
export { unpackChunks, type Unpacking, type UnpackOptions } from './unpack/unpack.js';
