import { checkRange } from '@glast/status';

/**
 * A command link control word: the spacecraft's report on its uplink (CCSDS 232.0).
 *
 * @group Single layers
 */
export interface Clcw {
  /** Three bits that are the mission's own. */
  readonly status: number;
  /** The command operation procedure in effect, which is 1. */
  readonly cop: number;
  /** The uplink channel that is reported on. */
  readonly virtualChannel: number;
  /** Whether the spacecraft hears no carrier. */
  readonly noRf: boolean;
  /** Whether it has no bit lock. */
  readonly noBitLock: boolean;
  /** Whether it refuses sequence-controlled commands until it is unlocked. */
  readonly lockout: boolean;
  /** Whether it has no room for more commands. */
  readonly wait: boolean;
  /** Whether commands must be sent again. */
  readonly retransmit: boolean;
  /** The low two bits of its count of bypass frames. */
  readonly farmBCounter: number;
  /** The number of the command frame that it expects next. */
  readonly nextFrame: number;
}

const FIELDS = {
  status: { shift: 26, most: 7 },
  cop: { shift: 24, most: 3 },
  virtualChannel: { shift: 18, most: 63 },
  noRf: { shift: 15, most: 1 },
  noBitLock: { shift: 14, most: 1 },
  lockout: { shift: 13, most: 1 },
  wait: { shift: 12, most: 1 },
  retransmit: { shift: 11, most: 1 },
  farmBCounter: { shift: 9, most: 3 },
  nextFrame: { shift: 0, most: 255 },
} as const satisfies Record<keyof Clcw, unknown>;

/**
 * The CLCW in an operational control field, or `undefined` if that holds another kind of report.
 *
 * @group Single layers
 */
export function decodeClcw(ocf: number): Clcw | undefined {
  if (ocf >>> 31) return undefined;
  const fields = Object.entries(FIELDS).map(([name, { shift, most }]) => {
    const value = (ocf >>> shift) & most;
    return [name, most === 1 ? value === 1 : value];
  });
  return Object.fromEntries(fields) as Clcw;
}

/**
 * The operational control field that holds a CLCW. Fields left out are 0, but for `cop`.
 *
 * @group Single layers
 */
export function encodeClcw(clcw: Partial<Clcw> = {}): number {
  return Object.entries(FIELDS).reduce((ocf, [name, { shift, most }]) => {
    const value = Number(clcw[name as keyof Clcw] ?? name === 'cop');
    return ocf | (checkRange(name, value, 0, most) << shift);
  }, 0);
}
