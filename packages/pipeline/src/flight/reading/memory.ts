import type { Plan } from '@glast/efc';
import { Pool, Ring } from '@glast/imm';
import { Rows, type RowsHandle } from '../rows.js';

/** One read. Smaller ones cost more in messages than they gain in the cache. */
export const BLOCK_BYTES: number = 1 << 20;
/** A batch's rows. A block of usual events touches a quarter of it. */
export const TABLE_BYTES: number = 1 << 20;

const BLOCKS_ALONE = 6;
/** Enough to keep a worker busy while this thread takes a turn at compressing. */
const BLOCKS_PER_THREAD = 6;
const MOST_BLOCKS = 48;

/**
 * All the memory that events pass through: a ring for the input, and a pool of tables. Reading waits
 * when either is dry, which is the chain's back-pressure.
 *
 * Only this thread allocates and frees. So no worker ever holds a lock, and one can die at any time.
 */
export class ChainMemory {
  readonly input: Ring;
  readonly tables: Pool;
  readonly handle: RowsHandle;
  readonly rows: Rows;

  constructor(threads: number, { findingWords, maxResultWords: resultWords }: Plan) {
    const shared = threads > 1;
    const count = shared
      ? Math.min(BLOCKS_ALONE + BLOCKS_PER_THREAD * threads, MOST_BLOCKS)
      : BLOCKS_ALONE;
    this.input = Ring.create({ name: 'input', size: count * BLOCK_BYTES, alignment: 8, shared });
    this.tables = Pool.create({ name: 'tables', classes: [{ size: TABLE_BYTES, count }], shared });
    // They are this run's own, and go when it does.
    for (const memory of [this.input, this.tables]) memory.start().detach();
    this.handle = {
      input: this.input.buffer,
      tables: this.tables.buffer,
      findingWords,
      resultWords,
    };
    this.rows = new Rows(this.handle);
  }
}
