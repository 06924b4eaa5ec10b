import { highestBit } from '../bits.js';
import { STATUS, VETO_BITS } from './status.js';

/**
 * The name of a status bit that can reject an event. These names are stable.
 *
 * @group Results
 */
export type VetoName =
  | 'NOCALLO_FILTER_TILE'
  | 'SPLASH_0'
  | 'E0_TILE'
  | 'E350_FILTER_TILE'
  | 'SPLASH_1'
  | 'ERR_CTB'
  | 'TOP'
  | 'SIDE'
  | 'ZBOTTOM'
  | 'EL0_ETOT_LO'
  | 'EL0_ETOT_HI'
  | 'TKR_TOP'
  | 'TKR_ROW01'
  | 'TKR_ROW2'
  | 'TKR_SKIRT'
  | 'TKR_EQ_0'
  | 'TKR_LT_2_ELO';

/**
 * One cut of the filter.
 *
 * @group Results
 */
export interface Veto {
  /** The name of its status bit. */
  readonly name: VetoName;
  /** The number of that bit, from 0. */
  readonly bit: number;
  /** What it looks for, in plain words that hold under any configuration. */
  readonly description: string;
}

const DESCRIPTIONS: Record<VetoName, string> = {
  NOCALLO_FILTER_TILE: 'an upper tile is struck, with no low-energy trigger',
  SPLASH_0: 'scattered tiles are struck, with no high-energy trigger',
  E0_TILE: 'a tile is struck, with next to no energy',
  E350_FILTER_TILE: 'an upper tile is struck, with little energy',
  SPLASH_1: 'scattered tiles are struck, more than the energy explains',
  ERR_CTB: 'part of the event is malformed or flagged as in error',
  TOP: 'a triggered tower is under a struck top tile',
  SIDE: 'a triggered tower is beside a struck side tile',
  ZBOTTOM: 'there is energy, but the lowest tracker planes are quiet',
  EL0_ETOT_LO: 'too little of the energy is in the top calorimeter layer',
  EL0_ETOT_HI: 'too much of the energy is in the top calorimeter layer',
  TKR_TOP: 'a track points back at a struck top tile',
  TKR_ROW01: 'a track points back at a struck upper side tile',
  TKR_ROW2: 'a track points back at a struck lower side tile',
  TKR_SKIRT: 'a track heads into the gap around the calorimeter',
  TKR_EQ_0: 'there is energy, but no track',
  TKR_LT_2_ELO: 'there is a lone track, with next to no energy',
};

/**
 * Every veto, in the order in which the filter tries them.
 *
 * @group Results
 */
export const VETOES: readonly Veto[] = (Object.keys(DESCRIPTIONS) as VetoName[]).map((name) => ({
  name,
  bit: Math.log2(STATUS[name]),
  description: DESCRIPTIONS[name],
}));

const VETO_AT_BIT = Array.from({ length: 32 }, (_, bit) => VETOES.find((veto) => veto.bit === bit));

/**
 * The veto that ended an analysis made under `mask`, or `undefined` if the event was not rejected.
 * There is only ever one, because the analysis stops at the first.
 *
 * @remarks C: `isVetoed`
 * @group Results
 */
export function decidingVeto(status: number, mask: number): Veto | undefined {
  const bits = status & mask & VETO_BITS;
  return (status & STATUS.VETOED) === 0 || bits === 0 ? undefined : VETO_AT_BIT[highestBit(bits)];
}

/**
 * Why an event was rejected: by a veto, or for having no physics condition.
 *
 * @group Results
 */
export type RejectionName = 'NON_PHYSICS' | VetoName;

/**
 * One ground for rejecting an event.
 *
 * @group Results
 */
export interface Rejection {
  /** Its name. */
  readonly name: RejectionName;
  /** What it looks for, in plain words. */
  readonly description: string;
}

/** It has no bit in this layout, so such an event's status word is `VETOED` alone. */
export const NON_PHYSICS: Rejection = {
  name: 'NON_PHYSICS',
  description: 'no particle set off the trigger',
};

/**
 * Every ground for rejecting an event, in the order in which the filter tries them.
 *
 * @group Results
 */
export const REJECTIONS: readonly Rejection[] = [NON_PHYSICS, ...VETOES];

export function isNonPhysics(status: number): boolean {
  return (status | 0) === (STATUS.VETOED | 0);
}
