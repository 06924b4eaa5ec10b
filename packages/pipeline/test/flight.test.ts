import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { AcdAccumulator } from '@glast/asc';
import { loadEventFile } from '@glast/eds/node';
import { GammaFilter } from '@glast/gfc';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { decodeDownlink, gammaSummary, PASSED, runFlight, VETOED } from '../src/index.js';
import { fileOf, fly, land, packetFile, packetsOf, synthetic, texts } from './helpers.js';

const events = synthetic(3000);
const bytesIn = (some: Uint32Array[]) => some.reduce((sum, words) => sum + words.byteLength, 0);

it.each([
  {},
  { prescale: { input: 7, passThrough: 11, output: 5, vetoes: { NOCALLO_FILTER_TILE: 13 } } },
])('keeps what the filter alone keeps, with its results, under %j', async (config) => {
  const filter = new GammaFilter({ config });
  const expected = events.flatMap((words) => {
    const { kept, status, energy, state } = filter.filter(words);
    return kept ? [{ words, status, energy, state }] : [];
  });
  const kept = expected.map(({ words }) => words);

  const { summary, bytes, complete } = await fly(events, { config });
  const landed = await land(bytes);

  expect(texts(landed.words)).toEqual(texts(kept));
  expect(
    landed.events.map(({ results }) => ({ ...gammaSummary(results), state: results[0].state })),
  ).toMatchObject(expected.map(({ status, energy, state }) => ({ status, energy, state })));
  expect(summary).toMatchObject({
    events: 3000,
    kept: kept.length,
    eventBytes: bytesIn(events),
    keptBytes: bytesIn(kept),
    downlinkBytes: bytes.length,
    packets: packetsOf(bytes).length,
    datagrams: landed.summary.datagrams,
    damaged: 0,
  });
  expect([complete, landed.summary.complete]).toEqual([true, true]);
});

it.each([0, 1, 2] as const)(
  'brings every event back at level %i, in numbered datagrams',
  async (level) => {
    const { bytes, summary } = await fly(events, {
      keepAll: true,
      level,
      keys: { configuration: 77 },
    });
    const { words, headers } = await land(bytes);
    expect(texts(words)).toEqual(texts(events));
    expect(headers).toMatchObject(
      headers.map((_, number) => ({ number, level, keys: { configuration: 77 } })),
    );
    expect(headers.map(({ openReason }) => openReason)).toEqual([
      'start',
      ...headers.slice(0, -1).map(({ closeReason }) => closeReason),
    ]);
    expect(headers.at(-1).closeReason).toBe('stop');
    expect(summary.bytesByPart.headers).toBeGreaterThan(16 * summary.packets);
  },
);

it('sends the ACD counters of all events, kept or not', async () => {
  const accumulator = new AcdAccumulator();
  for (const words of events) accumulator.add(words, 0, words.length);
  const { summary } = await land((await fly(events)).bytes);
  expect(summary.counters.values).toEqual(accumulator.take().values);
});

it('keeps an event that a handler of the user accepts, with its summary', async () => {
  let seen = 0;
  const everyHundredth = {
    id: 9,
    configuration: 3,
    summaryWords: 1,
    handle: (_words, _start, _end, summary) =>
      (summary[0] = seen++) % 100 === 0 ? PASSED : VETOED,
  };
  const { events: landed } = await land((await fly(events, { handlers: [everyHundredth] })).bytes);
  const own = landed.map(({ results }) => results[1]).filter(({ state }) => state === 'passed');
  expect(own.map(({ summary }) => summary[0])).toEqual(
    Array.from({ length: 30 }, (_, n) => 100 * n),
  );
  expect(landed.length).toBeGreaterThan(30);
});

it('gives the same bytes for several files, for them joined, gzipped, and at a set rate', async () => {
  const parts = [packetFile(events.slice(0, 400)), packetFile(synthetic(300, 2))];
  const joined = Buffer.concat(parts);
  const { bytes } = await fly(
    parts.map((part) => fileOf(part)),
    { keepAll: true },
  );
  for (const [input, rate] of [[joined], [gzipSync(joined)], [joined, 5000]]) {
    expect((await fly([fileOf(input)], { keepAll: true, rate })).bytes.equals(bytes)).toBe(true);
  }
});

it('closes the run properly when it keeps nothing', async () => {
  const { bytes, summary } = await fly(events.slice(0, 50), { config: { prescale: { input: 1 } } });
  expect(summary).toMatchObject({ events: 50, kept: 0, keptBytes: 0 });
  expect((await land(bytes)).summary).toMatchObject({ events: 0, damaged: 0, complete: true });
});

it('leaves a valid downlink of the events so far when stopped', async () => {
  const stop = new AbortController();
  const onEvent = ({ index }) => index === 500 && stop.abort();
  const { bytes, summary, complete } = await fly(events, {
    keepAll: true,
    signal: stop.signal,
    onEvent,
  });
  const { words, damage, headers } = await land(bytes);
  expect(complete).toBe(false);
  expect(summary.events).toBeLessThan(1000);
  expect(texts(words)).toEqual(texts(events.slice(0, summary.events)));
  expect([damage, headers.at(-1).closeReason]).toEqual([[], 'stopOperator']);
});

describe('bad input', () => {
  const some = events.slice(0, 100);

  it('loses only the event that a cut touches', async () => {
    const input = fileOf(packetFile(some).subarray(0, -40));
    const { bytes, damage } = await fly([input], { keepAll: true });
    expect(damage).toMatchObject([{ file: input, offset: packetFile(some.slice(0, -1)).length }]);
    expect(texts((await land(bytes)).words)).toEqual(texts(some.slice(0, -1)));
  });

  it('reports an event with an odd body, and carries it as it is', async () => {
    const odd = some.with(3, some[3].slice());
    odd[3][1] ^= 0x100;
    const { bytes, damage } = await fly(odd, { keepAll: true });
    expect(damage).toMatchObject([{ offset: packetFile(some.slice(0, 3)).length }]);
    expect(texts((await land(bytes)).words)).toEqual(texts(odd));
  });

  it('reports a foreign file among good ones, and goes on', async () => {
    const [good, foreign] = [fileOf(packetFile(some)), fileOf('some notes\n'.repeat(50))];
    const { summary, damage } = await fly([foreign, good]);
    expect(summary).toMatchObject({ events: 100, damaged: 1 });
    expect(damage).toMatchObject([{ file: foreign }]);
  });

  it.each([
    ['EBF_EMPTY', () => [fileOf('')]],
    ['EBF_FOREIGN', () => [fileOf('some notes\n'.repeat(50))]],
    ['IO_READ', () => [fileOf(packetFile(some)), 'no-such-file']],
    ['INPUT_DAMAGED', () => [fileOf(packetFile(some).subarray(0, -40))]],
  ])('fails with %s and writes nothing', async (code, inputs) => {
    const folder = scratchFolder();
    await expect(runFlight(inputs(), { output: join(folder, 'out') })).rejects.toMatchObject({
      code,
    });
    expect(readdirSync(folder)).toEqual([]);
  });

  it('passes on what a handler throws', async () => {
    const output = join(scratchFolder(), 'out');
    const handle = () => {
      throw new Error('a slip');
    };
    const handlers = [{ id: 9, configuration: 0, summaryWords: 0, handle }];
    await expect(runFlight([fileOf(packetFile(events))], { output, handlers })).rejects.toThrow(
      'a slip',
    );
    expect(existsSync(output)).toBe(false);
  });
});

describe.runIf(hasReferenceData)('outside files', () => {
  const names = [
    'events.lpa.gz',
    'golden.ebf',
    'golden.ldf',
    'legacy.ebf',
    'muon-5.arch',
    'rewrapped.evt',
  ];

  it.each(names)('brings every event of %s back as a packet file', async (name) => {
    const input = referencePath(`ebf/${name}`);
    const { output, damage } = await fly([input], { keepAll: true });
    await decodeDownlink(output, `${output}.ebf`);
    expect(damage).toEqual([]);
    expect(texts(await loadEventFile(`${output}.ebf`))).toEqual(texts(await loadEventFile(input)));
  });

  it('compresses the test-bed events over 2.5 times, and times them by their own tones', async () => {
    const { summary, bytes } = await fly([referencePath('ebf/events.lpa.gz')], { keepAll: true });
    expect(summary.keptBytes).toBe(1_590_112);
    expect(summary.keptBytes / summary.downlinkBytes).toBeGreaterThan(2.5);
    const { events: landed } = await land(bytes);
    expect(landed[0].time).toMatchObject({ seconds: 159_139_827, ticks: 869_103 });
    expect(landed[7].time).toMatchObject({ seconds: 159_139_828, ticks: 12_973_530 });
  });
});
