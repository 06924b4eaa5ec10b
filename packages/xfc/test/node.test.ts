import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { contentKey } from '@glast/efc';
import { FileSystem, writeFile } from '@glast/fbs';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { encodeEvent, PlanRun } from '../src/index.js';
import { loadPlan } from '../src/node/index.js';
import { GAMMA_DUMP } from './dumps.js';

const EVERY_NTH = `export default ({ n }) => {
  let seen = 0;
  return { id: 6, name: 'nth', keeps: () => ++seen % n === 0 };
};`;

/** Gives paths in a new folder, and writes the file if it is given content. */
function folder() {
  const root = scratchFolder();
  return (name: string, content?: object | string) => {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    const isData = typeof content === 'object' && !(content instanceof Uint8Array);
    if (content !== undefined) writeFileSync(path, isData ? JSON.stringify(content) : content);
    return path;
  };
}

it('finds files beside the plan, gzipped or headed, and takes the keys of headers', async () => {
  const at = folder();
  at('plans/gamma.xml.gz', gzipSync(GAMMA_DUMP));
  await writeFile(at('cal.bin'), '{ "base": "july2004" }', { key: 9, compress: true });
  const source = {
    handlers: [{ filter: 'gamma', config: 'gamma.xml.gz' }],
    calibration: '../cal.bin',
  };
  const plan = await loadPlan({ plan: at('plans/a.json', source) });
  expect(plan.setupOf('normal').keys).toMatchObject({
    configuration: contentKey(plan.configOf(1)),
    calibration: 9,
  });

  await writeFile(at('plans/a.bin'), JSON.stringify(source), { key: 42 });
  const keyOf = async (config?: string) =>
    (await loadPlan({ plan: at('plans/a.bin'), config })).setupOf('normal').keys.configuration;
  await writeFile(at('keyless.bin'), '{ "mask": 0 }');
  expect([await keyOf(), await keyOf('default'), await keyOf(at('keyless.bin'))]).toEqual([
    42,
    0,
    await keyOf(at('plain.json', { mask: 'allCuts' })),
  ]);
});

it('refuses a file of over 8 MiB, even if it is small when gzipped', async () => {
  const config = folder()('big.gz', gzipSync(' '.repeat((8 << 20) + 1)));
  await expect(loadPlan({ config })).rejects.toThrow('it is over 8 MiB.');
});

describe('a module', () => {
  it('makes one handler for each config, which modes share', async () => {
    const at = folder();
    await writeFile(at('nth.bin'), EVERY_NTH);
    const nth = (n: number) => [{ module: 'nth.bin', config: { n } }];
    const changes = [
      { event: 1, mode: 'solar' },
      { event: 3, mode: 'burst0' },
    ];
    const source = { modes: { normal: nth(2), solar: nth(2), burst0: nth(3) }, changes };
    const plan = await loadPlan({ plan: at('plan.json', source) });
    const run = new PlanRun(plan);
    const results = Array.from({ length: 6 }, () => run.add(encodeEvent({})));
    expect(results.map(({ kept }) => Number(kept))).toEqual([0, 1, 0, 0, 0, 1]);
    expect(results.map(({ handlers }) => handlers[0].configuration)).toEqual([1, 1, 1, 2, 2, 2]);
    expect(plan.keys[0].handlers[0].key).toBe(
      contentKey([contentKey(Buffer.from(EVERY_NTH)), { n: 2 }]),
    );
  });

  it('never runs unless it verifies', async () => {
    const at = folder();
    const code = 'globalThis.hasRun = true;';
    const plan = at('plan.json', '{ handlers: [\n{ module: "m" }] }');
    at('m', code);
    await expect(loadPlan({ plan })).rejects.toThrow(
      /plan.json, line 2: .*m: a module runs only .*glast file wrap/,
    );
    await writeFile(at('m'), code);
    at('m', Buffer.from(readFileSync(at('m'), 'latin1').replace('true', '1234'), 'latin1'));
    await expect(loadPlan({ plan })).rejects.toMatchObject({ code: 'FBS_CSBODY', line: 2 });
    expect(globalThis).not.toHaveProperty('hasRun');
  });

  it.each([
    [
      'export const id = 6;',
      undefined,
      'its default export must be, or make, a handler with keeps()',
    ],
    ['export default { id: 6, handle: () => 1 };', undefined, 'with keeps() and no handle()'],
    [
      'export default { keeps: () => true };',
      undefined,
      "its handler's id must be a whole number from 0 to 31, not undefined.",
    ],
    ['export default { id: 6, summaryWords: 64, keeps() {} };', undefined, 'from 0 to 63'],
    ['export default { id: 1, keeps() {} };', undefined, 'has the id 1, as has gamma before it.'],
    ['export default { id: 6, keeps() {} };', 3, 'its default export must be a function of that.'],
    [EVERY_NTH, undefined, 'the module failed to make its handler: '],
    ['export default {', undefined, 'the module failed to load'],
  ])('is refused: %s', async (code, config, message) => {
    const at = folder();
    await writeFile(at('m'), code);
    const plan = at('plan.json', { handlers: ['gamma', { module: 'm', config }] });
    await expect(loadPlan({ plan })).rejects.toThrow(message);
  });
});

describe('a device', () => {
  async function bank(path: string, mask: number) {
    const files = new FileSystem();
    await files.formatEeprom(0, path);
    await files.write(0x4040_0001, JSON.stringify({ mask }), { key: 1 });
    await files.write(0x4040_0002, EVERY_NTH, { key: 2, compress: true });
    await files.write(0x4040_0003, '{ handlers: [{ filter: "gamma", config: 0x40400001 }] }', {
      key: 3,
    });
    return path;
  }

  it("holds files that a plan names by id or by path, and the caller's folder wins", async () => {
    const at = folder();
    await bank(at('bank'), 0x4000);
    const plan = at('plan.json', {
      devices: { '/ee0': 'bank' },
      handlers: [
        { filter: 'gamma', config: '/ee0/d001/f0000001' },
        { module: '0x40400002', config: { n: 1 } },
      ],
    });
    const loaded = await loadPlan({ plan });
    expect(loaded.keys[0].handlers).toMatchObject([
      { key: 1, source: '/ee0/d001/f0000001', settings: { mask: 0x4000 } },
      { key: contentKey([2, { n: 1 }]), source: '/ee0/d001/f0000002' },
    ]);
    const devices = { '/ee0': await bank(at('other'), 0x8000) };
    expect((await loadPlan({ plan, devices })).configOf(1).mask).toBe(0x8000);
    expect((await loadPlan({ plan: 0x4040_0003, devices })).keys[0]).toMatchObject({
      key: 3,
      handlers: [{ key: 1 }],
    });
  });

  it('must be mounted, known and there', async () => {
    await expect(loadPlan({ config: 0x4040_0001 })).rejects.toThrow(
      'file id 0x40400001 is /ee0/d001/f0000001, but no folder is mounted on /ee0.',
    );
    await expect(loadPlan({ devices: { '/ee2': '.' } })).rejects.toThrow(
      '"devices./ee2" is not a known key.',
    );
    const plan = folder()('plan.json', '{ base: "default",\ndevices: { "/ee0": "none" } }');
    await expect(loadPlan({ plan })).rejects.toThrow(/plan.json, line 2: .*none/);
  });
});
