import type { PostedPhysics } from '@glast/lsew';
import {
  type CloseReason,
  EVENT_PARTS,
  type OpenReason,
  openReasonAfter,
  type PostedDatagram,
  renumberDatagram,
} from '@glast/lsf';
import { OrderedTasks } from '../ordered-tasks.js';
import type { Processor, Processors } from '../threads/processor.js';
import { BATCH_WORDS, Batcher, RECORD } from './batch.js';
import { Packetizer } from './packetizer.js';
import type { DownlinkTotals } from './summary.js';

/**
 * Kept events are dealt to the processors in turns of 2 MiB, each of which ends a datagram. A single
 * processor ends them at the same places, so the number of threads changes no byte. Each turn costs
 * about one datagram in ten being only half full.
 */
const TURN_WORDS = 1 << 19;
const TURN_BATCHES = TURN_WORDS / BATCH_WORDS;
/** A worker with this much to do stays busy while this thread takes a turn itself. */
const ENOUGH_BATCHES = 2 * TURN_BATCHES;

export interface DownlinkWriterOptions {
  readonly processors: Processors;
  readonly headerWords: number;
  readonly write: (packets: Uint8Array) => Promise<void>;
  readonly onRefused: (batch: Uint32Array, at: number) => void;
}

/** Has kept events compressed, and writes the datagrams as packets, in the order of their events. */
export class DownlinkWriter {
  readonly #options: DownlinkWriterOptions;
  readonly #batcher = new Batcher();
  readonly #output = new OrderedTasks();
  readonly #packetizer = new Packetizer();
  readonly #bytesByPart = Object.fromEntries(
    [...EVENT_PARTS, 'counters'].map((part) => [part, 0]),
  ) as Record<Exclude<keyof DownlinkTotals['bytesByPart'], 'headers'>, number>;
  /** Whose turn it is. */
  #processor: Processor | undefined;
  #turnWords = 0;
  #number = 0;
  #openReason: OpenReason = 'start';
  #kept = 0;
  #keptBytes = 0;

  constructor(options: DownlinkWriterOptions) {
    this.#options = options;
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

  /** Takes a copy of the record at `at`. */
  addEvent(source: Uint32Array, at: number): void {
    if (this.#turnWords >= TURN_WORDS) this.#endTurn('count');
    const length = source[at + RECORD.length]!;
    const batcher = this.#batcher;
    batcher.words.set(source.subarray(at, at + length), batcher.append(length));
    this.#turnWords += length;
    this.#count(length, +1);
    if (batcher.isFull) this.submit();
  }

  /** Sends a sample of counters after the datagrams that the events so far have filled. */
  addCounters(datagram: PostedDatagram): void {
    this.submit();
    this.#bytesByPart.counters += datagram.bytes.length;
    this.#output.add([datagram], (datagrams) => this.#write(datagrams));
  }

  /** Sends the events so far on their way, without closing a datagram. */
  submit(): void {
    if (this.#batcher.length > 0) this.#encode();
  }

  /** Waits until the backlog is no more than keeps every processor busy. */
  async keepUp(): Promise<void> {
    const workers = this.#options.processors.workerCount;
    await this.#output.atMost(workers === 0 ? 1 : (workers + 1) * (ENOUGH_BATCHES + TURN_BATCHES));
  }

  async finish(reason: CloseReason): Promise<void> {
    this.#endTurn(reason);
    await this.#output.atMost(0);
  }

  #endTurn(reason: CloseReason): void {
    this.submit();
    this.#encode(reason);
    this.#processor = undefined;
    this.#turnWords = 0;
  }

  #encode(closeReason: CloseReason = 'full'): void {
    const { processors, onRefused } = this.#options;
    const batch = this.#batcher.take();
    this.#processor ??= processors.pick('encode', ENOUGH_BATCHES);
    const encoding = this.#processor.run('encode', batch);
    this.#output.add(encoding, ({ datagrams, refused }) => {
      for (const at of refused) {
        this.#count(batch[at + RECORD.length]!, -1);
        onRefused(batch, at);
      }
      this.#batcher.giveBack(batch);
      for (const datagram of datagrams) this.#adopt(datagram, closeReason);
      return this.#write(datagrams);
    });
  }

  /** Gives a processor's datagram its place in the one run. */
  #adopt({ bytes, bytesByPart }: PostedPhysics, closeReason: CloseReason): void {
    renumberDatagram(bytes, { number: this.#number++, openReason: this.#openReason, closeReason });
    this.#openReason = openReasonAfter(closeReason);
    for (const part of EVENT_PARTS) this.#bytesByPart[part] += Math.floor(bytesByPart[part]);
  }

  async #write(datagrams: readonly PostedDatagram[]): Promise<void> {
    for (const datagram of datagrams) this.#packetizer.add(datagram);
    if (datagrams.length > 0) await this.#options.write(this.#packetizer.take());
  }

  #count(recordWords: number, sign: number): void {
    this.#kept += sign;
    this.#keptBytes += sign * 4 * (recordWords - this.#options.headerWords);
  }
}
