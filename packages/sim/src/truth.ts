/**
 * What an event can be. Files store the place in this list, so it only ever grows at the end.
 *
 * @group Truth
 */
export const TRUTH_KINDS = ['photon', 'proton', 'electron', 'ion', 'noise'] as const;

/**
 * One of {@link TRUTH_KINDS}.
 *
 * @group Truth
 */
export type TruthKind = (typeof TRUTH_KINDS)[number];

/**
 * What was generated. The numbers have single precision, and are all 0 for noise.
 *
 * @group Truth
 */
export interface Truth {
  /** The particle, or `noise` for none. */
  kind: TruthKind;
  /** The kinetic energy in MeV. */
  energy: number;
  /** A point of the path, in mm: for a photon, where it converts. */
  x: number;
  /** Its y. */
  y: number;
  /** Its height. */
  z: number;
  /** How far the path moves along x for each mm that it falls. */
  slopeX: number;
  /** The same along y. */
  slopeY: number;
}

/**
 * An event read from a file: an `EventFrame` of `@glast/eds` is one.
 *
 * @group Truth
 */
export interface ScratchWords {
  /** One of the seven free words in the header of the event's packet. */
  scratchWord(index: number): number;
}

/** "GS" and version 1. The kind takes the low byte. */
const MARKER = 0x4753_0100;
const NUMBERS = ['energy', 'x', 'y', 'z', 'slopeX', 'slopeY'] as const;

const scratch = new Uint32Array(1 + NUMBERS.length);
const floats = new Float32Array(scratch.buffer, 4);

/**
 * The seven scratch words that record a truth. The array is reused by the next call.
 *
 * @group Truth
 */
export function truthWords(truth: Truth): Uint32Array {
  scratch[0] = MARKER | TRUTH_KINDS.indexOf(truth.kind);
  NUMBERS.forEach((name, index) => (floats[index] = truth[name]));
  return scratch;
}

/**
 * The true kind of an event, or `undefined` if this package did not write it. Allocates nothing.
 *
 * @group Truth
 */
export function readTruthKind(frame: ScratchWords): TruthKind | undefined {
  const kind = frame.scratchWord(0) - MARKER;
  return kind >= 0 && kind < TRUTH_KINDS.length ? TRUTH_KINDS[kind] : undefined;
}

/**
 * The whole truth of an event, or `undefined` if this package did not write it.
 *
 * @group Truth
 */
export function readTruth(frame: ScratchWords): Truth | undefined {
  const kind = readTruthKind(frame);
  if (kind === undefined) return undefined;
  const truth = blankTruth(kind);
  const words = Uint32Array.from(NUMBERS, (_, index) => frame.scratchWord(1 + index));
  new Float32Array(words.buffer).forEach((value, index) => (truth[NUMBERS[index]!] = value));
  return truth;
}

export function blankTruth(kind: TruthKind): Truth {
  return { kind, energy: 0, x: 0, y: 0, z: 0, slopeX: 0, slopeY: 0 };
}
