import { GEM_WORD, GEM_WORDS } from '@glast/eds';
import type { NumberModel, SymbolModel } from '@glast/ldt';
import { MaskModel } from './mask-model.js';
import { ModelSet } from './model-set.js';
import { WordModel } from './word-model.js';

/** The bits of the GEM's tick counter. */
export const TICK_BITS = 0x1ff_ffff;

/** The contexts of {@link GemModel.towers}. */
export const TOWER_MASK = { tracker: 0, shadowed: 1, low: 2, high: 3 } as const;

/** The contexts of {@link GemModel.words}. */
export const GEM_FIELD = {
  conditions: 0,
  cno: 1,
  spareTime: 2,
  deadTime: 3,
  spareLivetime: 4,
  prescaled: 5,
  discarded: 6,
  arrivals: 7,
  pulse: 8,
  window: 9,
} as const;

/** What the word of intervals holds. Simulators write the first and the last. */
export const INTERVALS = { difference: 0, saturated: 1, halves: 2, signed: 3 } as const;

/** The GEM, and through it what to expect of the towers and the ACD. */
export class GemModel extends ModelSet {
  readonly towers: MaskModel = this.add(new MaskModel(16, 4));
  /** By tile word, and whether an earlier one had a tile. */
  readonly tiles: MaskModel = this.add(new MaskModel(32, 8));
  readonly words: WordModel = this.add(new WordModel(10));
  readonly elapsed: NumberModel = this.numbers({ bits: 25 });
  /** Whether the word of arrival times is a counter that keeps step with the sequence number. */
  readonly counting: SymbolModel = this.symbols({ symbols: 2 });
  readonly intervalForms: SymbolModel = this.symbols({ symbols: 4 });
  /** The low half (context 0) or the signed whole (context 1). */
  readonly intervals: NumberModel = this.numbers({ contexts: 2 });

  /** The latest GEM that was modelled, indexed by `GEM_WORD`. */
  readonly latest: Int32Array = new Int32Array(GEM_WORDS);

  override reset(): void {
    super.reset();
    this.latest.fill(0);
  }

  /** Forgets the masks, so that they predict nothing in an event without a GEM. */
  beginEvent(): void {
    for (let word: number = GEM_WORD.tracker; word <= GEM_WORD.ribbons; word++)
      this.latest[word] = 0;
  }

  /** 1 if the tower had three tracker layers in a row. */
  trackerBit(tower: number): number {
    return (this.latest[GEM_WORD.tracker]! >> tower) & 1;
  }

  /** 1 if the tower passed the low calorimeter threshold, plus 2 for the high one. */
  calorimeterBits(tower: number): number {
    const masks = this.latest[GEM_WORD.calorimeter]! >> tower;
    return (masks & 1) | ((masks >> 15) & 2);
  }

  /** The word of intervals when both halves count the `elapsed` ticks. */
  saturated(elapsed: number): number {
    return Math.imul(Math.min(elapsed, 0xffff), 0x1_0001);
  }
}

/** The conditions that follow from the tower masks and the CNO mask. */
export function impliedConditions(tracker: number, calorimeter: number, cno: number): number {
  return (
    (tracker & (tracker >>> 16) ? 1 : 0) |
    (tracker & 0xffff ? 2 : 0) |
    (calorimeter & 0xffff ? 4 : 0) |
    (calorimeter >>> 16 ? 8 : 0) |
    (cno ? 16 : 0)
  );
}

/** Adds `sign` times `step` to a pulse word, its count and its ticks each wrapping alone. */
export function movePulse(pulse: number, step: number, sign: number): number {
  return (((pulse >> 25) + sign * (step >> 25)) << 25) | ((pulse + sign * step) & TICK_BITS);
}
