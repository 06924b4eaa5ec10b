import { LAYER_ENDS } from '@glast/eds';
import type { NumberModel, SymbolModel } from '@glast/ldt';
import { ModelSet } from './model-set.js';

/** The longest run of adjacent strips that one symbol stands for. */
export const LONGEST_RUN = 16;

/** What follows a run of strips: nothing, or another run that is near or far. */
export const SEQUEL = { none: 0, near: 1, far: 2 } as const;
/** A near run starts fewer than `2 ** NEAR_BITS` strips after the end of the one before. */
export const NEAR_BITS = 7;

/** The floor falls by one part in `2 ** FLOOR_FALL` of the way to a reading under it. */
const FLOOR_FALL = 2;

/**
 * The plain codes of calorimeter and tracker blocks. They are quick and take any block, so they
 * are level 1, and level 2's escape for hits that are out of order.
 */
export class PlainModel extends ModelSet {
  /** A slot's count of logs, less one. */
  readonly logCounts: SymbolModel = this.symbols({ symbols: 15 });
  /** The bits in each of a log's two differences. */
  readonly logWidths: SymbolModel = this.symbols({ symbols: 15 });
  /** The accept bits passed over before the next that is set, or `LAYER_ENDS` after the last. */
  readonly endGaps: SymbolModel = this.symbols({ symbols: LAYER_ENDS + 1 });
  /** `3 * (length - 1) + sequel`, by whether the run is not the layer end's first. */
  readonly runs: SymbolModel = this.symbols({ symbols: 3 * LONGEST_RUN, contexts: 2 });
  /** By whether the layer end has several strips. */
  readonly times: NumberModel = this.numbers({ bits: 8, contexts: 2 });

  /** Follows the smaller readings, to stand in for the pedestal. */
  floor = 0;

  override reset(): void {
    super.reset();
    this.floor = 0;
  }

  noteReading(reading: number): void {
    const rise = reading - this.floor;
    this.floor += rise < 0 ? rise >> FLOOR_FALL : 1;
  }
}
