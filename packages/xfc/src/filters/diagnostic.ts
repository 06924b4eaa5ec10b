import {
  type Cut,
  ENGINES,
  type FilterKind,
  FLIGHT_ENGINES,
  type HandledEvent,
  HANDLER_IDS,
  type Prescale,
  type Sampling,
  Setting,
} from '@glast/efc';
import { readSampling, SampledFilter, VETOED } from './sampled.js';

/**
 * A class of trigger. It is named for the engine that it stands for in `dgn_gem`.
 *
 * @group Diagnostic filter
 */
export type TriggerClass = `ENGINE_${number}`;

/**
 * A complete, checked configuration of the diagnostic filter. It is plain data.
 *
 * @remarks C: `DFC_DB_schema`
 * @group Diagnostic filter
 */
export interface DiagnosticConfig extends Sampling<TriggerClass> {
  /** The version of the format. */
  readonly version: 1;
  /** For each of the 256 condition summaries, its classes: status bits 15 to 30, shifted down to 0. */
  readonly classes: readonly number[];
}

/**
 * Changes to `dgn_gem`: what a configuration file of the diagnostic filter holds.
 *
 * @group Diagnostic filter
 */
export interface DiagnosticOverrides {
  /** The version of the format. Default 1. */
  readonly version?: number;
  /** A note for people. */
  readonly about?: string;
  /** The classes that are vetoed, and so sampled: a word, or a list of names. The others all pass. */
  readonly mask?: number | `0x${string}` | readonly TriggerClass[];
  /** Sampling, such as `{ vetoes: { ENGINE_7: 1000 } }`. */
  readonly prescale?: Partial<Prescale<TriggerClass>>;
  /** The classes of each condition summary. */
  readonly classes?: readonly number[];
}

/**
 * How to set up a {@link DiagnosticFilter}.
 *
 * @group Diagnostic filter
 */
export interface DiagnosticOptions {
  /** What differs from `dgn_gem`. */
  readonly config?: DiagnosticOverrides;
  /** The number that its results carry to the ground, 0 to 255. Default 0. */
  readonly configuration?: number;
}

const STAGE_GEM = 1;
const FIRST_CLASS_BIT = 15;
const LAST_CLASS_BIT = 30;

/**
 * The classes of trigger, and their status bits: engine e has bit 30 − e.
 *
 * @group Diagnostic filter
 */
export const TRIGGER_CLASSES: readonly Cut<TriggerClass>[] = Array.from(
  { length: ENGINES },
  (_, engine) => ({ name: `ENGINE_${engine}`, bit: LAST_CLASS_BIT - engine }),
);

/** By engine. With the engine's own prescale, that of each particle trigger makes one in 250. */
const SAMPLED_ONE_IN = [1, 1, 1, 1, 250, 1, 250, 250, 250, 250, 5, 1];

/**
 * `dgn_gem`, the configuration that flew in 2008.
 *
 * @group Diagnostic filter
 */
export const DGN_GEM: DiagnosticConfig = Object.freeze({
  version: 1,
  mask: 0x7ff8_0000,
  prescale: Object.freeze({
    input: 0,
    passThrough: 0,
    output: 0,
    vetoes: Object.freeze(
      Object.fromEntries(SAMPLED_ONE_IN.map((refresh, engine) => [`ENGINE_${engine}`, refresh])),
    ),
    firstTick: true,
  }),
  classes: Object.freeze(
    FLIGHT_ENGINES.byConditions.map((engine) => 1 << (LAST_CLASS_BIT - FIRST_CLASS_BIT - engine)),
  ),
});

/**
 * The diagnostic filter. It sorts events by their trigger conditions alone and vetoes them all, so
 * what its prescalers leak is a sample that no cut has biased.
 *
 * @remarks C: `DFC`
 * @group Filters
 */
export class DiagnosticFilter extends SampledFilter<DiagnosticConfig> {
  /** Its id as a handler. */
  readonly id: number = HANDLER_IDS.diagnostic;
  /** Its name as a handler. */
  readonly name: string = 'diagnostic';

  readonly #statuses: Int32Array;

  /** @throws `FilterError` if the configuration is not valid. */
  constructor({ config = {}, configuration }: DiagnosticOptions = {}) {
    super(readConfig(new Setting(config)), TRIGGER_CLASSES, configuration);
    this.#statuses = Int32Array.from(
      this.config.classes,
      (classes) => STAGE_GEM | (classes << FIRST_CLASS_BIT),
    );
  }

  /** The stage bit and the event's classes, with `VETOED` if one of them is in the mask. */
  protected statusOf({ conditions }: HandledEvent, mask: number): number {
    const status = this.#statuses[conditions]!;
    return (status & mask) === 0 ? status : status | VETOED;
  }
}

/**
 * The diagnostic filter as plans name it.
 *
 * @group Plans
 */
export const DIAGNOSTIC: FilterKind<DiagnosticConfig> = {
  name: 'diagnostic',
  id: HANDLER_IDS.diagnostic,
  summaryWords: 1,
  findingWords: 1,
  presets: { default: DGN_GEM, flight2008: DGN_GEM, dgn_gem: DGN_GEM },
  read: readConfig,
  create: (config, _calibration, configuration) => new DiagnosticFilter({ config, configuration }),
};

function readConfig(root: Setting): DiagnosticConfig {
  root.checkVersion(1);
  const members = root.members(['version', 'about', 'mask', 'prescale', 'classes']);
  const classes = members.classes?.items(256, 256).map((item) => item.integer(0, 0xffff));
  return Object.freeze({
    version: 1,
    ...readSampling(members, DGN_GEM, TRIGGER_CLASSES),
    classes: classes ?? DGN_GEM.classes,
  });
}
