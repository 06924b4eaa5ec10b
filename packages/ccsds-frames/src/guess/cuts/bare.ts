import { formatCount } from '@glast/io';
import { INTERLEAVES, type LinkSettings, MAX_FRAME_BYTES } from '../../link/settings.js';
import { ranked } from '../tally.js';
import { type BlockStart, type Cut, headerBits } from './cut.js';

/** Every length up to this is tried. Longer frames are found by their counts. */
const LONGEST_TRIED = 2300;
const SHORTEST = 8;
const HEADERS_WEIGHED = 48;

/** Blocks end to end, every `spacing` bytes from `offset`. */
export function cutEvery(sample: Uint8Array, spacing: number, offset: number): Cut {
  const starts = startsOf(sample, spacing, offset, Infinity);
  const from = offset > 0 ? ` from byte ${formatCount(offset)}` : '';
  const reason = `a block begins every ${formatCount(spacing)} bytes${from}`;
  return {
    sample,
    marker: null,
    starts,
    spacing,
    isRegular: starts.length > 1,
    isUsual: true,
    reason,
  };
}

/** The cut from the sample's start that gives the best run of headers, if any gives one. */
export function cutByHeaders(sample: Uint8Array, given: LinkSettings): Cut | undefined {
  const { offset = 0 } = given;
  const scored: { spacing: number; bits: number }[] = [];
  for (let spacing = SHORTEST; spacing <= LONGEST_TRIED; spacing++) {
    if (repeatingShare(sample, spacing, offset) < 0.15) continue;
    scored.push({ spacing, bits: bitsPerHeader(sample, spacing, offset, given) });
  }
  const best = Math.max(...scored.map(({ bits }) => bits));
  // Multiples of the true length can score as well as it does.
  const shortest = scored.find(({ bits }) => bits > 0 && bits >= 0.9 * best);
  return shortest && cutEvery(sample, shortest.spacing, offset);
}

/** Cuts that no run of headers shows: by the given lengths, or into one frame or full codeblocks. */
export function cutsByLength(sample: Uint8Array, given: LinkSettings): Cut[] {
  const { offset = 0, padding = 0, frameLength, reedSolomon: code } = given;
  const interleaves = code === null ? [] : code?.interleave ? [code.interleave] : INTERLEAVES;
  const room = sample.length - offset;
  const lengths =
    frameLength === undefined
      ? [...interleaves.map((depth) => (255 - (code?.virtualFill ?? 0)) * depth), room]
      : [0, ...interleaves.flatMap((depth) => [32 * depth, 16 * depth])].map(
          (n) => n + frameLength,
        );
  const spacings = [...new Set(lengths)]
    .map((length) => length + padding)
    .filter((spacing) => spacing > 0 && spacing <= Math.min(room + padding, MAX_FRAME_BYTES));
  return ranked(spacings, (spacing) => Number(room % spacing === 0)).map((spacing) =>
    cutEvery(sample, spacing, offset),
  );
}

/** The evidence of the first headers, less a little for how few they are. */
export function bitsPerHeader(
  sample: Uint8Array,
  spacing: number,
  offset: number,
  given: LinkSettings,
): number {
  const starts = startsOf(sample, spacing, offset, HEADERS_WEIGHED);
  return Math.max(...headerBits(sample, starts, given)) / (starts.length + 4);
}

/** How often a block begins like the one before, flat runs apart. It rules out most lengths fast. */
function repeatingShare(sample: Uint8Array, spacing: number, offset: number): number {
  const pairs = Math.min(Math.floor((sample.length - offset) / spacing) - 1, HEADERS_WEIGHED);
  let alike = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const at = offset + pair * spacing;
    const differs = (index: number): number => sample[at + index]! ^ sample[at + spacing + index]!;
    const isSameSender = differs(0) === 0 && differs(1) < 0x40;
    const isFlat = sample[at] === sample[at + 1] && differs(3) + differs(4) === 0;
    if (isSameSender && !isFlat) alike++;
  }
  return alike / Math.max(1, pairs);
}

function startsOf(sample: Uint8Array, spacing: number, offset: number, most: number): BlockStart[] {
  const length = Math.min(most, Math.max(1, Math.floor((sample.length - offset) / spacing)));
  return Array.from({ length }, (_, at) => ({ bit: 8 * (offset + at * spacing), inverted: false }));
}
