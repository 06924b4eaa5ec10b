import { endianness } from 'node:os';
import { DEFAULT_SAMPLE_EVENTS } from '@glast/asc';
import { type Damage, type FoundEvent, MAX_EVENT_WORDS } from '@glast/eds';
import type { RecordedState } from '@glast/lsf';
import { ROW, type Rows, type RowSpan } from '../rows.js';
import { type ChainMemory, TABLE_BYTES } from './memory.js';

const HOST_IS_LITTLE_ENDIAN = endianness() === 'LE';

/** Consecutive events of one file: their table, and the stretches of the ring that they lie in. */
export class Batch {
  readonly file: string;
  readonly firstIndex: number;
  count = 0;
  /** The starts and ends in turn, in bytes, of the stretches of the ring whose words need swapping. */
  readonly swaps: number[] = [];
  /** What the file says of an event's time, by its number in the batch. */
  readonly recorded: (RecordedState | undefined)[] = [];
  /** The damaged places, each with the number of the events that came before it in the batch. */
  readonly damage: [before: number, damage: Damage][] = [];
  /** The bytes of the blocks that it will free. */
  heldBytes = 0;

  readonly #memory: ChainMemory;
  readonly #rows: Rows;
  readonly #table: number;
  readonly #blocks: number[] = [];
  /** A sample of the ACD's counters is a whole number of batches. */
  readonly #most: number;
  /** Rows fill the table from its start, and copied events from its end. */
  #nextRow: number;
  #copies: number;
  /** Whether the latest stretch may grow to take in the next event. */
  #swapping = false;

  /** @param table - An offset from the pool of tables, which the batch now owns. */
  constructor(memory: ChainMemory, table: number, file: string, firstIndex: number) {
    this.#memory = memory;
    this.#rows = memory.rows;
    this.#table = table;
    this.#nextRow = table >> 2;
    this.#copies = (table + TABLE_BYTES) >> 2;
    this.#most = DEFAULT_SAMPLE_EVENTS - (firstIndex % DEFAULT_SAMPLE_EVENTS);
    this.file = file;
    this.firstIndex = firstIndex;
  }

  get span(): RowSpan {
    return { first: this.#table >> 2, count: this.count, firstIndex: this.firstIndex };
  }

  /** Whether it can take any event at all. */
  get hasRoom(): boolean {
    const free = this.#copies - this.#nextRow;
    return this.count < this.#most && free >= this.#rows.length + MAX_EVENT_WORDS;
  }

  /** @param chunkAt - Where in the ring the cursor's latest chunk starts. */
  add(event: FoundEvent, chunkAt: number, tag: number): void {
    const { table } = this.#rows;
    const { length, storedAt, offset } = event;
    const row = this.#nextRow;
    const at = chunkAt + storedAt;
    const inPlace = storedAt >= 0 && (at & 3) === 0;
    const start = inPlace ? this.#refer(event, at) : this.#copy(event);
    table[row + ROW.start] = start;
    table[row + ROW.end] = start + length;
    table[row + ROW.copied] = inPlace ? 0 : 1;
    table[row + ROW.packets] = event.packets;
    table[row + ROW.tag] = tag;
    table[row + ROW.scratchWord] = event.scratchWord(0);
    table[row + ROW.offsetHigh] = offset / 2 ** 32;
    table[row + ROW.offsetLow] = offset;
    this.#nextRow += this.#rows.length;
    this.count++;
  }

  /** Takes over a block of the ring that no later batch has an event in. */
  adopt(block: number, bytes: number): void {
    this.#blocks.push(block);
    this.heldBytes += bytes;
    this.#swapping = false;
  }

  free(): void {
    for (const block of this.#blocks) this.#memory.input.free(block);
    this.#memory.tables.free(this.#table);
  }

  #refer({ length, littleEndian }: FoundEvent, at: number): number {
    const { swaps } = this;
    const end = at + 4 * length;
    // One call swaps many events, and the headers between them, faster than it could pass those over.
    if (littleEndian === HOST_IS_LITTLE_ENDIAN) this.#swapping = false;
    else if (this.#swapping) swaps[swaps.length - 1] = end;
    else {
      swaps.push(at, end);
      this.#swapping = true;
    }
    return at >> 2;
  }

  #copy(event: FoundEvent): number {
    const { words, start, end } = event.load();
    const { table } = this.#rows;
    const to = (this.#copies -= end - start);
    for (let from = start; from < end; from++) table[to + from - start] = words[from]!;
    return to;
  }
}
