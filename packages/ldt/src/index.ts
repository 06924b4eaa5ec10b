/**
 * Bit fields, run-length and bit-mask codes, and an adaptive entropy coder. Each works alone.
 *
 * @packageDocumentation
 */
export { BitReader } from './bit-reader.js';
export { BitWriter } from './bit-writer.js';
export { BitStreamError, type BitStreamStatus } from './error.js';
