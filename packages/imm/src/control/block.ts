import type { Arena, ArenaPlan } from '../arenas/arena.js';
import { ABANDONED, binOf, BINS, DRY, Ledger, MISSES, OVERSIZED, WAITS } from './ledger.js';
import { LocalMonitor, type Monitor, SharedMonitor } from './monitor.js';
import type { Refuse } from '../managers/refusals.js';
import type { MemoryOptions } from '../options.js';
import { NOBODY, TURNED_AWAY, WAITING, WaitLine } from './wait-line.js';

// The block is these words, the ledger, the wait line and then the arena's state.
const LOCK = 0;
const STATE = 1;
/** Counts completed stops, so that a watcher cannot miss one that a restart follows. */
export const STOPS = 2;
const HEADER_WORDS = 4;

export const CREATED = 0;
export const STARTED = 1;
export const STOPPING = 2;
export const STOPPED = 3;
export const DELETED = 4;

// What a request can give in place of an offset.
export const NO_ROOM = WAITING;
export const NOT_STARTED = TURNED_AWAY;
export const TOO_LARGE = -3;

/**
 * The bookkeeping of a pool or ring, and every change to it. Call the methods under the monitor's
 * lock. None throws or waits.
 */
export class ControlBlock {
  readonly words: Int32Array;
  readonly monitor: Monitor;
  readonly ledger: Ledger;
  readonly line: WaitLine;
  readonly arena: Arena;

  static byteLength(plan: ArenaPlan, maxWaiters: number): number {
    return 4 * (lineStart(plan) + WaitLine.wordsFor(maxWaiters) + plan.stateWords);
  }

  constructor(
    buffer: ArrayBufferLike,
    plan: ArenaPlan,
    options: Required<MemoryOptions>,
    refuse: Refuse,
  ) {
    const lost = (): Error =>
      refuse('state', 'a thread died while it held the lock: make a new one');
    const words = new Int32Array(buffer);
    const cells = new Float64Array(buffer, 4 * HEADER_WORDS, Ledger.lengthFor(plan.gauges));
    this.words = words;
    this.monitor = options.shared ? new SharedMonitor(words, LOCK, lost) : new LocalMonitor(words);
    this.ledger = new Ledger(cells);
    this.line = new WaitLine(words, lineStart(plan), options.maxWaiters);
    this.arena = plan.open(words.subarray(-plan.stateWords), this.ledger);
  }

  get state(): number {
    return this.words[STATE]!;
  }

  /** Whether packets can be out. */
  get isRunning(): boolean {
    return this.state === STARTED || this.state === STOPPING;
  }

  start(): void {
    this.ledger.start(this.arena.capacities);
    this.words[STATE] = STARTED;
  }

  stop(): void {
    this.words[STATE] = STOPPING;
    while (this.line.first !== NOBODY) this.answer(this.line.first, TURNED_AWAY);
    this.finishStop();
  }

  delete(): void {
    this.words[STATE] = DELETED;
  }

  /** Returns an offset, `NO_ROOM`, `NOT_STARTED` or `TOO_LARGE`. */
  request(size: number, priority: number): number {
    const { arena, ledger } = this;
    if (this.state !== STARTED) return NOT_STARTED;
    if (size > arena.maxPacketSize) return this.refuseSize(size);
    ledger.requested(binOf(size));
    const offset = arena.allowsOvertaking || this.line.wouldLead(priority) ? arena.take(size) : -1;
    if (offset >= 0) return offset;
    ledger.count(DRY);
    return NO_ROOM;
  }

  /** Queues a request that found no room. Returns its place, or `NOBODY` if the line is full. */
  enqueue(size: number, priority: number): number {
    const place = this.line.join(size, priority);
    if (place !== NOBODY) this.ledger.count(WAITS);
    return place;
  }

  /** Ends a wait, served or not. Returns an offset, `NO_ROOM` or `NOT_STARTED`. */
  dequeue(place: number): number {
    const outcome = this.line.leave(place);
    if (outcome === WAITING) {
      this.ledger.count(ABANDONED);
      if (!this.arena.allowsOvertaking) this.serveInOrder();
    }
    return outcome;
  }

  /** Takes a packet back. Returns false if no such packet is out. */
  release(offset: number, size: number | undefined): boolean {
    if (!this.arena.give(offset, size)) {
      if (this.isRunning) this.ledger.count(MISSES);
      return false;
    }
    if (this.line.first !== NOBODY) this.serve();
    else if (this.state === STOPPING) this.finishStop();
    return true;
  }

  private refuseSize(size: number): number {
    this.ledger.requested(size > 2 ** 31 ? BINS - 1 : binOf(size));
    this.ledger.count(OVERSIZED);
    return TOO_LARGE;
  }

  // Whoever frees allocates for the waiters too. A woken waiter so has nothing left to compete
  // for: the order holds, and no wake-up is wasted or lost.
  private serve(): void {
    if (!this.arena.allowsOvertaking) return this.serveInOrder();
    let place = this.line.first;
    while (place !== NOBODY && !this.tryToServe(place)) place = this.line.next(place);
  }

  private serveInOrder(): void {
    while (this.line.first !== NOBODY && this.tryToServe(this.line.first));
  }

  private tryToServe(place: number): boolean {
    const offset = this.arena.take(this.line.sizeAt(place));
    if (offset >= 0) this.answer(place, offset);
    return offset >= 0;
  }

  private answer(place: number, outcome: number): void {
    this.line.unlink(place);
    this.monitor.publish(place, outcome);
  }

  private finishStop(): void {
    if (this.arena.live > 0) return;
    this.ledger.stop();
    this.words[STATE] = STOPPED;
    this.monitor.publish(STOPS, this.words[STOPS]! + 1);
  }
}

function lineStart({ gauges }: ArenaPlan): number {
  return HEADER_WORDS + 2 * Ledger.lengthFor(gauges);
}
