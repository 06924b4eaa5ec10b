import { checkWait, type WaitOptions } from '@glast/pbs';
import { type ControlBlock, DELETED, STARTED, STOPS } from '../control/block.js';
import type { MemoryError } from '../error.js';
import type { Refuse } from './refusals.js';
import type { MemoryHandle } from '../options.js';
import type { Histogram, Level, Statistics, StatisticsOptions } from '../statistics.js';

/**
 * Where a pool or ring is in its life. Only a started one allocates.
 *
 * @remarks C: `FPM_MEM_INITIALIZED`, `RBM_MEM_INITIALIZED`, `FPM_MEM_STOPPING`, `RBM_MEM_STOPPING`.
 * Initialized is `created` before the first start and `stopped` after it.
 * @group What pools and rings share
 */
export type MemoryState = 'created' | 'started' | 'stopping' | 'stopped' | 'deleted';

const STATES: readonly MemoryState[] = ['created', 'started', 'stopping', 'stopped', 'deleted'];

/**
 * The name, life cycle and counters of a pool or ring, which all attached threads see alike. A call
 * in the wrong state throws `FPM_POOLSTAT` or `RBM_RINGSTAT`, and after deletion `FPM_POOLPTR` or
 * `RBM_RINGPTR`.
 *
 * @group What pools and rings share
 */
export abstract class ManagedMemory<Layout = unknown> implements Disposable {
  /** @internal */
  protected readonly block: ControlBlock;
  /** @internal */
  protected readonly refuse: Refuse;
  readonly #handle: MemoryHandle<Layout>;

  /** @internal */
  protected constructor(handle: MemoryHandle<Layout>, block: ControlBlock, refuse: Refuse) {
    this.#handle = handle;
    this.block = block;
    this.refuse = refuse;
  }

  /**
   * Its name; `<nonam>` once it is deleted.
   *
   * @remarks C: `FPM_getPoolName`, `RBM_getRingName`
   */
  get name(): string {
    return this.state === 'deleted' ? '<nonam>' : this.#handle.options.name;
  }

  /** Where it is in its life. */
  get state(): MemoryState {
    return STATES[this.#locked(() => this.block.state)]!;
  }

  /** How its memory is divided. */
  get layout(): Layout {
    return this.#handle.layout;
  }

  /** What another thread needs to attach. Only one made with `shared: true` has a handle. */
  get handle(): MemoryHandle<Layout> {
    if (this.#handle.options.shared) return this.#handle;
    throw this.refuse('handle', 'other threads cannot attach: create it with shared: true');
  }

  /**
   * Opens it for allocations and zeroes its statistics.
   *
   * @remarks C: `FPM_startPool`, `RBM_startRing`
   */
  start(): this {
    this.#existing(() => {
      if (this.block.isRunning) throw this.wrongState('start', 'it must be stopped first');
      this.block.start();
    });
    return this;
  }

  /**
   * Refuses further allocations, the waiting ones too. It is stopped once every packet is back.
   *
   * @remarks C: `FPM_stopPool`, `RBM_stopRing`, `FPM_cb_StopPool`, `RBM_cb_StopRing`
   * @param onStopped - Called in this thread when that is so, never before `stop` returns.
   */
  stop(onStopped?: () => void): void {
    const stops = this.#existing(() => {
      if (this.block.state !== STARTED) throw this.wrongState('stop', 'it must be started');
      const before = this.block.words[STOPS]!;
      this.block.stop();
      return before;
    });
    if (onStopped) this.block.monitor.watch(STOPS, stops, {}, onStopped);
  }

  /** Waits, in any thread, until it is not started or stopping. False if the timeout passes. */
  async whenStopped(options: WaitOptions = {}): Promise<boolean> {
    checkWait(options);
    const { words, monitor } = this.block;
    const stops = this.#locked(() => (this.block.isRunning ? words[STOPS] : undefined));
    if (stops === undefined) return true;
    await new Promise<void>((resolve) => monitor.watch(STOPS, stops, options, resolve));
    if (Atomics.load(words, STOPS) !== stops) return true;
    options.signal?.throwIfAborted();
    return false;
  }

  /**
   * Ends its life, for every thread. It must be stopped, or never have been started.
   *
   * @remarks C: `FPM_deletePool`, `RBM_deleteRing`
   */
  delete(): void {
    this.#existing(() => {
      if (this.block.isRunning) throw this.wrongState('delete', 'stop it and free its packets');
      this.block.delete();
    });
    this.detach();
  }

  /** Takes it off this thread's list, so that it can be collected. Other threads carry on. */
  abstract detach(): void;

  /** The same as {@link ManagedMemory.detach}, for `using`. */
  [Symbol.dispose](): void {
    this.detach();
  }

  /**
   * The sizes asked for in the latest period of being started.
   *
   * @remarks C: `FPM_getPoolHist`, `RBM_getRingHist`
   */
  histogram(): Histogram {
    return this.#existing(() => this.block.ledger.histogram());
  }

  /** @internal */
  protected readStatistics({ reset }: StatisticsOptions): [Statistics, Level[]] {
    const { arena, ledger, line } = this.block;
    return this.#existing(() => {
      const levels = arena.levels();
      const statistics = ledger.statistics(levels, arena.live, line.length);
      if (reset && this.block.isRunning) ledger.resetMarks(levels);
      return [statistics, levels];
    });
  }

  /** @internal */
  protected wrongState(action: string, advice: string): MemoryError {
    const { state } = this.block;
    return state === DELETED
      ? this.refuse('handle', 'it has been deleted')
      : this.refuse('state', `cannot ${action} while ${STATES[state]}: ${advice}`);
  }

  #existing<Result>(work: () => Result): Result {
    return this.#locked(() => {
      if (this.block.state === DELETED) throw this.refuse('handle', 'it has been deleted');
      return work();
    });
  }

  #locked<Result>(work: () => Result): Result {
    this.block.monitor.lock();
    try {
      return work();
    } finally {
      this.block.monitor.unlock();
    }
  }
}
