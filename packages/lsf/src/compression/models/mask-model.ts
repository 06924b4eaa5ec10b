import { countBits } from '@glast/eds';
import type { EntropyDecoder, EntropyEncoder, NumberModel, SymbolModel } from '@glast/ldt';
import { lowestBit } from '@glast/pbs';
import { ModelSet, refuse } from './model-set.js';

/**
 * Codes a bit mask against the bits that were expected in it: a flag for each of those, then how
 * many others are set, and the gaps between them from the low end.
 */
export class MaskModel extends ModelSet {
  readonly #width: number;
  readonly #flags: SymbolModel;
  readonly #counts: NumberModel;
  readonly #gaps: SymbolModel;

  constructor(width: number, contexts: number) {
    super();
    this.#width = width;
    this.#flags = this.symbols({ symbols: 2, contexts });
    this.#counts = this.numbers({ bits: 6, contexts: 2 * contexts });
    this.#gaps = this.symbols({ symbols: width, contexts: 2 * contexts, prior: () => 8 });
  }

  encode(output: EntropyEncoder, context: number, mask: number, expected = 0): void {
    for (let rest = expected; rest !== 0; rest &= rest - 1) {
      output.symbol(this.#flags, context, (mask >>> lowestBit(rest)) & 1);
    }
    let others = mask & ~expected;
    output.number(this.#counts, 2 * context + (mask & expected ? 1 : 0), countBits(others));
    for (let next = 0; others !== 0; others &= others - 1) {
      const bit = lowestBit(others);
      output.symbol(this.#gaps, 2 * context + (next > 0 ? 1 : 0), bit - next);
      next = bit + 1;
    }
  }

  decode(input: EntropyDecoder, context: number, expected = 0): number {
    let mask = 0;
    for (let rest = expected; rest !== 0; rest &= rest - 1) {
      mask |= input.symbol(this.#flags, context) << lowestBit(rest);
    }
    const others = input.number(this.#counts, 2 * context + (mask !== 0 ? 1 : 0));
    for (let index = 0, next = 0; index < others; index++) {
      next += input.symbol(this.#gaps, 2 * context + (next > 0 ? 1 : 0)) + 1;
      if (next > this.#width) refuse(`a mask is wider than its ${this.#width} bits`);
      mask |= 1 << (next - 1);
    }
    return mask;
  }
}
