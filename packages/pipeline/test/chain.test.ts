import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { AcdAccumulator } from '@glast/asc';
import { builderWord, encodeEvent, loadEvents } from '@glast/eds';
import { scratchFolder } from '@glast/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { filterEvents, GammaFilter, readDownlink, runFlight } from '../src/index.js';
import { countThreads } from '../src/threads/count.js';
import { fileOf, fly, land, packetFile, synthetic, texts } from './helpers.js';

const events = synthetic(1500);
const file = packetFile(events);
const copies = (bytes: Uint8Array, count: number) => Buffer.concat(Array(count).fill(bytes));
const outputIn = (folder = scratchFolder()) => join(folder, 'downlink.ccsds');
const moduleOf = (source: string) => `data:text/javascript,${encodeURIComponent(source)}`;

/** Workers run the built package. */
const built = () => import('../dist/index.js');

it('reads no further ahead of a slow output than its memory holds', async () => {
  const input = copies(file, 20);
  let [read, written, lead] = [0, 0, 0];
  await runFlight([fileOf(input)], {
    ...{ output: outputIn(), keepAll: true, level: 0 },
    onProgress: (bytes) => (read = bytes),
    async onPackets(packets) {
      await sleep(written === 0 ? 500 : 0);
      // At level 0 the downlink is about as long as the input.
      lead = Math.max(lead, read - written / 0.9);
      written += packets.length;
    },
  });
  expect(input.length).toBeGreaterThan(25e6);
  expect(lead).toBeLessThan(8e6);
});

describe('the events that it finds in place', () => {
  async function expectAsParsed(bytes: Uint8Array, stored = bytes) {
    const [expected, found] = [[], []];
    const parsed = loadEvents(bytes, { onDamage: ({ offset }) => expected.push(offset) });
    const seen = [];
    await filterEvents([fileOf(stored)], {
      onEvent: ({ words, start, end }) => seen.push(words.slice(start, end)),
      onDamage: ({ offset, detail }) => detail.includes('cannot be decoded') || found.push(offset),
    });
    expect(texts(seen)).toEqual(texts(parsed));
    expect(found).toEqual(expected);
  }

  it('are those of the parser, wherever bytes are cut out or put in', async () => {
    const some = packetFile(events.slice(0, 40));
    const edit = fc.tuple(fc.nat(some.length), fc.nat(300), fc.nat(9));
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 3 }), async (edits) => {
        let bytes = some;
        for (const [at, cut, added] of edits) {
          bytes = Buffer.concat([
            bytes.subarray(0, at),
            Buffer.alloc(added, 7),
            bytes.subarray(at + cut),
          ]);
        }
        await expectAsParsed(bytes);
      }),
      { numRuns: 25 },
    );
  });

  it('are so across blocks, out of step with words, and from gzip', async () => {
    const bytes = Buffer.concat([file, file, Buffer.from('odd'), file]);
    await expectAsParsed(bytes);
    await expectAsParsed(bytes, gzipSync(bytes, { level: 1 }));
  });

  it('are so where the order of bytes changes', async () => {
    const records = events.slice(0, 30).map((words, index) => {
      const record = Buffer.from(
        Uint32Array.of(0x104f_0010, 8 + words.byteLength, ...words).buffer,
      );
      return index % 3 === 1 ? record : record.swap32();
    });
    expect(loadEvents(Buffer.concat(records))).toHaveLength(30);
    await expectAsParsed(Buffer.concat(records));
  });
});

it('counts the same whether or not anyone watches', async () => {
  const input = [fileOf(Buffer.concat([copies(file, 4), file.subarray(50), file]))];
  const changing = { base: 'default', changes: [{ event: 7000, mode: 'solar' }] };
  for (const options of [{}, { config: { mask: 0 } }, { plan: changing }, { keepAll: true }]) {
    const alone = await filterEvents(input, { ...options, onDamage() {} });
    expect(alone).toEqual(await filterEvents(input, { ...options, onDamage() {}, onEvent() {} }));
    expect(alone.totals.events).toBe(6 * events.length - 1);
  }
});

it('tells where in its file an event with a fault lies', async () => {
  const odd = events[900].slice();
  odd[17] ^= 2;
  const [before, offsets] = [Buffer.concat([file, file, packetFile(events.slice(0, 900))]), []];
  await filterEvents([fileOf(Buffer.concat([before, packetFile([odd]), file]))], {
    onDamage: ({ offset }) => offsets.push(offset),
  });
  expect(offsets).toEqual([before.length]);
});

it('waits for a callback that returns a promise, and keeps its event for it', async () => {
  const seen = [];
  await filterEvents([fileOf(packetFile(events.slice(0, 20)))], {
    tag: (frame) => frame.end - frame.start,
    async onEvent(event) {
      await sleep(0);
      seen.push([event.index, event.tag]);
    },
  });
  expect(seen).toEqual(events.slice(0, 20).map(({ length }, index) => [index, length]));
});

describe('the counters of the ACD', () => {
  it('go down every 100,000 events', async () => {
    const gemAlone = encodeEvent({ gem: { tiles: ['022'] } }).slice(0, 16);
    gemAlone[0] = builderWord(16, 16, true);
    const { output } = await fly([fileOf(copies(packetFile([gemAlone]), 100_007))]);
    const samples = [];
    await readDownlink(output, {
      onSample: ({ counters, context }) =>
        void samples.push([counters.events, context.closeReason]),
    });
    expect(samples).toEqual([
      [100_000, 'count'],
      [7, 'stop'],
    ]);
  });

  it('are of the judged events alone when the run is stopped', async () => {
    const stop = new AbortController();
    const onEvent = ({ index }) => index === 99 && stop.abort();
    const { counters } = await fly(events, { signal: stop.signal, onEvent });
    const expected = new AcdAccumulator();
    for (const words of events.slice(0, 100)) expected.add(words);
    expect(counters.values).toEqual(expected.take().values);
  });
});

it('takes a gamma filter as a handler, and gives its settings a key', async () => {
  const config = { cal: { epass: '1 GeV' } };
  const some = events.slice(0, 200);
  const { bytes, keys } = await fly(some, { handlers: [new GammaFilter({ config })] });
  expect(bytes.equals((await fly(some, { config })).bytes)).toBe(true);
  expect(keys).toMatchObject([{ kind: 'configuration' }]);
  expect(keys[0].key).not.toBe(0);
  expect((await land(bytes)).headers[0].keys.configuration).toBe(keys[0].key);
});

it('gives the run its id, start time, mode and size of datagram', async () => {
  const run = { runId: 77, startTime: 240_000_000, mode: 'targetOfOpportunity' } as const;
  const { bytes } = await fly(events.slice(0, 200), { ...run, keepAll: true, datagramBytes: 4096 });
  const landed = await land(bytes);
  expect(landed.headers.length).toBeGreaterThan(4);
  for (const header of landed.headers) expect(header).toMatchObject(run);
  expect(landed.events[0].time.seconds).toBe(240_000_000);
});

describe('with workers', () => {
  it('changes mode at the same places, and writes the same bytes', async () => {
    const loose = { filter: 'gamma', config: { mask: ['TOP'], prescale: { passThrough: 7 } } };
    const plan = {
      base: 'flight2008',
      modes: { targetOfOpportunity: [loose], solar: [{ filter: 'mip' }] },
      changes: [
        { after: 0.05, mode: 'targetOfOpportunity' },
        { event: 6000, mode: 'solar' },
        { event: 6001, mode: 'normal' },
        { event: 7499, mode: 'solar' },
      ],
    };
    const input = fileOf(copies(file, 5));
    const [one, three] = [outputIn(), outputIn()];
    const { totals } = await runFlight([input], { plan, output: one });
    const threaded = await (await built()).runFlight([input], { plan, output: three, threads: 3 });
    expect(threaded.totals).toEqual(totals);
    expect(readFileSync(three).equals(readFileSync(one))).toBe(true);

    const { headers, events: landed, summary } = await land(readFileSync(one));
    const last = headers.filter(
      (header, at) => header.modeChanges !== headers[at + 1]?.modeChanges,
    );
    expect(
      last.map(({ mode, modeChanges, closeReason }) => [mode, modeChanges, closeReason]),
    ).toEqual([
      ['normal', 0, 'modeChange'],
      ['targetOfOpportunity', 1, 'modeChange'],
      ['solar', 2, 'modeChange'],
      ['normal', 3, 'modeChange'],
    ]);
    // The last mode keeps nothing, so an empty datagram ends the run.
    expect([landed.length, summary.complete]).toEqual([totals.kept, true]);
  });

  it('shares a tally among them', async () => {
    const module = moduleOf(`export function createTally({ start }) {
      let [sum, kept] = [start, 0];
      return { add(event) { sum += event.index; kept += event.kept; }, take: () => ({ sum, kept }) };
    }`);
    const { tallies, totals } = await (
      await built()
    ).filterEvents([fileOf(file)], {
      threads: 2,
      tally: { module, settings: { start: 0.25 } },
    });
    const add = (name) => tallies.reduce((sum, part) => sum + part[name], 0);
    expect([add('sum'), add('kept')]).toEqual([0.5 + (1499 * 1500) / 2, totals.kept]);
  });

  it.each([
    ['exits as it starts', 'process.exit(7)', '', /ended with code 7/],
    ['throws at work', '', 'throw new Error("a slip")', /a slip/],
  ])('fails, and writes nothing, if one %s', async (_, atStart, atWork, message) => {
    const module = moduleOf(`import { isMainThread } from 'node:worker_threads';
      export function createTally() {
        if (!isMainThread) { ${atStart} }
        const work = () => { if (!isMainThread) { ${atWork} } };
        return { add: work, take: work };
      }`);
    const folder = scratchFolder();
    // More than the ring holds, so that the reader is waiting for memory.
    const running = (await built()).runFlight([fileOf(copies(file, 18))], {
      ...{ output: outputIn(folder), threads: 2, level: 0 },
      tally: { module },
    });
    await expect(running).rejects.toMatchObject({
      code: 'WORKER_FAILED',
      message: expect.stringMatching(message),
    });
    expect(readdirSync(folder)).toEqual([]);
  });

  it('starts none for an input that would not pay for one', () => {
    const input = fileOf(Buffer.alloc(2 << 20));
    expect(countThreads('auto', [input], 'decode')).toBe(1);
    expect(countThreads('auto', [input, input], 'run')).toBe(1);
    expect(countThreads('auto', [input, input], 'decode')).toBe(
      Math.min(2, availableParallelism()),
    );
    expect(() => countThreads(65, [], 'run')).toThrow(/1 to 64/);
  });

  it('takes those that were started early, and is not kept waiting by the rest', () => {
    const module = moduleOf(`import { threadId } from 'node:worker_threads';
      export const createTally = () => ({ add() {}, take: () => threadId });`);
    const dist = new URL('../dist/', import.meta.url);
    const script = `(await import('${dist}threads/index.js')).startThreads('filter', [], 4);
      const { filterEvents } = await import('${dist}flight/index.js');
      const options = { threads: 3, tally: { module: process.argv[3] } };
      console.log(JSON.stringify((await filterEvents([process.argv[2]], options)).tallies));`;
    const words = [fileOf(script, 'early.mjs'), fileOf(file), module];
    expect(JSON.parse(execFileSync(process.execPath, words).toString())).toEqual([0, 1, 2]);
  });
});
