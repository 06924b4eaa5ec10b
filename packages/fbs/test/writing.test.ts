import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@glast/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  adler32,
  checkFile,
  createHeader,
  FileSystem,
  openFile,
  openForWriting,
  readFile,
  verifyHeader,
  writeFile,
} from '../src/index.js';

const text = ({ body }: { body: Uint8Array }) => Buffer.from(body).toString();
const scratchFile = () => join(scratchFolder(), 'file');

it('writes in pieces what writeFile writes at once, and nothing before the commit', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.uint8Array()), fc.boolean(), async (pieces, compress) => {
      const [whole, pieced] = [scratchFile(), scratchFile()];
      const header = await writeFile(whole, Buffer.concat(pieces), { key: 9, compress });
      const file = await openForWriting(pieced, { key: 9, compress });
      await Promise.all(pieces.map((piece) => file.write(piece)));
      expect([file.status, existsSync(pieced)]).toEqual([0x0200_0000, false]);
      expect(await file.commit()).toEqual(header);
      expect(readFileSync(pieced)).toEqual(readFileSync(whole));
    }),
    { numRuns: 25 },
  );
});

it.each([false, true])('appends under the same label (compressed: %s)', async (compress) => {
  const path = scratchFile();
  await writeFile(path, 'odd', { key: 7, type: 3, name: 'log', compress });
  const file = await openForWriting(path, { append: true, key: 8 });
  await file.write('ity');
  expect(await file.commit()).toMatchObject({ key: 8, type: 3, name: 'log', compressed: compress });
  expect(text(await readFile(path))).toBe('oddity');
  await expect(file.write('late')).rejects.toThrow(/committed/);
});

it('does not give a damaged file a new checksum by appending to it', async () => {
  const path = scratchFile();
  await writeFile(path, 'body');
  writeFileSync(path, readFileSync(path).fill('x', 35));
  await expect(openForWriting(path, { append: true })).rejects.toMatchObject({
    code: 'FILE_E_CORRUPT',
  });
  expect(readdirSync(join(path, '..'))).toEqual(['file']);
});

it('keeps the old file after a failed write, and at the end of a block', async () => {
  const path = scratchFile();
  await writeFile(path, 'old');
  {
    await using file = await openForWriting(path);
    await file.write('new');
  }
  const file = await openForWriting(path);
  await expect(file.write('new', 0)).rejects.toThrow(/only a plain file/);
  await expect(file.commit()).rejects.toThrow(/only a plain file/);
  expect([text(await readFile(path)), readdirSync(join(path, '..'))]).toEqual(['old', ['file']]);
});

it.each(['/ram/notes', '/boot/notes'])('updates the plain file %s in place', async (name) => {
  const files = new FileSystem();
  files.createRamDisk(100);
  await files.mountFolder('/boot', scratchFolder());
  for (const writes of [
    [['abc'], ['def']],
    [['g'], ['CD', 2], ['GH', 6], ['i']],
  ]) {
    const file = await files.openForWriting(name, { plain: true, append: true });
    for (const [data, position] of writes) await file.write(data, position);
    expect(await file.commit()).toBeUndefined();
  }
  expect(text(await files.read(name))).toBe('abCDefGHi');
  await using file = await files.openForWriting(name, { plain: true });
  await expect(file.write('gap', 1)).rejects.toMatchObject({ code: 'FBS_RANGE' });
});

it('refuses to open a memory-mapped file for writing', async () => {
  const files = new FileSystem();
  files.mountMemory('/mem', { bytes: createHeader({ length: 0, checksum: 1 }), offsets: [0] });
  await expect(files.openForWriting('/mem/d000/f0000000')).rejects.toMatchObject({
    code: 'FILE_E_MMAPMODE',
  });
});

it('gives chunks that last, and closes at the end of a block', async () => {
  const [path, body] = [scratchFile(), Buffer.alloc(2_500_000, 'abcdefg')];
  await writeFile(path, body);
  const chunks: Uint8Array[] = [];
  const closed = await (async () => {
    await using file = await openFile(path);
    for await (const chunk of file) chunks.push(chunk);
    return file;
  })();
  expect([chunks.length, Buffer.concat(chunks).equals(body)]).toEqual([3, true]);
  await expect(closed.chunks().next()).rejects.toThrow();
});

it.each([
  ['a size of 26', 0x401a],
  ['a size of 30', 0x401e],
  ['version 1', 0x201c],
  ['padding on no body', 0x401d],
])('refuses a header whose checksum holds, with %s', async (_, control) => {
  const header = Buffer.from(createHeader({ length: 0, checksum: 1 }));
  header.writeUInt16BE(control, 4);
  header.writeUInt32BE(adler32(header.subarray(4)));
  const path = scratchFile();
  writeFileSync(path, header);
  expect(verifyHeader(header)).toBe(false);
  expect(await checkFile(path)).toMatchObject({ ok: false, error: { code: 'FBS_VERSION' } });
});
