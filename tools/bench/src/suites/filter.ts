// The gamma filter on one thread. Its peer is the original C, which is not ours to ship. That takes
// 0.085 of the time of deflateSync level 1 on the same file, so deflate stands in as the clock.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { EventParser, loadEvents } from '@glast/eds';
import { GammaFilter } from '@glast/gfc';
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

function countKept(filter: GammaFilter, words: Uint32Array, bounds: Int32Array): number {
  let kept = 0;
  for (let index = 1; index < bounds.length; index++) {
    if (filter.filter(words, bounds[index - 1], bounds[index]).kept) kept++;
  }
  return kept;
}

function parseAndCountKept(filter: GammaFilter, bytes: Uint8Array): number {
  let kept = 0;
  const parser = new EventParser({
    // As the file reader does in Node.
    swapBytes: (part) => Buffer.from(part.buffer, part.byteOffset, part.length).swap32(),
    onEvent({ words, start, end }) {
      if (filter.filter(words, start, end).kept) kept++;
    },
  });
  parser.push(bytes);
  parser.end();
  return kept;
}

function repeat(expected: number, pass: () => number): () => void {
  return () => {
    for (let count = 0; count < PASSES; count++) {
      if (pass() !== expected) throw new Error(`the filter did not keep ${expected} events`);
    }
  };
}

const eventFile = referenceFile('filter/events.ebf');
const expectedFile = eventFile && referenceFile('filter/expected.jsonl');
if (eventFile && expectedFile) {
  const bytes = readFileSync(eventFile);
  const { words, bounds } = packEvents(loadEvents(bytes));
  const events = bounds.length - 1;
  // A status word that begins with 0 to 7 has VETOED clear.
  const kept = readFileSync(expectedFile, 'utf8').match(/"statusDefault":"0x[0-7]/g)?.length ?? 0;
  const filter = new GammaFilter();
  const allCuts = new GammaFilter({ config: { mask: 'allCuts' } });

  const rates = await compare(
    'Gamma filter over filter/events.ebf in memory, one thread',
    { amount: PASSES * events, unit: 'events', rounds: 15 },
    {
      'default vetoes': repeat(kept, () => countKept(filter, words, bounds)),
      'every cut on every event': repeat(events, () => countKept(allCuts, words, bounds)),
      'default vetoes, parsing the bytes too': repeat(kept, () => parseAndCountKept(filter, bytes)),
      'deflateSync level 1': () => {
        for (let count = 0; count < PASSES; count++) deflateSync(bytes, { level: 1 });
      },
    },
  );
  const deflate = rates['deflateSync level 1'];
  const time = deflate / rates['default vetoes'];
  target('time over that of deflate', time, { atMost: 0.14 });
  target('the same, parsing too', deflate / rates['default vetoes, parsing the bytes too'], {
    atMost: 0.14,
  });
  target('speed over that of the original C', TIME_OF_C / time, { atLeast: 1 });
}
