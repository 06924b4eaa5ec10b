// `glast run` as a whole command, start-up and report included, on a small input and a middling one.
import { readFileSync, statSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { compare, referenceFile, target } from '../harness.js';
import {
  glast,
  inScratchFolder,
  node,
  onThreads,
  showGains,
  withoutWarmUp,
} from '../whole-commands.js';

const EVENTS = 1_000_000;

await inScratchFolder(async (at) => {
  await glast('simulate', '-n', '26', '-o', at('few.ebf'));
  const few = referenceFile('flight/real-events/ground-2007.ldf') ?? at('few.ebf');
  const starts = await compare(
    'glast run on 26 events',
    { amount: 1, unit: 'runs', rounds: 30 },
    {
      'node -e 0': () => node('-e', '0'),
      run: () => glast('run', few, '-o', at('few')),
      'run --no-report': () => glast('run', few, '-o', at('few'), '--no-report'),
    },
  );
  target('time over that of node -e 0', starts['node -e 0'] / starts.run, { atMost: 5 });

  const file = at('events.ebf');
  await glast('simulate', '-n', String(EVENTS), '-o', file);
  const rates = await compare(
    `glast run on ${EVENTS} synthetic events`,
    { amount: statSync(file).size / 1e6, unit: 'MB', rounds: 15 },
    onThreads((copy) => ['run', file, '-o', at(`out-${copy}`)]),
  );
  showGains(rates, 1.35);

  // Last, because a large parent makes starting a process slow.
  const bytes = readFileSync(file);
  const yardstick = await compare(
    'The same file in memory',
    { amount: bytes.length / 1e6, unit: 'MB', rounds: 2 },
    { 'deflateSync level 1': withoutWarmUp(() => deflateSync(bytes, { level: 1 })) },
  );
  const speed = rates['--threads 1'] / yardstick['deflateSync level 1'];
  target("one thread's speed over deflate's", speed, { atLeast: 2.4 });
});
