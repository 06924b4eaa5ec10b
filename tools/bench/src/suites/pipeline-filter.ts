// `glast filter` from a file, against the original C in memory. That is not ours to ship, but it takes
// 0.085 of the time of deflateSync level 1 on this file, so deflate stands in as the clock.
import { strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { loadEvents } from '@glast/eds';
import { compare, referenceFile, target } from '../harness.js';
import { withLargeFile } from '../large-file.js';
import { glast, onThreads, showGains } from '../whole-commands.js';

const TIME_OF_C = 0.085;
const COPIES = 1000;
/**
 * Deflate's window is far shorter than a copy, so each takes it the same time. This many take about as
 * long as the command, and so meet as much of the machine's noise.
 */
const DEFLATED_COPIES = 100;
const DEFLATING = 'deflateSync level 1 on a tenth';

const sample = referenceFile('filter/events.ebf');
if (sample) {
  const bytes = readFileSync(sample);
  await withLargeFile(bytes, COPIES * bytes.length, async (file) => {
    const { events } = JSON.parse(await glast('filter', file, '--json')) as { events: number };
    strictEqual(events, COPIES * loadEvents(bytes).length);

    const rates = await compare(
      `glast filter on ${COPIES} copies of filter/events.ebf, and its yardsticks`,
      { amount: 1, unit: 'runs', rounds: 7 },
      {
        ...onThreads(() => ['filter', file]),
        'one copy': () => glast('filter', sample, '--threads', '1'),
        [DEFLATING]() {
          for (let copy = 0; copy < DEFLATED_COPIES; copy++) deflateSync(bytes, { level: 1 });
        },
      },
    );
    const megabytes = (COPIES * bytes.length) / 1e6;
    const speeds = [rates['--threads 1'], rates['--threads 2']].map((rate) => rate * megabytes);
    console.log(`  → MB/s on one thread and on two: ${speeds.map(Math.round).join(', ')}`);
    showGains(rates);
    const timeOfC = (TIME_OF_C * (COPIES - 1)) / DEFLATED_COPIES / rates[DEFLATING];
    const overC = (rate: number): number => timeOfC / (1 / rate - 1 / rates['one copy']);
    target("one thread, start-up taken off, over the C's speed", overC(rates['--threads 1']), {
      atLeast: 0.6,
    });
    target('two threads', overC(rates['--threads 2']), { atLeast: 0.95 });
  });
}
