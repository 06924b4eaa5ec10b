/**
 * Text as people save it, and text that is safe to show. File helpers are in `@glast/io/node`.
 *
 * @packageDocumentation
 */
export { viewOf } from './bytes.js';
export { counted, formatCount } from './counts.js';
export { IoError, type IoStatus } from './error.js';
export { decodeText, type DecodeTextOptions, printable } from './text.js';
