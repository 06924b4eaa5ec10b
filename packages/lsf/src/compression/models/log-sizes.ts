import { classStart, classWidth, numberClass } from '@glast/ldt';

/*
 * A reading is one end of a log: its range in two bits, then its ADC value. Its signal is that
 * value less an origin, which stands in for the pedestal in range 0 and is 0 in the others. Its size
 * is a class of the signal, with two classes to a doubling: 1 to 24 in range 0, then eight for each
 * higher range, which takes over at about an eighth of its scale and so has no signal under 256.
 */

/** The size of a log that was not read out. */
export const ABSENT = 0;
/** The size of a reading that fits no class. It is sent whole. */
export const ODD_SIZE = 49;

const FIRST_HIGH_CLASS = 16;

/** The signal of a reading, which is negative if it lies under the origin. */
export function signalOf(reading: number, origin: number): number {
  return (reading & 0xfff) - (origin & ((reading - 0x1000) >> 31));
}

/** The least reading of a size. */
export function leastOfSize(size: number, origin: number): number {
  return SIZE_STARTS[size]! + (origin & ((size - 25) >> 31));
}

export function sizeOf(reading: number, origin: number): number {
  const range = reading >> 12;
  const signal = signalOf(reading, origin);
  const signalClass = numberClass(signal, 1);
  if (signal < 0 || (range > 0 && signalClass < FIRST_HIGH_CLASS)) return ODD_SIZE;
  return 1 + signalClass + 8 * range;
}

function tabulate(
  ofOddSize: number,
  ofClass: (signalClass: number, range: number) => number,
): Uint16Array {
  return Uint16Array.from({ length: ODD_SIZE + 1 }, (_, size) => {
    if (size === ABSENT) return 0;
    const range = size <= 24 ? 0 : (size - 17) >> 3;
    return size === ODD_SIZE ? ofOddSize : ofClass(size - 1 - 8 * range, range);
  });
}

/** By size: the least reading, less the origin. */
const SIZE_STARTS = tabulate(0, (signalClass, range) => (range << 12) + classStart(signalClass, 1));
/** By size: how many low bits follow. */
export const SIZE_WIDTHS: Uint16Array = tabulate(14, (signalClass) => classWidth(signalClass, 1));
/** By size: the energy, from 1 to 42, rising by two for each doubling. A range is three doublings. */
export const SIZE_LEVELS: Uint16Array = tabulate(
  1,
  (signalClass, range) => 1 + signalClass + 6 * range,
);
/** By size: the size in range 0 that has the same signal. */
export const SIZE_SCALES: Uint16Array = tabulate(0, (signalClass) => 1 + signalClass);
