import { compileConfig, type FilterConfig, LEU_PER_MEV, type VetoName } from '@glast/gfc';

type Group = 'acd' | 'atf' | 'zbottom' | 'cal' | 'tkr';

/** A number of the configuration, and the way that a slider moves it. */
export interface Limit {
  readonly group: Group;
  readonly key: string;
  /** What comes before the number. */
  readonly words: string;
  /** The slider's end, for what is not an energy. */
  readonly most?: number;
  /** For an energy, the value that `off` stands for. */
  readonly off?: number;
}

function limit<G extends Group>(
  group: G,
  key: keyof FilterConfig[G] & string,
  words: string,
  most?: number,
): Limit {
  const energy = { group, key, words };
  if (most !== undefined) return { ...energy, most };
  return { ...energy, off: valueOf(withValue(compileConfig(), energy, 'off'), energy) };
}

/** Each limit stands beside a cut that uses it. The two EL0 cuts share their range of energy. */
export const LIMITS: Partial<Record<VetoName | 'HI_ENERGY', readonly Limit[]>> = {
  SPLASH_0: [limit('acd', 'splashCount', 'tiles ≥', 20)],
  HI_ENERGY: [limit('cal', 'epass', 'E >')],
  E0_TILE: [limit('acd', 'topSideEmax', 'E <')],
  E350_FILTER_TILE: [limit('acd', 'topSideFilterEmax', 'E <')],
  SPLASH_1: [limit('acd', 'splashEmax', 'E <')],
  TOP: [limit('atf', 'emax', 'E ≤')],
  ZBOTTOM: [limit('zbottom', 'emin', 'E >')],
  EL0_ETOT_LO: [limit('cal', 'layer0RatioLo', 'of 1024 ≤', 1024), limit('cal', 'emin', 'E >')],
  EL0_ETOT_HI: [limit('cal', 'layer0RatioHi', 'of 1024 ≥', 1024), limit('cal', 'emax', 'E <')],
  TKR_TOP: [limit('tkr', 'topEmax', 'E <')],
  TKR_ROW01: [limit('tkr', 'row01Emax', 'E <')],
  TKR_ROW2: [limit('tkr', 'row2Emax', 'E <')],
  TKR_SKIRT: [limit('tkr', 'skirtEmax', 'E <')],
  TKR_EQ_0: [limit('tkr', 'zeroTkrEmin', 'E >')],
  TKR_LT_2_ELO: [limit('tkr', 'twoTkrEmax', 'E <')],
};

/** The energies that a slider stops at, in LEU: round numbers from 0 to 1 TeV. */
const STOPS = [
  0,
  ...[1, 10, 100, 1e3, 1e4, 1e5].flatMap((decade) =>
    [1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8].map((step) => step * decade * LEU_PER_MEV),
  ),
  1e6 * LEU_PER_MEV,
];

function valueOf(config: FilterConfig, { group, key }: Limit): number {
  return (config[group] as unknown as Record<string, number>)[key]!;
}

/** @throws `FilterError` if the value is not valid. */
function withValue(config: FilterConfig, { group, key }: Limit, value: unknown): FilterConfig {
  return compileConfig({ ...config, [group]: { ...config[group], [key]: value } });
}

export function textOf(config: FilterConfig, which: Limit): string {
  const value = valueOf(config, which);
  if (which.most !== undefined) return String(value);
  if (value === which.off) return 'off';
  const mev = value / LEU_PER_MEV;
  return mev >= 1000 && mev % 10 === 0 ? `${mev / 1000} GeV` : `${mev} MeV`;
}

/** An energy with no unit is in MeV. @throws `FilterError` if the text is not valid. */
export function withText(config: FilterConfig, which: Limit, typed: string): FilterConfig {
  const text = typed.trim();
  const isNumber = /^[+-]?\d+(\.\d+)?$/.test(text);
  if (!isNumber) return withValue(config, which, text);
  return withValue(config, which, which.most === undefined ? `${text} MeV` : Number(text));
}

export function sliderOf(config: FilterConfig, which: Limit): { max: number; value: number } {
  const value = valueOf(config, which);
  if (which.most !== undefined) return { max: which.most, value };
  return {
    max: STOPS.length - 1,
    value: Math.max(
      0,
      STOPS.findLastIndex((stop) => stop <= value),
    ),
  };
}

export function withSlider(config: FilterConfig, which: Limit, place: number): FilterConfig {
  return withValue(config, which, which.most === undefined ? STOPS[place] : place);
}
