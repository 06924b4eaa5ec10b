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
  close(): Promise<void>;
}

export interface WorkerSetup {
  readonly settings: JobSettings;
  readonly channels: Readonly<Record<JobName, ChannelHandle>>;
}

export interface WorkerReply {
  readonly name: JobName;
  readonly outcome: Outcome<JobName>;
}

const RING_BYTES = 1 << 20;

/** One processor in this thread, or one in each of several workers. */
export function startProcessors(threads: number, settings: JobSettings): Processor[] {
  if (threads > 1) return Array.from({ length: threads }, () => new WorkerProcessor(settings));
  const jobs = createJobs(settings);
  const run: Processor['run'] = (name, batch) =>
    new Promise((resolve) => resolve(jobs[name](batch) as Outcome<typeof name>));
  return [{ run, close: () => Promise.resolve() }];
}

/** Each job has a ring of its own, so that analysis never waits behind a backlog of encoding. */
class WorkerProcessor implements Processor {
  readonly #lanes = { analyse: new Lane(), encode: new Lane() };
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
  readonly channel = createChannel({ capacity: RING_BYTES, maxPacketSize: 4 * MAX_BATCH_WORDS });
  readonly #sender = new ChannelSender(this.channel);
  readonly #waiting: { resolve(outcome: unknown): void; reject(error: Error): void }[] = [];
  #sent: Promise<void> = Promise.resolve();
  #failure: Error | undefined;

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
