/**
 * The rate at which the instrument's clock is meant to tick, in hertz. A tick is 50 ns.
 *
 * @group Registers and flags
 */
export const NOMINAL_RATE = 20_000_000;

/**
 * The clock has 25 bits, so it wraps after this many ticks: every 1.68 s.
 *
 * @group Registers and flags
 */
export const CLOCK_PERIOD: number = 2 ** 25;

/**
 * The count of one-second pulses has 7 bits, so it wraps after this many.
 *
 * @group Registers and flags
 */
export const PULSE_PERIOD = 128;

/**
 * Builds a 1-PPS register: the count of one-second pulses, and the clock at the latest. Both wrap.
 *
 * @group Registers and flags
 */
export function pulseRegister(index: number, ticks: number): number {
  return ((index << 25) | (ticks & (CLOCK_PERIOD - 1))) >>> 0;
}

/**
 * The count of pulses in a 1-PPS register, 0 to 127.
 *
 * @group Registers and flags
 */
export function pulseIndex(register: number): number {
  return register >>> 25;
}

/**
 * The clock at the pulse in a 1-PPS register.
 *
 * @group Registers and flags
 */
export function pulseTicks(register: number): number {
  return register & (CLOCK_PERIOD - 1);
}

/**
 * The ticks from one clock reading to a later one, across a wrap. Either may be a 1-PPS register.
 *
 * @group Registers and flags
 */
export function ticksBetween(from: number, to: number): number {
  return (to - from) & (CLOCK_PERIOD - 1);
}

/**
 * The seconds from one 1-PPS register to a later one, across a wrap.
 *
 * @group Registers and flags
 */
export function pulsesBetween(from: number, to: number): number {
  return (pulseIndex(to) - pulseIndex(from)) & (PULSE_PERIOD - 1);
}
