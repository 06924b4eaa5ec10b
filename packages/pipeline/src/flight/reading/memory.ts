import { Pool, Ring } from '@glast/imm';
import { createSpace, type KernelName, type Space } from '../kernels/space.js';
import { type RowLayout, Rows } from '../rows.js';

/**
 * One read, and so one batch. Passing a batch on costs what checking and filtering 500 events does, so
 * a run that does no more than that takes larger ones.
 */
const BLOCK_BYTES = { tracked: 2 << 20, counted: 4 << 20 };
/** A batch's rows. A block of usual events touches about half of it. */
export const TABLE_BYTES: number = 1 << 20;
/** Freeing a block takes time in proportion to how many of these it spans. */
const ALIGNMENT = 1024;

const BLOCKS_ALONE = 3;
/** Together, enough to keep the workers busy while this thread takes a turn at compressing. */
const BLOCKS_IN_CREW = 5;
const BLOCKS_PER_THREAD = 2;
const MOST_RING_BYTES = 48 << 20;

/**
 * All the memory that events pass through: a ring for the input, and a pool of tables. Reading waits
 * when either is dry, which is the chain's back-pressure.
 *
 * Only this thread allocates and frees. So no worker ever holds a lock, and one can die at any time.
 */
export class ChainMemory {
  readonly blockBytes: number;
  readonly input: Ring;
  readonly tables: Pool;
  /** What holds both, the ring first. */
  readonly space: Space;
  readonly rows: Rows;

  constructor(threads: number, layout: RowLayout) {
    this.blockBytes = layout.tracking ? BLOCK_BYTES.tracked : BLOCK_BYTES.counted;
    const wanted = threads > 1 ? BLOCKS_IN_CREW + BLOCKS_PER_THREAD * threads : BLOCKS_ALONE;
    const count = Math.min(wanted, MOST_RING_BYTES / this.blockBytes);
    const size = count * this.blockBytes;
    const kernels: KernelName[] = ['listing', 'analysis'];
    if (layout.sending) kernels.push('compression');
    this.space = createSpace(size + count * TABLE_BYTES, threads, kernels);

    const { buffer } = this.space.memory;
    const bytes = new Uint8Array(buffer);
    const classes = [{ size: TABLE_BYTES, count }];
    this.input = Ring.create({ name: 'input', size, alignment: ALIGNMENT, bytes });
    this.tables = Pool.create({ name: 'tables', classes, bytes: bytes.subarray(size) });
    // They are this run's own, and go when it does.
    for (const memory of [this.input, this.tables]) memory.start().detach();
    this.rows = new Rows(buffer, layout);
  }
}
