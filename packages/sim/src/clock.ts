import { GEM_WORD, TICK_MODULUS, TICKS_PER_SECOND } from '@glast/eds';
import type { Random } from './random.js';

/** How long the instrument is busy after a trigger: 26.5 µs. */
const DEAD_TICKS = 530;
const COUNTER_MODULUS = 2 ** 24;

/** Spaces triggers at random, and keeps the GEM's times and counters. */
export class Clock {
  readonly #random: Random;
  readonly #meanTicks: number;
  #ticks = 0;
  #liveTicks = 0;
  #discarded = 0;
  #events = 0;

  constructor(random: Random, rate: number) {
    this.#random = random;
    this.#meanTicks = TICKS_PER_SECOND / rate;
  }

  /** Moves on to the next trigger and fills in the GEM's words. */
  advance(gem: Uint32Array): void {
    const previous = this.#ticks % TICK_MODULUS;
    const live = Math.ceil(this.#meanTicks * this.#random.exponential());
    this.#ticks += DEAD_TICKS + live;
    this.#liveTicks += live;
    this.#discarded += this.#random.poisson(DEAD_TICKS / this.#meanTicks);
    const second = Math.floor(this.#ticks / TICKS_PER_SECOND);
    gem[GEM_WORD.livetime] = this.#liveTicks % COUNTER_MODULUS;
    gem[GEM_WORD.discarded] = this.#discarded % COUNTER_MODULUS;
    gem[GEM_WORD.triggerTime] = this.#ticks % TICK_MODULUS;
    gem[GEM_WORD.pulse] = (second << 25) | ((second * TICKS_PER_SECOND) % TICK_MODULUS);
    // These two are filled in as the collaboration's simulated files have them.
    gem[GEM_WORD.arrivals] = ++this.#events;
    gem[GEM_WORD.intervals] = (this.#ticks % TICK_MODULUS) - previous;
  }
}
