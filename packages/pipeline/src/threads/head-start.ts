import { countThreads, type ThreadedWork, type Threads } from './count.js';
import { startSpare } from './spares.js';

const ANALYSING = new URL('../flight/work/jobs.js', import.meta.url);
const COMPRESSING = new URL('../flight/work/compression.js', import.meta.url);

const MODULES: Readonly<Record<ThreadedWork, readonly URL[]>> = {
  filter: [ANALYSING],
  run: [ANALYSING, COMPRESSING],
  keepAll: [ANALYSING, COMPRESSING],
  decode: [new URL('../ground/jobs.js', import.meta.url)],
};

/**
 * Starts the workers that a run will take, so that they load their code while this thread loads its
 * own. A wrong guess does no harm: a run starts any that it lacks,
 * and those left over keep no process alive.
 *
 * @group Threads
 */
export function startThreads(work: ThreadedWork, paths: readonly string[], threads: Threads): void {
  for (let left = countThreads(threads, paths, work); left > 1; left--) startSpare(MODULES[work]);
}
