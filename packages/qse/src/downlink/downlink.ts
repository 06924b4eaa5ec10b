import { isDamagedInput } from '@glast/io';
import { DATAGRAM_TYPES, DatagramError } from '@glast/lsf';
import { checkRange, describePlace, type GlastError, isGlastError } from '@glast/status';
import { PhysicsReader } from '../reader.js';
import {
  type DownlinkDatagram,
  DownlinkError,
  type DownlinkEvent,
  type MergeOptions,
  type MergeTotals,
  type Pass,
  type RunTotals,
} from './options.js';
import { type Arrival, Assembler, lossOf } from './packets/assembler.js';
import { HeaderJudge, type Place, SCIENCE_APIDS } from './packets/header.js';
import { PassReader } from './pass-reader.js';
import { entryOf, eventsIn, isStandard } from './runs/entry.js';
import { describeLoss, describeRun, type Loss } from './runs/loss.js';
import type { Run } from './runs/planner.js';
import { type Due, Sorter } from './runs/sorter.js';
import { MemoryStore } from './store.js';

/** Larger chunks are read in parts, so that few datagrams wait for the caller. */
const STEP_BYTES = 256 << 10;

/** Damage that waits for the datagrams before it to be delivered. */
interface Found {
  readonly place: Partial<Place>;
  readonly detail: string;
}

/**
 * Merges the passes of a downlink, and gives every event whose bytes arrived, once.
 *
 * Passes may overlap and come in any order, and their packets may be lost, repeated, swapped or
 * mislabelled. Each run comes out in order, and one run after another. It can be read once.
 *
 * @group Downlinks
 */
export class Downlink implements AsyncIterable<DownlinkEvent> {
  readonly #passes: Iterable<Pass> | AsyncIterable<Pass>;
  readonly #options: MergeOptions;
  readonly #judge: HeaderJudge;
  readonly #assembler: Assembler;
  readonly #sorter: Sorter;
  /** What the latest step found, in the order of the input. */
  readonly #found: (Due | Found)[] = [];
  readonly #losses: Loss[] = [];
  readonly #counts = { datagrams: 0, events: 0, mendedDatagrams: 0, damaged: 0 };
  #runs: readonly RunTotals[] = [];
  #reader: PassReader | undefined;
  #physics: PhysicsReader | undefined;
  #passCount = 0;
  #earlierPackets = 0;
  #refusedEvents = 0;
  #started = false;

  /** @param passes - Passes, or just the bytes of one. */
  constructor(
    passes: Uint8Array | Iterable<Pass> | AsyncIterable<Pass>,
    options: MergeOptions = {},
  ) {
    const { apids = [], live = false, store = new MemoryStore() } = options;
    for (const apid of apids) checkRange('an APID', apid, 0, 0x7fe);
    this.#passes = passes instanceof Uint8Array ? [{ chunks: [passes] }] : passes;
    this.#options = options;
    this.#judge = new HeaderJudge([...SCIENCE_APIDS, ...apids]);
    this.#sorter = new Sorter(store, live);
    this.#assembler = new Assembler(store, {
      arrival: (arrival) => this.#sort(arrival),
      damage: (place, detail) => this.#found.push({ place, detail }),
    });
  }

  /** What has been read so far. */
  get totals(): MergeTotals {
    const losses = this.#losses;
    const lost = losses.filter(({ type }) => type === DATAGRAM_TYPES.physics);
    const ofEvents = this.#runs.filter(({ type }) => type === DATAGRAM_TYPES.physics);
    return {
      packets: this.#earlierPackets + (this.#reader?.packets ?? 0),
      ...this.#counts,
      lostEvents: lost.some(({ events }) => events === undefined)
        ? undefined
        : lost.reduce((sum, { events }) => sum + events!, this.#refusedEvents),
      losses,
      repeatedDatagrams: this.#sorter.repeats,
      runs: this.#runs,
      complete: ofEvents.length > 0 && ofEvents.every(({ complete }) => complete),
    };
  }

  /**
   * Gives the events.
   *
   * @throws As {@link Downlink.datagrams} does.
   */
  async *[Symbol.asyncIterator](): AsyncGenerator<DownlinkEvent, void> {
    for await (const datagram of this.datagrams()) yield* this.eventsOf(datagram);
  }

  /** Decompresses one of the {@link Downlink.datagrams}. One of another type than physics has no events. */
  eventsOf(datagram: DownlinkDatagram): DownlinkEvent[] {
    const events: DownlinkEvent[] = [];
    if (datagram.type !== DATAGRAM_TYPES.physics) return events;
    const reader = (this.#physics ??= new PhysicsReader());
    try {
      const header = reader.open(datagram);
      while (reader.next()) events.push({ ...reader.event(), header });
    } catch (error) {
      if (!isGlastError(error)) throw error;
      this.refuse(datagram, error, events.length);
    }
    return events;
  }

  /**
   * Gives the sound datagrams of every type, without decompressing any.
   *
   * @throws {@link DownlinkError} if no pass is a downlink; or what reading a lone pass throws. Among
   * several, a pass that cannot be read is damage.
   */
  async *datagrams(): AsyncGenerator<DownlinkDatagram, void> {
    if (this.#started) throw new RangeError('a Downlink can be read once: make another');
    this.#started = true;
    const failures: GlastError[] = [];
    let anyRecognised = false;
    for await (const pass of this.#passes) {
      const failure = yield* this.#read(pass);
      if (failure) failures.push(failure);
      anyRecognised ||= this.#reader!.recognised;
      if (this.#options.signal?.aborted) break;
    }
    const isFatal = !anyRecognised || (this.#passCount === 1 && !isDamagedInput(failures[0]));
    const fatal = isFatal ? failures.pop() : undefined;
    const unread = failures.map(({ file, offset, detail }) => ({
      place: { file, offset },
      detail,
    }));
    if (fatal) {
      for (const { place, detail } of unread) this.#report(place, detail);
      throw fatal;
    }

    const mending = this.#assembler.finish();
    while (!mending.next().done) yield* this.#takeDue();
    const runs = this.#plan();
    this.#found.push(...unread);
    yield* this.#takeDue();
    yield* this.#release(runs);
  }

  /**
   * Reports a datagram whose content could not be read, and counts its events as lost.
   *
   * @param eventsRead - Those that were read all the same.
   */
  refuse(datagram: DownlinkDatagram, error: { readonly detail: string }, eventsRead = 0): void {
    const lost = Math.max(0, datagram.events - eventsRead);
    this.#counts.events -= lost;
    this.#refusedEvents += lost;
    if (eventsRead === 0) this.#counts.datagrams--;
    this.#report(datagram, lossOf(error));
  }

  /** Gives what is due as a pass is read, and returns why it could not be read, if so. */
  async *#read(pass: Pass): AsyncGenerator<DownlinkDatagram, GlastError | undefined> {
    const { signal, live = false } = this.#options;
    const reader = new PassReader(pass, this.#judge, live, this.#assembler, (place, detail) =>
      this.#found.push({ place, detail }),
    );
    this.#earlierPackets += this.#reader?.packets ?? 0;
    this.#reader = reader;
    this.#passCount++;

    let failure: GlastError | undefined;
    for await (const chunk of untilFailure(pass.chunks, (error) => (failure = error))) {
      for (let at = 0; at < chunk.length; at += STEP_BYTES) {
        reader.push(chunk.subarray(at, at + STEP_BYTES));
        yield* this.#takeDue();
      }
      if (signal?.aborted) break;
    }
    reader.end(signal?.aborted ?? false);
    yield* this.#takeDue();
    if (!reader.recognised) return signal?.aborted ? undefined : (failure ?? reader.refusal());
    return failure;
  }

  #sort(arrival: Arrival): void {
    const { bytes, datagram, head, mended } = arrival;
    let run;
    try {
      run = this.#sorter.add(entryOf(arrival), arrival, this.#passCount);
    } catch (error) {
      if (!(error instanceof DatagramError)) throw error;
      if (isStandard(datagram.type))
        return void this.#found.push({ place: head, detail: lossOf(error) });
      run = this.#sorter.addLoose(arrival) ? 0 : undefined;
    }
    const { apid, file, offset } = head;
    if (run !== undefined) this.#found.push({ bytes, datagram, mended, run, apid, file, offset });
  }

  *#takeDue(): Generator<DownlinkDatagram, void> {
    for (const found of this.#found.splice(0)) {
      if ('detail' in found) this.#report(found.place, found.detail);
      else yield this.#deliver(found);
    }
  }

  /** Sorts all that came into runs, and finds the packets that none of them explains. */
  #plan(): Run[] {
    const runs = this.#sorter.plan();
    this.#runs = runs.map(({ furthest }) => {
      const { type, context } = furthest.last;
      return {
        type,
        runId: context.runId,
        startTime: context.startTime,
        complete: furthest.endsRun,
      };
    });
    this.#assembler.reportLeftovers(!this.totals.complete);
    return runs;
  }

  *#release(runs: readonly Run[]): Generator<DownlinkDatagram, void> {
    const { complete } = this.totals;
    for (const run of runs) {
      const onLoss = (loss: Loss, next: Place): void => {
        this.#losses.push(loss);
        this.#report(next, describeLoss(loss));
      };
      for (const due of this.#sorter.release(run, onLoss)) yield this.#deliver(due);
      const { type, context, head } = run.furthest.last;
      if (complete && type === DATAGRAM_TYPES.counters && !run.furthest.endsRun) {
        this.#report(
          head,
          `${describeRun(type, context.runId)} ends here, before its run does: its later samples are lost.`,
        );
      }
    }
  }

  #deliver({ datagram, mended, ...rest }: Due): DownlinkDatagram {
    const counts = this.#counts;
    counts.datagrams++;
    const events = eventsIn(datagram);
    counts.events += events;
    if (mended) counts.mendedDatagrams++;
    return { ...datagram, ...rest, events };
  }

  #report({ file, offset }: Partial<Place>, detail: string): void {
    const { onDamage } = this.#options;
    if (!onDamage) throw new DownlinkError('DOWNLINK_DAMAGED', detail, { file, offset });
    this.#counts.damaged++;
    const place = describePlace({ file, offset });
    onDamage({ file, offset, detail, message: place ? `${place}: ${detail}` : detail });
  }
}

/** Ends at an input's own failure, and leaves other errors alone. */
async function* untilFailure(
  chunks: Pass['chunks'],
  onFailure: (error: GlastError) => void,
): AsyncGenerator<Uint8Array, void> {
  try {
    yield* chunks;
  } catch (error) {
    if (!isGlastError(error) || !error.code.startsWith('IO_')) throw error;
    onFailure(error);
  }
}
