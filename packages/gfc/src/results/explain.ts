import type { FilterConfig } from '../settings/config.js';
import type { FilterResult } from './result.js';
import { STATUS } from './status.js';
import { formatEnergy } from '../settings/units.js';
import { isNonPhysics, NON_PHYSICS, VETOES, type VetoName } from './vetoes.js';

type Limit = readonly [comparison: string, energy: number];

/** The energy limit that let each veto apply. */
const LIMITS: Partial<Record<VetoName, (config: FilterConfig) => Limit>> = {
  E0_TILE: ({ acd }) => ['is below', acd.topSideEmax],
  E350_FILTER_TILE: ({ acd }) => ['is below', acd.topSideFilterEmax],
  SPLASH_1: ({ acd }) => ['is below', acd.splashEmax],
  TOP: ({ atf }) => ['is not above', atf.emax],
  SIDE: ({ atf }) => ['is not above', atf.emax],
  ZBOTTOM: ({ zbottom }) => ['is above', zbottom.emin],
  EL0_ETOT_LO: ({ cal }) => ['is below', cal.emax],
  EL0_ETOT_HI: ({ cal }) => ['is below', cal.emax],
  TKR_TOP: ({ tkr }) => ['is below', tkr.topEmax],
  TKR_ROW01: ({ tkr }) => ['is below', tkr.row01Emax],
  TKR_ROW2: ({ tkr }) => ['is below', tkr.row2Emax],
  TKR_SKIRT: ({ tkr }) => ['is below', tkr.skirtEmax],
  TKR_EQ_0: ({ tkr }) => ['is above', tkr.zeroTkrEmin],
  TKR_LT_2_ELO: ({ tkr }) => ['is below', tkr.twoTkrEmax],
};

export function explain(result: FilterResult, config: FilterConfig): string {
  const { state, prescaler } = result;
  if (state === 'ignored') return 'Dropped by the input prescaler, without being analysed.';
  const grounds = groundsOf(result, config);
  if (state === 'vetoed') return `Vetoed: ${grounds}.`;
  if (state === 'suppressed') return `Dropped by the output prescaler, although ${grounds}.`;
  if (state === 'leaked')
    return `Kept as a sample by the ${prescaler} prescaler, although ${grounds}.`;
  return `Kept${prescaler ? ' as a pass-through sample' : ''}: ${grounds}.`;
}

function groundsOf(result: FilterResult, config: FilterConfig): string {
  const { status, mask, veto, projectionCount } = result;
  if (isNonPhysics(status)) return `${NON_PHYSICS.description} (${NON_PHYSICS.name})`;
  // Beside a limit the energy is exact, or the two could read the same.
  const energy = formatEnergy(result.energy ?? 0);
  if (veto) {
    const limit = LIMITS[veto.name]?.(config);
    const figures = limit ? `; ${energy} ${limit[0]} ${formatEnergy(limit[1])}` : '';
    return `${veto.description} (${veto.name}${figures})`;
  }
  if ((status & mask & STATUS.HI_ENERGY) !== 0) {
    return `its ${energy} is above ${formatEnergy(config.cal.epass)}, which skips the later cuts`;
  }
  const roughly = formatEnergy(result.energy ?? 0, 3);
  const found = `${roughly}, ${projectionCount} projection${projectionCount === 1 ? '' : 's'}`;
  const overruled = VETOES.map(({ name }) => name).filter((name) => (status & STATUS[name]) !== 0);
  if (overruled.length === 0) return `it passed every cut (${found})`;
  return `it failed only cuts that are switched off, ${overruled.join(', ')} (${found})`;
}
