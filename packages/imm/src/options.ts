import type { WaitOptions } from '@glast/pbs';
import { MemoryError } from './error.js';
import { type Kind, refusalsOf } from './managers/refusals.js';

/**
 * The longest name of a pool or ring.
 *
 * @remarks C: `FPM_L_POOLNAME`, `RBM_L_RINGNAME`. Those are 8, counting the terminator.
 * @group What pools and rings share
 */
export const MAX_NAME_LENGTH: number = 7;

/**
 * Who is served first among waiting allocations: whoever came first, or the highest priority.
 *
 * @remarks C: `FPA_type`, `RNG_type`
 * @group What pools and rings share
 */
export type WaitOrder = 'first-come' | 'priority';

/**
 * What pools and rings are both made with.
 *
 * @group What pools and rings share
 */
export interface MemoryOptions {
  /** One to seven letters, digits, underscores or hyphens. */
  readonly name: string;
  /** Puts it in a `SharedArrayBuffer`, so that other threads can attach. Default false. */
  readonly shared?: boolean;
  /** Default `'first-come'`. */
  readonly order?: WaitOrder;
  /** How many allocations may wait at once over all threads, up to 2²⁰. Default 1024. */
  readonly maxWaiters?: number;
}

/**
 * Where the packets of a pool or ring lie.
 *
 * @group What pools and rings share
 */
export interface PlacementOptions {
  /**
   * Memory of your own, such as a part of a WebAssembly memory, in place of a new buffer. It must be
   * large enough, and shared if the pool or ring is. Offsets count from its first byte.
   */
  readonly bytes?: Uint8Array;
}

/**
 * How an allocation waits.
 *
 * @group What pools and rings share
 */
export interface AllocateOptions extends WaitOptions {
  /** From 0, the highest, to 255; default 128. It counts only where the order is `'priority'`. */
  readonly priority?: number;
}

/**
 * Names a shared pool or ring. Pass it in `workerData` or a message, and attach to it there.
 *
 * @group What pools and rings share
 */
export interface MemoryHandle<Layout = unknown> {
  /** What it names. */
  readonly kind: 'pool' | 'ring';
  /** The options that it was made with. */
  readonly options: Required<MemoryOptions>;
  /** How its memory is divided. */
  readonly layout: Layout;
  /** The packets. */
  readonly buffer: ArrayBufferLike;
  /** Where they start in it, if that is not 0. */
  readonly byteOffset?: number;
  /** The bookkeeping, apart from the packets so that no write to them can harm it. */
  readonly control: ArrayBufferLike;
}

export const DEFAULT_PRIORITY = 128;
export const LOWEST_PRIORITY = 255;
const MOST_WAITERS = 2 ** 20;

/** Checks the options and fills in their defaults. */
export function settleOptions(kind: Kind, options: MemoryOptions): Required<MemoryOptions> {
  const { name, shared = false, order = 'first-come', maxWaiters = 1024 } = options;
  checkName(kind, name);
  const refuse = refusalsOf(kind, name);
  if (order !== 'first-come' && order !== 'priority') {
    throw refuse('option', `order must be 'first-come' or 'priority', not ${String(order)}`);
  }
  if (!(Number.isInteger(maxWaiters) && maxWaiters >= 1 && maxWaiters <= MOST_WAITERS)) {
    throw refuse('option', `maxWaiters must be from 1 to ${MOST_WAITERS}, not ${maxWaiters}`);
  }
  if (shared && typeof SharedArrayBuffer === 'undefined') {
    throw refuse(
      'noSharing',
      'there is no SharedArrayBuffer: serve the page cross-origin isolated',
    );
  }
  return { name, shared, order, maxWaiters };
}

function checkName(kind: Kind, name: string): void {
  if (typeof name !== 'string') throw new MemoryError(kind.noName, `a ${kind.noun} needs a name`);
  const subject = `the ${kind.noun} name ${JSON.stringify(name)}`;
  if (name.length < 1 || name.length > MAX_NAME_LENGTH) {
    const detail = `${subject} must have 1 to ${MAX_NAME_LENGTH} characters`;
    throw new MemoryError(kind.nameLength, detail);
  }
  if (!/^[\w-]+$/.test(name)) {
    throw new MemoryError(kind.nameSyntax, `${subject} may have only letters, digits, _ and -`);
  }
}
