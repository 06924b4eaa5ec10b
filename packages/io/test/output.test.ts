import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { AtomicFile, OutputFolder, writeFileAtomically } from '../src/node/index.js';

const built = new URL('../dist/node/index.js', import.meta.url).href;
const program = (body: string) => [
  '--input-type=module',
  '-e',
  `import * as io from '${built}'; ${body}`,
];
const contents = (folder: string) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]),
  );

describe('a file', () => {
  it('is made at the end of a dangling link', async () => {
    const folder = scratchFolder();
    fs.symlinkSync('second', join(folder, 'first'));
    fs.symlinkSync('target', join(folder, 'second'));
    await writeFileAtomically(join(folder, 'first'), 'new');
    expect(fs.readlinkSync(join(folder, 'first'))).toBe('second');
    expect(fs.readFileSync(join(folder, 'target'), 'utf8')).toBe('new');
  });

  it('refuses links that lead in a circle', async () => {
    const path = join(scratchFolder(), 'loop');
    fs.symlinkSync('loop', path);
    await expect(writeFileAtomically(path, 'new')).rejects.toThrow(/in a circle/);
  });

  it.each([0o664, 0o600, 0o777])('keeps the mode %i of the one it replaces', async (mode) => {
    const path = join(scratchFolder(), 'file');
    fs.writeFileSync(path, 'old');
    fs.chmodSync(path, mode);
    await writeFileAtomically(path, 'new');
    expect(fs.statSync(path).mode & 0o777).toBe(mode);
  });

  it('is gzip when asked', async () => {
    const path = join(scratchFolder(), 'file');
    const parts = Array.from({ length: 30 }, (_, part) =>
      Array.from({ length: 5000 }, (_, index) => index * 7919 * part).join(),
    );
    await writeFileAtomically(path, parts, { gzip: true });
    expect(gunzipSync(fs.readFileSync(path)).toString()).toBe(parts.join(''));
  });

  it('can be followed as it grows, and spares the old one until then', async () => {
    const path = join(scratchFolder(), 'file');
    fs.writeFileSync(path, 'old');
    await using file = await AtomicFile.create(path, { inPlace: true, gzip: true });
    expect(fs.readFileSync(path, 'utf8')).toBe('old');
    await file.write('first');
    const soFar = gunzipSync(fs.readFileSync(path), { finishFlush: constants.Z_SYNC_FLUSH });
    expect(soFar.toString()).toBe('first');
  });

  it('keeps writes in order that were not waited for', async () => {
    const path = join(scratchFolder(), 'file');
    const file = await AtomicFile.create(path);
    for (let digit = 0; digit < 10; digit++) void file.write(String(digit));
    await file.commit();
    expect(fs.readFileSync(path, 'utf8')).toBe('0123456789');
  });

  it.each(['-', '/dev/stdout', '/dev/fd/1', 'link'])('named %s adds to a log', (name) => {
    const cwd = scratchFolder();
    fs.symlinkSync('/dev/stdout', join(cwd, 'link'));
    fs.writeFileSync(join(cwd, 'log'), 'old ');
    const log = fs.openSync(join(cwd, 'log'), 'a');
    const words = program(`await io.writeFileAtomically('${name}', 'new');`);
    spawnSync(process.execPath, words, { cwd, stdio: ['ignore', log, 'inherit'] });
    fs.closeSync(log);
    expect(fs.readFileSync(join(cwd, 'log'), 'utf8')).toBe('old new');
    expect(fs.readdirSync(cwd)).toEqual(['link', 'log']);
  });
});

describe('a folder', () => {
  function earlierRun() {
    const path = scratchFolder();
    for (const name of ['a', 'b', 'c', 'notes']) fs.writeFileSync(join(path, name), 'old');
    return path;
  }
  const untouched = { a: 'old', b: 'old', c: 'old', notes: 'old' };

  it('has its files replaced together, and loses those of the last run alone', async () => {
    const path = earlierRun();
    const folder = await OutputFolder.hold(path);
    await folder.write('a', 'new');
    await folder.write('b', 'new');
    expect(contents(path)).toMatchObject(untouched);
    await folder.replace(['a', 'c', 'd']);
    await folder.release();
    expect(contents(path)).toEqual({ a: 'new', b: 'new', notes: 'old' });
  });

  it('keeps all of the old files if one write has failed', async () => {
    const path = earlierRun();
    const folder = await OutputFolder.hold(path);
    await folder.write('a', 'new');
    const second = await folder.create('b', { gzip: true });
    await expect(second.write('new', 9)).rejects.toThrow();
    await expect(folder.replace(['c'])).rejects.toMatchObject({ code: 'IO_WRITE' });
    await folder.release();
    expect(contents(path)).toEqual(untouched);
  });

  it('puts the old files back if one rename fails', async () => {
    const path = earlierRun();
    const folder = await OutputFolder.hold(path);
    await folder.write('a', 'new');
    await folder.write('d', 'new');
    fs.mkdirSync(join(path, 'd'));
    await expect(folder.replace(['c'])).rejects.toThrow(/d: cannot write: it is a folder/);
    await folder.release();
    fs.rmdirSync(join(path, 'd'));
    expect(contents(path)).toEqual(untouched);
  });

  it('takes away the folders that it made for files that were dropped, and no other', async () => {
    const path = scratchFolder();
    const folder = await OutputFolder.hold(join(path, 'new', 'run'));
    await folder.write('a', 'half');
    await folder.release();
    expect(fs.readdirSync(path)).toEqual([]);
  });

  it('goes to one of many that come together', async () => {
    const path = scratchFolder();
    const results = await Promise.allSettled([1, 2, 3].map(() => OutputFolder.hold(path)));
    const holders = results.filter((result) => result.status === 'fulfilled');
    expect(holders).toHaveLength(1);
    await holders[0]!.value.release();
    expect(contents(path)).toEqual({});
  });

  it('is refused while its holder lives, and free once that is killed', async () => {
    const path = scratchFolder();
    const body = `const folder = await io.OutputFolder.hold('.'); await folder.write('a', 'half');
      console.log(); setInterval(() => folder, 1000);`;
    const holder = spawn(process.execPath, program(body), { cwd: path });
    await once(holder.stdout, 'data');
    const refusal = await OutputFolder.hold(path).catch((error) => error);
    holder.kill('SIGKILL');
    await once(holder, 'close');
    expect(refusal.code).toBe('IO_BUSY');
    expect(refusal.message).toContain(`process ${holder.pid} is writing`);
    await using folder = await OutputFolder.hold(path);
    expect(folder.leftovers.map((file) => fs.readFileSync(file, 'utf8'))).toEqual(['half']);
  });

  it("respects another machine's claim until it goes stale", async () => {
    const path = scratchFolder();
    const claim = join(path, '.glast-0-12-34-ab.lock');
    fs.writeFileSync(claim, '');
    await expect(OutputFolder.hold(path)).rejects.toThrow(/another machine/);
    fs.utimesSync(claim, 1e9, 1e9);
    await (await OutputFolder.hold(path)).release();
    expect(contents(path)).toEqual({});
  });
});
