import type { ModeSetup } from '@glast/efc';
import { ReusedBytes } from '@glast/io';
import { type CloseReason, DatagramNumbering, EVENT_PARTS, type EventState } from '@glast/lsf';
import type { OrderedTasks } from '../../ordered-tasks.js';
import type { Crew, Processor } from '../../threads/crew.js';
import type { Rows } from '../rows.js';
import type { DownlinkTotals, RunIdentity } from '../summary.js';
import type { Compression } from '../work/compression.js';
import { EFFORT } from '../work/effort.js';
import type { Jobs } from '../work/jobs.js';
import { Trays } from '../work/tray.js';
import { CounterSamples } from './counter-samples.js';
import { type Outgoing, Packetizer } from './packetizer.js';

/**
 * Kept events are dealt to the threads in turns of 2 MiB, each of which ends a datagram. A single
 * thread ends them at the same places, so the number of threads changes no byte. Each turn costs
 * about one datagram in five being only half full.
 */
const TURN_BYTES = 2 << 20;
/**
 * This thread takes a turn only if each worker has nearly two to be going on with. With few events kept,
 * the ring never holds that many, and a turn here would only hold up the reading.
 */
const ENOUGH_EFFORT = 1.75 * TURN_BYTES * EFFORT.compressionPerByte;

export interface DownlinkSetup {
  readonly crew: Crew<Jobs>;
  readonly rows: Rows;
  readonly run: RunIdentity;
  /** The mode that the run starts in. */
  readonly mode: ModeSetup;
  /** Follows the events as they are judged. */
  readonly tracker: EventState;
  /** Where the writing is queued. */
  readonly output: OrderedTasks;
  readonly write: (packets: Uint8Array) => Promise<void>;
  readonly onRefused: (file: string, row: number) => void;
}

/** Has kept events compressed, and writes the datagrams as packets, in the order of their events. */
export class DownlinkWriter {
  readonly counters: CounterSamples;

  readonly #setup: DownlinkSetup;
  readonly #numbering = new DatagramNumbering();
  readonly #packetizer = new Packetizer();
  readonly #bytesByPart = Object.fromEntries(
    [...EVENT_PARTS, 'counters'].map((part) => [part, 0]),
  ) as Record<Exclude<keyof DownlinkTotals['bytesByPart'], 'headers'>, number>;
  readonly #trays: Trays;
  #mode: ModeSetup;
  #modeChanges = 0;
  /** Whose turn it is. */
  #processor: Processor<Jobs> | undefined;
  #turnBytes = 0;
  /** The kept events that have not been handed on, and their file. */
  #waiting: number[] = [];
  #file = '';
  #kept = 0;
  #keptBytes = 0;

  constructor(setup: DownlinkSetup) {
    const { run, mode, tracker } = setup;
    this.#setup = setup;
    this.#trays = new Trays(setup.crew.workerCount > 0);
    this.#mode = mode;
    this.counters = new CounterSamples(tracker, {
      run: { ...run, mode: mode.mode },
      keys: mode.keys,
      post: (sample) => this.#addSample(sample),
    });
  }

  get totals(): DownlinkTotals {
    const { bytes, datagrams, packets } = this.#packetizer;
    const headers = Object.values(this.#bytesByPart).reduce((rest, part) => rest - part, bytes);
    return {
      kept: this.#kept,
      keptBytes: this.#keptBytes,
      downlinkBytes: bytes,
      datagrams,
      packets,
      bytesByPart: { ...this.#bytesByPart, headers },
    };
  }

  /** Takes the next kept event. Its row must stay until {@link submit} and the output are through. */
  keep(file: string, row: number): void {
    if (this.#turnBytes >= TURN_BYTES) this.#compress('count');
    const bytes = this.#setup.rows.bytesOf(row);
    this.#waiting.push(row);
    this.#file = file;
    this.#turnBytes += bytes;
    this.#kept++;
    this.#keptBytes += bytes;
  }

  changeMode(mode: ModeSetup): void {
    if (this.#turnBytes > 0) this.#compress('modeChange');
    this.#mode = mode;
    this.counters.changeMode(mode, ++this.#modeChanges);
  }

  /** Sends the events so far on their way, without closing a datagram. */
  submit(): void {
    if (this.#waiting.length > 0) this.#compress();
  }

  finish(reason: CloseReason): void {
    this.counters.finish(reason);
    this.#compress(reason);
  }

  /** Sends a sample of counters after the datagrams that the events so far have filled. */
  #addSample(datagram: Outgoing): void {
    this.submit();
    this.#bytesByPart.counters += datagram.bytes.length;
    this.#setup.output.add([datagram], (datagrams) => this.#write(datagrams));
  }

  /** @param closeReason - Ends the turn. */
  #compress(closeReason?: CloseReason): void {
    const { crew, rows, run, tracker, output, onRefused } = this.#setup;
    const file = this.#file;
    const bytes = this.#waiting.reduce((sum, row) => sum + rows.bytesOf(row), 0);
    const order = {
      start: this.#processor
        ? undefined
        : { run, setup: this.#mode, modeChanges: this.#modeChanges },
      tray: this.#trays.take(bytes),
      rows: this.#waiting,
      end: closeReason && tracker.words,
    };
    this.#processor ??= crew.pick(ENOUGH_EFFORT);
    const compressing = this.#processor.run('compress', order, bytes * EFFORT.compressionPerByte);
    output.add(compressing, async (compression) => {
      for (const row of compression.refused) {
        this.#kept--;
        this.#keptBytes -= rows.bytesOf(row);
        onRefused(file, row);
      }
      await this.#write(this.#adopt(compression, closeReason));
      this.#trays.giveBack(compression.tray);
    });
    this.#waiting = [];
    if (!closeReason) return;
    this.#processor = undefined;
    this.#turnBytes = 0;
  }

  /** Gives a thread's datagrams their place in the one run. */
  #adopt({ datagrams, tray, bytesByPart }: Compression, reason?: CloseReason): Outgoing[] {
    EVENT_PARTS.forEach((part, index) => (this.#bytesByPart[part] += bytesByPart[index]!));
    return datagrams.map((placed, index) => {
      const bytes = new Uint8Array(tray, placed.offset, placed.length);
      const isLast = index === datagrams.length - 1;
      this.#numbering.stamp(new ReusedBytes(bytes), placed.events, isLast ? reason : undefined);
      return { bytes, apid: placed.apid, timestamp: placed };
    });
  }

  async #write(datagrams: readonly Outgoing[]): Promise<void> {
    for (const datagram of datagrams) this.#packetizer.add(datagram);
    if (datagrams.length > 0) await this.#setup.write(this.#packetizer.take());
  }
}
