import { checkWait } from '@glast/pbs';
import type { ArenaPlan } from '../arenas/arena.js';
import { ControlBlock, DELETED, NO_ROOM, TOO_LARGE } from '../control/block.js';
import type { MemoryError } from '../error.js';
import { type Kind, refusalsOf } from './refusals.js';
import { ManagedMemory } from './life-cycle.js';
import {
  type AllocateOptions,
  DEFAULT_PRIORITY,
  LOWEST_PRIORITY,
  type MemoryHandle,
} from '../options.js';
import { NOBODY, WAITING } from '../control/wait-line.js';
import { blockOnWord, deadlineAfter } from '../control/shared-word.js';

/**
 * A packet together with the way to free it, for code that does not know where it came from.
 *
 * @group What pools and rings share
 */
export interface Lease {
  /** Where the packet starts. */
  readonly offset: number;
  /** The packet, in place. */
  readonly bytes: Uint8Array;
  /**
   * Frees the packet. A second call is refused, even if the offset has been handed out again.
   *
   * @remarks C: `FPM_freeITC`, `RBM_freeITC`
   */
  readonly release: () => void;
}

/**
 * The allocations that pools and rings both offer. A packet is known by its offset, which means the
 * same in every attached thread. Its bytes are as their last user left them.
 *
 * @group What pools and rings share
 */
export abstract class PacketMemory<Layout = unknown> extends ManagedMemory<Layout> {
  /** The memory under {@link PacketMemory.bytes}, which is all of it unless you gave your own. */
  readonly buffer: ArrayBufferLike;
  /** The bytes that offsets point into. */
  readonly bytes: Uint8Array;
  /** The largest packet. Asking for more throws `FPM_POOLSIZE` or `RBM_RINGSIZE`. */
  readonly maxPacketSize: number;
  readonly #options: MemoryHandle['options'];

  /** @internal */
  protected constructor(kind: Kind, handle: MemoryHandle<Layout>, plan: ArenaPlan) {
    const { options, buffer, byteOffset, control } = handle;
    const refuse = refusalsOf(kind, options.name);
    super(handle, new ControlBlock(control, plan, options, refuse), refuse);
    this.buffer = buffer;
    this.bytes = new Uint8Array(buffer, byteOffset, plan.bytes);
    this.maxPacketSize = this.block.arena.maxPacketSize;
    this.#options = options;
  }

  /**
   * Allocates `size` bytes without waiting.
   *
   * @remarks C: `FPM_alloc`, `RBM_alloc`. Running dry is routine, so it is not thrown.
   * @returns The packet's offset, which may be 0; `undefined` if there is no room.
   */
  tryAllocate(size: number): number | undefined {
    const { block } = this;
    this.#checkSize(size);
    block.monitor.lock();
    const outcome = block.request(size, DEFAULT_PRIORITY);
    block.monitor.unlock();
    return outcome >= 0 ? outcome : this.#conclude(outcome, size);
  }

  /**
   * Allocates `size` bytes, waiting in line for them if need be. A packet granted just before a
   * timeout or abort is delivered, so none is lost.
   *
   * @remarks C: `FPM_allocW`, `FPM_allocW_toc`, `RBM_allocW`, `RBM_allocW_toc`
   * @returns The packet's offset; `undefined` if the timeout passes.
   */
  allocate(size: number, options?: AllocateOptions & { timeout?: undefined }): Promise<number>;
  /** With a timeout, the wait can end empty-handed. */
  allocate(size: number, options: AllocateOptions): Promise<number | undefined>;
  async allocate(size: number, options: AllocateOptions = {}): Promise<number | undefined> {
    const { offset, place } = this.#requestOrEnqueue(size, options);
    if (place === NOBODY) return offset;
    const outcome = await new Promise<number>((resolve) => {
      // The inner promise turns a lost lock into a rejection.
      const leave = (): void => resolve(new Promise((left) => left(this.#dequeue(place))));
      this.block.monitor.watch(place, WAITING, options, leave);
    });
    if (outcome === NO_ROOM) options.signal?.throwIfAborted();
    return this.#conclude(outcome, size);
  }

  /**
   * As {@link PacketMemory.allocate}, but blocks the thread until another one frees. For workers.
   *
   * @remarks C: `FPM_allocW`, `RBM_allocW`
   */
  allocateSync(size: number, options?: Pick<AllocateOptions, 'priority'>): number;
  /** With a timeout, the wait can end empty-handed. */
  allocateSync(size: number, options: Omit<AllocateOptions, 'signal'>): number | undefined;
  allocateSync(size: number, options: AllocateOptions = {}): number | undefined {
    const { offset, place } = this.#requestOrEnqueue(size, options);
    if (place === NOBODY) return offset;
    try {
      if (!this.#options.shared) {
        throw this.refuse('dry', 'no other thread can free a packet: await allocate() instead');
      }
      blockOnWord(this.block.words, place, WAITING, deadlineAfter(options.timeout));
    } catch (error) {
      // A thread that may not block, such as a browser's main one, must not stay in line.
      const outcome = this.#dequeue(place);
      if (outcome >= 0) return outcome;
      throw error;
    }
    return this.#conclude(this.#dequeue(place), size);
  }

  /**
   * Allocates `size` bytes without waiting, and hands over the way to free them. With `using`, they
   * are freed at the end of the block unless they have been already.
   *
   * @remarks C: `FPM_allocITC`, `RBM_allocITC`
   */
  tryLease(size: number): (Lease & Disposable) | undefined {
    const offset = this.tryAllocate(size);
    if (offset === undefined) return undefined;
    let released = false;
    const release = (): void => {
      if (released) throw this.#miss(offset);
      released = true;
      this.free(offset, size);
    };
    const bytes = this.bytes.subarray(offset, offset + size);
    return { offset, bytes, release, [Symbol.dispose]: () => void (released || release()) };
  }

  /**
   * Gives a packet back, from any attached thread and in any order.
   *
   * @remarks C: `FPM_free`, `RBM_free`
   * @param size - The size that was asked for. It is not needed, but is checked if given.
   * @throws {@link MemoryError} `FPM_POOLMISS` or `RBM_RINGMISS` unless a live packet starts there.
   */
  free(offset: number, size?: number): void {
    const { block } = this;
    // A BigInt would throw in the arithmetic below, and leave the lock held.
    if (typeof offset !== 'number' || typeof (size ?? 0) !== 'number') throw this.#miss(offset);
    block.monitor.lock();
    const released = block.release(offset, size);
    block.monitor.unlock();
    if (!released) throw this.#miss(offset, size);
  }

  #requestOrEnqueue(size: number, options: AllocateOptions): { offset?: number; place: number } {
    const { block } = this;
    checkWait(options);
    this.#checkSize(size);
    const priority = this.#priorityOf(options);
    block.monitor.lock();
    const outcome = block.request(size, priority);
    const waits = outcome === NO_ROOM && options.timeout !== 0;
    const place = waits ? block.enqueue(size, priority) : NOBODY;
    block.monitor.unlock();
    if (waits && place === NOBODY) {
      const { maxWaiters } = this.#options;
      throw this.refuse('dry', `${maxWaiters} allocations are waiting already: raise maxWaiters`);
    }
    return { offset: this.#conclude(outcome, size), place };
  }

  #dequeue(place: number): number {
    const { block } = this;
    block.monitor.lock();
    const outcome = block.dequeue(place);
    block.monitor.unlock();
    return outcome;
  }

  #conclude(outcome: number, size: number): number | undefined {
    if (outcome >= 0) return outcome;
    if (outcome === NO_ROOM) return undefined;
    throw outcome === TOO_LARGE
      ? this.refuse('size', `cannot allocate ${size} bytes: the most is ${this.maxPacketSize}`)
      : this.wrongState('allocate', 'it must be started, and stay so during a wait');
  }

  #checkSize(size: number): void {
    if (!(Number.isInteger(size) && size >= 0)) {
      throw this.refuse('size', `a size must be a whole number of bytes, not ${size}`);
    }
  }

  #priorityOf({ priority = DEFAULT_PRIORITY }: AllocateOptions): number {
    if (!(Number.isInteger(priority) && priority >= 0 && priority <= LOWEST_PRIORITY)) {
      throw this.refuse('option', `priority must be from 0 to ${LOWEST_PRIORITY}, not ${priority}`);
    }
    return this.#options.order === 'priority' ? priority : DEFAULT_PRIORITY;
  }

  #miss(offset: number, size?: number): MemoryError {
    if (this.block.state === DELETED) return this.refuse('handle', 'it has been deleted');
    const packet = size === undefined ? 'packet' : `packet of ${size} bytes`;
    return this.refuse(
      'miss',
      `no live ${packet} starts at offset ${offset}: it is already freed, or from elsewhere`,
    );
  }
}
