import { toHex } from '../../bytes.js';
import { HEADER_BYTES } from '../../frames/header.js';
import { type LinkSettings, MAX_FRAME_BYTES } from '../../link/settings.js';
import { ranked, tally } from '../tally.js';
import { bitsPerHeader, cutEvery } from './bare.js';
import { blockAt, type Cut } from './cut.js';
import { cutAtMarkers } from './marked.js';

/** How much of the sample is searched at each bit offset but the first. */
const BYTES_SHIFTED = 1 << 17;
const PATTERNS_TRIED = 12;

/** Headers every `spacing` bytes from `first`, in the sample moved by `shift` bits. */
interface Pattern {
  readonly shift: number;
  readonly spacing: number;
  readonly first: number;
  readonly votes: number;
}

/**
 * Finds frames by their counts alone, wherever they begin: after a file header, in records with a
 * prefix, or behind a marker of the mission's own.
 */
export function* cutsByCounts(sample: Uint8Array, given: LinkSettings): Generator<Cut, void> {
  const shifts = given.marker === null ? [0] : [0, 1, 2, 3, 4, 5, 6, 7];
  const views = shifts.map((bit) =>
    blockAt(sample, { bit, inverted: false }, bit === 0 ? sample.length : BYTES_SHIFTED, null),
  );
  const patterns = shifts.flatMap((shift) => patternsIn(views[shift]!, shift));
  const tried = new Set<string>();
  const isNew = (key: string): boolean => tried.size < tried.add(key).size;
  for (const pattern of ranked(patterns, ({ votes }) => votes).slice(0, PATTERNS_TRIED)) {
    const upright = views[pattern.shift]!;
    for (const view of given.marker === null
      ? [upright]
      : [upright, upright.map((byte) => ~byte)]) {
      const { spacing, offset, bits } = finest(view, pattern, given);
      if (bits <= 0) continue;
      const isAligned = view === upright && pattern.shift === 0;
      if (isAligned && (given.offset ?? offset) === offset && isNew(`${spacing} ${offset}`)) {
        yield { ...cutEvery(sample, spacing, offset), isUsual: offset === 0 };
      }
      const markers = given.marker === null ? [] : constantsBefore(view, spacing, pattern.first);
      for (const marker of markers.filter(isNew)) {
        const cut = cutAtMarkers(sample, marker, given);
        if (cut) yield { ...cut, isUsual: false };
      }
    }
  }
}

/** Where two bytes recur with a count after them that has stepped by one. */
function patternsIn(view: Uint8Array, shift: number): Pattern[] {
  const lastSeen = new Int32Array(1 << 16).fill(-1);
  const votes: number[] = [];
  const firsts = new Map<number, number>();
  for (let at = 0; at + HEADER_BYTES <= view.length; at++) {
    const key = (view[at]! << 8) | view[at + 1]!;
    const last = lastSeen[key]!;
    lastSeen[key] = at;
    const spacing = at - last;
    if (last < 0 || spacing < 8 || spacing > MAX_FRAME_BYTES) continue;
    const second = view[at + 2]! ^ view[last + 2]!;
    const third = view[at + 3]! ^ view[last + 3]!;
    const isAos = second + third === 0 && isIncrement(view[at + 4]! ^ view[last + 4]!);
    if (isAos || (isIncrement(second) && isIncrement(third))) {
      const vote = spacing * MAX_FRAME_BYTES + (at % spacing);
      votes.push(vote);
      if (!firsts.has(vote)) firsts.set(vote, last);
    }
  }
  return tally(votes)
    .filter(([, count]) => count >= 2)
    .slice(0, PATTERNS_TRIED)
    .map(([vote, count]) => ({
      shift,
      spacing: Math.floor(vote / MAX_FRAME_BYTES),
      first: firsts.get(vote)!,
      votes: count,
    }));
}

/** Adding one flips a run of low bits, whatever randomiser or inversion lies over them. */
function isIncrement(flipped: number): boolean {
  return flipped !== 0 && (flipped & (flipped + 1)) === 0;
}

/** Channels that take turns make one channel's headers lie several frames apart. */
function finest(
  view: Uint8Array,
  pattern: Pattern,
  given: LinkSettings,
): { spacing: number; offset: number; bits: number } {
  const options = [8, 7, 6, 5, 4, 3, 2, 1]
    .map((turns) => pattern.spacing / turns)
    .filter((spacing) => Number.isInteger(spacing) && spacing >= 8)
    .map((spacing) => {
      const offset = pattern.first % spacing;
      return { spacing, offset, bits: bitsPerHeader(view, spacing, pattern.first, given) };
    });
  const best = Math.max(...options.map(({ bits }) => bits));
  return options.find(({ bits }) => bits >= best - 0.25 * Math.abs(best))!;
}

/** The four, three or two bytes that come before most headers, in hex. */
function constantsBefore(view: Uint8Array, spacing: number, offset: number): string[] {
  const length = Math.min(64, Math.floor((view.length - offset) / spacing));
  const ends = Array.from({ length }, (_, at) => offset + (at + 1) * spacing);
  return [4, 3, 2].flatMap((bytes) => {
    const [hex, count] = tally(ends.map((end) => toHex(view.subarray(end - bytes, end))))[0] ?? [];
    // A run of one value is fill, and would be no use as a marker.
    return hex && 2 * count! > length && !/^(..)\1+$/.test(hex) ? [hex] : [];
  });
}
