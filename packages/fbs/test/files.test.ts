import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, gzipSync, inflateSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  adler32,
  checkFile,
  createHeader,
  FileSystem,
  loadModule,
  openFile,
  readFile,
  writeFile,
} from '../src/index.js';

// Version 2 files as the first release wrote them: never change these.
const FROZEN = {
  headed: '2d830501401d00030000000708120204000000063b9aca0066726f7a656e202067616d6d6100',
  compressed:
    '466f065d501c000300000007278803b30000000e3b9aca0066726f7a656e2020789c4b4fcccd4d0400060e020400',
};

function saved(bytes = Buffer.alloc(0)) {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, bytes);
  return path;
}

async function wrapped(body, options = {}) {
  const path = saved();
  await writeFile(path, body, options);
  return readFileSync(path);
}

/** A file with sound checksums around any stored body. */
function forged(stored) {
  const even = Buffer.concat([stored, Buffer.alloc(stored.length % 2)]);
  const content = { length: even.length, checksum: adler32(even), compressed: true };
  return Buffer.concat([createHeader(content), even]);
}

function ramDisk() {
  const files = new FileSystem();
  files.createRamDisk(1 << 20);
  return files;
}

describe('reading', () => {
  it.each(Object.entries(FROZEN))('opens the frozen %s sample', async (kind, hex) => {
    const file = await readFile(saved(Buffer.from(hex, 'hex')));
    expect(file).toMatchObject({ kind, key: 7, type: 3, header: { name: 'frozen', time: 1e9 } });
    expect(Buffer.from(file.body).toString()).toBe('gamma');
  });

  it('says which format it found, with the flight status', async () => {
    const inputs = [
      Buffer.from('text'),
      await wrapped('text'),
      await wrapped('text', { compress: true }),
    ];
    const files = await Promise.all(inputs.map((bytes) => readFile(saved(bytes))));
    expect(files.map(({ kind, status, key, body }) => [kind, status, key, body.length])).toEqual([
      ['plain', 0x0200_0004, 0xffff_ffff, 4],
      ['headed', 0x0200_0008, 0xffff_ffff, 4],
      ['compressed', 0x0200_000c, 0xffff_ffff, 4],
    ]);
  });

  it('gives back any body, however it was cut up', async () => {
    const files = ramDisk();
    await fc.assert(
      fc.asyncProperty(fc.array(fc.uint8Array()), fc.boolean(), async (parts, compress) => {
        const header = await files.write('/ram/a', parts, { compress });
        expect(header.length % 2).toBe(0);
        expect(Buffer.from((await files.read('/ram/a')).body)).toEqual(Buffer.concat(parts));
      }),
    );
  });

  it.each([false, true])('streams a body of several chunks (compressed: %s)', async (compress) => {
    const body = randomBytes(2 ** 21 + 1);
    const bytes = await wrapped(body, { compress });
    expect(body.equals((await readFile(saved(bytes))).body)).toBe(true);
    const stored = bytes.subarray(32);
    expect(body.equals(compress ? inflateSync(stored) : stored.subarray(0, -1))).toBe(true);
  });

  it('looks inside gzip only on request', async () => {
    const path = saved(gzipSync(await wrapped('text', { key: 5 })));
    expect((await readFile(path)).kind).toBe('plain');
    expect((await readFile(path, { gunzip: true })).key).toBe(5);
  });

  it('takes any text for plain', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ maxLength: 60, size: 'max' }), async (text) => {
        const files = ramDisk();
        await files.writePlain('/ram/a', text);
        expect((await files.read('/ram/a')).kind).toBe('plain');
      }),
    );
  });
});

describe('damage', () => {
  it.each([
    ['', false],
    ['odd', false],
    ['compressed text', true],
  ])('is found after any one bit flips in %j', async (body, compress) => {
    const bytes = await wrapped(body, { compress, name: 'sample' });
    const files = ramDisk();
    for (let bit = 0; bit < 8 * bytes.length; bit++) {
      const at = bit >> 3;
      await files.writePlain('/ram/a', bytes.with(at, bytes[at] ^ (1 << (bit & 7))));
      expect((await files.check('/ram/a')).damage).toBe(at < 32 ? 'header' : 'body');
      await expect(files.open('/ram/a')).rejects.toMatchObject({ number: 0x0200_0003 });
    }
  });

  it.each([
    ['header', (bytes) => bytes.subarray(0, 20)],
    ['length', (bytes) => bytes.subarray(0, -1)],
    ['length', (bytes) => Buffer.concat([bytes, Buffer.from('\n')])],
    ['no-header', (bytes) => bytes.subarray(32)],
    ['no-header', () => Buffer.alloc(0)],
    ['compression', () => forged(Buffer.from('not zlib'))],
    ['compression', () => forged(Buffer.alloc(0))],
    ['compression', () => forged(deflateSync('some text').subarray(0, -5))],
    ['compression', () => forged(Buffer.concat([deflateSync('a'), Buffer.alloc(3 << 20)]))],
  ])('is named: %s (%#)', async (damage, spoil) => {
    const path = saved(spoil(await wrapped('text')));
    expect(await checkFile(path)).toMatchObject({ ok: false, damage, error: { file: path } });
  });

  it('is told from a header of another version', async () => {
    const bytes = await wrapped('text');
    bytes.writeUInt16BE(0x201c, 4);
    bytes.writeUInt32BE(adler32(bytes.subarray(4, 32)));
    await expect(openFile(saved(bytes))).rejects.toThrow(/version 1/);
  });

  it('is found if it happens after the file was opened', async () => {
    const bytes = await wrapped('text');
    const path = saved(bytes);
    const file = await openFile(path);
    writeFileSync(path, bytes.with(33, 0));
    const read = async () => {
      for await (const chunk of file.chunks()) void chunk;
    };
    await expect(read()).rejects.toMatchObject({ code: 'FILE_E_CORRUPT' });
    await file.close();
  });

  it('is found if a plain file shrinks after it was opened', async () => {
    const path = saved(Buffer.from('plain text'));
    const file = await openFile(path);
    truncateSync(path, 5);
    const read = async () => {
      for await (const chunk of file.chunks()) void chunk;
    };
    await expect(read()).rejects.toMatchObject({ damage: 'length', offset: 5 });
    await file.close();
  });

  it('is not written for a body that is not bytes', async () => {
    const path = saved(Buffer.from('old'));
    for (const body of [Uint32Array.of(1, 2), [Uint32Array.of(1, 2)], ['text']]) {
      await expect(writeFile(path, body)).rejects.toThrow('A body is text, a Uint8Array');
    }
    expect(readFileSync(path, 'utf8')).toBe('old');
  });

  it('refuses a limit that is no number', async () => {
    await expect(readFile(saved(), { maxBytes: NaN })).rejects.toThrow('maxBytes must be');
  });

  it('stops inflating at the limit', async () => {
    const file = await openFile(saved(forged(deflateSync(Buffer.alloc(1 << 24)))), {
      maxBytes: 100_000,
    });
    let size = 0;
    const read = async () => {
      for await (const chunk of file.chunks()) size += chunk.length;
    };
    await expect(read()).rejects.toMatchObject({ code: 'FBS_TOO_LARGE' });
    expect(size).toBeLessThanOrEqual(100_000);
    await file.close();
  });

  it.each([false, true])(
    'spares the old file when a source fails (compressed: %s)',
    async (compress) => {
      const path = saved(Buffer.from('old'));
      function* failing() {
        yield Buffer.from('new');
        throw new Error('source lost');
      }
      await expect(writeFile(path, failing(), { compress })).rejects.toThrow('source lost');
      expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['old', ['file']]);
    },
  );
});

describe('modules', () => {
  const source = 'export const answer = 6 * 7;';

  it('load by name and by id', async () => {
    const byName = await loadModule(saved(await wrapped(source, { compress: true, key: 9 })));
    expect([byName.exports.answer, byName.key]).toEqual([42, 9]);
    const files = ramDisk();
    await files.write('/ram/d000/f0000001', source);
    expect((await files.loadModule(0x2000_0001)).exports.answer).toBe(42);
  });

  it('never run before they verify', async () => {
    const bytes = await wrapped('globalThis.fbsModuleRan = 1;');
    const spoilt = bytes.with(bytes.indexOf('= 1') + 2, 0x32);
    await expect(loadModule(saved(spoilt))).rejects.toMatchObject({ code: 'FBS_CSBODY' });
    expect(globalThis.fbsModuleRan).toBeUndefined();
    await loadModule(saved(bytes));
    expect(globalThis.fbsModuleRan).toBe(1);
  });

  it.each([
    ['FBS_NAMENULL', async () => ''],
    ['FBS_NOOPEN', async () => `${saved()}.absent`],
    ['FBS_NOOPEN', async () => saved(Buffer.from(source))],
    ['FBS_SLURP', async () => saved((await wrapped(source)).subarray(0, -2))],
    ['FBS_ZLIBFAIL', async () => saved(forged(Buffer.from(source)))],
    ['FBS_IMEMALOC', async () => saved(await wrapped(source.repeat(9)))],
    ['FBS_OMEMALOC', async () => saved(await wrapped(source.repeat(9), { compress: true }))],
    ['FBS_LOADFAIL', async () => saved(await wrapped('export const = ;'))],
    ['FBS_LOADFAIL', async () => saved(await wrapped('import "./neighbour.js";'))],
  ])('fail with %s (%#)', async (code, prepare) => {
    const failure = { code, message: expect.not.stringContaining('base64') };
    await expect(loadModule(await prepare(), { maxBytes: 100 })).rejects.toMatchObject(failure);
  });
});
