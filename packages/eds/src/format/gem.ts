import { ACD_ELEMENTS } from '../detector/acd-elements.js';
import { contributorOf, errorCodeOf, GEM_ID, isBuilderWord, isLast, lengthOf } from './layout.js';

/**
 * Words in the GEM's contribution, its header included.
 *
 * @group Bits and words
 */
export const GEM_WORDS = 16;
/**
 * Clock ticks in a second. A tick is 50 ns.
 *
 * @group The detector
 */
export const TICKS_PER_SECOND = 20_000_000;
/**
 * The GEM's tick counter wraps at this value.
 *
 * @group Bits and words
 */
export const TICK_MODULUS = 0x200_0000;

/**
 * Where each word of the GEM's contribution lies, counted from its builder word.
 *
 * @group Bits and words
 */
export const GEM_WORD = {
  /** Tower masks: shadowed by a struck tile in the top half, three-in-a-row in the bottom. */
  tracker: 2,
  /** Tower masks: CAL high in the top half, CAL low in the bottom. */
  calorimeter: 3,
  /** Dead-zone count in bits 31-24, conditions in 23-16, CNO cables in 11-0. */
  conditions: 4,
  /** Struck tiles: +Y in the top half, -Y in the bottom. The other three ACD groups follow. */
  tilesXZ: 5,
  /** Struck tiles: +X in the top half, -X in the bottom. */
  tilesYZ: 6,
  /** Struck tiles of the top face. */
  tilesXY: 7,
  /** Struck ribbons in bits 7-0, unconnected inputs in 26-16. */
  ribbons: 8,
  /** The live-time counter, in ticks. */
  livetime: 9,
  /** The count of triggers dropped by prescalers. */
  prescaled: 10,
  /** The count of triggers discarded while busy. */
  discarded: 11,
  /** Body word 10: arrival times of the conditions, but an event counter in simulated files. */
  arrivals: 12,
  /** The tick counter at the trigger, in bits 24-0. */
  triggerTime: 13,
  /** The count of one-second pulses in bits 31-25, the tick counter at the latest in 24-0. */
  pulse: 14,
  /** Body word 13: two 16-bit intervals, but one 32-bit interval in simulated files. */
  intervals: 15,
} as const;

/**
 * The bits of the trigger's condition summary.
 *
 * @group Decoding
 */
export const CONDITION = {
  /** A tower that triggered is shadowed by a struck tile. */
  roi: 0x01,
  /** Three tracker layers in a row. */
  tkr: 0x02,
  /** A log over the low threshold. */
  calLo: 0x04,
  /** A log over the high threshold. */
  calHi: 0x08,
  /** A tile over the heavy-ion threshold. */
  cno: 0x10,
  /** The periodic trigger. */
  periodic: 0x20,
  /** A trigger that software asked for. */
  solicited: 0x40,
  /** The external trigger. */
  external: 0x80,
} as const;

/**
 * What the trigger saw. In a tower mask, bit n is tower n.
 *
 * @group Decoding
 */
export interface Gem {
  /** Towers shadowed by a struck tile. */
  roi: number;
  /** Towers with three tracker layers in a row. */
  tkr: number;
  /** Towers over the high calorimeter threshold. */
  calHi: number;
  /** Towers over the low calorimeter threshold. */
  calLo: number;
  /** {@link CONDITION} bits. */
  conditions: number;
  /** ACD cables over the heavy-ion threshold. */
  cno: number;
  /** The sorted names of the struck tiles, ribbons and unconnected inputs. */
  tiles: string[];
  /** The live-time counter, in ticks. */
  livetime: number;
  /** The count of triggers dropped by prescalers. */
  prescaled: number;
  /** The count of triggers discarded while busy. */
  discarded: number;
  /** The raw word {@link GEM_WORD}`.arrivals`. */
  word10: number;
  /** The tick counter at the trigger. */
  triggerTime: number;
  /** The count of one-second pulses, modulo 128. */
  ppsSeconds: number;
  /** The tick counter at the latest pulse. */
  ppsTime: number;
  /** The raw word {@link GEM_WORD}`.intervals`. */
  word13: number;
  /** The count of triggers in the dead zone. Left out when 0. */
  deadZone?: number;
}

/**
 * Finds the GEM without a directory. It normally comes first, so this reads one word.
 *
 * @returns The index of its builder word, or -1 if it is absent, short or has an error code.
 * @group Walking an event
 */
export function findGem(words: Uint32Array, start = 0, end = words.length): number {
  for (let at = start; at + GEM_WORDS <= end;) {
    const builder = words[at]! | 0;
    if (!isBuilderWord(builder)) break;
    if (contributorOf(builder) === GEM_ID) {
      return lengthOf(builder) >= GEM_WORDS && errorCodeOf(builder) === 0 ? at : -1;
    }
    if (isLast(builder)) break;
    at += lengthOf(builder);
  }
  return -1;
}

/**
 * The {@link CONDITION} bits of the GEM whose builder word is at `gem`.
 *
 * @group Walking an event
 */
export function conditionsOf(words: Uint32Array, gem: number): number {
  return (words[gem + GEM_WORD.conditions]! >>> 16) & 0xff;
}

/**
 * Ticks from the latest one-second pulse to the trigger.
 *
 * @group Walking an event
 */
export function ticksSincePulse(words: Uint32Array, gem: number): number {
  return (words[gem + GEM_WORD.triggerTime]! - words[gem + GEM_WORD.pulse]!) & (TICK_MODULUS - 1);
}

/**
 * Reads the GEM whose builder word is at `gem` into an object.
 *
 * @group Walking an event
 */
export function readGem(words: Uint32Array, gem: number): Gem {
  const word = (place: number): number => words[gem + place]!;
  const deadZone = word(GEM_WORD.conditions) >>> 24;
  const struck = ACD_ELEMENTS.filter(
    ({ gemGroup, gemBit }) => (word(GEM_WORD.tilesXZ + gemGroup) >>> gemBit) & 1,
  );
  return {
    roi: word(GEM_WORD.tracker) >>> 16,
    tkr: word(GEM_WORD.tracker) & 0xffff,
    calHi: word(GEM_WORD.calorimeter) >>> 16,
    calLo: word(GEM_WORD.calorimeter) & 0xffff,
    conditions: conditionsOf(words, gem),
    cno: word(GEM_WORD.conditions) & 0xfff,
    tiles: struck.map(({ name }) => name).sort(),
    livetime: word(GEM_WORD.livetime),
    prescaled: word(GEM_WORD.prescaled),
    discarded: word(GEM_WORD.discarded),
    word10: word(GEM_WORD.arrivals),
    triggerTime: word(GEM_WORD.triggerTime) % TICK_MODULUS,
    ppsSeconds: word(GEM_WORD.pulse) >>> 25,
    ppsTime: word(GEM_WORD.pulse) % TICK_MODULUS,
    word13: word(GEM_WORD.intervals),
    ...(deadZone !== 0 && { deadZone }),
  };
}
