/** Chris Doty-Humphrey's sfc32 generator, and the few distributions that the events need. */
export class Random {
  // In an array, because engines box a field that outgrows a small integer.
  readonly #state: Int32Array;

  constructor(seed: number) {
    this.#state = Int32Array.of(0x9e37_79b9, seed, seed / 2 ** 32, 1);
    // Nearby seeds start in nearby states, which a few rounds pull apart.
    for (let round = 0; round < 16; round++) this.#word();
  }

  /** From 0 up to, but not including, 1. */
  uniform(): number {
    return (this.#word() >>> 0) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.uniform();
  }

  /** A whole number below `limit`. */
  below(limit: number): number {
    return (limit * this.uniform()) | 0;
  }

  chance(probability: number): boolean {
    return this.uniform() < probability;
  }

  /** Mean 0 and deviation 1. The sum of four bytes is near enough to a normal curve, and cheap. */
  bell(): number {
    const word = this.#word();
    const pairs = (word & 0x00ff_00ff) + ((word >>> 8) & 0x00ff_00ff);
    return ((pairs & 0xffff) + (pairs >>> 16) - 510) / 147.8;
  }

  /** Mean 1. */
  exponential(): number {
    return -Math.log(1 - this.uniform());
  }

  /** For a small mean. */
  poisson(mean: number): number {
    let count = 0;
    for (let sum = this.exponential(); sum < mean; sum += this.exponential()) count++;
    return count;
  }

  /** With a density that falls as the value to the power of `-index`, which must not be 1. */
  powerLaw(low: number, high: number, index: number): number {
    const power = 1 - index;
    return this.between(low ** power, high ** power) ** (1 / power);
  }

  #word(): number {
    const state = this.#state;
    const b = state[1]!;
    const c = state[2]!;
    const word = (state[0]! + b + state[3]!++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + word;
    return word;
  }
}
