import { expect, it } from 'vitest';
import { adler32, decodeHeader, verifyHeader } from '../src/index.js';

/** A header with a right checksum, whatever its control word says. */
function header(control: number, length = 2) {
  const bytes = Buffer.alloc(32, ' ');
  bytes.writeUInt16BE(control, 4);
  bytes.writeUInt32BE(length, 16);
  bytes.writeUInt32BE(adler32(bytes.subarray(4)));
  return bytes;
}

it.each([
  ['version 2 and size 28', 0x401c, 2, true],
  ['a compressed body', 0x501c, 2, true],
  ['a padded body', 0x401d, 2, true],
  ['an empty body', 0x401c, 0, true],
  ['size 26', 0x401a, 2, false],
  ['size 32', 0x4020, 2, false],
  ['version 1', 0x201c, 2, false],
  ['version 3', 0x601c, 2, false],
  ['a padded compressed body', 0x501d, 2, false],
  ['a padded empty body', 0x401d, 0, false],
])('judges a header of %s', (_, control, length, usable) => {
  expect(decodeHeader(header(control, length))).toMatchObject({ length });
  expect(verifyHeader(header(control, length))).toBe(usable);
});
