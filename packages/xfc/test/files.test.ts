import { compileConfig } from '@glast/gfc';
import { GlastError } from '@glast/status';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPlan, type ReadPlanOptions, readSettings } from '../src/files/index.js';
import { DIAGNOSTIC_DUMP, ENGINES_DUMP, GAMMA_DUMP, MIP_DUMP } from './dumps.js';

const settingsOf = (text: string | Uint8Array) => readSettings(Buffer.from(text), { file: 'f' });

function read(
  files: Record<string, string>,
  options: Partial<ReadPlanOptions> = {},
  plan = 'plan',
) {
  return readPlan(plan, {
    ...options,
    read: async (name) => {
      if (name in files) return Buffer.from(files[name]);
      throw new GlastError('IO_READ', 'there is no such file.', { file: name });
    },
  });
}

describe('an XML dump', () => {
  it("gives the gamma filter's limits in MeV, with flight's two switches", () => {
    const { kind, value } = settingsOf(GAMMA_DUMP);
    expect(kind).toBe('config');
    expect(value).toMatchObject({
      acd: { topSideEmax: 4, topSideFilterEmax: 8, splashEmax: 12, splashCount: 5 },
      atf: { emax: 24 },
      zbottom: { emin: 28 },
      cal: { epass: 32, emin: 36, emax: 40, layer0RatioLo: 11, layer0RatioHi: 12 },
      tkr: {
        row2Emax: 52,
        row01Emax: 56,
        topEmax: 60,
        zeroTkrEmin: 64,
        twoTkrEmax: 68,
        skirtEmax: 72,
      },
      mask: 0x0020_0400,
      rejectNonPhysics: true,
    });
    const prescale = {
      input: 0,
      passThrough: 0,
      output: 7,
      vetoes: { ZBOTTOM: 9 },
      firstTick: true,
    };
    expect(value.prescale).toEqual(prescale);
  });

  it('gives the other filters and the engines theirs', async () => {
    const handlers = [
      { filter: 'mip', config: 'm' },
      { filter: 'diagnostic', config: 'd' },
    ];
    const files = { m: MIP_DUMP, d: DIAGNOSTIC_DUMP, e: ENGINES_DUMP };
    const plan = await read({ ...files, plan: JSON.stringify({ handlers, engines: 'e' }) });
    expect(plan.configOf(3)).toMatchObject({
      mask: 0x4800_0000,
      prescale: { vetoes: { LYR_COUNTS: 3 } },
      cal: { lowMeV: 2, highMeV: 30, layers: 4 },
    });
    expect(plan.configOf(5)).toMatchObject({ mask: 0x0001_8000, classes: [...Array(256).keys()] });
    expect(plan.configOf(5).prescale.vetoes).toMatchObject({ ENGINE_7: 0, ENGINE_14: 2 });
    expect([plan.engines.byConditions[0xf9], plan.engines.engines[10].prescale]).toEqual([9, 11]);
    expect(settingsOf(ENGINES_DUMP)).toEqual({ kind: 'engines', value: plan.engines });
  });

  it('is a plan of its filter alone, or replaces that filter in a plan', async () => {
    const files = { d: DIAGNOSTIC_DUMP };
    expect((await read(files, {}, 'd')).handlers).toEqual([{ id: 5, name: 'diagnostic' }]);
    expect(settingsOf(DIAGNOSTIC_DUMP)).toMatchObject({
      kind: 'plan',
      value: { handlers: [{ filter: 'diagnostic' }] },
    });
    expect((await read(files, { config: 'd' }, 'flight2008')).configOf(5).mask).toBe(0x0001_8000);
    await expect(read(files, { config: 'd' }, 'default')).rejects.toThrow(
      'd configures the diagnostic filter, which the plan default does not run.',
    );
  });

  it.each<[string, (text: string) => string | Uint8Array]>([
    ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['blank lines and comments', (text) => `\n\n${text.replace('<FMX>', '<!-- mine --><FMX>')}\n`],
    ['lower case', (text) => text.toLowerCase()],
    ['spaces around values', (text) => text.replace(/>(\w+)</g, '> <![CDATA[$1]]>\n<')],
  ])('is the same with %s', (_, save) => {
    expect(settingsOf(save(GAMMA_DUMP))).toEqual(settingsOf(GAMMA_DUMP));
  });

  it.each([
    [
      '<FMX_VERSION>1',
      '<FMX_VERSION>3',
      'line 4: <FMX_VERSION> is 3, whose status bits are not known.',
    ],
    ['0x00200400', '0x00200800', 'line 8: <Enabled> has the bits 0x800, which are no cuts'],
    ['line="10">0', 'line="10">4', 'line 30: <Prescale> samples bit 10, which is no cut'],
    ['line="10"', 'line="11"', 'line 30: <Prescale> is given twice for line 11.'],
    ['line="10"', 'line="32"', 'must have as its line a whole number from 0 to 31, not "32".'],
    [/<Prescale line="10">.*/, '', '<Prescalers> has no <Prescale> for line 10.'],
    [
      'Pass>8',
      'Pass>8,5',
      '<Energy_Pass> must hold a whole number from 0 to 536870911, not "8,5".',
    ],
    ['Pass>8', 'Pass>', 'not "".'],
    ['Pass>8', 'Pass>8<a/>', 'must hold a whole number'],
    [/<Energy_Pass>.*/, '', '<GFC_CAL> has no <Energy_Pass>.'],
    [/<GFC_ATF>[^]*<\/GFC_ATF>/, '', '<GFC_Params> has no <GFC_ATF>.'],
    [/<Energy_Pass>.*/, '$&$&', '<Energy_Pass> is given twice.'],
    [/Energy_Pass/g, 'Energy_Low', '<Energy_Low> is not known in <GFC_CAL>.'],
    [/GFC_DB/g, 'HFC_DB', 'configures the heavy-ion filter, which is not built in'],
    [/FSW/g, 'html', '<html> is not a dump of the gamma'],
    ['</FSW>', '<MFC_DB_schema/></FSW>', 'is a second configuration.'],
    [/<\/GFC_TKR>[^]*/, '', 'this is not valid XML: unclosed tag'],
    [/<FSW>[^]*/, '<LATC_XML><GEM/></LATC_XML>', 'is not the file of the trigger engines.'],
    ['<FMX>', `<FMX>${'<a/>'.repeat(10_000)}`, 'it has over 10000 elements.'],
  ])('is refused with %s changed', (from, to, message) => {
    expect(() => settingsOf(GAMMA_DUMP.replace(from, to))).toThrow(message);
  });

  it('is read or refused by name, whatever is cut out of it', () => {
    const dumps = fc.constantFrom(GAMMA_DUMP, MIP_DUMP, ENGINES_DUMP);
    fc.assert(
      fc.property(
        dumps,
        fc.nat(1500),
        fc.nat(60),
        fc.string({ maxLength: 2 }),
        (dump, at, cut, put) => {
          let outcome: unknown;
          try {
            outcome = settingsOf(dump.slice(0, at) + put + dump.slice(at + cut));
          } catch (error) {
            outcome = error instanceof GlastError && { kind: error.file };
          }
          expect(outcome).toHaveProperty('kind', expect.any(String));
        },
      ),
    );
  });
});

it.each([
  ['{ cal: { epass: 4 }, }', 'config'],
  ['{ "base": "flight2008" }', 'config'],
  ['{ "base": "july2004" }', 'calibration'],
  ['{ "Ends": [] }', 'calibration'],
  ['{ "base": "flight2008", "changes": [] } // mine', 'plan'],
])('takes %s for a %s', (text, kind) => {
  expect(settingsOf(text).kind).toBe(kind);
});

describe('a plan file', () => {
  it('names other files, and yields to options', async () => {
    const files = {
      plan: '{ handlers: [{ filter: "gamma", config: "cuts" }], calibration: "cal" }',
      cuts: '{ "mask": 0 }',
      cal: '{ "pedestalByRange": [1, 2, 3, 4] }',
    };
    const plan = await read(files);
    expect([plan.name, plan.configOf(1).mask, plan.calibration.pedestalByRange]).toEqual([
      'plan',
      0,
      [1, 2, 3, 4],
    ]);
    expect(plan.keys.map(({ source }) => source)).toEqual(['cuts', 'cal']);
    const other = await read(files, { config: 'GAMMA_NORMAL', calibration: 'july2004' });
    expect(other.configOf(1)).toBe(compileConfig('flight2008'));
    expect(other.keys.map(({ source }) => source)).toEqual(['gamma_normal', 'july2004']);
  });

  const gamma = (config: string) => `{ handlers: [\n{ filter: "gamma",\nconfig: ${config} }] }`;
  it.each([
    [
      gamma('{ cal: {\nepas: 1 } }'),
      'plan, line 4: "handlers[0].config.cal.epas" is not a known key.',
    ],
    [gamma('"bad"'), 'bad, line 2: "mask" must be'],
    [
      gamma('"fligth2008"'),
      'plan, line 3: fligth2008: there is no such file. The names that need no file are default, ',
    ],
    [
      gamma('"mip"'),
      'mip: it holds a configuration of the mip filter, not a configuration of the gamma filter.',
    ],
    [gamma('"plan"'), 'The file looks like a plan, not a configuration of the gamma filter.'],
    [gamma('7'), 'plan, line 3: a file can be read by its id only by the command, or in Node.'],
    ['{ handlers: [{ module: "m" }] }', 'a module can be loaded only by'],
    ['{ base: "default", devices: {} }', 'a device can be mounted only by'],
    ['{ base: "default", engines: "bad" }', 'bad: it does not hold a dump of the trigger engines.'],
    ['{ tkr: {} }', 'The file looks like a configuration of the gamma filter, not a plan.'],
    ['"flight2008"', 'the top level must be an object'],
    ['{ mode: 1,\nmode: 2 }', 'plan, line 2: "mode" is given twice.'],
    ['{ mode }', 'plan, line 1: this is not valid JSON.'],
    [' ', 'plan: the file is empty.'],
    ['['.repeat(50_000), 'nested too deeply'],
    [`[${'1,'.repeat(120_000)}]`, 'it has over 120,000 values.'],
    [ENGINES_DUMP, 'it holds a dump of the trigger engines, not a plan.'],
  ])('is refused with its file and line, case %#', async (plan, message) => {
    await expect(read({ plan, bad: '{\n"mask": "most" }', mip: MIP_DUMP })).rejects.toThrow(
      message,
    );
  });
});
