import { CALORIMETER_LAYERS, DIAGNOSTIC_WORDS } from '@glast/eds';
import type { SymbolModel } from '@glast/ldt';
import { lowestBit } from '@glast/pbs';
import { MaskModel } from './mask-model.js';
import { ModelSet } from './model-set.js';
import type { TrackerHits } from './tracker-hits.js';

/** The bits of {@link DiagnosticModel.exceptions}: which kinds of exception a block has. */
export const EXCEPTION = { accepts: 1, triggers: 2, tracker: 4 } as const;

/** The trigger requests in a calorimeter word: low and high, of each end. */
export const TRIGGER_BITS = 0x3000_3000;

/** The contexts of {@link DiagnosticModel.masks}. */
export const DIAGNOSTIC_MASK = { positive: 0, negative: 1, tracker: 2 } as const;

/** A diagnostic block mostly repeats what the tower's own hits say, so only exceptions are sent. */
export class DiagnosticModel extends ModelSet {
  /** By the GEM's calorimeter bits. */
  readonly exceptions: SymbolModel = this.symbols({ symbols: 8, contexts: 4 });
  readonly masks: MaskModel = this.add(new MaskModel(32, 3));
  /** A word's four trigger requests, by the GEM's calorimeter bits and whether the layer has logs. */
  readonly triggers: SymbolModel = this.symbols({ symbols: 16, contexts: 8 });

  /** The block as the hits predict it, with no calorimeter trigger requests. */
  readonly expected: Int32Array = new Int32Array(DIAGNOSTIC_WORDS);

  /** Works out {@link DiagnosticModel.expected} from the calorimeter block at `at` and the hits. */
  predict(words: Uint32Array, at: number, fourRange: boolean, hits: TrackerHits): void {
    const { expected } = this;
    for (let word = 0; word < DIAGNOSTIC_WORDS; word++) expected[word] = 0;
    for (let counts = words[at++]! | 0, slot = 0, pair = at; counts !== 0; counts >>>= 4, slot++) {
      let columns = 0;
      for (let left = counts & 15; left > 0; left--) columns |= 1 << (words[at++]! >>> 28);
      expected[slot] = (columns & 0xfff) * 0x1_0001;
      if (fourRange && slot & 1) pair = at += 3 * (at - pair);
    }
    for (let group = 0; group < 4; group++) {
      // A view and end has two cables, in one word: the odd layers' on top.
      for (let rest = hits.layers[group]!; rest !== 0; rest &= rest - 1) {
        const layer = lowestBit(rest);
        expected[CALORIMETER_LAYERS + group]! |= 1 << (16 * (layer & 1) + (layer >> 1));
      }
    }
  }

  triggerContext(slot: number, calorimeterBits: number): number {
    return 2 * calorimeterBits + (this.expected[slot] === 0 ? 0 : 1);
  }
}
