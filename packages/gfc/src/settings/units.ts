/**
 * The filter counts energy in LEU (log energy units), four to the MeV.
 *
 * @group Energy
 */
export const LEU_PER_MEV = 4;

/**
 * Writes an energy given in LEU for people, such as `2.5 MeV` or `20 GeV`.
 *
 * @param digits - The significant digits to keep. The default loses nothing.
 * @group Energy
 */
export function formatEnergy(leu: number, digits = 12): string {
  const mev = Number((leu / LEU_PER_MEV).toPrecision(digits));
  return Math.abs(mev) < 1000 ? `${mev} MeV` : `${mev / 1000} GeV`;
}
