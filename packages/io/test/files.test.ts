import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readChunks, type ReadOptions, readWhole, writeFileAtomically } from '../src/node/index.js';

function stored(bytes: Uint8Array | string) {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, bytes);
  return path;
}

async function read(path: string, options?: ReadOptions) {
  const parts = [];
  let error;
  try {
    for await (const chunk of readChunks(path, options)) parts.push(Buffer.from(chunk));
  } catch (caught) {
    error = caught;
  }
  return { text: Buffer.concat(parts).toString(), error };
}

describe('readChunks', () => {
  const text = Array.from({ length: 100_000 }, (_, index) => index).join();

  it('gives the same bytes plain or gzipped, at any chunk size', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string(), fc.integer({ min: 1, max: 40 }), async (part, chunkBytes) => {
        const members = Buffer.concat([gzipSync(part), gzipSync(part), Buffer.alloc(9)]);
        for (const bytes of [part + part, members]) {
          expect(await read(stored(bytes), { chunkBytes })).toEqual({ text: part + part });
        }
      }),
      { numRuns: 30 },
    );
  });

  it('delivers what precedes a cut in gzip data', async () => {
    const result = await read(stored(gzipSync(text).subarray(0, -20)));
    expect(text.startsWith(result.text)).toBe(true);
    expect(result.text.length).toBeGreaterThan(text.length - 100);
    expect(result.error).toMatchObject({ code: 'IO_GZIP', offset: result.text.length });
  });

  it.each(['other data', '\0\0other data'])('reports %j after gzip data', async (tail) => {
    const result = await read(stored(Buffer.concat([gzipSync(text), Buffer.from(tail)])));
    expect(result.error).toMatchObject({ code: 'IO_GZIP' });
    expect(result.text.length).toBe(text.length);
  });

  it('passes over every optional header field', async () => {
    const header = Buffer.from(
      '1f8b081e000000000003' + '0200aabb' + '6100' + '6200' + '0000',
      'hex',
    );
    const bytes = Buffer.concat([header, gzipSync('abc').subarray(10)]);
    expect(await read(stored(bytes))).toEqual({ text: 'abc' });
  });

  it('reports a wrong checksum', async () => {
    const bytes = gzipSync('abc', { level: 0 });
    bytes.write('x', bytes.indexOf('abc'));
    expect(String((await read(stored(bytes))).error)).toMatch(/fail their checksum/);
  });

  it("reads a plain file into the caller's buffers, and takes none for gzip", async () => {
    const lent: Uint8Array[] = [];
    const options = { chunkBytes: 8, into: async () => lent[lent.push(new Uint8Array(4)) - 1]! };
    const digits = '0123456789abcdefABCDEFGH';
    expect(await read(stored(gzipSync(digits)), options)).toEqual({ text: digits });
    expect(lent).toEqual([]);
    expect(await read(stored(digits), options)).toEqual({ text: digits });
    expect(lent.map((buffer) => Buffer.from(buffer).toString())).toEqual([
      'ABCD',
      'EFGH',
      '\0\0\0\0',
    ]);
  });

  it('leaves gzip alone when told to', async () => {
    const bytes = gzipSync('abc');
    expect(await readWhole(stored(bytes), 100, { gzip: false })).toEqual(new Uint8Array(bytes));
  });

  it('explains a missing file and a folder', async () => {
    const folder = scratchFolder();
    await expect(readWhole(join(folder, 'none'), 1)).rejects.toThrow(/none: .*no such file/);
    await expect(readWhole(folder, 1)).rejects.toThrow(/it is a folder/);
  });

  it('applies the limit to the inflated size', async () => {
    const path = stored(gzipSync(Buffer.alloc(1001)));
    await expect(readWhole(path, 1000)).rejects.toMatchObject({ code: 'IO_TOO_LARGE' });
    expect(await readWhole(path, 1001)).toHaveLength(1001);
  });
});

describe('writeFileAtomically', () => {
  it('keeps the old file, and no other, when the source fails', async () => {
    const path = stored('old');
    function* failing() {
      yield 'new';
      throw new Error('source failed');
    }
    await expect(writeFileAtomically(path, failing())).rejects.toThrow('source failed');
    expect(readFileSync(path, 'utf8')).toBe('old');
    expect(readdirSync(join(path, '..'))).toEqual(['file']);
  });

  it('writes through a link', async () => {
    const path = stored('old');
    symlinkSync(path, `${path}.link`);
    await writeFileAtomically(`${path}.link`, 'new');
    expect(readFileSync(path, 'utf8')).toBe('new');
    expect(lstatSync(`${path}.link`).isSymbolicLink()).toBe(true);
  });

  it('makes missing folders', async () => {
    const path = join(scratchFolder(), 'a/b/c');
    await writeFileAtomically(path, ['x', Uint8Array.of(121)]);
    expect(readFileSync(path, 'utf8')).toBe('xy');
  });
});
