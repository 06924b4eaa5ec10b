import type { Worker } from 'node:worker_threads';
import { messageOf } from '@glast/status';
import { PipelineError } from '../error.js';
import { takeWorker } from './spares.js';
import type { WorkerSetup } from './worker.js';

/** Plain functions of one argument. What they take and give is cloned between threads. */
export type JobSet<Jobs> = { readonly [Name in keyof Jobs]: (input: never) => unknown };

/** Does jobs in the order given, as one of the LAT's event processors did. */
export interface Processor<Jobs extends JobSet<Jobs>> {
  /** @param effort - How long it will take, in any one unit, for {@link Crew.pick}. Default 1. */
  run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    effort?: number,
  ): Promise<ReturnType<Jobs[Name]>>;
}

export interface CrewOptions<Jobs> {
  /** This thread included. */
  readonly threads: number;
  /** Exports `createJobs(settings, thread)`, which each worker calls. It may return a promise. */
  readonly module: URL;
  readonly settings: unknown;
  /** The same jobs, made in this thread. */
  readonly local: Jobs;
  /** Told at once if a worker dies. Its jobs are rejected in any case. */
  readonly onFailure?: (error: PipelineError) => void;
}

/** This thread, and a worker for each further one. */
export class Crew<Jobs extends JobSet<Jobs>> {
  /** This thread. It does a job before `run` returns. */
  readonly local: Processor<Jobs>;
  readonly #workers: readonly WorkerProcessor<Jobs>[];

  constructor(options: CrewOptions<Jobs>) {
    const { threads, local } = options;
    this.local = {
      run: (name, input) =>
        new Promise((resolve) => resolve(local[name](input) as ReturnType<Jobs[typeof name]>)),
    };
    this.#workers = Array.from(
      { length: threads - 1 },
      (_, index) => new WorkerProcessor(options, index + 1),
    );
  }

  get workerCount(): number {
    return this.#workers.length;
  }

  get everyone(): Processor<Jobs>[] {
    return [this.local, ...this.#workers];
  }

  /** The least busy worker; or this thread, if each has `enough` effort to be going on with. */
  pick(enough: number): Processor<Jobs> {
    let chosen = this.local;
    let least = enough;
    for (const worker of this.#workers) {
      const { backlog } = worker;
      if (backlog >= least) continue;
      chosen = worker;
      least = backlog;
    }
    return chosen;
  }

  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }
}

interface Waiting {
  readonly effort: number;
  resolve(output: never): void;
  reject(error: Error): void;
}

class WorkerProcessor<Jobs extends JobSet<Jobs>> implements Processor<Jobs> {
  readonly #worker: Worker;
  readonly #waiting: Waiting[] = [];
  readonly #done = new Int32Array(new SharedArrayBuffer(4));
  #answered = 0;
  #onFailure: CrewOptions<Jobs>['onFailure'];
  #failure: PipelineError | undefined;

  constructor({ module, settings, onFailure }: CrewOptions<Jobs>, thread: number) {
    this.#onFailure = onFailure;
    this.#worker = takeWorker()
      .on('message', (output) => {
        this.#answered++;
        this.#waiting.shift()?.resolve(output as never);
      })
      .on('error', (error) => this.#fail(error))
      .on('exit', (code) => this.#fail(`it ended with code ${code}`));
    const setup: WorkerSetup = { module: module.href, settings, thread, done: this.#done };
    this.#worker.postMessage(setup);
  }

  /** The effort of the jobs that it has not done. It is asked, as replies are not seen while this thread is busy. */
  get backlog(): number {
    const unseen = Math.max(0, (Atomics.load(this.#done, 0) - this.#answered) | 0);
    return this.#waiting.slice(unseen).reduce((sum, { effort }) => sum + effort, 0);
  }

  run<Name extends keyof Jobs>(
    name: Name,
    input: unknown,
    effort = 1,
  ): Promise<ReturnType<Jobs[Name]>> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#worker.postMessage([name, input]);
    return new Promise((resolve, reject) => this.#waiting.push({ effort, resolve, reject }));
  }

  async close(): Promise<void> {
    this.#onFailure = undefined;
    await this.#worker.terminate();
  }

  #fail(cause: unknown): void {
    if (this.#failure) return;
    const detail = `a worker thread failed: ${messageOf(cause)}. Try a single thread.`;
    const failure = (this.#failure = new PipelineError('WORKER_FAILED', detail, { cause }));
    for (const waiter of this.#waiting.splice(0)) waiter.reject(failure);
    this.#onFailure?.(failure);
  }
}
