import { counted, formatCount } from '@glast/io';
import { type LinkSettings, MAX_FRAME_BYTES, STANDARD_MARKER } from '../../link/settings.js';
import { Marker, type MarkerHit } from '../../sync/marker.js';
import { ranked, tally } from '../tally.js';
import { blockAt, type Cut, headerBits } from './cut.js';

/** The usual marker, that of an embedded stream, and that of turbo and LDPC codes. */
export const KNOWN_MARKERS: readonly string[] = [STANDARD_MARKER, '352ef853', '034776c7272895b0'];

const MOST_HITS = 20_000;
/** Two wrong bits match by chance twice in a megabyte, which no vote notices. */
const TOLERANCE = 2;
const SMALL_SAMPLE = 1 << 14;

/** The blocks that follow a marker, if it is there more often than by chance. */
export function cutAtMarkers(
  sample: Uint8Array,
  hex: string,
  given: LinkSettings,
): Cut | undefined {
  const marker = new Marker(hex, TOLERANCE);
  const end = 8 * sample.length;
  const all: MarkerHit[] = [];
  let hit = marker.find(sample, 0, end);
  for (; hit && all.length < MOST_HITS; hit = marker.find(sample, hit.bit + 1, end)) {
    all.push({ ...hit, bit: hit.bit + marker.bits });
  }
  const isSure = (one: MarkerHit): boolean => one.wrongBits === 0 || sample.length < SMALL_SAMPLE;
  if (!all.some(isSure)) return undefined;

  const starts = withoutImpostors(sample, all, given);
  const gaps = starts.slice(1).map(({ bit }, at) => (bit - starts[at]!.bit - marker.bits) >> 3);
  const { spacing, isRegular } = spacingOf(gaps, (end - starts[0]!.bit) >> 3);
  if (spacing < 1) return undefined;
  const inverted = starts.filter((start) => start.inverted).length;
  const shifted = starts.filter((start) => start.bit % 8 !== 0).length;
  const reason = [
    `found ${counted(starts.length, 'time')}`,
    isRegular && `${formatCount(spacing + marker.bits / 8)} bytes apart`,
    inverted > 0 && `${formatCount(inverted)} inverted`,
    shifted > 0 && `${formatCount(shifted)} not on a byte boundary`,
  ];
  return {
    sample,
    marker: hex,
    starts,
    spacing,
    isRegular,
    isUsual: true,
    reason: reason.filter(Boolean).join(', '),
  };
}

/** The marker's bytes can occur in data too. The real ones are those that counting headers follow. */
function withoutImpostors(
  sample: Uint8Array,
  hits: readonly MarkerHit[],
  given: LinkSettings,
): readonly MarkerHit[] {
  const firstBytes = hits.map((hit) => blockAt(sample, hit, 1, null)[0]);
  const commonest = tally(firstBytes).slice(0, 4);
  if (commonest.length === 1) return hits;
  const groups = commonest.map(([first]) => {
    const members = hits.filter((_, at) => firstBytes[at] === first);
    return { members, bits: Math.max(...headerBits(sample, members.slice(0, 256), given)) };
  });
  const best = ranked(groups, ({ bits }) => bits)[0]!;
  return best.bits >= 16 && best.members.length < 0.75 * hits.length ? best.members : hits;
}

function spacingOf(gaps: readonly number[], rest: number): Pick<Cut, 'spacing' | 'isRegular'> {
  const usable = gaps.filter((gap) => gap > 0).sort((left, right) => left - right);
  const counts = tally(usable);
  // A missed marker doubles a gap, so the shortest common one is taken.
  const common = counts.filter(([, count]) => count >= Math.max(2, usable.length / 5));
  const regular = Math.min(...common.map(([gap]) => gap));
  if (regular <= MAX_FRAME_BYTES) return { spacing: regular, isRegular: true };
  const low = usable[usable.length >> 2] ?? rest;
  return { spacing: Math.min(low, MAX_FRAME_BYTES), isRegular: false };
}
