import { readPrescale, Setting } from '@glast/efc';
import {
  ABOVE_ALL,
  type AcdLimits,
  type AtfLimits,
  BELOW_ALL,
  type CalLimits,
  type ConfigName,
  CONFIGS,
  type FilterConfig,
  freezeConfig,
  type Prescale,
  type TkrLimits,
  type ZbottomLimits,
} from './config.js';
import { type MaskName, MASKS, STATUS } from '../results/status.js';
import { LEU_PER_MEV } from './units.js';
import { VETOES, type VetoName } from '../results/vetoes.js';

/**
 * Some of a group's limits. An energy is LEU, or text such as `'350 MeV'`, `'20 GeV'` or `'off'`.
 *
 * @group Configuration
 */
export type LimitOverrides<Limits> = { readonly [Key in keyof Limits]?: Limits[Key] | string };

/**
 * Changes to a built-in configuration: what a configuration file holds.
 *
 * @remarks C: `GFC_DB_prms`, `GFC_DB_V3_prms`, `GFC_DB_V3_schema`
 * @group Configuration
 */
export interface ConfigOverrides {
  /** The version of the format. Default 1. */
  readonly version?: number;
  /** A note for people. */
  readonly about?: string;
  /** The configuration to start from. Default `default`. */
  readonly base?: ConfigName;
  /** Tiles against energy. */
  readonly acd?: LimitOverrides<AcdLimits>;
  /** The shadow test. */
  readonly atf?: LimitOverrides<AtfLimits>;
  /** The test of the lowest tracker planes. */
  readonly zbottom?: LimitOverrides<ZbottomLimits>;
  /** The calorimeter alone. */
  readonly cal?: LimitOverrides<CalLimits>;
  /** Tracks. */
  readonly tkr?: LimitOverrides<TkrLimits>;
  /** The bits that may end the analysis: a word, the name of a mask, or a list of bit names. */
  readonly mask?: number | MaskName | `0x${string}` | readonly (VetoName | 'HI_ENERGY')[];
  /** Sampling. */
  readonly prescale?: Partial<Prescale>;
  /** Whether an event with no physics condition is rejected before all else. */
  readonly rejectNonPhysics?: boolean;
}

/**
 * Whatever can stand for a configuration. A {@link FilterConfig} is a full set of overrides.
 *
 * @group Configuration
 */
export type ConfigSource = ConfigName | ConfigOverrides;

type Readers<Group> = { [Key in keyof Group]: (setting: Setting, base: Group[Key]) => Group[Key] };

const CONFIG_NAMES = Object.keys(CONFIGS) as ConfigName[];
const MASK_NAMES = Object.keys(MASKS) as MaskName[];
const VETO_NAMES = VETOES.map(({ name }) => name);
const MASKABLE = [...VETO_NAMES, 'HI_ENERGY'] as const;
/** A fraction needs a unit: alone, "1.000" could as well be a thousand. */
const ENERGY = /^([+-]?\d+(?:\.\d+(?!\d*$))?)\s*(leu|[mgt]ev)?$/;
const LEU_PER_UNIT = { leu: 1, mev: LEU_PER_MEV, gev: 1e3 * LEU_PER_MEV, tev: 1e6 * LEU_PER_MEV };

const upperLimit = (setting: Setting): number => readEnergy(setting, BELOW_ALL);
const lowerLimit = (setting: Setting): number => readEnergy(setting, ABOVE_ALL);
const share = (setting: Setting): number => setting.integer(BELOW_ALL, ABOVE_ALL);
const count = (setting: Setting): number => setting.integer(0, ABOVE_ALL);

const READERS: Readers<Omit<FilterConfig, 'rejectNonPhysics'>> = {
  version: () => 1,
  acd: group<AcdLimits>({
    topSideEmax: upperLimit,
    topSideFilterEmax: upperLimit,
    splashEmax: upperLimit,
    splashCount: count,
  }),
  atf: group<AtfLimits>({ emax: upperLimit }),
  zbottom: group<ZbottomLimits>({ emin: lowerLimit }),
  cal: group<CalLimits>({
    epass: lowerLimit,
    emin: lowerLimit,
    emax: upperLimit,
    layer0RatioLo: share,
    layer0RatioHi: share,
  }),
  tkr: group<TkrLimits>({
    row2Emax: upperLimit,
    row01Emax: upperLimit,
    topEmax: upperLimit,
    zeroTkrEmin: lowerLimit,
    twoTkrEmax: upperLimit,
    skirtEmax: upperLimit,
    stopAtFirstMatch: (setting) => setting.boolean(),
  }),
  mask: readMask,
  prescale: (setting, base) => readPrescale(setting, base, VETO_NAMES),
};

const compiled = new WeakSet<object>(Object.values(CONFIGS));

/**
 * Checks a configuration and fills in what it leaves out. One that is already compiled comes back
 * as it is. Nothing about `source` is trusted, so it may come straight from `JSON.parse`.
 *
 * @remarks C: `GFC_cfgCompile`, `GFC_cfgSchemaCompile`, `compileCfgPrms`
 * @throws {@link FilterError} that names the key: `GFC_VERSION`, `GFC_UNKNOWN_KEY` or
 * `GFC_BAD_VALUE`.
 * @group Configuration
 */
export function compileConfig(source: ConfigSource = 'default'): FilterConfig {
  if (typeof source === 'string') return CONFIGS[new Setting(source).choice(CONFIG_NAMES)];
  return readConfig(new Setting(source));
}

export function readConfig(root: Setting): FilterConfig {
  if (compiled.has(root.value as object)) return root.value as FilterConfig;
  root.checkVersion(1);
  const members = root.members(['about', 'base', ...keysOf(READERS), 'rejectNonPhysics']);
  const { rejectNonPhysics, ...base } = CONFIGS[members.base?.choice(CONFIG_NAMES) ?? 'default'];
  const config = freezeConfig({
    ...override(base, members, READERS),
    ...((members.rejectNonPhysics?.boolean() ?? rejectNonPhysics) && { rejectNonPhysics: true }),
  });
  compiled.add(config);
  return config;
}

function keysOf<Group>(readers: Readers<Group>): (keyof Group & string)[] {
  return Object.keys(readers) as (keyof Group & string)[];
}

function group<Group>(readers: Readers<Group>): (setting: Setting, base: Group) => Group {
  return (setting, base) => override(base, setting.members(keysOf(readers)), readers);
}

function override<Group>(
  base: Group,
  members: Partial<Record<keyof Group & string, Setting>>,
  readers: Readers<Group>,
): Group {
  const result = { ...base };
  for (const key of keysOf(readers)) {
    const member = members[key];
    if (member) result[key] = readers[key](member, base[key]);
  }
  return result;
}

function readEnergy(setting: Setting, off: number): number {
  const { value } = setting;
  const text = typeof value === 'number' ? String(value) : (setting.text ?? '').toLowerCase();
  if (text === 'off') return off;
  const [, amount, unit = 'leu'] = ENERGY.exec(text) ?? [];
  const exact = Number(amount) * LEU_PER_UNIT[unit as keyof typeof LEU_PER_UNIT];
  const leu = Math.round(exact);
  if (Math.abs(exact - leu) < 1e-6 && leu >= BELOW_ALL && leu <= ABOVE_ALL) return leu | 0;
  return setting.refuse(
    'a whole number of LEU (quarters of an MeV) that fits 32 bits, text such as "2.5 MeV", or "off"',
  );
}

function readMask(setting: Setting): number {
  if (Array.isArray(setting.value)) {
    const names = setting.items(0, 32).map((item) => item.choice(MASKABLE));
    return names.reduce((mask, name) => mask | STATUS[name], 0);
  }
  const { text } = setting;
  // Only vetoes and the pass mean anything in a mask.
  if (text === undefined || /^\d/.test(text))
    return setting.integer(0, 2 ** 32 - 1) & MASKS.default;
  const name = setting.nameAmong(MASK_NAMES);
  if (name !== undefined) return MASKS[name];
  return setting.refuse(
    `a word such as "0x7fffc400", a list of vetoes, or one of ${MASK_NAMES.join(', ')}`,
  );
}
