// What every event costs, kept or not, beside the gamma filter that decides which.
import { readFileSync } from 'node:fs';
import { AcdAccumulator, CounterWriter } from '@glast/asc';
import { loadEvents } from '@glast/eds';
import { GammaFilter } from '@glast/gfc';
import { EventState, EventTracker, PhysicsWriter, VETOED } from '@glast/lsew';
import { compare, referenceFile } from '../harness.js';

const PASSES = 30;

const path = referenceFile('filter/events.ebf');
if (path) {
  const events = loadEvents(readFileSync(path));
  const filter = new GammaFilter();
  const tracker = new EventTracker();
  const accumulator = new AcdAccumulator();
  const vetoAll = { id: 1, configuration: 0, summaryWords: 2, handle: (): number => VETOED };
  const writer = new PhysicsWriter({ handlers: [vetoAll], post: () => undefined });

  // Each contender has a loop of its own, so that its call is inlined as it would be in a program.
  const repeated = (pass: () => void) => (): void => {
    for (let round = 0; round < PASSES; round++) pass();
  };
  await compare(
    'Work on every event of filter/events.ebf, in memory',
    { amount: PASSES * events.length, unit: 'events', rounds: 15 },
    {
      'gamma filter': repeated(() =>
        events.forEach((words) => filter.filter(words, 0, words.length)),
      ),
      'ACD counters': repeated(() =>
        events.forEach((words) => accumulator.add(words, 0, words.length)),
      ),
      'counters and tones': repeated(() =>
        events.forEach((words) => tracker.update(words, 0, words.length)),
      ),
      'writer, event vetoed': repeated(() =>
        events.forEach((words) => writer.add(words, 0, words.length)),
      ),
    },
  );

  accumulator.take();
  for (const words of events) accumulator.add(words);
  for (const encoding of ['raw', 'zlib'] as const) {
    const post = ({ bytes }: { bytes: Uint8Array }): void =>
      console.log(
        `  → ${encoding} counter datagram for ${events.length} events: ${bytes.length} bytes`,
      );
    new CounterWriter({ encoding, post }).write(accumulator.counters(), new EventState(), tracker);
  }
}
