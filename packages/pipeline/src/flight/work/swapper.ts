/** Enough to pay for the call, and little enough to be still in the cache when it is analysed. */
const PIECE_BYTES = 1 << 16;

/** Reverses the bytes of a batch's words in place, a piece at a time, just ahead of their analysis. */
export class Swapper {
  readonly #memory: ArrayBufferLike;
  readonly #stretches: readonly number[];
  #next = 0;
  /** The stretch in hand, and how far it is done. */
  #start = 0;
  #done = 0;
  #end = 0;

  /** @param stretches - Their starts and ends in turn, in bytes. Each starts with an event. */
  constructor(memory: ArrayBufferLike, stretches: readonly number[]) {
    this.#memory = memory;
    this.#stretches = stretches;
  }

  /** Sees to the next event, from byte `start` to `end`. One in no stretch is left as it is. */
  cover(start: number, end: number): void {
    if (start < this.#start || end > this.#done) this.#advance(start, end);
  }

  #advance(start: number, end: number): void {
    if (this.#next < this.#stretches.length && start === this.#stretches[this.#next]) {
      this.#start = this.#done = start;
      this.#end = this.#stretches[this.#next + 1]!;
      this.#next += 2;
    }
    if (start < this.#start || end > this.#end) return;
    const until = Math.min(end + PIECE_BYTES, this.#end);
    Buffer.from(this.#memory, this.#done, until - this.#done).swap32();
    this.#done = until;
  }
}
