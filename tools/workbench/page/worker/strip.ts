export const STRIP_COLUMNS = 400;

/** What lies along a file, in columns of equal size. */
export interface Strip {
  /** The most that there is in each column. */
  readonly amounts: Float32Array;
  /** The columns with trouble in them, each with the offset of its first. */
  readonly marks: Map<number, number>;
}

export class StripBuilder implements Strip {
  readonly amounts = new Float32Array(STRIP_COLUMNS);
  readonly marks = new Map<number, number>();
  readonly #scale: number;

  constructor(fileBytes: number) {
    this.#scale = STRIP_COLUMNS / Math.max(1, fileBytes);
  }

  /** Raises every column that a stretch of the file touches to at least this amount. */
  raise(offset: number, length: number, amount: number): void {
    const last = this.#columnOf(offset + length - 1);
    for (let column = this.#columnOf(offset); column <= last; column++) {
      if (amount > this.amounts[column]!) this.amounts[column] = amount;
    }
  }

  mark(offset: number, length = 1): void {
    const last = this.#columnOf(offset + Math.max(1, length) - 1);
    for (let column = this.#columnOf(offset); column <= last; column++) {
      if (!this.marks.has(column)) this.marks.set(column, offset);
    }
  }

  #columnOf(offset: number): number {
    return Math.min(STRIP_COLUMNS - 1, (offset * this.#scale) | 0);
  }
}
