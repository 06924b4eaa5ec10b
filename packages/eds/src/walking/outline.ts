import { checkRange } from '@glast/status';
import { ALL_TOWERS, CONTRIBUTORS, TOWERS } from '../format/layout.js';

/*
 * A saved outline is the count of contributions, two masks of towers, and a word for each contribution:
 *
 *   31-16     15-0          31-20   19-15        14-0
 *   measured  empty         strips  contributor  the words up to its end
 */
const [COUNT, MASKS, ENTRIES] = [0, 1, 2];
const [CONTRIBUTOR_SHIFT, STRIPS_SHIFT] = [15, 20];

/**
 * The most words that {@link EventDirectory.saveOutline} writes.
 *
 * @group Walking an event
 */
export const OUTLINE_WORDS: number = ENTRIES + CONTRIBUTORS;

/**
 * What {@link EventOutline.strips} holds in place of a count.
 *
 * @group Walking an event
 */
export const NO_COUNT = {
  /** It is no tower, or one that was not measured. */
  unknown: -1,
  /** It is a tower for which {@link isEmptyTower} holds. */
  empty: -2,
} as const;

/**
 * An event's contributions in their order, as an {@link EventDirectory} found them, perhaps in another
 * thread. Make one and reuse it: it allocates nothing.
 *
 * @group Walking an event
 */
export class EventOutline {
  /** How many there are. */
  count = 0;
  /** By place, the index of the builder word. One more entry gives the index after the last. */
  readonly starts: Int32Array;
  /** By place, the count of a tower's strips, or one of {@link NO_COUNT}. */
  readonly strips: Int32Array;

  /** @param most - The contributions that it has room for: at least the instrument's, and at most 65,536. */
  constructor(most: number = CONTRIBUTORS) {
    checkRange('most', most, CONTRIBUTORS, 1 << 16);
    this.starts = new Int32Array(most + 1);
    this.strips = new Int32Array(most);
  }

  /**
   * Takes over what {@link EventDirectory.saveOutline} wrote, for the event that lies at `start`.
   *
   * @returns False if no outline is there.
   */
  restore(source: Uint32Array, at: number, start: number): boolean {
    const saved = source[at + COUNT]!;
    const count = (this.count = saved <= CONTRIBUTORS ? saved | 0 : 0);
    const masks = source[at + MASKS]! | 0;
    const measured = masks >>> TOWERS;
    const empty = masks & ALL_TOWERS;
    this.starts[0] = start;
    for (let place = 0; place < count; place++) {
      const entry = source[at + ENTRIES + place]! | 0;
      const contributor = (entry >> CONTRIBUTOR_SHIFT) & 31;
      const lack = NO_COUNT.unknown - ((empty >> contributor) & 1);
      this.strips[place] = (measured >> contributor) & 1 ? entry >>> STRIPS_SHIFT : lack;
      this.starts[place + 1] = start + (entry & ((1 << CONTRIBUTOR_SHIFT) - 1));
    }
    return count > 0;
  }
}

export function openOutline(
  target: Uint32Array,
  at: number,
  count: number,
  measured: number,
  empty: number,
): number {
  target[at + COUNT] = count;
  target[at + MASKS] = (measured << TOWERS) | empty;
  return (at + ENTRIES) | 0;
}

export function outlineEntry(contributor: number, strips: number, wordsToEnd: number): number {
  return (strips << STRIPS_SHIFT) | (contributor << CONTRIBUTOR_SHIFT) | wordsToEnd;
}
