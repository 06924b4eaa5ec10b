import { isBuilderWord } from '../format/layout.js';
import type { InputWindow } from './input-window.js';
import { isLegacyBuilderWord } from './legacy.js';
import { EBF_RECORD, readRecord, RECORD_HEADER_BYTES, typeOf } from './record.js';
import { CUT_OFF, type Framing, type Problem, type Unit } from './unit.js';

/*
 * Datagrams hold records, and both open with an identity and a length. Each datagram's header and
 * each record is a unit of its own, so one bad record does not cost the rest of its datagram.
 */
const EVENT_DATAGRAM = 0xf1010;
/** The longest datagram or record of another type that is skipped by its length. */
const MAX_SKIPPED_BYTES = 4 << 20;

/** Whether the type is that of a datagram (F10xx) or of a record (F00xx). */
function isIdentity(word: number): boolean {
  return (word & 0xf_ef00) === 0xf_0000 && (word & 0xff) !== 0;
}

function isLength(length: number): boolean {
  return length >= RECORD_HEADER_BYTES && length % 4 === 0;
}

function isLittleEndian(input: InputWindow, at: number): boolean {
  if (isIdentity(input.word(at, false))) return false;
  if (isIdentity(input.word(at, true))) return true;
  return input.word(at + 4, true) < input.word(at + 4, false);
}

export const ldfFraming: Framing = {
  name: 'ldf',

  startsAt(input, at) {
    if (isIdentity(input.word(at, false))) return isLength(input.word(at + 4, false));
    return isIdentity(input.word(at, true)) && isLength(input.word(at + 4, true));
  },

  resumesAt(input, at) {
    if (!this.startsAt(input, at)) return false;
    const type = typeOf(input.word(at, isLittleEndian(input, at)));
    return type === EVENT_DATAGRAM || type === EBF_RECORD;
  },

  read(input, at, unit) {
    if (!input.has(at + RECORD_HEADER_BYTES)) return CUT_OFF;
    const littleEndian = isLittleEndian(input, at);
    const type = typeOf(input.word(at, littleEndian));
    const length = input.word(at + 4, littleEndian);
    if (type === EBF_RECORD) {
      // The top half is more often a status than part of a length over 64 KiB.
      const problem = readRecord(input, at, length & 0xffff, littleEndian, unit);
      const mayBeLong = problem !== undefined && length > 0xffff;
      return mayBeLong ? readRecord(input, at, length, littleEndian, unit) : problem;
    }
    if (!isLength(length)) return 'a datagram or record has an impossible length';
    if (type !== EVENT_DATAGRAM) return skipUnknown(input, at, length, littleEndian, unit);
    unit.kind = 'header';
    unit.announcedBytes = length;
    unit.after = at + RECORD_HEADER_BYTES;
    return undefined;
  },
};

/** Damage to an identity looks like an unknown type, so nothing that holds an event is skipped. */
function skipUnknown(
  input: InputWindow,
  at: number,
  length: number,
  littleEndian: boolean,
  unit: Unit,
): Problem {
  const problem = 'a datagram or record has a damaged header';
  if (length > MAX_SKIPPED_BYTES) return problem;
  unit.after = at + length;
  if (!input.has(unit.after)) return isIdentity(input.word(at, littleEndian)) ? CUT_OFF : problem;
  for (let body = at + RECORD_HEADER_BYTES; body < unit.after; body += 4) {
    const first = body === at + RECORD_HEADER_BYTES;
    if (!first && typeOf(input.word(body - 8, littleEndian)) !== EBF_RECORD) continue;
    const word = input.word(body, littleEndian);
    if (first ? isGemWord(word) : isBuilderWord(word) || isLegacyBuilderWord(word)) return problem;
  }
  return undefined;
}

function isGemWord(word: number): boolean {
  return (word & 0x7e_ffff) === 0x20_0004 && (isBuilderWord(word) || isLegacyBuilderWord(word));
}
