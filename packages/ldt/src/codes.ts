import { checkRange } from '@glast/status';
import type { BitReader } from './bit-reader.js';
import type { BitWriter } from './bit-writer.js';
import { BitStreamError } from './error.js';

/**
 * Writes an unsigned 32-bit number in the exponential Golomb code, in which small numbers are
 * short: at order 0, the numbers 0, 1, 2 and 3 are `1`, `010`, `011` and `00100`.
 *
 * @param order - From 0 to 31. Choose it near the width of a typical number.
 * @group Codes
 */
export function writeGolomb(writer: BitWriter, value: number, order = 0): void {
  checkRange('value', value, 0, 0xffff_ffff);
  checkRange('order', order, 0, 31);
  const code = value + 2 ** order;
  const width = code > 0xffff_ffff ? 33 : 32 - Math.clz32(code);
  writer.write(0, width - order - 1);
  writer.write(code, width);
}

/**
 * Reads what {@link writeGolomb} wrote at the same order.
 *
 * @group Codes
 */
export function readGolomb(reader: BitReader, order = 0): number {
  checkRange('order', order, 0, 31);
  let width = order;
  while (width <= 32 && reader.read(1) === 0) width++;
  const value = width > 32 ? Infinity : 2 ** width + reader.read(width) - 2 ** order;
  if (value > 0xffff_ffff) throw badCode(reader, 'a Golomb code is wider than 32 bits');
  return value;
}

/**
 * Writes bytes, as a string of bits, by the lengths of its runs: the first bit, then each run's
 * length less one in the Golomb code of the given order. The reader must know how many bytes.
 *
 * @remarks C: `RLE`
 * @group Codes
 */
export function writeRuns(writer: BitWriter, bytes: Uint8Array, order = 0): void {
  checkRange('The number of bytes', bytes.length, 0, 2 ** 29 - 1);
  if (bytes.length === 0) return;
  let bit = bytes[0]! >> 7;
  writer.write(bit, 1);
  for (let start = 0; start < bytes.length * 8; bit ^= 1) {
    const end = endOfRun(bytes, start, bit * 0xff);
    writeGolomb(writer, end - start - 1, order);
    start = end;
  }
}

/**
 * Fills `bytes` with what {@link writeRuns} wrote at the same order, and returns them.
 *
 * @remarks C: `RLD`
 * @group Codes
 */
export function readRuns(reader: BitReader, bytes: Uint8Array, order = 0): Uint8Array {
  checkRange('The number of bytes', bytes.length, 0, 2 ** 29 - 1);
  if (bytes.length === 0) return bytes;
  bytes.fill(0);
  for (let start = 0, bit = reader.read(1); start < bytes.length * 8; bit ^= 1) {
    const end = start + readGolomb(reader, order) + 1;
    if (end > bytes.length * 8)
      throw badCode(reader, `a run passes the end of ${bytes.length} bytes`);
    if (bit === 1) setRun(bytes, start, end);
    start = end;
  }
  return bytes;
}

/**
 * Writes a mask of up to 32 bits as a binary tree, which is short when few bits are set: an empty
 * mask takes one bit, and a single bit among 32 takes eleven.
 *
 * A first bit says whether any is set. Each part with a set bit is then halved, the high half
 * first: `0` says that both halves have some, `10` only the high one, `11` only the low one.
 *
 * @group Codes
 */
export function writeMask(writer: BitWriter, mask: number, width = 32): void {
  checkRange('width', width, 1, 32);
  checkRange('mask', mask, 0, 2 ** width - 1);
  writer.write(mask === 0 ? 0 : 1, 1);
  if (mask !== 0) writeBranch(writer, mask, width);
}

/**
 * Reads what {@link writeMask} wrote at the same width.
 *
 * @remarks C: `BTD`
 * @group Codes
 */
export function readMask(reader: BitReader, width = 32): number {
  checkRange('width', width, 1, 32);
  return reader.read(1) === 0 ? 0 : readBranch(reader, width) >>> 0;
}

function writeBranch(writer: BitWriter, mask: number, width: number): void {
  if (width === 1) return;
  const lowWidth = width >> 1;
  const high = mask >>> lowWidth;
  const low = mask & ((1 << lowWidth) - 1);
  if (high !== 0 && low !== 0) writer.write(0, 1);
  else writer.write(high === 0 ? 0b11 : 0b10, 2);
  if (high !== 0) writeBranch(writer, high, width - lowWidth);
  if (low !== 0) writeBranch(writer, low, lowWidth);
}

function readBranch(reader: BitReader, width: number): number {
  if (width === 1) return 1;
  const lowWidth = width >> 1;
  const both = reader.read(1) === 0;
  const lowOnly = !both && reader.read(1) === 1;
  const high = lowOnly ? 0 : readBranch(reader, width - lowWidth);
  return (high << lowWidth) | (both || lowOnly ? readBranch(reader, lowWidth) : 0);
}

/** The position of the first bit from `start` on that differs from those of `filler`. */
function endOfRun(bytes: Uint8Array, start: number, filler: number): number {
  let at = start >>> 3;
  let differing = (bytes[at]! ^ filler) & (0xff >> (start & 7));
  while (differing === 0) {
    if (++at === bytes.length) return at * 8;
    differing = bytes[at]! ^ filler;
  }
  return at * 8 + Math.clz32(differing) - 24;
}

function setRun(bytes: Uint8Array, start: number, end: number): void {
  const last = (end - 1) >>> 3;
  bytes[start >>> 3]! |= 0xff >> (start & 7);
  bytes.fill(0xff, (start >>> 3) + 1, last + 1);
  bytes[last]! &= 0xff80 >> ((end - 1) & 7);
}

function badCode(reader: BitReader, cause: string): BitStreamError {
  return new BitStreamError(
    'LDT_BADCODE',
    `${cause}, at bit ${reader.position}: the data are damaged`,
  );
}
