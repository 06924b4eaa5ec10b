import { isBuilderWord } from '../format/layout.js';
import type { InputWindow } from './input-window.js';
import { holdLegacy } from './legacy.js';
import { BAD_LENGTH, CUT_OFF, MAX_STORED_BYTES, type Problem, type Unit } from './unit.js';

/*
 * An EBF record, which `ldf`, `lpa` and `evt` files share: an identity word (version in bits 31-20,
 * type in 19-0), a length in bytes that counts these two words, and one event.
 */
export const RECORD_HEADER_BYTES = 8;
export const EBF_RECORD = 0xf0010;

export function typeOf(identity: number): number {
  return identity & 0xf_ffff;
}

/** Reads the EBF record of `length` bytes at `at`. */
export function readRecord(
  input: InputWindow,
  at: number,
  length: number,
  littleEndian: boolean,
  unit: Unit,
): Problem {
  const bytes = length - RECORD_HEADER_BYTES;
  if (bytes <= 0 || bytes > MAX_STORED_BYTES || bytes % 4 !== 0) return BAD_LENGTH;
  unit.bodyAt = at + RECORD_HEADER_BYTES;
  unit.after = at + length;
  if (!input.has(unit.after)) return CUT_OFF;
  // The top half of the length word is a status, unless the record needs it for its length.
  unit.status = length > 0xffff ? 0 : input.word(at + 4, littleEndian) >>> 16;
  const count = bytes >> 2;
  // Two of the four versions are undocumented, so the first word decides the layout.
  if (isBuilderWord(input.word(unit.bodyAt, littleEndian)))
    return unit.holdStored(count, littleEndian);
  const start = input.load(unit.bodyAt, count, littleEndian);
  return holdLegacy(input.words, start, start + count, 'cells', unit);
}
