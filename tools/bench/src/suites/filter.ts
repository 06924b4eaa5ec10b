// The gamma filter on one thread. Its peer is the original C, which is not ours to ship. A pass of
// that over this file in memory takes 0.085 of the time of deflateSync level 1 on the same file, so
// deflate stands in as the clock. The targets are for a pass that starts from the file's bytes.
import { strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { EventParser, loadEvents } from '@glast/eds';
import { swapBytes } from '@glast/eds/node';
import { GammaFilter } from '@glast/gfc';
import { flightPlan, PlanRun } from '@glast/xfc';
import { compare, referenceFile, target } from '../harness.js';

const TIME_OF_C = 0.085;
/** One pass is too short to time. */
const PASSES = 10;

/** Lays events end to end, as a reader's buffer holds them. */
function packEvents(events: readonly Uint32Array[]): { words: Uint32Array; bounds: Int32Array } {
  const bounds = new Int32Array(events.length + 1);
  events.forEach((event, index) => (bounds[index + 1] = bounds[index]! + event.length));
  const words = new Uint32Array(bounds[events.length]!);
  events.forEach((event, index) => words.set(event, bounds[index]));
  return { words, bounds };
}

function passOverEvents(filter: GammaFilter, words: Uint32Array, bounds: Int32Array): number {
  let kept = 0;
  for (let pass = 0; pass < PASSES; pass++) {
    for (let index = 1; index < bounds.length; index++) {
      if (filter.filter(words, bounds[index - 1], bounds[index]).kept) kept++;
    }
  }
  return kept;
}

function passUnderPlan(run: PlanRun, words: Uint32Array, bounds: Int32Array): number {
  const before = run.totals().events;
  for (let pass = 0; pass < PASSES; pass++) {
    for (let index = 1; index < bounds.length; index++)
      run.judge(words, bounds[index - 1], bounds[index]);
  }
  return run.totals().events - before;
}

/** One parser takes all the passes, as it would a longer file. */
function passOverFile(filter: GammaFilter, bytes: Uint8Array): number {
  let kept = 0;
  const parser = new EventParser({
    swapBytes,
    onEvent({ words, start, end }) {
      if (filter.filter(words, start, end).kept) kept++;
    },
  });
  for (let pass = 0; pass < PASSES; pass++) parser.push(bytes);
  parser.end();
  return kept;
}

const eventFile = referenceFile('filter/events.ebf');
const expectedFile = eventFile && referenceFile('filter/expected.jsonl');
if (eventFile && expectedFile) {
  const bytes = readFileSync(eventFile);
  const { words, bounds } = packEvents(loadEvents(bytes));
  const events = PASSES * (bounds.length - 1);
  // A status word that begins with 0 to 7 has VETOED clear.
  const keptLines = readFileSync(expectedFile, 'utf8').match(/"statusDefault":"0x[0-7]/g);
  const kept = PASSES * (keptLines?.length ?? 0);
  const filter = new GammaFilter();
  const allCuts = new GammaFilter({ config: { mask: 'allCuts' } });
  const flight = new PlanRun(flightPlan('flight2008'));

  const rates = await compare(
    'Gamma filter over filter/events.ebf in memory, one thread',
    { amount: events, unit: 'events', rounds: 15 },
    {
      'the file, default vetoes': () => strictEqual(passOverFile(filter, bytes), kept),
      'parsed events, default vetoes': () =>
        strictEqual(passOverEvents(filter, words, bounds), kept),
      'parsed events, every cut': () => strictEqual(passOverEvents(allCuts, words, bounds), events),
      'parsed events, the plan flight2008': () =>
        strictEqual(passUnderPlan(flight, words, bounds), events),
      'deflateSync level 1': () => {
        for (let pass = 0; pass < PASSES; pass++) deflateSync(bytes, { level: 1 });
      },
    },
  );
  const deflate = rates['deflateSync level 1'];
  const time = deflate / rates['the file, default vetoes'];
  target("the file, time over deflate's, to reach 0.6 of the C's speed", time, { atMost: 0.14 });
  target('the same, to beat the C (a further aim)', time, { atMost: TIME_OF_C });
  const filterAlone = deflate / rates['parsed events, default vetoes'];
  console.log(`  Without parsing and byte swapping, the time is ${filterAlone.toFixed(3)}.`);
}
