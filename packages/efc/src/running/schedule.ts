import type { Mode } from '../modes.js';
import type { ModeChange } from '../plans/parts.js';

/** Follows a plan's changes of mode through a run. Each waits for those listed before it. */
export class Schedule {
  readonly #changes: readonly ModeChange[];
  readonly #clock: () => number;
  #next = 0;
  #firstTime = 0;
  /** No change can be due before the event with this index. */
  quietUntil = 0;

  constructor(changes: readonly ModeChange[], clock: () => number) {
    this.#changes = changes;
    this.#clock = clock;
    if (changes.length === 0) this.quietUntil = Infinity;
  }

  /** The changes that have not come due. */
  get pending(): ModeChange[] {
    return this.#changes.slice(this.#next);
  }

  /** The mode of the last change that has come due with this event, if any has. */
  advance(index: number): Mode | undefined {
    if (index === 0 && this.#changes.some(({ by }) => by === 'after')) {
      this.#firstTime = this.#clock();
    }
    let mode: Mode | undefined;
    let change = this.#changes[this.#next];
    while (change && this.#measure(change, index) >= change.from) {
      mode = change.mode;
      change = this.#changes[++this.#next];
    }
    if (!change) this.quietUntil = Infinity;
    else this.quietUntil = change.by === 'event' ? change.from : 0;
    return mode;
  }

  #measure({ by }: ModeChange, index: number): number {
    if (by === 'event') return index;
    return by === 'time' ? this.#clock() : this.#clock() - this.#firstTime;
  }
}
