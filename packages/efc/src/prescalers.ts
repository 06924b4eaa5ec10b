import { type HandlerState, type Prescaler, verdict } from './handlers/verdict.js';

/**
 * What to do with the next event: analyse it under the mask, analyse it under mask 0, or drop it.
 *
 * @group Prescalers
 */
export type Admission = 'analyse' | 'passThrough' | 'ignore';

/**
 * Refresh values of a filter's prescalers: n expires on one tick in n, and 0 is off.
 *
 * @typeParam Name - The names of the filter's cuts.
 * @group Prescalers
 */
export interface Prescale<Name extends string = string> {
  /** Ticks on every event. On expiry the event is dropped unanalysed: 10 drops one in ten. */
  readonly input: number;
  /** Ticks on every event. On expiry the event is analysed in full and kept. */
  readonly passThrough: number;
  /** Ticks on every verdict. On expiry the verdict is reversed. */
  readonly output: number;
  /** Each ticks on the events that its veto rejects. On expiry the event is kept. */
  readonly vetoes: Readonly<Partial<Record<Name, number>>>;
  /** Whether each expires on ticks 1, n + 1, 2n + 1, as in flight, and not on n, 2n, 3n. */
  readonly firstTick?: boolean;
}

/**
 * Which of a filter's cuts may reject an event, and how the rejected are sampled.
 *
 * @remarks C: `EFC_Sampler`
 * @group Prescalers
 */
export interface Sampling<Name extends string = string> {
  /** The status bits that may end the analysis. */
  readonly mask: number;
  /** The prescalers. */
  readonly prescale: Prescale<Name>;
}

/**
 * A status bit that can reject an event.
 *
 * @group Prescalers
 */
export interface Cut<Name extends string = string> {
  /** Its name. */
  readonly name: Name;
  /** Its number, 0 to 30. Bit 31 of every status word says that the event was rejected. */
  readonly bit: number;
}

/**
 * What becomes of an event. Decisions are shared constants, so one can be kept without copying.
 *
 * @group Prescalers
 */
export interface Decision<Name extends string = string> {
  /** Whether the event goes to the ground. */
  readonly kept: boolean;
  /** How that came about. */
  readonly state: HandlerState;
  /** The prescaler that had the last word, if one did. */
  readonly prescaler: 'input' | 'passThrough' | 'output' | Name | undefined;
}

/**
 * A {@link Decision} of {@link Prescalers}.
 *
 * @group Prescalers
 */
export interface Ruling<Name extends string = string> extends Decision<Name> {
  /** The same as a verdict word. It is not enumerable. */
  readonly verdict: number;
}

const PASSED = ruling('passed');
const VETOED = ruling('vetoed');
const IGNORED = ruling('ignored', 'input');
const PASSED_THROUGH = ruling('passed', 'passThrough');
const SUPPRESSED = ruling('suppressed', 'output');
const LEAKED = ruling('leaked', 'output');

/**
 * One prescaler.
 *
 * @group Prescalers
 */
export class Countdown {
  readonly #refresh: number;
  #left: number;

  /**
   * @param refresh - It expires on one tick in this many, or never if this is 0.
   * @param firstTick - Whether that is the first of them, and not the last.
   */
  constructor(refresh = 0, firstTick = false) {
    this.#refresh = refresh;
    this.#left = firstTick ? 1 : refresh;
  }

  /** Counts one tick, and tells whether that made it expire. */
  tick(): boolean {
    if (this.#refresh === 0 || --this.#left > 0) return false;
    this.#left = this.#refresh;
    return true;
  }
}

/**
 * The only part of a filter that remembers earlier events. It needs nothing but status words, so
 * one thread can run it in event order while others analyse.
 *
 * {@link Prescalers.admit} and {@link Prescalers.decide} share no state: a batch can be admitted
 * long before it is decided, as long as each is called once an event and in order.
 *
 * @group Prescalers
 */
export class Prescalers<Name extends string = string> {
  /** Whether any prescaler is on. If none is, the status word alone decides each event. */
  readonly active: boolean;
  readonly #mask: number;
  readonly #input: Countdown;
  readonly #passThrough: Countdown;
  readonly #output: Countdown;
  readonly #leaks: readonly { bit: number; countdown: Countdown; leaked: Ruling<Name> }[];

  /** @param cuts - The filter's cuts. Of two that leak one event, the earlier here is named. */
  constructor({ mask, prescale }: Sampling<Name>, cuts: readonly Cut<Name>[]) {
    const { input, passThrough, output, vetoes, firstTick } = prescale;
    this.#mask = mask;
    this.#input = new Countdown(input, firstTick);
    this.#passThrough = new Countdown(passThrough, firstTick);
    this.#output = new Countdown(output, firstTick);
    this.#leaks = cuts
      .filter(({ name }) => vetoes[name])
      .map(({ name, bit }) => ({
        bit: 1 << bit,
        countdown: new Countdown(vetoes[name], firstTick),
        leaked: ruling<Name>('leaked', name, bit),
      }));
    this.active = input + passThrough + output + this.#leaks.length > 0;
  }

  /** Ticks the input and pass-through prescalers. If both expire, the event passes through. */
  admit(): Admission {
    if (!this.active) return 'analyse';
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
  decide(
    status: number,
    admission: Admission = 'analyse',
    mask: number = this.#mask,
  ): Ruling<Name> {
    if (admission !== 'analyse') return admission === 'ignore' ? IGNORED : PASSED_THROUGH;
    if (!this.active) return (status | 0) < 0 ? VETOED : PASSED;
    const reversed = this.#output.tick();
    if ((status | 0) >= 0) return reversed ? SUPPRESSED : PASSED;
    let leak: Ruling<Name> | undefined;
    for (const { bit, countdown, leaked } of this.#leaks) {
      if ((status & mask & bit) !== 0 && countdown.tick()) leak ??= leaked;
    }
    return leak ?? (reversed ? LEAKED : VETOED);
  }
}

function ruling<Name extends string = never>(
  state: HandlerState,
  prescaler?: Decision<NoInfer<Name>>['prescaler'],
  bit?: number,
): Ruling<Name> {
  const decision = { kept: state === 'passed' || state === 'leaked', state, prescaler };
  const details = { prescaler: bit ?? (prescaler as Prescaler), hasSummary: state !== 'ignored' };
  Object.defineProperty(decision, 'verdict', { value: verdict(state, details) });
  return Object.freeze(decision as Ruling<Name>);
}
