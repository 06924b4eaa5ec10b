import { ACD_CABLES, ACD_CHANNELS, acdElementAt } from '@glast/eds';

/**
 * The five signals of a tile. Each combination of them is one bin of its histogram.
 *
 * @group Counting
 */
export const SIGNAL = {
  /** The trigger saw the tile. */
  veto: 0x01,
  /** Phototube A is over the veto threshold. */
  hitA: 0x02,
  /** Phototube A is over the readout threshold. */
  acceptA: 0x04,
  /** Phototube B is over the veto threshold. */
  hitB: 0x08,
  /** Phototube B is over the readout threshold. */
  acceptB: 0x10,
} as const;

/**
 * The bins in a tile's histogram.
 *
 * @group The layout of the counters
 */
export const PATTERNS = 32;

/**
 * The tile histograms: the trigger's 4 groups of 32 channels. 108 of them are wired.
 *
 * @group The layout of the counters
 */
export const INDEXES = 128;

/**
 * The pairs of boards, A and B, that each give a heavy-ion signal.
 *
 * @group The layout of the counters
 */
export const HEAVY_ION_PAIRS = 6;

/**
 * The states that the GEM's or the ACD's part of an event can be in, by code.
 *
 * @group The layout of the counters
 */
export const PART_STATES = ['good', 'error', 'missing'] as const;

/**
 * One of {@link PART_STATES}.
 *
 * @group The layout of the counters
 */
export type PartState = (typeof PART_STATES)[number];

export const HEAVY_ION_BINS = 4;

// Where each block starts among the counters.
export const SUMMARY_START = 0;
export const HEAVY_ION_START = 16;
export const PATTERN_START = HEAVY_ION_START + HEAVY_ION_PAIRS * HEAVY_ION_BINS;

/**
 * The counters in a sample: 16 for the summary, 24 for heavy ions and 4,096 for tiles.
 *
 * @group The layout of the counters
 */
export const COUNTERS: number = PATTERN_START + INDEXES * PATTERNS;

const within = (value: number, count: number): boolean =>
  Number.isInteger(value) && value >= 0 && value < count;

/**
 * The index of the histogram for a channel, 0-31, of one of the trigger's groups: 0 XZ, 1 YZ, 2 XY, 3 RU.
 *
 * @returns -1 if there is no such group or channel.
 * @remarks C: `QASC_idxGemGet`
 * @group The layout of the counters
 */
export function indexOfGemChannel(group: number, channel: number): number {
  return within(group, 4) && within(channel, 32) ? 32 * group + channel : -1;
}

/**
 * The index of the histogram for a channel, 0-17, of one of the ACD's boards, 0-11. The two phototubes
 * of a tile have the same index.
 *
 * @returns -1 if there is no such board or channel.
 * @remarks C: `QASC_idxAemGet`
 * @group The layout of the counters
 */
export function indexOfAemChannel(board: number, channel: number): number {
  const exists = within(board, ACD_CABLES) && within(channel, ACD_CHANNELS);
  return exists ? acdElementAt(board, channel).gemIndex : -1;
}
