// Each cut returns the status bits that it sets.
import { countBits } from '@glast/eds';
import { lowestBit } from '@glast/pbs';
import { unlessZero } from '../bits.js';
import type { AcdLimits, CalLimits, TkrLimits } from '../settings/config.js';
import { shadowVeto } from './shadow.js';
import { STATUS } from '../results/status.js';
import type { Survey } from './survey.js';
import { SIDE_ROWS_01, type Tiles } from './tiles.js';

export const ANY_TILE = STATUS.ACD_TOP | STATUS.ACD_SIDE;
export const FILTER_TILE = STATUS.ACD_TOP | STATUS.ACD_SIDE_FILTER;

const LOWEST_LAYERS = 0b111;
const SHARE_SCALE = 1024;

export function classifyTiles({ top, xSides, ySides }: Tiles): number {
  const sides = xSides | ySides;
  return (
    unlessZero(top, STATUS.ACD_TOP) |
    unlessZero(sides, STATUS.ACD_SIDE) |
    unlessZero(sides & SIDE_ROWS_01, STATUS.ACD_SIDE_FILTER)
  );
}

/** A photon strikes tiles only by backsplash from its shower, and that takes energy. */
export function cutOnTiles(
  limits: AcdLimits,
  status: number,
  energy: number,
  splash: boolean,
): number {
  if ((status & ANY_TILE) !== 0 && energy < limits.topSideEmax) return STATUS.E0_TILE;
  if ((status & FILTER_TILE) !== 0 && energy < limits.topSideFilterEmax)
    return STATUS.E350_FILTER_TILE;
  return splash && energy < limits.splashEmax ? STATUS.SPLASH_1 : 0;
}

export function cutOnShadows(survey: Survey, tiles: Tiles): number {
  for (let towers = survey.withStrips; towers !== 0; towers &= towers - 1) {
    const tower = lowestBit(towers);
    const veto = shadowVeto(tower, survey.xLayers[tower]!, survey.yLayers[tower]!, tiles);
    if (veto !== 0) return veto;
  }
  return 0;
}

/** Energy that came down through the tracker hit four of some tower's six lowest planes. */
export function cutOnLowestPlanes(survey: Survey): number {
  for (let towers = survey.withStrips; towers !== 0; towers &= towers - 1) {
    const tower = lowestBit(towers);
    const planes =
      (survey.xLayers[tower]! & LOWEST_LAYERS) | ((survey.yLayers[tower]! & LOWEST_LAYERS) << 3);
    if (countBits(planes) >= 4) return 0;
  }
  return STATUS.ZBOTTOM;
}

export function cutOnTopLayer(limits: CalLimits, energy: number, topLayerEnergy: number): number {
  if (SHARE_SCALE * topLayerEnergy <= limits.layer0RatioLo * energy) return STATUS.EL0_ETOT_LO;
  return SHARE_SCALE * topLayerEnergy >= limits.layer0RatioHi * energy ? STATUS.EL0_ETOT_HI : 0;
}

/** Keeps a match between a track and a tile only if the energy is too low for backsplash. */
export function cutOnMatch(limits: TkrLimits, energy: number, match: number): number {
  if (match === STATUS.TKR_TOP) return energy < limits.topEmax ? match : 0;
  return energy < (match === STATUS.TKR_ROW01 ? limits.row01Emax : limits.row2Emax) ? match : 0;
}

export function cutOnCount(limits: TkrLimits, energy: number, projections: number): number {
  if (projections > 2) return STATUS.TKR_GE_2;
  if (projections < 2) return energy > limits.zeroTkrEmin ? STATUS.TKR_EQ_0 : 0;
  return STATUS.TKR_EQ_1 | (energy < limits.twoTkrEmax ? STATUS.TKR_LT_2_ELO : 0);
}
