/** Mending may take about as long for a byte as decompressing does. */
const STEPS_A_BYTE = 8;
const FREE_STEPS = 2_000_000;

/** The work that mending may do. Input pays for it, so that time is linear whatever headers claim. */
export class Budget {
  #steps = FREE_STEPS;

  get steps(): number {
    return this.#steps;
  }

  earn(bytes: number): void {
    this.#steps += STEPS_A_BYTE * bytes;
  }

  /** Pays for work, unless too little is left. */
  trySpend(steps: number): boolean {
    if (steps > this.#steps) return false;
    this.#steps -= steps;
    return true;
  }
}
