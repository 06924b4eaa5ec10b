import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import { expect, it } from 'vitest';
import type { Damage } from '../src/index.js';
import { loadEventFile, readEvents } from '../src/node/index.js';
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
