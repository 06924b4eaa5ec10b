import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import { expect, it } from 'vitest';
import { type Input, inputName, peekInput, readChunks } from '../src/node/index.js';

const text = 'The quick brown fox jumps over the lazy dog.';

async function peek(content: Uint8Array | string, bytes: number) {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, content);
  return peekInput(path, bytes, { chunkBytes: 4 });
}

async function readInto(seen: number[], input: Input) {
  for await (const chunk of readChunks(input)) seen.push(...chunk);
  return Buffer.from(seen).toString();
}

it.each([0, 9, 1000])('shows %i bytes, and still gives them all', async (bytes) => {
  for (const content of [text, gzipSync(text)]) {
    const input = await peek(content, bytes);
    expect(Buffer.from(input.head).toString()).toBe(text.slice(0, bytes));
    expect(inputName(input)).toMatch(/file$/);
    expect(await readInto([], input)).toBe(text);
  }
});

it('leaves a cut in gzip for the reader, after the good bytes', async () => {
  const input = await peek(gzipSync(text).subarray(0, -4), 1000);
  const seen: number[] = [];
  await expect(readInto(seen, input)).rejects.toMatchObject({ code: 'IO_GZIP' });
  expect(seen).toHaveLength(text.length);
});
