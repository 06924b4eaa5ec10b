/**
 * Layers of logs in a tower's calorimeter.
 *
 * @group The detector
 */
export const CALORIMETER_LAYERS = 8;
/**
 * Logs in a layer.
 *
 * @group The detector
 */
export const CALORIMETER_COLUMNS = 12;

/**
 * The physical layer, 0 on top, that a slot holds. Slots 0-3 are the x layers, 4-7 the y layers.
 *
 * @group Bits and words
 */
export function layerOfSlot(slot: number): number {
  return ((slot & 3) << 1) | (slot >> 2);
}

/**
 * The slot that holds a physical layer.
 *
 * @group Bits and words
 */
export function slotOfLayer(layer: number): number {
  return ((layer & 1) << 2) | (layer >> 1);
}

/**
 * The logs in one slot, from the word of counts that opens a calorimeter block.
 *
 * @group Bits and words
 */
export function slotLogCount(counts: number, slot: number): number {
  return (counts >>> (slot << 2)) & 15;
}

/**
 * The logs in all eight slots, from the word of counts.
 *
 * @group Bits and words
 */
export function logCount(counts: number): number {
  return Math.imul((counts & 0x0f0f_0f0f) + ((counts >>> 4) & 0x0f0f_0f0f), 0x0101_0101) >>> 24;
}

/**
 * The length in words of a calorimeter block, its word of counts included.
 *
 * @group Bits and words
 */
export function calorimeterLength(counts: number, fourRange: boolean): number {
  return 1 + (logCount(counts) << (fourRange ? 2 : 0));
}

/**
 * Packs one readout of a log. Values must fit: 0-11, then 2 and 12 bits for each end.
 *
 * @group Bits and words
 */
export function logWord(
  column: number,
  positiveRange: number,
  positiveAdc: number,
  negativeRange: number,
  negativeAdc: number,
): number {
  const negative = (negativeRange << 12) | negativeAdc;
  return ((column << 28) | (negative << 14) | (positiveRange << 12) | positiveAdc) >>> 0;
}

/**
 * Steps through the readouts of a tower's calorimeter block in stored order, allocating nothing.
 *
 * @group Walking an event
 */
export class CalorimeterCursor {
  /** The physical layer, 0 on top. */
  layer = 0;
  /** The log's column, 0-11. */
  column = 0;
  /** Which readout of the log this is: 0, or 0-3 in a four-range event. */
  pass = 0;
  /** The range of the positive end: 0-3, most sensitive first. */
  positiveRange = 0;
  /** The ADC value of the positive end, pedestal included. */
  positiveAdc = 0;
  /** The range of the negative end. */
  negativeRange = 0;
  /** The ADC value of the negative end. */
  negativeAdc = 0;

  #words: Uint32Array = new Uint32Array(0);
  #at = 0;
  #end = 0;
  #counts = 0;
  #fourRange = false;
  #run = 0;
  #leftInRun = 0;

  /** Starts on the block whose word of counts is at `at`. {@link TowerBlocks} checks that it fits. */
  reset(words: Uint32Array, at: number, fourRange: boolean): void {
    this.#words = words;
    this.#counts = words[at]! | 0;
    this.#at = at + 1;
    this.#end = at + calorimeterLength(this.#counts, fourRange);
    this.#fourRange = fourRange;
    this.#run = this.#leftInRun = 0;
  }

  /** Moves to the next readout. False at the end. */
  next(): boolean {
    if (this.#at === this.#end) return false;
    while (this.#leftInRun === 0) {
      // Four-range blocks go by pairs of slots, and make four passes over each pair.
      const run = this.#run++;
      const slot = this.#fourRange ? ((run >> 3) << 1) | (run & 1) : run;
      this.pass = this.#fourRange ? (run >> 1) & 3 : 0;
      this.layer = layerOfSlot(slot);
      this.#leftInRun = slotLogCount(this.#counts, slot);
    }
    this.#leftInRun--;
    const word = this.#words[this.#at++]!;
    this.column = word >>> 28;
    this.negativeRange = (word >>> 26) & 3;
    this.negativeAdc = (word >>> 14) & 0xfff;
    this.positiveRange = (word >>> 12) & 3;
    this.positiveAdc = word & 0xfff;
    return true;
  }
}
