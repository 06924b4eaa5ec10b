const PAGE_WORDS = 1 << 20;
/** What is held of a file's events. It is about a million of the simulator's. */
const MOST_EVENT_BYTES = 1 << 30;
const MOST_EVENTS = 4_000_000;

/** A file's events in memory, so that they can be judged again and again. */
export class EventStore {
  /** By event, the array that it lies in, and where. */
  readonly pages: Uint32Array[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** By event, its time on the mission's clock. */
  readonly seconds: number[] = [];
  /** Whether an event had to be left out. */
  overflowed = false;
  #page = new Uint32Array(0);
  #used = 0;
  #bytes = 0;

  get length(): number {
    return this.starts.length;
  }

  add(words: Uint32Array, start: number, end: number, seconds: number): void {
    this.#bytes += 4 * (end - start);
    this.overflowed ||= this.#bytes > MOST_EVENT_BYTES || this.length === MOST_EVENTS;
    if (this.overflowed) return;
    if (this.#used + end - start > this.#page.length) {
      this.#page = new Uint32Array(PAGE_WORDS);
      this.#used = 0;
    }
    this.#page.set(words.subarray(start, end), this.#used);
    this.seconds.push(seconds);
    this.pages.push(this.#page);
    this.starts.push(this.#used);
    this.ends.push((this.#used += end - start));
  }

  first(count: number): EventStore {
    const store = new EventStore();
    this.seconds.slice(0, count).forEach((seconds, index) => {
      store.add(this.pages[index]!, this.starts[index]!, this.ends[index]!, seconds);
    });
    return store;
  }

  words(index: number): Uint32Array {
    return this.pages[index]!.subarray(this.starts[index], this.ends[index]);
  }
}
