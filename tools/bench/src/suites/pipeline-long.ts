// `glast run` on gigabytes: what a second thread gains once warming up counts for little, and memory.
import { statSync } from 'node:fs';
import { compare, target } from '../harness.js';
import { measureGlast } from '../peak-memory.js';
import { glast, inScratchFolder, onThreads, showGains } from '../whole-commands.js';

const EVENTS = 500_000;
const COPIES = 8;
const COPIES_FOR_MEMORY = 5;
/** Four threads are the most that `auto` takes. */
const MEASURED_FOR_MEMORY = [
  '--threads 1',
  '--threads 2',
  '--threads 4',
  '--threads 4 --keep-all',
  '--threads 4 --keep-all --level 0',
];

await inScratchFolder(async (at) => {
  const file = at('events.ebf');
  await glast('simulate', '-n', String(EVENTS), '-o', file);
  const copies = (count: number): string[] => Array<string>(count).fill(file);

  const rates = await compare(
    `glast run on ${COPIES} copies of ${EVENTS} synthetic events`,
    { amount: COPIES * EVENTS, unit: 'events', rounds: 9 },
    onThreads((copy) => ['run', ...copies(COPIES), '-o', at(`out-${copy}`)]),
  );
  showGains(rates, 1.65);

  const megabytes = (COPIES_FOR_MEMORY * statSync(file).size) / 1e6;
  console.log(`\nglast run on ${megabytes.toFixed(0)} MB`);
  for (const flags of MEASURED_FOR_MEMORY) {
    const words = ['run', ...copies(COPIES_FOR_MEMORY), '-o', at('out-0'), ...flags.split(' ')];
    const { seconds, peakMegabytes } = measureGlast(...words);
    console.log(`  ${flags.padEnd(33)} ${(megabytes / seconds).toFixed(0).padStart(4)} MB/s`);
    target('peak memory, MB', peakMegabytes, { atMost: 200 });
  }
});
