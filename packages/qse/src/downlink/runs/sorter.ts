import { parseDatagram } from '@glast/lsf';
import type { Arrival } from '../packets/assembler.js';
import type { Place } from '../packets/header.js';
import type { HoldingStore } from '../store.js';
import { checksumIn, type Entry, isStandard } from './entry.js';
import { type Loss, lossBetween } from './loss.js';
import { planRuns, type Run } from './planner.js';
import { Stretch } from './stretch.js';

/** A datagram whose turn has come. */
export interface Due extends Pick<Arrival, 'bytes' | 'datagram' | 'mended'>, Place {
  readonly apid: number;
  readonly run: number;
}

/** The datagrams of one type on one APID. */
interface Lane {
  open: Stretch | undefined;
  /** The pass that added to `open` last. */
  pass: number;
  /** Whether all so far were whole runs, delivered as they came. */
  isInOrder: boolean;
}

/**
 * Puts datagrams in order, and drops repeats. They pass straight through while they make up whole runs,
 * one after another. From the first gap or repeat on they are held, until every pass has been read.
 */
export class Sorter {
  /** The repeats that were dropped. */
  repeats = 0;

  readonly #store: HoldingStore;
  readonly #live: boolean;
  readonly #stretches: Stretch[] = [];
  readonly #lanes = new Map<number, Lane>();
  /** By type of datagram, the runs that have been given a number. */
  readonly #runCounts = new Map<number, number>();
  /** The datagrams to know again: every run's first, and all that no stretch holds or that were not waited for. */
  readonly #seen = new Set<string>();

  /** @param live - Whether to hold nothing, and so deliver a late datagram out of order. */
  constructor(store: HoldingStore, live: boolean) {
    this.#store = store;
    this.#live = live;
  }

  /** Takes a datagram, and gives the number of its run if it is due now. */
  add(entry: Entry, { bytes, mended }: Arrival, pass: number): number | undefined {
    const key = `${entry.number} ${entry.checksum}`;
    if (this.#live && !this.#isNew(key)) return undefined;
    const laneKey = entry.type * 2048 + entry.head.apid;
    const lane = this.#lanes.get(laneKey) ?? { open: undefined, pass, isInOrder: true };
    this.#lanes.set(laneKey, lane);

    let stretch = lane.open;
    const isSamePass = lane.pass === pass;
    // Only a tally shows that another pass goes on with the same run.
    const mayGoOn = isSamePass || (entry.tally !== undefined && !stretch?.held);
    if (!stretch || !mayGoOn || !stretch.continuesWith(entry)) {
      lane.isInOrder &&= (stretch?.endsRun ?? true) && entry.number === 0 && !this.#seen.has(key);
      if (lane.isInOrder) this.#seen.add(key);
      stretch?.close();
      let run: number | undefined;
      if (lane.isInOrder) run = this.#nextRun(entry.type);
      else if (this.#live)
        run = stretch?.mayShareRunWith(entry) ? stretch.run : this.#nextRun(entry.type);
      stretch = lane.open = new Stretch(entry, isSamePass ? stretch : undefined, run, this.#store);
      this.#stretches.push(stretch);
    }
    lane.pass = pass;
    stretch.add(entry, bytes, mended);
    return stretch.run;
  }

  /** Takes a datagram with no context, which has no place in any run. It is due unless it came before. */
  addLoose({ bytes, head }: Arrival): boolean {
    return this.#isNew(`${head.time} ${head.count} ${checksumIn(bytes)}`);
  }

  /** Sorts all that came into runs. */
  plan(): Run[] {
    for (const { open } of this.#lanes.values()) open?.close();
    return planRuns(this.#stretches);
  }

  /** Gives what was held of a run, in order, and tells of each gap on the way. */
  *release(run: Run, onLoss: (loss: Loss, next: Place) => void): Generator<Due, void> {
    let reached: Stretch | undefined;
    // One that was delivered as it came starts the run, and so does any that ties with it.
    const stretches = run.stretches.toSorted(
      (one, other) => one.start - other.start || Number(!!one.held) - Number(!!other.held),
    );
    const number = stretches[0]!.run ?? this.#nextRun(run.furthest.first.type);
    for (const stretch of stretches) {
      const { start, end, held, first } = stretch;
      const next = reached?.end ?? 0;
      // An application may number its own datagrams from anywhere.
      if (start > next && (reached || isStandard(first.type)))
        onLoss(lossBetween(reached, stretch), first.head);
      const from = Math.min(end, Math.max(start, next));
      if (held) this.repeats += from - start;
      for (let at = 3 * (from - start); held && at < held.length; at += 3) {
        const bytes = this.#store.get(held[at]!);
        const { file, apid } = first.head;
        const [offset, mended] = [held[at + 1]!, held[at + 2] === 1];
        yield { bytes, datagram: parseDatagram(bytes), mended, run: number, apid, file, offset };
      }
      if (end > next) reached = stretch;
    }
  }

  #nextRun(type: number): number {
    const run = this.#runCounts.get(type) ?? 0;
    this.#runCounts.set(type, run + 1);
    return run;
  }

  #isNew(key: string): boolean {
    const isNew = !this.#seen.has(key);
    if (isNew) this.#seen.add(key);
    else this.repeats++;
    return isNew;
  }
}
