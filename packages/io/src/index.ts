/**
 * Text as people save it, and text that is safe to show. File helpers are in `@glast/io/node`.
 *
 * @packageDocumentation
 */
export { IoError, type IoStatus } from './error.js';
export { decodeText, type DecodeTextOptions, printable } from './text.js';
