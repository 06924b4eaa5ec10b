import { Pool, Ring } from '@glast/imm';
import { createSpace, type KernelName, type Space } from '../kernels/space.js';
import { type RowLayout, Rows } from '../rows.js';

/** One read. Passing a batch on costs what 150 events do, so smaller ones are slower. */
export const BLOCK_BYTES: number = 4 << 20;
/** A batch's rows. A block of usual events touches up to two thirds of it. */
export const TABLE_BYTES: number = 2 << 20;

/** Freeing a block takes time in proportion to how many of these it spans. */
const ALIGNMENT = 1024;
const BLOCKS_ALONE = 3;
/** Enough to keep a worker busy while this thread takes a turn at compressing. */
const BLOCKS_PER_THREAD = 3;
const MOST_BLOCKS = 16;

/**
 * All the memory that events pass through: a ring for the input, and a pool of tables. Reading waits
 * when either is dry, which is the chain's back-pressure.
 *
 * Only this thread allocates and frees. So no worker ever holds a lock, and one can die at any time.
 */
export class ChainMemory {
  readonly input: Ring;
  readonly tables: Pool;
  /** What holds both, the ring first. */
  readonly space: Space;
  readonly rows: Rows;

  constructor(threads: number, layout: RowLayout, sending: boolean) {
    const count =
      threads > 1 ? Math.min(BLOCKS_ALONE + BLOCKS_PER_THREAD * threads, MOST_BLOCKS) : BLOCKS_ALONE;
    const size = count * BLOCK_BYTES;
    const dataBytes = size + count * TABLE_BYTES;
    const kernels: KernelName[] = ['listing', 'analysis'];
    this.space = createSpace(dataBytes, threads, sending ? [...kernels, 'compression'] : kernels);
    const { buffer } = this.space.memory;
    this.input = Ring.create({ name: 'input', size, alignment: ALIGNMENT, bytes: new Uint8Array(buffer) });
    this.tables = Pool.create({
      name: 'tables',
      classes: [{ size: TABLE_BYTES, count }],
      bytes: new Uint8Array(buffer, size),
    });
    // They are this run's own, and go when it does.
    for (const memory of [this.input, this.tables]) memory.start().detach();
    this.rows = new Rows(buffer, layout);
  }
}
