import type { Field } from '../model/fields.js';

/** How to cut a field at a fixed place out of one 32-bit load: `((word << left) >> right) & mask`. */
export interface Window {
  readonly byte: number;
  readonly isLittle: boolean;
  readonly left: number;
  readonly right: number;
  readonly mask: number;
}

const PLAIN_ENCODINGS = [undefined, 'binary', 'twosComplement', 'ieee754'];

/**
 * The windows over a field that starts at bit `start`, most significant first: one up to 32 bits,
 * two for 64. None if the field needs the general reader.
 */
export function windowsOf(field: Field, start: number): Window[] {
  if (field.type !== 'uint' && field.type !== 'int' && field.type !== 'float') return [];
  const { bits, byteOrder = 'big', shape, encoding } = field;
  const isLowFirst = field.lowBitFirst === true;
  const isLittle = isLowFirst || (byteOrder === 'little' && bits > 8);
  if (shape || !PLAIN_ENCODINGS.includes(encoding) || typeof byteOrder !== 'string') return [];
  if (start % 8 !== 0 && (isLittle !== isLowFirst || (start % 8) + bits > 32)) return [];
  if (bits === 64) {
    const halves = [0, 4].map((extra) => {
      return { byte: (start / 8 + extra) | 0, isLittle, left: 0, right: 0, mask: -1 };
    });
    return isLittle ? halves.reverse() : halves;
  }
  if (bits === 0 || bits > 32 || (field.type === 'float' && bits !== 32)) return [];
  // The load ends with the field, so that it cannot pass the end of the packet.
  const byte = Math.max(0, Math.ceil((start + bits) / 8) - 4);
  const before = start - byte * 8;
  const left = isLittle ? 32 - before - bits : before;
  const mask = field.type === 'int' ? -1 : (2 ** bits - 1) | 0;
  // `| 0` has the engine store them as integers.
  return [{ byte: byte | 0, isLittle, left: left | 0, right: (32 - bits) | 0, mask }];
}

export type WindowReader = (view: DataView, start: number) => number | bigint;

export function windowReader(field: Field, windows: readonly Window[]): WindowReader | undefined {
  const [high, low] = windows;
  if (!high) return undefined;
  const { isLittle, left, right } = high;
  const byte = Math.min(high.byte, (low ?? high).byte);
  if (field.type === 'float') {
    if (low) return (view, start) => view.getFloat64(start + byte, isLittle);
    return (view, start) => view.getFloat32(start + byte, isLittle);
  }
  if (field.type === 'int') {
    if (low) return (view, start) => view.getBigInt64(start + byte, isLittle);
    return (view, start) => (view.getInt32(start + byte, isLittle) << left) >> right;
  }
  if (low) return (view, start) => view.getBigUint64(start + byte, isLittle);
  return (view, start) => (view.getInt32(start + byte, isLittle) << left) >>> right;
}
