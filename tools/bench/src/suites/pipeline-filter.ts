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
const COPIES = 400;
/** Deflate's window is far shorter than a copy, so each takes it the same time. */
const DEFLATED_COPIES = 20;

const sample = referenceFile('filter/events.ebf');
if (sample) {
  const bytes = readFileSync(sample);
  await withLargeFile(bytes, COPIES * bytes.length, async (file) => {
    const { events } = JSON.parse(await glast('filter', file, '--json')) as { events: number };
    strictEqual(events, COPIES * loadEvents(bytes).length);

    const megabytes = (COPIES * bytes.length) / 1e6;
    const rates = await compare(
      `glast filter on ${COPIES} copies of filter/events.ebf`,
      { amount: megabytes, unit: 'MB', rounds: 3 },
      onThreads(() => ['filter', file]),
    );
    showGains(rates);
    const yardsticks = await compare(
      'Its yardsticks',
      { amount: 1, unit: 'runs', rounds: 5 },
      {
        'glast filter on one copy': () => glast('filter', sample, '--threads', '1'),
        'deflateSync level 1 on some'() {
          for (let copy = 0; copy < DEFLATED_COPIES; copy++) deflateSync(bytes, { level: 1 });
        },
      },
    );
    const startUp = 1 / yardsticks['glast filter on one copy'];
    const deflate = 1 / yardsticks['deflateSync level 1 on some'] / DEFLATED_COPIES;
    const overC = (rate: number): number =>
      (TIME_OF_C * deflate * (COPIES - 1)) / (megabytes / rate - startUp);
    target("one thread, start-up taken off, over the C's speed", overC(rates['--threads 1']), {
      atLeast: 0.6,
    });
    target('two threads', overC(rates['--threads 2']), { atLeast: 0.95 });
  });
}
