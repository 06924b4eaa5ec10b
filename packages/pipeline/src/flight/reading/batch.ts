import { DEFAULT_SAMPLE_EVENTS } from '@glast/asc';
import { type Damage, type FoundEvent, MAX_EVENT_WORDS } from '@glast/eds';
import type { RecordedState } from '@glast/lsf';
import type { ListingKernel } from '../kernels/listing.kernel.js';
import { openRow, PHASE, phaseOfStored, ROW, type Rows, type RowSpan } from '../rows.js';
import { type ChainMemory, TABLE_BYTES } from './memory.js';

/** Consecutive events of one file: their table, and the stretches of the ring that they lie in. */
export class Batch {
  readonly file: string;
  readonly firstIndex: number;
  count = 0;
  /** What the file says of an event's time, by its number in the batch. */
  readonly recorded: (RecordedState | undefined)[] = [];
  /** The damaged places, each with the number of the events that came before it in the batch. */
  readonly damage: [before: number, damage: Damage][] = [];
  /** The bytes of the blocks that it will free. */
  heldBytes = 0;

  readonly #memory: ChainMemory;
  readonly #rows: Rows;
  readonly #table: number;
  readonly #first: number;
  readonly #blocks: number[] = [];
  /** A sample of the ACD's counters is a whole number of batches. */
  readonly #most: number;
  /** Rows fill the table from its start, and copied events from its end. */
  #nextRow: number;
  #copies: number;

  /** @param table - An offset from the pool of tables, which the batch now owns. */
  constructor(memory: ChainMemory, table: number, file: string, firstIndex: number) {
    this.#memory = memory;
    this.#rows = memory.rows;
    this.#table = table;
    this.#first = this.#nextRow = (memory.tables.bytes.byteOffset + table) >> 2;
    this.#copies = this.#first + (TABLE_BYTES >> 2);
    this.#most = DEFAULT_SAMPLE_EVENTS - (firstIndex % DEFAULT_SAMPLE_EVENTS);
    this.file = file;
    this.firstIndex = firstIndex;
  }

  get span(): RowSpan {
    return { first: this.#first, count: this.count, firstIndex: this.firstIndex };
  }

  /** How many more events it can take where they lie. If any, one of them may be copied. */
  get room(): number {
    const free = this.#copies - this.#nextRow - MAX_EVENT_WORDS;
    return Math.min(this.#most - this.count, Math.floor(free / this.#rows.layout.length));
  }

  /** @param chunkAt - Where in the ring the cursor's latest chunk starts. */
  add(event: FoundEvent, chunkAt: number, tag: number): void {
    const { words, layout } = this.#rows;
    const { length, storedAt, offset } = event;
    const row = this.#nextRow;
    const at = chunkAt + storedAt;
    const inPlace = storedAt >= 0 && (at & 3) === 0;
    if (inPlace) openRow(words, row, at >> 2, length, phaseOfStored(event.littleEndian), offset);
    else openRow(words, row, this.#copy(event), length, PHASE.unchecked, offset);
    words[row + ROW.packets] = event.packets;
    words[row + ROW.tag] = tag;
    words[row + ROW.scratchWord] = event.scratchWord(0);
    this.#nextRow += layout.length;
    this.count++;
  }

  /** Has the kernel add the events that it is set on, and gives their number. */
  addListed(kernel: ListingKernel): number {
    const { length } = this.#rows.layout;
    const count = kernel.list(this.#nextRow, length, this.room);
    this.#nextRow += count * length;
    this.count += count;
    return count;
  }

  /** Takes over a block of the ring that no later batch has an event in. */
  adopt(block: number, bytes: number): void {
    this.#blocks.push(block);
    this.heldBytes += bytes;
  }

  free(): void {
    for (const block of this.#blocks) this.#memory.input.free(block);
    this.#memory.tables.free(this.#table);
  }

  #copy(event: FoundEvent): number {
    const { words, start, end } = event.load();
    const table = this.#rows.words;
    const to = (this.#copies -= end - start);
    for (let from = start; from < end; from++) table[to + from - start] = words[from]!;
    return to;
  }
}
