/**
 * A numbering of the status bits. This package computes `flight2007`; `flight2008` is that of
 * flight build B1-1-0, and `flightV3` that of B1-1-3 and later.
 *
 * @group Status word
 */
export type StatusLayout = 'legacy2004' | 'flight2007' | 'flight2008' | 'flightV3';

const TRIGGER = 'GEM_THROTTLE GEM_TKR GEM_CALLO GEM_CALHI GEM_CNO';
const TILES = 'ACD_TOP ACD_SIDE ACD_SIDE_FILTER';
const COUNTS = 'TKR_EQ_1 TKR_GE_2';
const TRACKS = 'TKR_LT_2_ELO TKR_SKIRT TKR_EQ_0 TKR_ROW2 TKR_ROW01 TKR_TOP';
const SHAPE = 'ZBOTTOM EL0_ETOT_HI EL0_ETOT_LO';
const ENERGY = 'SPLASH_1 E350_FILTER_TILE E0_TILE';
const FIRST = 'SPLASH_0 NOCALLO_FILTER_TILE';
const HIGH_BYTE = `SIDE TOP ${ENERGY} ${FIRST} VETOED`;

/**
 * The name of each bit, from bit 0 up, in each layout. A reserved bit is `undefined`.
 *
 * @group Status word
 */
export const STATUS_LAYOUTS: Readonly<Record<StatusLayout, readonly (string | undefined)[]>> = {
  legacy2004: bits(
    `STAGE_ACD STAGE_DIR STAGE_ATF STAGE_CAL1 STAGE_TKR ${TILES} TKR_POSSIBLE TKR_TRIGGER`,
    `GEM_CALLO GEM_CALHI ${COUNTS} GEM_THROTTLE ${TRACKS} ${SHAPE} ${HIGH_BYTE}`,
  ),
  flight2007: bits(TRIGGER, TILES, COUNTS, 'HI_ENERGY - - - ERR_CTB', TRACKS, SHAPE, HIGH_BYTE),
  flight2008: bits(
    `${TRIGGER} ${TILES} ${COUNTS} - - ERR_CTB ${TRACKS} ${SHAPE}`,
    `HI_ENERGY LO_ENERGY ${HIGH_BYTE}`,
  ),
  flightV3: bits(
    `${TRIGGER} ${TILES} ${COUNTS} - ${TRACKS} SIDE TOP ZBOTTOM ERR_CTB ${ENERGY}`,
    `EL0_ETOT_HI EL0_ETOT_LO LO_ENERGY HI_ENERGY ${FIRST} NON_PHYSICS VETOED`,
  ),
};

/**
 * Renumbers a status word or a mask. Bits that the target layout lacks are dropped.
 *
 * @remarks C: `_MOVE_BIT`
 * @group Status word
 */
export function convertStatus(status: number, from: StatusLayout, to: StatusLayout): number {
  let converted = 0;
  for (const [bit, name] of STATUS_LAYOUTS[from].entries()) {
    const target = name === undefined ? -1 : STATUS_LAYOUTS[to].indexOf(name);
    if (target >= 0) converted |= ((status >>> bit) & 1) << target;
  }
  return converted >>> 0;
}

function bits(...groups: string[]): (string | undefined)[] {
  const names = groups.flatMap((group) => group.split(' '));
  return names.map((name) => (name === '-' ? undefined : name));
}
