import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';

/** The first message to a worker. Each later one is a job. */
export interface WorkerSetup {
  /** Exports `createJobs`. */
  readonly module: string;
  readonly settings: unknown;
  /** The worker's number, from 1. */
  readonly thread: number;
  /** One shared word, in which the worker counts the jobs that it has done. */
  readonly done: Int32Array;
}

type Jobs = Record<string, (input: unknown) => unknown>;
type JobModule = { createJobs(settings: unknown, thread: number): Jobs | Promise<Jobs> };

await Promise.all((workerData as string[]).map((module) => import(module)));

const messages = on(parentPort!, 'message');
const [{ module, settings, thread, done }] = (await messages.next()).value as [WorkerSetup];
const jobs = await ((await import(module)) as JobModule).createJobs(settings, thread);

for await (const [[name, input]] of messages as AsyncIterable<[[string, unknown]]>) {
  parentPort!.postMessage(jobs[name]!(input));
  Atomics.add(done, 0, 1);
}
