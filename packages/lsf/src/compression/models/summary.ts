import { hasOddParity, SUMMARY } from '@glast/eds';
import type { SymbolModel } from '@glast/ldt';
import { ModelSet } from './model-set.js';
import { WordModel } from './word-model.js';

/** The most contributions of an event that are modelled. Any more go as plain words. */
export const MAX_CONTRIBUTIONS = 64;

/** The bits of a summary word that hold the sequence number. */
export const SEQUENCE_BITS = 0x3000_fffe;
/** The bits of a summary word that are each contributor's own. */
export const OWN_BITS: number =
  SUMMARY.errorBlock | SUMMARY.diagnosticBlock | SUMMARY.triggerParityError;

/** The bits of {@link SummaryModel.changes}: what is not as in the event before. */
export const CHANGE = { builders: 1, differences: 2, flags: 4, tail: 8 } as const;

/** The contexts of {@link SummaryModel.words}. */
export const SUMMARY_WORD = {
  count: 0,
  contributor: 1,
  builder: 2,
  difference: 3,
  flags: 4,
  step: 5,
  tail: 6,
} as const;

/** A builder word without its parity and length, which the decoder works out. */
export function stripBuilder(builder: number): number {
  return builder & ~0x1_00ff;
}

/** Undoes {@link stripBuilder} for a contribution of `length` words. */
export function completeBuilder(stripped: number, length: number): number {
  return stripped | (hasOddParity(stripped) ? 0 : 0x1_0000) | (length >> 2);
}

/** The builder and summary words of the latest event, from which the next event's are predicted. */
export class SummaryModel extends ModelSet {
  readonly changes: SymbolModel = this.symbols({ symbols: 16 });
  readonly words: WordModel = this.add(new WordModel(7));

  /** How many contributions the event has. */
  count = 0;
  /** The stripped builder word of each. */
  readonly builders: Int32Array = new Int32Array(MAX_CONTRIBUTIONS);
  /** The bits in which each one's summary word differs from the common one. */
  readonly differences: Int32Array = new Int32Array(MAX_CONTRIBUTIONS);
  /** The common summary word, without its sequence number. */
  flags = 0;
  sequence = 0;
  /** How far the sequence number moved on. */
  step = 0;
  /** The words after the last sound contribution. */
  tail = 0;

  override reset(): void {
    super.reset();
    this.count = this.flags = this.sequence = this.step = this.tail = 0;
    this.builders.fill(0);
    this.differences.fill(0);
  }

  /** The summary word that the contributions share. */
  get common(): number {
    return this.flags | ((this.sequence & 3) << 28) | ((this.sequence >> 1) & 0xfffe);
  }
}
