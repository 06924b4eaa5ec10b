import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import { expect, it } from 'vitest';
import type { Damage, EventFrame } from '../src/index.js';
import { eventsIn } from '../src/reading/iterate.js';
import { eventsInFile, loadEventFile, readEvents } from '../src/node/index.js';
import { SAMPLE } from './events.js';
import { fileOf } from './files.js';

const { bytes } = fileOf('packet', SAMPLE);

function saved(...parts: Uint8Array[]) {
  const path = join(scratchFolder(), 'events');
  writeFileSync(path, Buffer.concat(parts));
  return path;
}

it('reads gzip members joined end to end', async () => {
  const path = saved(gzipSync(bytes), gzipSync(fileOf('lpa', SAMPLE).bytes));
  expect(await loadEventFile(path)).toEqual([...SAMPLE, ...SAMPLE]);
});

it('waits for afterChunk, also after the last event', async () => {
  const calls: string[] = [];
  const summary = await readEvents(saved(bytes), {
    chunkBytes: 5000,
    onEvent: () => calls.push('event'),
    afterChunk: () => new Promise((resolve) => setTimeout(() => resolve(calls.push('chunk')))),
  });
  expect(summary).toEqual({ events: 6, bytes: bytes.length, damaged: 0, framings: ['packet'] });
  expect(calls.slice(0, 4)).toEqual(['event', 'event', 'chunk', 'chunk']);
  expect(calls.slice(-2)).toEqual(['event', 'chunk']);
});

it('waits for the promise of an onEvent, and fails with it', async () => {
  const seen: Uint32Array[] = [];
  await readEvents(saved(bytes), {
    async onEvent(frame) {
      await new Promise((resolve) => setTimeout(resolve));
      seen.push(frame.words.slice(frame.start, frame.end));
    },
  });
  expect(seen).toEqual(SAMPLE);
  const onEvent = () => Promise.reject(new Error('full'));
  await expect(readEvents(saved(bytes), { onEvent })).rejects.toThrow('full');
});

it.each(['packet', 'lpa'] as const)('iterates over lasting events of %s framing', async (kind) => {
  const file = fileOf(kind, SAMPLE).bytes;
  const facts = (frame: EventFrame) => ({
    words: frame.words.slice(frame.start, frame.end),
    known: [frame.offset, frame.packets, frame.framing, frame.runId, frame.toneSeconds],
    context: frame.context(),
    scratch: [0, 6].map((word) => frame.scratchWord(word)),
  });
  const expected: unknown[] = [];
  await readEvents(saved(file), { onEvent: (frame) => expected.push(facts(frame)) });
  for (const source of [eventsInFile(saved(gzipSync(file)), { chunkBytes: 99 }), eventsIn(file)]) {
    const events = [];
    for await (const event of source) events.push(event);
    expect(events.map(({ words }) => words)).toEqual(SAMPLE);
    expect(events.map(({ index }) => index)).toEqual([0, 1, 2, 3, 4, 5]);
    expect(events.map(facts)).toEqual(expected);
  }
});

it('stops at a signal without calling that damage', async () => {
  const stop = new AbortController();
  const options = { chunkBytes: 5000, signal: stop.signal, onEvent: () => stop.abort() };
  expect(await readEvents(saved(bytes), options)).toMatchObject({ events: 2, damaged: 0 });
});

it('delivers the events before a cut in gzip data', async () => {
  const path = saved(gzipSync(bytes, { level: 0 }).subarray(0, 4000));
  const damage: Damage[] = [];
  const events = await loadEventFile(path, { onDamage: (found) => damage.push(found) });
  expect(events).toEqual(SAMPLE.slice(0, 2));
  expect(damage).toMatchObject([{ kind: 'truncated' }, { kind: 'gzip', file: path }]);
  await expect(loadEventFile(path)).rejects.toMatchObject({ code: 'IO_GZIP' });
});

it.each([
  [Buffer.of(), 'EBF_EMPTY'],
  [gzipSync(''), 'EBF_EMPTY'],
  [gzipSync('words'), 'EBF_FOREIGN'],
  [gzipSync(bytes).subarray(0, 12), 'IO_GZIP'],
])('names the file that has no events, in case %#', async (content, code) => {
  const file = saved(content);
  const reading = loadEventFile(file, { onDamage: () => undefined });
  await expect(reading).rejects.toMatchObject({ code, file });
});
