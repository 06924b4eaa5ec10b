import { DATAGRAM_NUMBER_PERIOD, DATAGRAM_TYPES, endsRun, openReasonAfter } from '@glast/lsf';
import { isGlastError } from '@glast/status';
import { PhysicsReader } from '../../reader.js';
import type { HoldingStore } from '../store.js';
import { type Entry, type EventMoment, eventsBetween } from './entry.js';

let sharedReader: PhysicsReader | undefined;

/** Datagrams of one run that came one after another. It keeps a few numbers of each. */
export class Stretch {
  readonly first: Entry;
  /** The stretch that came before it on its APID, in the same pass. */
  readonly previous: Stretch | undefined;
  /** The number of its run, if its datagrams were delivered as they came. */
  readonly run: number | undefined;
  readonly checksums: number[] = [];
  /**
   * For each datagram: its bytes in the store, its offset in its pass, and 1 if it was mended.
   * Absent if the datagrams were delivered as they came.
   */
  readonly held: number[] | undefined;
  last: Entry;

  readonly #store: HoldingStore;
  #lastBytes: Uint8Array | undefined;
  #lastHandle: number | undefined;
  #lastEvent: EventMoment | undefined;

  constructor(
    first: Entry,
    previous: Stretch | undefined,
    run: number | undefined,
    store: HoldingStore,
  ) {
    this.first = this.last = first;
    this.previous = previous;
    this.run = run;
    this.held = run === undefined ? [] : undefined;
    this.#store = store;
  }

  /** The number of its first datagram. */
  get start(): number {
    return this.first.number;
  }

  /** The number after that of its last. */
  get end(): number {
    return this.start + this.checksums.length;
  }

  get endsRun(): boolean {
    return endsRun(this.last.context.closeReason);
  }

  /** The last event of its last datagram. Only a gap after it needs that, so it is decoded late. */
  get lastEvent(): EventMoment {
    return (this.#lastEvent ??= this.#decodeLast() ?? this.last.start);
  }

  /** Whether a datagram that comes next also is the next of this run. */
  continuesWith(entry: Entry): boolean {
    const { context, runKey } = this.last;
    return (
      entry.runKey === runKey &&
      entry.context.number === (context.number + 1) % DATAGRAM_NUMBER_PERIOD &&
      (eventsBetween(this.last, entry) ?? 0) === 0 &&
      (!this.endsRun || entry.context.openReason === openReasonAfter(context.closeReason))
    );
  }

  /** Whether a datagram is likely to be of the same run, by what can be told without waiting for others. */
  mayShareRunWith({ runKey, tally, number }: Entry): boolean {
    const { first } = this;
    return runKey === first.runKey && (tally ? tally.mark === first.tally?.mark : number > 0);
  }

  add(entry: Entry, bytes: Uint8Array, mended: boolean): void {
    this.last = entry;
    this.checksums.push(entry.checksum);
    if (this.held) {
      this.#lastHandle = this.#store.put(bytes);
      this.held.push(this.#lastHandle, entry.head.offset, Number(mended));
    } else {
      this.#lastBytes = bytes.slice();
    }
  }

  /** Says that no more will be added. */
  close(): void {
    if (this.#lastBytes && !this.endsRun) this.#lastHandle = this.#store.put(this.#lastBytes);
    this.#lastBytes = undefined;
  }

  /** Whether this has the same datagrams as one that starts no later, wherever both have any. */
  agreesWith(earlier: Stretch): boolean {
    const shift = this.start - earlier.start;
    for (let index = Math.min(this.end, earlier.end) - this.start - 1; index >= 0; index--) {
      if (this.checksums[index] !== earlier.checksums[index + shift]) return false;
    }
    return true;
  }

  #decodeLast(): EventMoment | undefined {
    if (this.last.type !== DATAGRAM_TYPES.physics || this.#lastHandle === undefined)
      return undefined;
    const reader = (sharedReader ??= new PhysicsReader());
    try {
      reader.open(this.#store.get(this.#lastHandle));
      while (reader.next());
    } catch (error) {
      // Whoever is given the datagram reports that.
      if (isGlastError(error) && !error.code.startsWith('IO_')) return undefined;
      throw error;
    }
    return { sequence: reader.state.sequence, time: reader.state.time };
  }
}
