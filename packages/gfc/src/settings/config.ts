import type { Prescale as AnyPrescale } from '@glast/efc';
import { MASKS } from '../results/status.js';
import type { VetoName } from '../results/vetoes.js';

/**
 * Limits of the cuts that weigh struck tiles against energy. Energies are in LEU.
 *
 * @group Configuration
 */
export interface AcdLimits {
  /** `E0_TILE` applies below this energy. */
  readonly topSideEmax: number;
  /** `E350_FILTER_TILE` applies below this energy. */
  readonly topSideFilterEmax: number;
  /** `SPLASH_1` applies below this energy. */
  readonly splashEmax: number;
  /** This many struck tiles are a splash, wherever they lie. */
  readonly splashCount: number;
}

/**
 * The limit of the shadow test, in LEU.
 *
 * @group Configuration
 */
export interface AtfLimits {
  /** `TOP` and `SIDE` apply up to and including this energy. */
  readonly emax: number;
}

/**
 * The limit of the test of the lowest tracker planes, in LEU.
 *
 * @group Configuration
 */
export interface ZbottomLimits {
  /** `ZBOTTOM` applies above this energy. */
  readonly emin: number;
}

/**
 * Limits of the cuts on the calorimeter alone. Energies are in LEU.
 *
 * @group Configuration
 */
export interface CalLimits {
  /** `HI_ENERGY` is set above this energy. */
  readonly epass: number;
  /** The two cuts on the top layer's share apply above this energy. */
  readonly emin: number;
  /** The two cuts on the top layer's share apply below this energy. */
  readonly emax: number;
  /** `EL0_ETOT_LO` is set at or below this share, in 1024ths. */
  readonly layer0RatioLo: number;
  /** `EL0_ETOT_HI` is set at or above this share, in 1024ths. */
  readonly layer0RatioHi: number;
}

/**
 * Limits of the cuts on tracks. Energies are in LEU.
 *
 * @group Configuration
 */
export interface TkrLimits {
  /** `TKR_ROW2` applies below this energy. */
  readonly row2Emax: number;
  /** `TKR_ROW01` applies below this energy. */
  readonly row01Emax: number;
  /** `TKR_TOP` applies below this energy. */
  readonly topEmax: number;
  /** `TKR_EQ_0` applies above this energy. */
  readonly zeroTkrEmin: number;
  /** `TKR_LT_2_ELO` applies below this energy. */
  readonly twoTkrEmax: number;
  /** `TKR_SKIRT` applies below this energy. */
  readonly skirtEmax: number;
  /** End the search at the first match with a tile or the skirt, whatever the mask, as in 2004. */
  readonly stopAtFirstMatch: boolean;
}

/**
 * Refresh values of the gamma filter's prescalers: n expires on one tick in n, and 0 is off.
 *
 * @group Configuration
 */
export type Prescale = AnyPrescale<VetoName>;

/**
 * A complete, checked configuration, made by {@link compileConfig}. It is plain data: it can be
 * sent to a worker, and its JSON is a valid configuration file.
 *
 * @remarks C: `GFC_cfg`
 * @group Configuration
 */
export interface FilterConfig {
  /** The version of the format. */
  readonly version: 1;
  /** Tiles against energy. */
  readonly acd: AcdLimits;
  /** The shadow test. */
  readonly atf: AtfLimits;
  /** The test of the lowest tracker planes. */
  readonly zbottom: ZbottomLimits;
  /** The calorimeter alone. */
  readonly cal: CalLimits;
  /** Tracks. */
  readonly tkr: TkrLimits;
  /** The status bits that may end the analysis. */
  readonly mask: number;
  /** Sampling. */
  readonly prescale: Prescale;
  /**
   * Whether an event with no physics condition, such as a periodic trigger, is rejected before all
   * else. Under mask 0 it is not. Left out unless it is true.
   */
  readonly rejectNonPhysics?: boolean;
}

/**
 * The built-in configurations: flight's limits with every cut on, the filter of July 2004, and
 * `gamma_normal` as it flew in 2008.
 *
 * @group Configuration
 */
export type ConfigName = 'default' | 'legacy2004' | 'flight2008';

/** No energy is below this, so a cut with it as its upper limit is off. */
export const BELOW_ALL = -(2 ** 31);
/** No energy is above this, so a cut with it as its lower limit is off. */
export const ABOVE_ALL = 2 ** 31 - 1;

const FLIGHT = freezeConfig({
  version: 1,
  acd: { topSideEmax: 40, topSideFilterEmax: 1400, splashEmax: 160_000, splashCount: 4 },
  atf: { emax: 20_000 },
  zbottom: { emin: 400 },
  cal: { epass: 80_000, emin: 0, emax: 1200, layer0RatioLo: 10, layer0RatioHi: 900 },
  tkr: {
    row2Emax: 120_000,
    row01Emax: 40_000,
    topEmax: 120_000,
    zeroTkrEmin: 1000,
    twoTkrEmax: 20,
    skirtEmax: 80,
    stopAtFirstMatch: false,
  },
  mask: MASKS.default,
  prescale: { input: 0, passThrough: 0, output: 0, vetoes: {} },
});

/**
 * The built-in configurations.
 *
 * @group Configuration
 */
export const CONFIGS: Readonly<Record<ConfigName, FilterConfig>> = {
  default: FLIGHT,
  legacy2004: freezeConfig({
    ...FLIGHT,
    acd: { ...FLIGHT.acd, splashEmax: BELOW_ALL },
    cal: { ...FLIGHT.cal, epass: ABOVE_ALL, emax: 0 },
    tkr: { ...FLIGHT.tkr, twoTkrEmax: BELOW_ALL, skirtEmax: 1, stopAtFirstMatch: true },
    mask: MASKS.legacy2004,
  }),
  flight2008: freezeConfig({
    ...FLIGHT,
    mask: MASKS.withoutFourOptionalCuts,
    prescale: { ...FLIGHT.prescale, firstTick: true },
    rejectNonPhysics: true,
  }),
};

export function freezeConfig(config: FilterConfig): FilterConfig {
  for (const part of [...(Object.values(config) as unknown[]), config.prescale.vetoes]) {
    Object.freeze(part);
  }
  return Object.freeze(config);
}
