import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@glast/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  adler32,
  createHeader,
  DeviceTable,
  FileSystem,
  joinFileId,
  splitFileId,
} from '../src/index.js';

const codeOf = (promise) =>
  promise.then(
    () => 'done',
    (error) => error.code,
  );
const textOf = async (files, name) => Buffer.from((await files.read(name)).body).toString();

describe('ids and paths', () => {
  it('follow the flight masks', () => {
    expect(splitFileId(0x6140_0007)).toEqual({ device: 3, directory: 5, file: 7 });
    expect(new DeviceTable().pathOf(0x6140_0007)).toBe('/ee1/d005/f0000007');
  });

  it('agree for every id', () => {
    const table = new DeviceTable({ userDevices: ['/home/lat'] });
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 0xffff_ffff }), (id) => {
        expect([joinFileId(splitFileId(id)), table.idOf(table.pathOf(id))]).toEqual([id, id]);
      }),
    );
  });

  it('differ between the tables', () => {
    const old = new DeviceTable({ edition: 2007, userDevices: ['/a'] });
    expect(old.names.slice(4)).toEqual(['/tmp', '/a', '/usr1']);
    expect(new DeviceTable().names.slice(4)).toEqual(['/mem', '/mm0', '/mm1', '/tmp']);
    expect(() => old.pathOf(0xe000_0000)).toThrow(/device number must be .* 0 to 6/);
  });

  it('refuse what is out of range', () => {
    expect(() => joinFileId({ device: 0, directory: 128, file: 0 })).toThrow(/directory/);
    expect(() => splitFileId(2 ** 32)).toThrow(/file id/);
    for (const path of [
      '/ram/d128/f0000000',
      '/ram/d000/f4194304',
      '/x/d000/f0000000',
      '/ram/d0/f1',
    ]) {
      expect(new DeviceTable().idOf(path)).toBeUndefined();
    }
    for (const name of ['data', '/..', '/ram', '/ram/inner', `/${'x'.repeat(250)}`]) {
      expect(() => new DeviceTable({ userDevices: [name] })).toThrow(/cannot name a device/);
    }
  });
});

describe('a host folder', () => {
  async function mounted(options = {}) {
    const outside = scratchFolder();
    const folder = join(outside, 'device');
    mkdirSync(folder);
    const files = new FileSystem();
    await files.mountFolder('/boot', folder, options);
    return { files, folder, outside };
  }

  it('stores, lists and removes', async () => {
    const { files, folder } = await mounted();
    await files.write(1, 'one');
    await files.writePlain('/boot/notes.txt', 'two');
    expect(await files.list('/boot')).toEqual(['/boot/d000/f0000001', '/boot/notes.txt']);
    expect([await textOf(files, 1), readFileSync(join(folder, 'notes.txt'), 'utf8')]).toEqual([
      'one',
      'two',
    ]);
    await files.remove(1);
    await expect(files.open(1)).rejects.toThrow(/^\/boot\/d000\/f0000001: .*no such file/);
  });

  it('lets no path out', async () => {
    const { files, folder, outside } = await mounted();
    writeFileSync(join(outside, 'other'), 'kept');
    symlinkSync(outside, join(folder, 'up'));
    symlinkSync(join(outside, 'other'), join(folder, 'link'));
    const paths = [
      '../other',
      'a/../../other',
      '..\\other',
      '/other',
      'up/other',
      'up/new/file',
      'link',
    ];
    for (const path of [...paths.map((rest) => `/boot/${rest}`), '/bootleg/a', 'other']) {
      const calls = [files.open(path), files.write(path, 'x'), files.remove(path)];
      expect(await Promise.all(calls.map(codeOf))).toEqual(Array(3).fill('FBS_PATH'));
    }
    expect(readdirSync(outside)).toEqual(['device', 'other']);
    expect(readFileSync(join(outside, 'other'), 'utf8')).toBe('kept');
  });

  it('does not write through a link to something that is not there yet', async () => {
    const { files, folder, outside } = await mounted();
    for (const name of ['file', 'folder']) symlinkSync(join(outside, name), join(folder, name));
    await files.write('/boot/file', 'x');
    expect(await codeOf(files.write('/boot/folder/file', 'x'))).toBe('IO_WRITE');
    expect(readdirSync(outside)).toEqual(['device']);
  });

  it('can be read-only, and must be mounted', async () => {
    const { files } = await mounted({ readOnly: true });
    await expect(files.write(1, 'x')).rejects.toThrow(/read-only/);
    await expect(files.open('/ram/a')).rejects.toThrow(/nothing is mounted on \/ram/);
  });
});

describe('the RAM disk', () => {
  it('holds exactly its size, and keeps the old file when a write does not fit', async () => {
    const anyStep = fc.tuple(fc.constantFrom('/ram/a', '/ram/b', '/ram/c'), fc.option(fc.nat(70)));
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep), async (steps) => {
        const files = new FileSystem();
        files.createRamDisk(100);
        const model = new Map();
        for (const [path, size] of steps) {
          if (size === null) {
            expect(await codeOf(files.remove(path))).toBe(model.delete(path) ? 'done' : 'IO_WRITE');
            continue;
          }
          const fits = [...new Map(model).set(path, size).values()].reduce((a, b) => a + b) <= 100;
          const halves = [size >> 1, size - (size >> 1)].map((half) => new Uint8Array(half));
          expect(await codeOf(files.writePlain(path, halves))).toBe(fits ? 'done' : 'FBS_FULL');
          if (fits) model.set(path, size);
        }
        for (const [path, size] of model) expect((await files.read(path)).body).toHaveLength(size);
      }),
    );
  });

  it('counts writes that are under way', async () => {
    const files = new FileSystem();
    files.createRamDisk(100);
    const writes = ['/ram/a', '/ram/b'].map((path) => files.writePlain(path, new Uint8Array(60)));
    expect(await Promise.all(writes.map(codeOf))).toEqual(['done', 'FBS_FULL']);
  });
});

describe('a memory-mapped device', () => {
  const body = Buffer.from('boot');
  const bytes = Buffer.concat([
    Buffer.alloc(8),
    createHeader({ length: 4, checksum: adler32(body) }),
    body,
    body,
  ]);
  const path = (file) => `/mm0/d000/f000000${file}`;

  it('gives each documented status', async () => {
    const files = new FileSystem();
    files.mountMemory('/mm0', { bytes, offsets: [8, 0, 999] });
    expect(await textOf(files, path(0))).toBe('boot');
    const open = await files.open(path(0));
    const failures = [
      files.write(path(0), 'x'),
      files.open(path(3)),
      files.open('/mm1/d000/f0000000'),
      files.open(path(0)),
      files.open(path(2)),
      files.open(path(1)),
      files.remove(path(0)),
    ].map((call) => call.catch((error) => error.number - 0x0200_0000));
    expect(await Promise.all(failures)).toEqual([0x1b, 0x1f, 0x23, 0x27, 0x2b, 0x2f, 0x33]);
    await open.close();
    expect((await files.check(path(0))).ok).toBe(true);
  });

  it('is not in the 2007 table', () => {
    const files = new FileSystem({ edition: 2007 });
    expect(() => files.mountMemory('/mm0', { bytes, offsets: [] })).toThrow(/is not one of/);
  });
});

describe('an EEPROM bank', () => {
  const path = (file) => `/ee1/d001/f000000${file}`;
  const contents = (folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'hex'))
      .sort();

  async function formatted() {
    const folder = join(scratchFolder(), 'bank');
    const files = new FileSystem();
    await files.formatEeprom(1, folder);
    for (const file of [0, 1, 2, 3, 4]) await files.write(path(file), `file ${file}`);
    const spoil = (file, change) => {
      const host = join(folder, path(file).slice(5));
      writeFileSync(host, change(readFileSync(host)));
    };
    return { files, folder, spoil };
  }

  it('mounts again, only if formatted, and holds only headed, numbered files', async () => {
    const { folder } = await formatted();
    const files = new FileSystem();
    await files.mountEeprom(0, folder);
    expect(await textOf(files, '/ee0/d001/f0000002')).toBe('file 2');
    expect(readdirSync(folder)).toEqual(['.fbs-eeprom-1', 'd001']);
    expect(await codeOf(files.mountEeprom(1, scratchFolder()))).toBe('FBS_DEVICE');
    expect(await codeOf(files.mountEeprom(2, folder))).toBe('FBS_RANGE');
    expect(await codeOf(files.writePlain(0x4000_0000, 'x'))).toBe('FBS_DEVICE');
    expect(await codeOf(files.write('/ee0/.fbs-eeprom-1', 'x'))).toBe('FBS_PATH');
  });

  it('finds every corrupt file, and repairs without deleting', async () => {
    const { files, folder, spoil } = await formatted();
    spoil(0, (bytes) => bytes.with(9, 0));
    spoil(1, (bytes) => bytes.with(33, 0));
    spoil(2, (bytes) => bytes.subarray(0, 35));
    spoil(3, (bytes) => bytes.fill(0, 0, 32));
    writeFileSync(join(folder, 'd001/.glast-0123456789ab.partial'), 'half');
    writeFileSync(join(folder, 'notes.txt'), 'mine');
    const before = contents(folder);
    const kinds = ['unfinished', 'header', 'body', 'length', 'no-header', 'foreign'];
    expect((await files.checkEeprom(1)).map(({ kind }) => kind)).toEqual(kinds);
    expect((await files.repairEeprom(1)).filter(({ movedTo }) => movedTo)).toHaveLength(5);
    expect(await files.checkEeprom(1)).toMatchObject([{ kind: 'foreign', path: '/ee1/notes.txt' }]);
    expect(await files.list('/ee1')).toEqual([path(4)]);
    expect(contents(folder)).toEqual(before);
  });

  it('keeps what earlier repairs moved aside, through a format too', async () => {
    const { files, folder, spoil } = await formatted();
    for (const text of ['first', 'second']) {
      await files.write(path(0), 'new');
      spoil(0, () => text);
      await files.repairEeprom(1);
    }
    await files.formatEeprom(1, folder);
    expect(await files.list('/ee1')).toEqual([]);
    expect(readdirSync(join(folder, 'lost+found'))).toEqual(['d001-f0000000', 'd001-f0000000.2']);
  });

  it('refuses to format over foreign files', async () => {
    const { files, folder } = await formatted();
    writeFileSync(join(folder, 'd001/thesis.tex'), 'mine');
    const before = contents(folder);
    await expect(files.formatEeprom(1, folder)).rejects.toThrow(/d001\/thesis.tex/);
    expect(await codeOf(files.formatEeprom(1, join(folder, 'd001')))).toBe('FBS_FOREIGN');
    expect(contents(folder)).toEqual(before);
  });
});
