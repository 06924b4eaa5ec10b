import { TICKS_PER_SECOND } from '@glast/eds';
import type { Timeline } from './observations.js';

const BINS = 128;
/** Doubles its way to exactly one second. */
const FIRST_WIDTH = TICKS_PER_SECOND / 2 ** 16;
/** Bins are joined until the average one has this many events, or few are left. */
const EVENTS_PER_BIN = 100;
const FEWEST_BINS = 16;

/** A gap is a jump if it is this many usual gaps long, which chance alone never gives… */
const JUMP_FACTOR = 100;
/** …and longer than this, which a burst of triggers does not change. */
const SHORTEST_JUMP = TICKS_PER_SECOND / 20;
/** The usual gap is a running mean over about this many events. */
const MEMORY = 32;
/** It is not known well enough to judge by until there have been this many. */
const WARM_UP = 8;

/** Counts events in a fixed number of bins, which widen as the run grows. */
export class TimeHistogram {
  readonly #all = new Float64Array(BINS);
  readonly #kept = new Float64Array(BINS);
  #width = FIRST_WIDTH;
  #bin = 0;
  #events = 0;
  #jumps = 0;
  #lastTicks = 0;
  #elapsed = 0;
  #usualGap = 0;

  add(ticks: number, kept: boolean): void {
    if (this.#events > 0) this.#elapsed += this.#closeJump(ticks - this.#lastTicks);
    this.#lastTicks = ticks;
    this.#events++;
    if (this.#elapsed > (this.#bin + 1) * this.#width) this.#moveOn();
    this.#all[this.#bin]!++;
    if (kept) this.#kept[this.#bin]!++;
  }

  timeline(): Timeline {
    const [all, kept] = [this.#all.slice(), this.#kept.slice()];
    let width = this.#width;
    const most = Math.max(FEWEST_BINS, this.#events / EVENTS_PER_BIN);
    for (; this.#elapsed / width > most; width *= 2) [all, kept].forEach(joinPairs);

    // A stub at the end would have a wild rate, so the bin before takes it in.
    const length = this.#elapsed === 0 ? 0 : Math.max(1, Math.round(this.#elapsed / width));
    const bins = Array.from({ length }, (_, bin) => {
      const last = bin === length - 1;
      const count = (counts: Float64Array): number =>
        counts[bin]! + (last ? (counts[bin + 1] ?? 0) : 0);
      return {
        from: (bin * width) / TICKS_PER_SECOND,
        to: (last ? this.#elapsed : (bin + 1) * width) / TICKS_PER_SECOND,
        all: count(all),
        kept: count(kept),
      };
    });
    return { bins, seconds: this.#elapsed / TICKS_PER_SECOND, jumps: this.#jumps };
  }

  /** The gap as it is, or the usual one in place of a jump. */
  #closeJump(gap: number): number {
    const usual = this.#usualGap;
    const longest = Math.max(SHORTEST_JUMP, JUMP_FACTOR * usual);
    if (gap >= 0 && gap < (this.#events < WARM_UP ? Infinity : longest)) {
      this.#usualGap += (gap - usual) / Math.min(this.#events, MEMORY);
      return gap;
    }
    this.#jumps++;
    // If the rate has truly dropped, its gaps soon stop being jumps.
    if (gap > 0) this.#usualGap += (longest - usual) / MEMORY;
    return usual;
  }

  #moveOn(): void {
    while (this.#elapsed > BINS * this.#width) {
      joinPairs(this.#all);
      joinPairs(this.#kept);
      this.#width *= 2;
    }
    this.#bin = Math.ceil(this.#elapsed / this.#width) - 1;
  }
}

function joinPairs(counts: Float64Array): void {
  for (let bin = 0; bin < BINS / 2; bin++) counts[bin] = counts[2 * bin]! + counts[2 * bin + 1]!;
  counts.fill(0, BINS / 2);
}
