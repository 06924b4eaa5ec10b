/** The filter counts energy in LEU (log energy units), four to the MeV. */
export const LEU_PER_MEV = 4;

/** Writes an energy given in LEU for people, such as `2.5 MeV` or `20 GeV`. */
export function formatEnergy(leu: number): string {
  const mev = leu / LEU_PER_MEV;
  return Math.abs(mev) < 1000 ? `${mev} MeV` : `${mev / 1000} GeV`;
}
