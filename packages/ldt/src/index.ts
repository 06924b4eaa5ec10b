/**
 * Bit fields, run-length and bit-mask codes, and an adaptive entropy coder. Each works alone.
 *
 * @groupDescription Bit fields
 * Write and read fields of any width.
 *
 * @groupDescription Entropy coding
 * Code symbols and numbers by what a model has learnt.
 *
 * @groupDescription Codes
 * Fixed codes for small numbers, masks and runs.
 *
 * @groupDescription Errors
 * Why a stream cannot be read or written.
 *
 * @groupDescription Classes and limits
 * How a number model divides its numbers, and the largest stream.
 *
 * @packageDocumentation
 */
export { BitReader } from './bit-reader.js';
export { BitWriter } from './bit-writer.js';
export { BitStreamError, type BitStreamStatus } from './error.js';
export { readGolomb, readMask, readRuns, writeGolomb, writeMask, writeRuns } from './codes.js';
export { EntropyDecoder } from './entropy-decoder.js';
export { EntropyEncoder, type EntropyLimits, MAX_ENTROPY_BYTES } from './entropy-encoder.js';
export {
  classStart,
  classWidth,
  numberClass,
  NumberModel,
  type NumberModelOptions,
  unzigzag,
  zigzag,
} from './number-model.js';
export { SymbolModel, type SymbolModelOptions } from './symbol-model.js';
