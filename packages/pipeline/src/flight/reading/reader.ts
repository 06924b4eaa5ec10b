import { EventCursor, type FoundEvent } from '@glast/eds';
import { swapBytes } from '@glast/eds/node';
import { isDamagedInput } from '@glast/io';
import { inputName, readChunks } from '@glast/io/node';
import { ORIGINS, recordedState } from '@glast/lsf';
import type { GlastError } from '@glast/status';
import type { ListingKernel } from '../kernels/listing.kernel.js';
import type { FilterOptions } from '../options.js';
import type { RunIdentity } from '../summary.js';
import { Batch } from './batch.js';
import { type ChainMemory, TABLE_BYTES } from './memory.js';

/** A pipe gives little at a time. Its events wait this long for more to fill their batch. */
const PATIENCE_MILLISECONDS = 20;

export interface ReaderSetup {
  readonly memory: ChainMemory;
  readonly listing: ListingKernel;
  readonly options: Pick<FilterOptions, 'framing' | 'onProgress' | 'tag'>;
  /** Ends the reading quietly, and a wait for memory with its reason. */
  readonly signal: AbortSignal;
  /** Takes each batch, and frees it in the end. */
  readonly submit: (batch: Batch) => void;
}

/** Reads files into the ring, finds their events where they lie, and lists them in batches. */
export class EventReader {
  /** What the first event's file says of the run. */
  run: Partial<RunIdentity> = {};
  events = 0;

  readonly #setup: ReaderSetup;
  #file = '';
  #batch: Batch | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(setup: ReaderSetup) {
    this.#setup = setup;
  }

  async read(path: string): Promise<void> {
    const { memory, options, signal } = this.#setup;
    const { framing, onProgress } = options;
    const file = (this.#file = inputName(path));
    const cursor = new EventCursor({
      file,
      framing,
      swapBytes,
      onDamage: (damage) => this.#batch!.damage.push([this.#batch!.count, damage]),
    });
    /** The blocks that reads have been given and have not yet returned. */
    const lent: Promise<number>[] = [];
    const into = async (): Promise<Uint8Array> => {
      lent.push(memory.input.allocate(memory.blockBytes, { signal }));
      const block = await lent.at(-1)!;
      return memory.input.bytes.subarray(block, block + memory.blockBytes);
    };

    try {
      let failure: GlastError | undefined;
      try {
        for await (const chunk of readChunks(path, { headed: true, onProgress, signal, into })) {
          if (chunk.buffer !== memory.input.buffer) await this.#copyIn(cursor, chunk);
          else await this.#scan(cursor, chunk, await lent.shift()!);
        }
      } catch (error) {
        if (!isDamagedInput(error)) throw error;
        failure = error;
      }
      if (signal.aborted) return;
      cursor.end(failure);
      await this.#list(cursor, memory.input.bytes.subarray(0, 0));
    } finally {
      this.#submit();
      for (const block of lent) block.then((at) => memory.input.free(at)).catch(() => undefined);
    }
  }

  /** For what could not be read straight into the ring: a pipe's bytes, or inflated ones. */
  async #copyIn(cursor: EventCursor, chunk: Uint8Array): Promise<void> {
    const { memory, signal } = this.#setup;
    for (let at = 0; at < chunk.length; at += memory.blockBytes) {
      const piece = chunk.subarray(at, at + memory.blockBytes);
      // So that the input's words are the ring's.
      const lead = cursor.summary.bytes % 4;
      const block = await memory.input.allocate(lead + piece.length, { signal });
      const place = memory.input.bytes.subarray(block + lead, block + lead + piece.length);
      Buffer.from(piece.buffer, piece.byteOffset, piece.length).copy(place);
      await this.#scan(cursor, place, block);
    }
  }

  async #scan(cursor: EventCursor, chunk: Uint8Array, block: number): Promise<void> {
    try {
      cursor.feed(chunk);
      await this.#list(cursor, chunk);
    } finally {
      this.#batch?.adopt(block, chunk.length);
    }
    if (this.#batch && this.#batch.heldBytes >= this.#setup.memory.blockBytes) this.#submit();
    else this.#timer ??= setTimeout(() => this.#submit(), PATIENCE_MILLISECONDS);
  }

  /** Puts all that the cursor has into batches, and leaves the last of them open. */
  async #list(cursor: EventCursor, chunk: Uint8Array): Promise<void> {
    const { memory, signal } = this.#setup;
    for (;;) {
      if (!this.#batch) {
        const table = await memory.tables.allocate(TABLE_BYTES, { signal });
        this.#batch = new Batch(memory, table, this.#file, this.events);
      }
      if (!this.#fill(this.#batch, cursor, chunk)) return;
      this.#submit();
    }
  }

  /** True if the batch filled up before the cursor ran out. */
  #fill(batch: Batch, cursor: EventCursor, chunk: Uint8Array): boolean {
    const { tag } = this.#setup.options;
    while (batch.room > 0) {
      const event = cursor.find();
      if (!event) return false;
      if (this.events++ === 0) this.run = runOf(event);
      const recorded = recordedState(event);
      if (recorded) batch.recorded[batch.count] = recorded;
      batch.add(event, chunk.byteOffset, tag ? tagOf(tag(event.load())) : 0);
      if (!tag) this.#skim(batch, cursor, chunk);
    }
    return true;
  }

  /** Takes the ordinary packets that follow, if they are in step with the ring's words. */
  #skim(batch: Batch, cursor: EventCursor, { byteOffset, length }: Uint8Array): void {
    const at = cursor.skimmableAt();
    const start = byteOffset + at;
    if (at < 0 || start % 4 !== 0) return;
    const { listing } = this.#setup;
    const { bytes } = listing;
    bytes.start = start;
    bytes.end = byteOffset + length;
    bytes.offset[0] = cursor.summary.bytes - length + at;
    const count = batch.addListed(listing);
    cursor.skip(bytes.start - start, count);
    this.events += count;
  }

  #submit(): void {
    const batch = this.#batch;
    clearTimeout(this.#timer);
    this.#batch = this.#timer = undefined;
    if (batch) this.#setup.submit(batch);
  }
}

function tagOf(value: unknown): number {
  if (value instanceof Promise)
    throw new TypeError('tag must give its number at once, not a promise');
  return value as number;
}

function runOf(event: FoundEvent): Partial<RunIdentity> {
  const run = event.context()?.run;
  if (!run) return {};
  const origin = ORIGINS[run.origin.value] ?? 'unknown';
  return { runId: run.groundId >>> 0, startTime: run.startTime >>> 0, origin };
}
