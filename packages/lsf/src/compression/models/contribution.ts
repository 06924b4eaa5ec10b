import { ACD_ID, GEM_ID, TOWERS } from '@glast/eds';
import type { NumberModel, SymbolModel } from '@glast/ldt';
import type { GemModel } from './gem.js';
import { ModelSet } from './model-set.js';
import { WordModel } from './word-model.js';

/** The version of the event stream, which is its first byte. */
export const STREAM_VERSION = 1;
/** The version, the level and the count of events. */
export const STREAM_HEADER_BYTES = 4;

/** How a tower's calorimeter or tracker block is sent. */
export const BLOCK = { empty: 0, modelled: 1, plain: 2 } as const;

/**
 * A contribution's form is `RAW_FORM`, or `2 * blocks + rest`. For a tower, `blocks` is three
 * times the calorimeter's {@link BLOCK} plus the tracker's; otherwise it is 0. `rest` is 1 if more
 * than the usual zero padding follows the blocks.
 */
export const RAW_FORM = 18;

/** Words of side data from this position on share one context. */
const LAST_SIDE_POSITION = 62;

/** The context of the count of side words, in {@link ContributionModel.side}. */
export const SIDE_LENGTH: number = LAST_SIDE_POSITION + 1;

/** The context of a word of side data. */
export function sideContext(position: number): number {
  return Math.min(position, LAST_SIDE_POSITION);
}

/** The context of a contribution's form: who sent it and, for a tower, what the trigger saw there. */
export function formContext(contributor: number, gem: GemModel): number {
  if (contributor < TOWERS)
    return gem.trackerBit(contributor) + 2 * (gem.calorimeterBits(contributor) & 1);
  return contributor === GEM_ID ? 4 : contributor === ACD_ID ? 5 : 6;
}

/** How contributions are framed, and the words that have no model of their own. */
export class ContributionModel extends ModelSet {
  readonly forms: SymbolModel = this.symbols({
    symbols: RAW_FORM + 1,
    contexts: 7,
    prior: () => 1,
  });
  /** How many cells a raw contribution has (context 0), or a rest adds (context 1). */
  readonly cells: NumberModel = this.numbers({ bits: 8, contexts: 2 });
  /** Whether a raw word is other than zero, by whether the one before it was. */
  readonly rawWords: SymbolModel = this.symbols({ symbols: 2, contexts: 2 });
  readonly side: WordModel = this.add(new WordModel(SIDE_LENGTH + 1));
}
