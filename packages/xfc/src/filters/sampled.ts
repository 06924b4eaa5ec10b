import {
  type Admission,
  type Cut,
  type Filter,
  type HandledEvent,
  Prescalers,
  readPrescale,
  type Sampling,
  type Setting,
} from '@glast/efc';

/** Bit 31 of every status word. */
export const VETOED = 0x8000_0000;

/**
 * What the diagnostic and MIP filters share: the summary of each is one status word, and that word
 * alone drives its prescalers.
 *
 * @group Filters
 */
export abstract class SampledFilter<Config extends Sampling> implements Filter {
  /** Its id as a handler. */
  abstract readonly id: number;
  /** Its name as a handler. */
  abstract readonly name: string;
  /** Its configuration. */
  readonly config: Config;
  /** The number that its results carry to the ground. */
  readonly configuration: number;
  /** Its summary of an event is the status word. */
  readonly summaryWords: number = 1;
  /** The words that {@link SampledFilter.analyse} writes. */
  readonly findingWords: number = 1;

  readonly #prescalers: Prescalers;

  /** @param cuts - The status bits that can reject an event. */
  protected constructor(config: Config, cuts: readonly Cut[], configuration = 0) {
    this.config = config;
    this.configuration = configuration;
    this.#prescalers = new Prescalers(config, cuts);
  }

  /**
   * The status word of an event, signed or not.
   *
   * @param mask - The bits that may reject it.
   */
  protected abstract statusOf(event: HandledEvent, mask: number): number;

  /**
   * Judges the next event. A `HandlerSet`, a datagram writer or a plan calls this.
   *
   * @returns A verdict word of `@glast/efc`.
   */
  handle(
    _words: Uint32Array,
    _start: number,
    _end: number,
    summary: Uint32Array,
    event?: HandledEvent,
  ): number {
    if (!event) throw new TypeError(`run the ${this.name} filter in a HandlerSet or a plan`);
    return this.#conclude(event, summary, this.#prescalers.admit(), undefined);
  }

  /** The part of {@link SampledFilter.handle} that can be done ahead, on any thread. */
  analyse(event: HandledEvent, findings: Uint32Array, at: number): void {
    findings[at] = this.statusOf(event, this.config.mask);
  }

  /** The rest of {@link SampledFilter.handle}. */
  settle(event: HandledEvent, summary: Uint32Array, findings: Uint32Array, at: number): number {
    return this.#conclude(event, summary, this.#prescalers.admit(), findings[at]! | 0);
  }

  #conclude(
    event: HandledEvent,
    summary: Uint32Array,
    admission: Admission,
    known: number | undefined,
  ): number {
    let status = 0;
    if (admission === 'analyse') status = known ?? this.statusOf(event, this.config.mask);
    else if (admission === 'passThrough') status = this.statusOf(event, 0);
    summary[0] = status;
    return this.#prescalers.decide(status, admission).verdict;
  }
}

/** Reads the changes that a configuration makes to the mask and the prescalers of `base`. */
export function readSampling<Name extends string>(
  { mask, prescale }: { mask?: Setting; prescale?: Setting },
  base: Sampling<Name>,
  cuts: readonly Cut<Name>[],
): Sampling<Name> {
  const names = cuts.map(({ name }) => name);
  return {
    mask: mask ? readMask(mask, cuts) : base.mask,
    // Left out, `firstTick` would be taken from the base when the result is read again.
    prescale: prescale
      ? Object.freeze({ firstTick: false, ...readPrescale(prescale, base.prescale, names) })
      : base.prescale,
  };
}

/** A word, of which only the cuts' bits count, or a list of their names. */
function readMask(setting: Setting, cuts: readonly Cut[]): number {
  const maskOf = (chosen: readonly Cut[]): number =>
    chosen.reduce((mask, { bit }) => mask | (1 << bit), 0);
  if (!Array.isArray(setting.value)) return setting.integer(0, 0xffff_ffff) & maskOf(cuts);
  const names = setting.items(0, 32).map((item) => item.choice(cuts.map(({ name }) => name)));
  return maskOf(cuts.filter(({ name }) => names.includes(name)));
}
