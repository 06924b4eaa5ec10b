import { parentPort, workerData } from 'node:worker_threads';
import type { WorkerSetup } from './crew.js';

type Jobs = Record<string, (input: unknown) => unknown>;
type JobModule = { createJobs(settings: unknown, thread: number): Jobs | Promise<Jobs> };

const { module, settings, thread, done } = workerData as WorkerSetup;
const jobs = await ((await import(module)) as JobModule).createJobs(settings, thread);
Atomics.add(done, 0, 1);

parentPort!.on('message', ([name, input]: [string, unknown]) => {
  parentPort!.postMessage(jobs[name]!(input));
  Atomics.add(done, 0, 1);
});
