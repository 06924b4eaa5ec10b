import { GEM_WORD, TICK_MODULUS, TICKS_PER_SECOND } from '@glast/eds';
import type { Random } from './random.js';

/** How long the instrument is busy after a trigger: 26.5 µs. */
const DEAD_TICKS = 530;
const COUNTER_MODULUS = 2 ** 24;

/** Spaces triggers at random, and keeps the GEM's times and counters. */
export class Clock {
  readonly #random: Random;
  readonly #meanTicks: number;
  readonly #period: number;
  /** When the latest trigger came. */
  #ticks = 0;
  #lastEvent = 0;
  #deadTicks = DEAD_TICKS;
  #nextPeriodic: number;
  #liveTicks = 0;
  #discarded = 0;
  #prescaled = 0;
  #events = 0;

  /** @param period - The ticks between periodic triggers. Default: there are none. */
  constructor(random: Random, rate: number, period = Infinity) {
    this.#random = random;
    this.#meanTicks = TICKS_PER_SECOND / rate;
    this.#period = period;
    // The first comes early, so that a small file has one too.
    this.#nextPeriodic = period / 50;
  }

  /** Moves on to the next trigger, and tells whether that is the periodic one. */
  wait(): boolean {
    const ready = this.#ticks + this.#deadTicks;
    for (; this.#nextPeriodic <= ready; this.#nextPeriodic += this.#period) this.#discarded++;
    const random = ready + Math.ceil(this.#meanTicks * this.#random.exponential());
    const periodic = this.#nextPeriodic <= random;
    this.#ticks = periodic ? this.#nextPeriodic : random;
    this.#liveTicks += this.#ticks - ready;
    if (periodic) this.#nextPeriodic += this.#period;
    return periodic;
  }

  /** Drops the trigger, as a prescaler does. Nothing is read, so there is no dead time. */
  drop(): void {
    this.#prescaled++;
    this.#deadTicks = 0;
  }

  /** Reads the trigger out, and fills in the GEM's words. */
  readOut(gem: Uint32Array): void {
    this.#deadTicks = DEAD_TICKS;
    this.#discarded += this.#random.poisson(DEAD_TICKS / this.#meanTicks);
    const second = Math.floor(this.#ticks / TICKS_PER_SECOND);
    gem[GEM_WORD.livetime] = this.#liveTicks % COUNTER_MODULUS;
    gem[GEM_WORD.prescaled] = this.#prescaled % COUNTER_MODULUS;
    gem[GEM_WORD.discarded] = this.#discarded % COUNTER_MODULUS;
    gem[GEM_WORD.triggerTime] = this.#ticks % TICK_MODULUS;
    gem[GEM_WORD.pulse] = (second << 25) | ((second * TICKS_PER_SECOND) % TICK_MODULUS);
    // These two are filled in as the collaboration's simulated files have them.
    gem[GEM_WORD.arrivals] = ++this.#events;
    gem[GEM_WORD.intervals] = (this.#ticks % TICK_MODULUS) - (this.#lastEvent % TICK_MODULUS);
    this.#lastEvent = this.#ticks;
  }
}
