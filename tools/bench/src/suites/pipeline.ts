import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AtomicFile, readChunks, writeFileAtomically } from '@glast/io/node';
import { simulateFile } from '@glast/sim';
import { compare, target } from '../harness.js';
import { measureGlast } from '../peak-memory.js';

const EVENTS = 200_000;
const COPIES = 11;

const folder = mkdtempSync(join(tmpdir(), 'glast-bench-'));
const [small, large, output] = ['small.ebf', 'large.ebf', 'out'].map((name) =>
  join(folder, name),
) as [string, string, string];

function scale(title: string, ...words: string[]): number {
  const { seconds, peakMegabytes } = measureGlast(...words);
  const megabytes = statSync(words[1]!).size / 1e6;
  const rate = megabytes / seconds;
  console.log(
    `  ${title.padEnd(30)} ${megabytes.toFixed(0).padStart(5)} MB at ${rate.toFixed(0).padStart(4)} MB/s`,
  );
  target('peak memory, MB', peakMegabytes, { atMost: 200 });
  return rate;
}

async function compareThreads(file: string, events: number, rounds: number): Promise<void> {
  const run = (threads: number) => () =>
    measureGlast('run', file, '-o', output, '--keep-all', '--threads', String(threads));
  const rates = await compare(
    `glast run --keep-all on ${events} synthetic events, start-up and report included`,
    { amount: events, unit: 'events', rounds },
    { '--threads 1': run(1), '--threads 2': run(2) },
  );
  target('two threads against one', rates['--threads 2'] / rates['--threads 1'], { atLeast: 1.6 });
}

try {
  await writeFileAtomically(small, simulateFile(EVENTS, { seed: 1 }));
  // In chunks, because a child's peak memory starts from what its parent holds.
  await AtomicFile.fill(large, async (write) => {
    for (let copy = 0; copy < COPIES; copy++) {
      for await (const chunk of readChunks(small)) await write(chunk);
    }
  });
  await compareThreads(small, EVENTS, 3);
  await compareThreads(large, EVENTS * COPIES, 2);

  console.log(`\nOne file, and ${COPIES} copies of it joined end to end`);
  scale('decode', 'decode', join(output, 'downlink.ccsds'), '-o', join(folder, 'kept.ebf'));
  const [short, long] = [small, large].map((file) => scale('run', 'run', file, '-o', output));
  target('speed on the long file against the short', long! / short!, { atLeast: 1 });
  scale('run --keep-all --threads 2', 'run', large, '-o', output, '--keep-all', '--threads', '2');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
