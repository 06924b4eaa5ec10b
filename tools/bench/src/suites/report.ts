// What the report adds to a run: a little for every event, beside the filter, and the page at the end.
import { GammaFilter } from '@glast/gfc';
import { CutFlow, renderReport, RunCollector, type Verdict } from '@glast/report';
import { Simulator, TRUTH_KINDS } from '@glast/sim';
import { compare, target } from '../harness.js';

const PASSES = 100;
const TICKS_APART = 8000;

const simulator = new Simulator();
const filter = new GammaFilter();
const cutFlow = new CutFlow();
const events = Array.from({ length: 5000 }, () => {
  simulator.next();
  const words = simulator.words.slice(0, simulator.length);
  const { state, status, mask, energy } = filter.filter(words);
  const verdict: Verdict = { state, status, mask, energy };
  cutFlow.add(verdict);
  return { words, verdict, kind: TRUTH_KINDS.indexOf(simulator.truth.kind) };
});

const collector = new RunCollector({ kinds: TRUTH_KINDS });
let seen = 0;
await compare(
  'Work on every synthetic event, in memory',
  { amount: PASSES * events.length, unit: 'events' },
  {
    'gamma filter': () => {
      for (let pass = 0; pass < PASSES; pass++) {
        for (const { words } of events) filter.filter(words, 0, words.length);
      }
    },
    "report's collector": () => {
      for (let pass = 0; pass < PASSES; pass++) {
        for (const { words, verdict, kind } of events) {
          collector.add(words, 0, words.length, verdict, TICKS_APART * seen++, kind);
        }
      }
    },
  },
);

const [memory, start] = [process.memoryUsage.rss(), performance.now()];
const run = { inputs: [], cutFlow: cutFlow.totals(), tiles: [] };
const page = await renderReport(collector.observations(), run);
console.log('\nRendering the page once');
target('milliseconds', performance.now() - start, { atMost: 100 });
target('MB of memory added', (process.memoryUsage.rss() - memory) / 1e6, { atMost: 50 });
target('MB of HTML', Buffer.byteLength(page) / 1e6, { atMost: 5 });
