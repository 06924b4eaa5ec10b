import { misfit } from '../error.js';
import type { BinaryField, StringField } from '../model/fields.js';
import { cucSizes } from '../values/cuc.js';
import { lengthInBytes, unitBytes } from '../values/text.js';
import type { Frame } from './frame.js';

/** The bits of a field that sizes itself. If the packet is too short to tell, the least it needs. */
export function ownBits(field: StringField | BinaryField, frame: Frame, start: number): number {
  const { lengthBits, untilEnd } = field;
  const room = frame.bits - start;
  if (untilEnd !== undefined) {
    if (room >= untilEnd) return room - untilEnd;
    throw misfit(field.name, `starts within the last ${untilEnd} bits, which it must leave`);
  }
  if (lengthBits !== undefined) {
    if (room < lengthBits) return lengthBits;
    const length = frame.readerAt(start).read(lengthBits);
    const unit = field.type === 'string' ? frame.lengthUnitOf(field) : 'bytes';
    return lengthBits + 8 * lengthInBytes(length, field.name, unit);
  }
  if (field.type === 'string') return terminatedBits(field, frame, start);
  if (room < 16) return 16;
  const reader = frame.readerAt(start);
  const sizes = cucSizes(reader.read(8), reader.read(8));
  if (sizes) return 8 * (sizes.preamble + sizes.coarse + sizes.fine);
  throw misfit(field.name, 'does not start with the preamble of a CUC time');
}

function terminatedBits(field: StringField, frame: Frame, start: number): number {
  const { terminator = [] } = field;
  const terminatorBits = 8 * terminator.length;
  for (let at = start; at + terminatorBits <= frame.bits; at += 8 * unitBytes(field)) {
    const reader = frame.readerAt(at);
    if (terminator.every((byte) => reader.read(8) === byte)) return at + terminatorBits - start;
  }
  throw misfit(field.name, 'has no terminator before the packet ends');
}
