import { CALORIMETER_LAYERS, CONDITION, findGem, GEM_WORD } from '@glast/eds';
import {
  type Cut,
  type FilterKind,
  type HandledEvent,
  HANDLER_IDS,
  type Prescale,
  type Sampling,
  Setting,
} from '@glast/efc';
import {
  type Calibration,
  type CalibrationSource,
  LayerEnergies,
  LEU_PER_MEV,
  shadowedTowers,
} from '@glast/gfc';
import { readSampling, SampledFilter, VETOED } from './sampled.js';

/**
 * The bits of the MIP filter's status word. Flight has five more, which are never set here: a stage
 * that flight never set either, one for events of several packets, and three errors of unknown cause.
 *
 * @group MIP filter
 */
export const MIP_STATUS = {
  /** The trigger was looked at. */
  STAGE_GEM: 0x0000_0001,
  /** The contributions were located. */
  STAGE_DIR: 0x0000_0004,
  /** The calorimeter was unpacked. */
  STAGE_CAL: 0x0000_0008,
  /** Its layers were weighed. */
  STAGE_XCAL: 0x0000_0010,
  /** Veto: no two triggered towers share a side. */
  NO_TKR_ADJ: 0x0400_0000,
  /** Veto: too few calorimeter layers look like one particle. The rule is our reading, not flight's. */
  LYR_COUNTS: 0x0800_0000,
  /** Veto: no triggered tower is shadowed by a struck tile. */
  NO_ACD_TKR: 0x1000_0000,
  /** Veto: the tracker did not trigger. */
  GEM_NOTKR: 0x2000_0000,
  /** Veto: the heavy-ion trigger is on. */
  GEM_CNO: 0x4000_0000,
  /** The analysis rejected the event. */
  VETOED: 0x8000_0000,
} as const;

/**
 * The name of a status bit that can make the MIP filter reject an event.
 *
 * @group MIP filter
 */
export type MipVeto = 'GEM_CNO' | 'GEM_NOTKR' | 'NO_ACD_TKR' | 'NO_TKR_ADJ' | 'LYR_COUNTS';

/**
 * The limits of `LYR_COUNTS`. The numbers are flight's; how they are applied is our reading.
 *
 * @group MIP filter
 */
export interface MipLimits {
  /** A layer counts if it has this many MeV or more, over all towers. */
  readonly lowMeV: number;
  /** It must also have no more than this. */
  readonly highMeV: number;
  /** An event needs this many such layers. */
  readonly layers: number;
}

/**
 * A complete, checked configuration of the MIP filter. It is plain data.
 *
 * @remarks C: `MFC_DB_schema`
 * @group MIP filter
 */
export interface MipConfig extends Sampling<MipVeto> {
  /** The version of the format. */
  readonly version: 1;
  /** The calorimeter cut. */
  readonly cal: MipLimits;
}

/**
 * Changes to `mip_off_axis`: what a configuration file of the MIP filter holds.
 *
 * @group MIP filter
 */
export interface MipOverrides {
  /** The version of the format. Default 1. */
  readonly version?: number;
  /** A note for people. */
  readonly about?: string;
  /** The cuts that may reject an event: a word, or a list of names. */
  readonly mask?: number | `0x${string}` | readonly MipVeto[];
  /** Sampling. */
  readonly prescale?: Partial<Prescale<MipVeto>>;
  /** The calorimeter cut. */
  readonly cal?: Partial<MipLimits>;
}

/**
 * How to set up a {@link MipFilter}.
 *
 * @group MIP filter
 */
export interface MipOptions {
  /** What differs from `mip_off_axis`. */
  readonly config?: MipOverrides;
  /** The calorimeter's constants, as the gamma filter takes them. */
  readonly calibration?: CalibrationSource;
  /** The number that its results carry to the ground, 0 to 255. Default 0. */
  readonly configuration?: number;
}

const VETO_NAMES = ['GEM_CNO', 'GEM_NOTKR', 'NO_ACD_TKR', 'NO_TKR_ADJ', 'LYR_COUNTS'] as const;

/**
 * The MIP filter's cuts, in the order in which it tries them.
 *
 * @group MIP filter
 */
export const MIP_VETOES: readonly Cut<MipVeto>[] = VETO_NAMES.map((name) => ({
  name,
  bit: Math.log2(MIP_STATUS[name]),
}));

/**
 * `mip_off_axis`, the one configuration whose contents are known.
 *
 * @group MIP filter
 */
export const MIP_OFF_AXIS: MipConfig = Object.freeze({
  version: 1,
  mask: 0x7c00_0000,
  prescale: Object.freeze({
    input: 0,
    passThrough: 0,
    output: 0,
    vetoes: Object.freeze({}),
    firstTick: true,
  }),
  cal: Object.freeze({ lowMeV: 5, highMeV: 25, layers: 3 }),
});

const CALORIMETER_STAGES = MIP_STATUS.STAGE_DIR | MIP_STATUS.STAGE_CAL | MIP_STATUS.STAGE_XCAL;
const ALL_TOWERS = 0xffff;
const TOWERS_IN_A_ROW = 4;
/** The towers that are not the last of their row. */
const WITH_NEXT_IN_ROW = 0x7777;
const MAX_MEV = 1_000_000;

/**
 * The filter for minimum-ionising particles: single charged ones that cross the instrument without a
 * shower. Its four trigger cuts are flight's. Its calorimeter cut, `LYR_COUNTS`, is our reading of
 * three numbers whose rule is unknown.
 *
 * @remarks C: `MFC`
 * @group Filters
 */
export class MipFilter extends SampledFilter<MipConfig> {
  /** Its id as a handler. */
  readonly id: number = HANDLER_IDS.minimumIonising;
  /** Its name as a handler. */
  readonly name: string = 'mip';

  readonly #energies: LayerEnergies;

  /** @throws `FilterError` if the configuration or the calibration is not valid. */
  constructor({ config = {}, calibration, configuration }: MipOptions = {}) {
    super(readConfig(new Setting(config)), MIP_VETOES, configuration);
    this.#energies = new LayerEnergies(calibration);
  }

  /** Tries the cuts until one in the mask is true. One outside it sets its bit all the same. */
  protected statusOf(event: HandledEvent, mask: number): number {
    const { words, conditions } = event;
    let status: number = MIP_STATUS.STAGE_GEM;
    if ((conditions & CONDITION.cno) !== 0) status |= MIP_STATUS.GEM_CNO;
    if ((status & mask) !== 0) return status | VETOED;
    if ((conditions & CONDITION.tkr) === 0) status |= MIP_STATUS.GEM_NOTKR;
    if ((status & mask) !== 0) return status | VETOED;

    const gem = findGem(words, event.start, Math.min(event.end, words.length));
    const towers = gem < 0 ? 0 : words[gem + GEM_WORD.tracker]! & ALL_TOWERS;
    if (towers === 0 || (towers & shadowedTowers(words, gem)) === 0)
      status |= MIP_STATUS.NO_ACD_TKR;
    if ((status & mask) !== 0) return status | VETOED;
    if (!hasNeighbours(towers)) status |= MIP_STATUS.NO_TKR_ADJ;
    if ((status & mask) !== 0) return status | VETOED;

    status |= CALORIMETER_STAGES;
    if (this.#layersInWindow(event) < this.config.cal.layers) status |= MIP_STATUS.LYR_COUNTS;
    return (status & mask) !== 0 ? status | VETOED : status;
  }

  #layersInWindow({ words, directory }: HandledEvent): number {
    const { lowMeV, highMeV } = this.config.cal;
    const energies = this.#energies.measure(words, directory);
    let layers = 0;
    for (let layer = 0; layer < energies.length; layer++) {
      const mev = energies[layer]! / LEU_PER_MEV;
      if (mev >= lowMeV && mev <= highMeV) layers++;
    }
    return layers;
  }
}

/**
 * The MIP filter as plans name it.
 *
 * @group Plans
 */
export const MIP: FilterKind<MipConfig, Calibration> = {
  name: 'mip',
  id: HANDLER_IDS.minimumIonising,
  summaryWords: 1,
  findingWords: 1,
  presets: { default: MIP_OFF_AXIS, mip_off_axis: MIP_OFF_AXIS },
  read: readConfig,
  create: (config, calibration, configuration) =>
    new MipFilter({ config, calibration, configuration }),
};

function hasNeighbours(towers: number): boolean {
  return (towers & (((towers >> 1) & WITH_NEXT_IN_ROW) | (towers >> TOWERS_IN_A_ROW))) !== 0;
}

function readConfig(root: Setting): MipConfig {
  root.checkVersion(1);
  const { cal, ...members } = root.members(['version', 'about', 'mask', 'prescale', 'cal']);
  const base = MIP_OFF_AXIS;
  const limits = cal?.members(['lowMeV', 'highMeV', 'layers']);
  const lowMeV = limits?.lowMeV?.integer(0, MAX_MEV) ?? base.cal.lowMeV;
  const highMeV = limits?.highMeV?.integer(0, MAX_MEV) ?? base.cal.highMeV;
  if (lowMeV > highMeV) cal!.reject(`has a lowMeV of ${lowMeV}, above its highMeV of ${highMeV}.`);
  const layers = limits?.layers?.integer(0, CALORIMETER_LAYERS) ?? base.cal.layers;
  return Object.freeze({
    version: 1,
    ...readSampling(members, base, MIP_VETOES),
    cal: Object.freeze({ lowMeV, highMeV, layers }),
  });
}
