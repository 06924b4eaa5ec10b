import type { FilterConfig } from './settings/config.js';
import { type Decision, decision, IGNORED, PASSED, VETOED } from './results/decision.js';
import { STATUS } from './results/status.js';
import { VETOES } from './results/vetoes.js';

/** What to do with the next event: analyse it under the mask, analyse it under mask 0, or drop it. */
export type Admission = 'analyse' | 'passThrough' | 'ignore';

const PASSED_THROUGH = decision('passed', 'passThrough');
const SUPPRESSED = decision('suppressed', 'output');
const LEAKED = decision('leaked', 'output');

class Countdown {
  readonly #refresh: number;
  #left: number;

  constructor(refresh = 0) {
    this.#refresh = this.#left = refresh;
  }

  /** Counts one tick, and tells whether that made it expire. */
  tick(): boolean {
    if (this.#refresh === 0 || --this.#left > 0) return false;
    this.#left = this.#refresh;
    return true;
  }
}

/**
 * The only part of the filter that remembers earlier events. It needs nothing but status words, so
 * one thread can run it in event order while others analyse.
 *
 * {@link Prescalers.admit} and {@link Prescalers.decide} share no state: a batch can be admitted
 * long before it is decided, as long as each is called once an event and in order.
 */
export class Prescalers {
  /** Whether any prescaler is on. If none is, the status word alone decides each event. */
  readonly active: boolean;
  readonly #mask: number;
  readonly #input: Countdown;
  readonly #passThrough: Countdown;
  readonly #output: Countdown;
  readonly #leaks: readonly { bit: number; countdown: Countdown; leaked: Decision }[];

  /** Starts every countdown of `config` at its refresh value. */
  constructor({ mask, prescale }: FilterConfig) {
    this.#mask = mask;
    this.#input = new Countdown(prescale.input);
    this.#passThrough = new Countdown(prescale.passThrough);
    this.#output = new Countdown(prescale.output);
    this.#leaks = VETOES.filter(({ name }) => prescale.vetoes[name]).map(({ name }) => ({
      bit: STATUS[name],
      countdown: new Countdown(prescale.vetoes[name]),
      leaked: decision('leaked', name),
    }));
    this.active = prescale.input + prescale.passThrough + prescale.output + this.#leaks.length > 0;
  }

  /** Ticks the input and pass-through prescalers. If both expire, the event passes through. */
  admit(): Admission {
    const ignore = this.#input.tick();
    if (this.#passThrough.tick()) return 'passThrough';
    return ignore ? 'ignore' : 'analyse';
  }

  /**
   * Settles an event's fate. It ticks the output prescaler, and for a rejected event that of every
   * veto that is both in its status and in the mask.
   *
   * @param status - The event's status word, signed or not. Unused unless it was to be analysed.
   * @param admission - What {@link Prescalers.admit} said of the event.
   * @param mask - The mask that it was analysed under. Default: the configuration's.
   */
  decide(status: number, admission: Admission = 'analyse', mask: number = this.#mask): Decision {
    if (admission !== 'analyse') return admission === 'ignore' ? IGNORED : PASSED_THROUGH;
    const reversed = this.#output.tick();
    if ((status & STATUS.VETOED) === 0) return reversed ? SUPPRESSED : PASSED;
    let leak: Decision | undefined;
    for (const { bit, countdown, leaked } of this.#leaks) {
      if ((status & mask & bit) !== 0 && countdown.tick()) leak ??= leaked;
    }
    return leak ?? (reversed ? LEAKED : VETOED);
  }
}
