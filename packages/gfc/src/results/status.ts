/**
 * The bits of the status word, in the flight layout of December 2007.
 *
 * @group Status word
 */
export const STATUS = {
  /** The trigger's region-of-interest condition is on. */
  GEM_THROTTLE: 0x0000_0001,
  /** The tracker triggered. */
  GEM_TKR: 0x0000_0002,
  /** The calorimeter's low-energy trigger is on. */
  GEM_CALLO: 0x0000_0004,
  /** The calorimeter's high-energy trigger is on. */
  GEM_CALHI: 0x0000_0008,
  /** The heavy-ion trigger is on. */
  GEM_CNO: 0x0000_0010,
  /** A top tile is struck. */
  ACD_TOP: 0x0000_0020,
  /** A side tile is struck. */
  ACD_SIDE: 0x0000_0040,
  /** A side tile of row 0 or 1 is struck. */
  ACD_SIDE_FILTER: 0x0000_0080,
  /** There are exactly two projections: one track. */
  TKR_EQ_1: 0x0000_0100,
  /** There are three or more projections. */
  TKR_GE_2: 0x0000_0200,
  /** The energy is above `cal.epass`. In the mask, this bit accepts the event. */
  HI_ENERGY: 0x0000_0400,
  /** Veto: a contribution is malformed or flagged as in error. */
  ERR_CTB: 0x0000_4000,
  /** Veto: one track, and energy below `tkr.twoTkrEmax`. */
  TKR_LT_2_ELO: 0x0000_8000,
  /** Veto: a track heads into the gap around the calorimeter. */
  TKR_SKIRT: 0x0001_0000,
  /** Veto: no track, and energy above `tkr.zeroTkrEmin`. */
  TKR_EQ_0: 0x0002_0000,
  /** Veto: a track points at a struck side tile of row 2. */
  TKR_ROW2: 0x0004_0000,
  /** Veto: a track points at a struck side tile of row 0 or 1. */
  TKR_ROW01: 0x0008_0000,
  /** Veto: a track points at a struck top tile. */
  TKR_TOP: 0x0010_0000,
  /** Veto: the calorimeter has energy, but the tracker planes above it are quiet. */
  ZBOTTOM: 0x0020_0000,
  /** Veto: the calorimeter's top layer has too much of the energy. */
  EL0_ETOT_HI: 0x0040_0000,
  /** Veto: the calorimeter's top layer has too little of the energy. */
  EL0_ETOT_LO: 0x0080_0000,
  /** Veto: a triggered tower is beside a struck side tile. */
  SIDE: 0x0100_0000,
  /** Veto: a triggered tower is under a struck top tile. */
  TOP: 0x0200_0000,
  /** Veto: scattered tiles, and energy below `acd.splashEmax`. */
  SPLASH_1: 0x0400_0000,
  /** Veto: a filter tile is struck, and energy below `acd.topSideFilterEmax`. */
  E350_FILTER_TILE: 0x0800_0000,
  /** Veto: any tile is struck, and energy below `acd.topSideEmax`. */
  E0_TILE: 0x1000_0000,
  /** Veto: scattered tiles without the calorimeter's high-energy trigger. */
  SPLASH_0: 0x2000_0000,
  /** Veto: a filter tile is struck without the calorimeter's low-energy trigger. */
  NOCALLO_FILTER_TILE: 0x4000_0000,
  /** The analysis rejected the event. */
  VETOED: 0x8000_0000,
} as const;

/**
 * The name of a status bit.
 *
 * @group Status word
 */
export type StatusName = keyof typeof STATUS;

/**
 * Named masks. Only a bit in the mask can stop the analysis, but every bit is still reported.
 *
 * @group Status word
 */
export const MASKS = {
  /** Every veto, and the high-energy pass. */
  default: 0x7fff_c400,
  /** Every cut is evaluated and nothing is rejected. */
  allCuts: 0,
  /** The vetoes of the 2004 filter, which had no `ERR_CTB` and no high-energy pass. */
  legacy2004: 0x7fff_8000,
  /** The default, less `TKR_LT_2_ELO`, `EL0_ETOT_HI`, `EL0_ETOT_LO` and `SPLASH_1`. */
  withoutFourOptionalCuts: 0x7b3f_4400,
} as const;

/**
 * The name of a mask.
 *
 * @group Status word
 */
export type MaskName = keyof typeof MASKS;

/**
 * Every status bit that is a veto.
 *
 * @group Status word
 */
export const VETO_BITS = 0x7fff_c000;

/**
 * The stages that an event got through, as bits of the second result word.
 *
 * @group Status word
 */
export const STAGE = {
  /** The tiles were weighed against the energy. */
  ACD: 0x0100_0000,
  /** The contributions were checked. */
  DIR: 0x0200_0000,
  /** The shadow test was made. */
  ATF: 0x0400_0000,
  /** The calorimeter's top layer was weighed against the whole. */
  CAL1: 0x0800_0000,
  /** Tracks were looked for. */
  TKR: 0x1000_0000,
} as const;

/**
 * The name of a stage.
 *
 * @group Status word
 */
export type StageName = keyof typeof STAGE;

/**
 * The names of the bits that are set in a status word, lowest first.
 *
 * @group Status word
 */
export function statusNames(status: number): StatusName[] {
  return (Object.keys(STATUS) as StatusName[]).filter((name) => (status & STATUS[name]) !== 0);
}

/**
 * Writes a status word or a mask as `0x` and eight hexadecimal digits.
 *
 * @group Status word
 */
export function formatStatus(status: number): string {
  return `0x${(status >>> 0).toString(16).padStart(8, '0')}`;
}
