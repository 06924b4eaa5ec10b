import { Worker } from 'node:worker_threads';

/** Workers that wait to be given a run. They keep no process alive. */
const spares = new Set<Worker>();

/** @param modules - What to load while it waits. */
export function startSpare(modules: readonly URL[]): void {
  const worker = startWorker(modules);
  // The worker that takes its place will say what is wrong.
  const forget = (): void => void spares.delete(worker);
  spares.add(worker.on('error', forget).on('exit', forget));
  worker.unref();
}

/** A spare worker, or else a new one. */
export function takeWorker(): Worker {
  const [worker = startWorker([])] = spares;
  spares.delete(worker);
  worker.ref();
  return worker;
}

function startWorker(modules: readonly URL[]): Worker {
  return new Worker(new URL('./worker.js', import.meta.url), {
    workerData: modules.map(({ href }) => href),
    // Jobs allocate little, so a large nursery would only add to the resident memory.
    resourceLimits: { maxYoungGenerationSizeMb: 3 },
  });
}
