import { Worker } from 'node:worker_threads';
import { type ChannelHandle, ChannelSender, createChannel } from '@glast/imm';
import { messageOf } from '@glast/status';
import { PipelineError } from '../error.js';
import { MAX_BATCH_WORDS } from '../flight/batch.js';
import { createJobs, type Jobs, type JobSettings } from '../flight/jobs.js';

export type JobName = keyof Jobs;
export type Outcome<Name extends JobName> = ReturnType<Jobs[Name]>;

/** Does jobs, those of each name in the order given, as one of the LAT's event processors did. */
export interface Processor {
  /** Leave the batch as it is until the promise settles. */
  run<Name extends JobName>(name: Name, batch: Uint32Array): Promise<Outcome<Name>>;
}

export interface WorkerSetup {
  readonly settings: JobSettings;
  readonly channels: Readonly<Record<JobName, ChannelHandle>>;
}

export interface WorkerReply {
  readonly name: JobName;
  readonly outcome: Outcome<JobName>;
}

const RING_BYTES = { analyse: 1 << 20, encode: 1 << 22 };

/** This thread, and a worker for each further one. */
export class Processors {
  readonly #workers: readonly WorkerProcessor[];
  readonly #local: Processor;

  constructor(threads: number, settings: JobSettings) {
    const jobs = createJobs(settings);

    this.#local = {
      run: (name, batch) =>
        new Promise((resolve) => resolve(jobs[name](batch) as Outcome<typeof name>)),
    };
    this.#workers = Array.from({ length: threads - 1 }, () => new WorkerProcessor(settings));
  }

  get workerCount(): number {
    return this.#workers.length;
  }

  /** The least busy worker; or this thread, if each has `enough` batches to be going on with. */
  pick(name: JobName, enough: number): Processor {
    let chosen = this.#local;
    let least = enough;
    for (const worker of this.#workers) {
      if (worker.backlog(name) >= least) continue;
      chosen = worker;
      least = worker.backlog(name);
    }
    return chosen;
  }

  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }
}

/** Each job has a ring of its own, so that analysis never waits behind a backlog of encoding. */
class WorkerProcessor implements Processor {
  readonly #lanes = { analyse: new Lane(RING_BYTES.analyse), encode: new Lane(RING_BYTES.encode) };
  readonly #worker: Worker;

  constructor(settings: JobSettings) {
    const { analyse, encode } = this.#lanes;
    const channels = { analyse: analyse.channel, encode: encode.channel };
    this.#worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: { settings, channels } satisfies WorkerSetup,
      // Jobs allocate little, so a large nursery would only add to the resident memory.
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    })
      .on('message', ({ name, outcome }: WorkerReply) => this.#lanes[name].answer(outcome))
      .on('error', (error) => this.#fail(error))
      .on('exit', (code) => this.#fail(`it ended with code ${code}`));
  }

  run<Name extends JobName>(name: Name, batch: Uint32Array): Promise<Outcome<Name>> {
    return this.#lanes[name].submit(batch) as Promise<Outcome<Name>>;
  }

  backlog(name: JobName): number {
    return this.#lanes[name].backlog;
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }

  #fail(cause: unknown): void {
    const detail = `a worker thread failed: ${messageOf(cause)}. Try a single thread.`;
    const error = new PipelineError('WORKER_FAILED', detail, { cause });
    for (const lane of Object.values(this.#lanes)) lane.fail(error);
  }
}

/** Batches on their way to a worker, and those who wait for the answers. */
class Lane {
  readonly channel: ChannelHandle;
  readonly #sender: ChannelSender;
  readonly #waiting: { resolve(outcome: unknown): void; reject(error: Error): void }[] = [];
  #sent: Promise<void> = Promise.resolve();
  #failure: Error | undefined;

  constructor(capacity: number) {
    this.channel = createChannel({ capacity, maxPacketSize: 4 * MAX_BATCH_WORDS });
    this.#sender = new ChannelSender(this.channel);
  }

  get backlog(): number {
    return this.#waiting.length;
  }

  submit(batch: Uint32Array): Promise<unknown> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#sent = this.#sent.then(async () => {
      const offset = await this.#sender.reserve(batch.byteLength);
      if (offset === undefined) return;
      new Uint32Array(this.#sender.buffer, offset, batch.length).set(batch);
      this.#sender.send();
    });
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  answer(outcome: unknown): void {
    this.#waiting.shift()?.resolve(outcome);
  }

  fail(error: Error): void {
    this.#failure ??= error;
    this.#sender.close();
    for (const waiter of this.#waiting.splice(0)) waiter.reject(this.#failure);
  }
}
