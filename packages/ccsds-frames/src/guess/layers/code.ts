import { counted, formatCount } from '@glast/io';
import { isAll } from '../../bytes.js';
import { REGISTERS } from '../../coding/randomiser.js';
import { ReedSolomon } from '../../coding/reed-solomon.js';
import { HEADER_BYTES } from '../../frames/header.js';
import { kept } from '../../kept.js';
import { INTERLEAVES, type LinkSettings, type ReedSolomonCode } from '../../link/settings.js';
import { blockAt, type Cut, type Masking } from '../cuts/cut.js';
import { choiceBits, spread } from '../tally.js';

const BLOCKS_TRIED = 32;
/** Fewer are tried at every length, since that is thirty times the work. */
const BLOCKS_SCANNED = 5;
const LONGEST_BLOCK = 8 * 255;
const ENOUGH_BITS = 40;
/** Any word that repeats every three or five bytes is a codeword. */
const HOLLOW_PERIOD = 15;

type Shape = Omit<ReedSolomonCode, 'virtualFill'>;

const decoders = new Map<string, ReedSolomon>();
const scratch = new Uint8Array(LONGEST_BLOCK);

export interface CodeFinding {
  readonly code: ReedSolomonCode;
  readonly reason: string;
}

/**
 * Finds the Reed-Solomon code that the blocks decode under.
 *
 * @param frameLength - Where that is known.
 */
export function findCode(
  cut: Cut,
  masking: Masking,
  given: LinkSettings,
  frameLength: number | undefined,
): CodeFinding | undefined {
  if (given.reedSolomon === null) return undefined;
  const reach = cut.isRegular ? Math.min(cut.spacing, LONGEST_BLOCK) : LONGEST_BLOCK;
  const blocksOf = (most: number): Uint8Array[] =>
    spread(cut.starts.length, most).map((at) =>
      blockAt(cut.sample, cut.starts[at]!, reach, masking),
    );
  const blocks = blocksOf(BLOCKS_TRIED);
  const shapes = shapesFor(given.reedSolomon ?? {});
  const fill = given.reedSolomon?.virtualFill;
  const isFixed = frameLength !== undefined || fill !== undefined;

  for (const shape of shapes) {
    const { errors, interleave } = shape;
    const fixed =
      frameLength === undefined ? 255 - (fill ?? 0) : frameLength / interleave + 2 * errors;
    const spaced = Math.min(255, Math.floor(cut.spacing / interleave));
    for (const length of new Set(isFixed ? [fixed] : [spaced, 255])) {
      const finding = tryCode(blocks, shape, length, isFixed);
      if (finding) return finding;
    }
  }
  if (isFixed || cut.marker === null || !cut.isUsual) return undefined;

  // Filler hides where a shortened block ends. A few bytes too many are mended, so lengths are stepped.
  const few = blocksOf(BLOCKS_SCANNED);
  for (const shape of shapes) {
    const { errors, interleave } = shape;
    for (let length = 255 - errors / 2; length > 2 * errors; length -= errors / 2) {
      if (length * interleave > reach) continue;
      const rough = tryCode(few, shape, length, false);
      const finding = rough && tryCode(blocks, shape, 255 - rough.code.virtualFill, false);
      if (finding) return finding;
    }
  }
  return undefined;
}

/** The stronger code comes first, because its codewords are also the weaker one's. */
function shapesFor(given: Partial<ReedSolomonCode>): Shape[] {
  const choices = <Value>(chosen: Value | undefined, all: readonly Value[]): readonly Value[] =>
    chosen === undefined ? all : [chosen];
  return choices(given.errors, [16, 8] as const).flatMap((errors) =>
    choices(given.interleave, INTERLEAVES).flatMap((interleave) =>
      choices(given.basis, ['dual', 'conventional'] as const).map((basis) => ({
        errors,
        interleave,
        basis,
      })),
    ),
  );
}

/** @param length - The bytes in a codeword, which may be a few too many unless it `isFixed`. */
function tryCode(
  blocks: readonly Uint8Array[],
  shape: Shape,
  length: number,
  isFixed: boolean,
): CodeFinding | undefined {
  const { errors, interleave } = shape;
  if (!Number.isInteger(length) || length <= 2 * errors || length > 255) return undefined;
  const size = length * interleave;
  const whole = blocks.filter((block) => block.length >= size);
  const decoder = kept(decoders, Object.values(shape).join(), () => new ReedSolomon(shape));
  const block = scratch.subarray(0, size);
  const passed: Uint8Array[] = [];
  let bits = 0;
  let mended = 0;
  let wasEndMended = false;
  let startsMended = 0;
  for (const received of whole) {
    scratch.set(received);
    const changed = decoder.correctInPlace(block);
    if (changed < 0 || isHollow(block, interleave) || isHeaderRewritten(received, block)) continue;
    // Chance passes seldom enough to need every correction that the code allows.
    const each = Math.ceil(changed / interleave);
    bits += interleave * (8 * (2 * errors - each) - choiceBits(length, each));
    mended += changed;
    wasEndMended ||= block[size - 1] !== received[size - 1];
    if (block[0] !== received[0]) startsMended++;
    passed.push(block.slice());
  }
  if (bits < ENOUGH_BITS || startsMended > 1 + passed.length / 2) return undefined;

  // A codeword followed by zeros is one too, so bytes taken from beyond it are "mended" to zero.
  let extra = 0;
  const isZeroRow = (one: Uint8Array): boolean =>
    isAll(one, size - (extra + 1) * interleave, size - extra * interleave, 0);
  while (!isFixed && passed.every(isZeroRow)) extra++;
  if (extra * interleave * passed.length > 1 || (extra > 0 && wasEndMended)) {
    return tryCode(blocks, shape, length - extra, true);
  }
  const share = `${formatCount(passed.length)} of ${counted(whole.length, 'block')} tried`;
  const reason = `${share} decode, with ${counted(mended, 'byte')} mended`;
  return { code: { ...shape, virtualFill: 255 - length }, reason };
}

/**
 * Whether a block is a short pattern repeated, the short randomiser's sequence, or their sum. Those
 * are codeblocks under many settings, and sparse data is "mended" into them.
 */
function isHollow(block: Uint8Array, interleave: number): boolean {
  const { seed, taps } = REGISTERS[255];
  // The sequence's bytes obey the same rule as its bits, so this takes it away.
  const residue = (at: number): number =>
    taps.reduce((sum, tap) => sum ^ block[at + tap]!, block[at + seed.length]!);
  const period = HOLLOW_PERIOD * interleave;
  for (let at = period; at + seed.length < block.length; at++) {
    if (residue(at) !== residue(at - period)) return false;
  }
  return true;
}

/** The code is cyclic, so a block taken from the wrong byte passes, at the cost of its start. */
function isHeaderRewritten(received: Uint8Array, mended: Uint8Array): boolean {
  return mended.subarray(0, HEADER_BYTES).filter((byte, at) => byte !== received[at]).length > 1;
}
