import { PacketFileWriter } from '@glast/eds';
import type { DownlinkDatagram } from '@glast/qse';
import { OrderedTasks } from '../ordered-tasks.js';
import { countThreads, type Threads } from '../threads/count.js';
import { Crew } from '../threads/crew.js';
import { GroundChain, pathsOf } from './chain.js';
import { createJobs, type Decoded, type DecodeJobs, type DecodeSettings } from './jobs.js';
import type { DownlinkCell } from './listing.js';
import type { DownlinkInput, DownlinkSummary, GroundChainOptions } from './options.js';

/** Smaller datagrams than this travel to a worker together. */
const TASK_BYTES = 32 << 10;
/** A worker with this many tasks stays busy while this thread does one itself, and writes. */
const ENOUGH_TASKS = 4;

/**
 * Where {@link convertDownlink} puts the events. Each is called with a run of events at a time, in
 * order, and awaited. Bytes are valid until then.
 *
 * @group Ground
 */
export interface DownlinkOutputs {
  /** Takes them bit for bit, as an EBF packet file. */
  readonly ebf?: (bytes: Uint8Array) => unknown;
  /** Takes a line of JSON for each, with its time, context and handlers' results. */
  readonly lines?: (bytes: Uint8Array) => unknown;
  /** Takes the same as a row of {@link DOWNLINK_COLUMNS} for each. */
  readonly rows?: (rows: DownlinkCell[][]) => unknown;
}

/**
 * How {@link convertDownlink} works.
 *
 * @group Ground
 */
export interface ConversionOptions extends GroundChainOptions {
  /** The threads that decompress, this one included. It changes no byte. Default 1. */
  readonly threads?: Threads;
}

/**
 * Decompresses the events that {@link downlinkEvents} would give, on any number of threads, into any
 * of three forms. With no output it checks them.
 *
 * @throws As {@link readDownlink} does; or {@link PipelineError} `WORKER_FAILED`.
 * @group Ground
 */
export async function convertDownlink(
  inputs: DownlinkInput,
  outputs: DownlinkOutputs,
  options: ConversionOptions = {},
): Promise<DownlinkSummary> {
  const threads = countThreads(options.threads ?? 1, pathsOf(inputs), 'decode');
  const { ebf, lines, rows } = outputs;
  const settings: DecodeSettings = {
    ebf: !!ebf,
    lines: !!lines,
    rows: !!rows,
    shared: threads > 1,
  };
  const module = new URL('./jobs.js', import.meta.url);
  const crew = new Crew<DecodeJobs>({
    threads,
    module,
    settings,
    local: await createJobs(settings),
  });
  const chain = new GroundChain(inputs, options);
  const conversion = new Conversion(crew, chain, outputs);
  try {
    for await (const datagram of chain.physics()) await conversion.add(datagram, options.live);
  } finally {
    // What came before a failure is still delivered.
    await conversion.finish().finally(() => crew.close());
  }
  return chain.summary;
}

class Conversion {
  readonly #crew: Crew<DecodeJobs>;
  readonly #chain: GroundChain;
  readonly #outputs: DownlinkOutputs;
  readonly #tasks = new OrderedTasks();
  readonly #file = new PacketFileWriter();
  readonly #rooms: ArrayBufferLike[] = [];
  #waiting: DownlinkDatagram[] = [];
  #waitingBytes = 0;
  #index = 0;

  constructor(crew: Crew<DecodeJobs>, chain: GroundChain, outputs: DownlinkOutputs) {
    this.#crew = crew;
    this.#chain = chain;
    this.#outputs = outputs;
  }

  async add(datagram: DownlinkDatagram, atOnce = false): Promise<void> {
    this.#waiting.push(datagram);
    this.#waitingBytes += datagram.bytes.length;
    if (this.#waitingBytes < TASK_BYTES && !atOnce) return;
    this.#submit();
    const workers = this.#crew.workerCount;
    await this.#tasks.atMost(workers === 0 ? 1 : 3 * ENOUGH_TASKS * (workers + 1));
  }

  async finish(): Promise<void> {
    if (this.#waiting.length > 0) this.#submit();
    await this.#tasks.atMost(0);
  }

  #submit(): void {
    const batch = this.#waiting;
    this.#waiting = [];
    this.#waitingBytes = 0;
    const datagrams = batch.map(({ bytes, run, events }) => ({
      bytes,
      run,
      index: (this.#index += events) - events,
    }));
    const decoding = this.#crew
      .pick(ENOUGH_TASKS)
      .run('decode', { datagrams, room: this.#rooms.pop() });
    this.#tasks.add(decoding, (decoded) => this.#deliver(batch, decoded));
  }

  async #deliver(
    batch: readonly DownlinkDatagram[],
    { ebf, lines, rows, refusals }: Decoded,
  ): Promise<void> {
    const outputs = this.#outputs;
    if (ebf.length > 0) await outputs.ebf?.(this.#file.adopt(ebf));
    if (lines.length > 0) await outputs.lines?.(lines);
    if (rows.length > 0) await outputs.rows?.(rows);
    this.#rooms.push(ebf.buffer);
    for (const { place, detail, eventsRead } of refusals)
      this.#chain.refuse(batch[place]!, detail, eventsRead);
  }
}
