import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { ChannelReceiver } from '@glast/imm';
import { createJobs } from '../flight/jobs.js';
import type { JobName, WorkerReply, WorkerSetup } from './processor.js';

const { settings, channels } = workerData as WorkerSetup;
const jobs = createJobs(settings);

async function serve(name: JobName): Promise<void> {
  for await (const { buffer, byteOffset, length } of new ChannelReceiver(channels[name])) {
    const outcome = jobs[name](new Uint32Array(buffer, byteOffset, length / 4));
    parentPort!.postMessage({ name, outcome } satisfies WorkerReply);
    // Analysis is quick and the main thread waits for it, so let it in between batches.
    if (name === 'encode') await nextTurn();
  }
}

await Promise.all([serve('analyse'), serve('encode')]);
