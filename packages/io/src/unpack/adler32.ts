import { viewOf } from '../bytes.js';

const MODULUS = 65_521;
const BLOCK_BYTES = 64;

/**
 * The Adler-32 checksum of zlib (RFC 1950).
 *
 * @param previous - The checksum of the bytes that came before, to go on from there.
 * @group Headed files
 */
export function adler32(bytes: Uint8Array, previous = 1): number {
  const view = viewOf(bytes);
  let low = previous & 0xffff;
  let high = previous >>> 16;
  let at = 0;
  // Each 32-bit sum holds two 16-bit lanes, one for a byte of the word. A block cannot overflow them.
  while (at + BLOCK_BYTES <= bytes.length) {
    let even = 0;
    let odd = 0;
    let evenTotal = 0;
    let oddTotal = 0;
    for (const end = at + BLOCK_BYTES; at < end; at += 8) {
      const first = view.getInt32(at, true);
      const second = view.getInt32(at + 4, true);
      even = (even + (first & 0xff00ff)) | 0;
      odd = (odd + ((first >> 8) & 0xff00ff)) | 0;
      evenTotal = (evenTotal + even) | 0;
      oddTotal = (oddTotal + odd) | 0;
      even = (even + (second & 0xff00ff)) | 0;
      odd = (odd + ((second >> 8) & 0xff00ff)) | 0;
      evenTotal = (evenTotal + even) | 0;
      oddTotal = (oddTotal + odd) | 0;
    }
    const byWord =
      (evenTotal & 0xffff) + (evenTotal >>> 16) + (oddTotal & 0xffff) + (oddTotal >>> 16);
    const withinWord = (odd & 0xffff) + 2 * (even >>> 16) + 3 * (odd >>> 16);
    high = (high + BLOCK_BYTES * low + 4 * byWord - withinWord) % MODULUS;
    low = (low + ((even + odd) & 0xffff) + ((even + odd) >>> 16)) % MODULUS;
  }
  for (; at < bytes.length; at++) {
    low += bytes[at]!;
    high += low;
  }
  return (((high % MODULUS) << 16) | (low % MODULUS)) >>> 0;
}
