import {
  CONTRIBUTORS,
  contributorOf,
  errorCodeOf,
  isBuilderWord,
  isLast,
  lengthOf,
} from '../format/layout.js';

/**
 * Where each contribution of an event lies. Make one and reuse it: it allocates nothing, and reads
 * only the builder words. In its masks, bit n is contributor n.
 */
export class EventDirectory {
  /** By contributor id, the index of the builder word. Stale unless the contributor is present. */
  readonly starts: Int32Array = new Int32Array(CONTRIBUTORS);
  /** By contributor id, the index after the contribution. Stale unless it is present. */
  readonly ends: Int32Array = new Int32Array(CONTRIBUTORS);
  /** The contributors found. */
  present = 0;
  /** Those of them with an error code, whose bodies are not to be read. */
  failed = 0;
  /** The index after the last sound contribution. */
  end = 0;

  /**
   * Indexes an event. Contributors that are not the instrument's are passed over.
   *
   * @returns False if the chain breaks or a contributor comes twice. Those before are indexed.
   */
  locate(words: Uint32Array, start = 0, end = words.length): boolean {
    const { starts, ends } = this;
    let present = 0;
    let failed = 0;
    let at = start;
    let complete = false;
    while (at < end && !complete) {
      const builder = words[at]! | 0;
      const next = at + lengthOf(builder);
      if (!isBuilderWord(builder) || next > end) break;
      const contributor = contributorOf(builder);
      if (contributor < CONTRIBUTORS) {
        const bit = 1 << contributor;
        if (present & bit) break;
        present |= bit;
        if (errorCodeOf(builder) !== 0) failed |= bit;
        starts[contributor] = at;
        ends[contributor] = next;
      }
      at = next;
      complete = isLast(builder);
    }
    this.present = present;
    this.failed = failed;
    this.end = at;
    return complete;
  }

  /** Whether the contributor is present and free of an error code. */
  has(contributor: number): boolean {
    return (((this.present & ~this.failed) >>> contributor) & 1) === 1;
  }
}
