import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  CALIBRATIONS,
  compileCalibration,
  compileConfig,
  CONFIGS,
  convertStatus,
  FilterError,
  MASKS,
  STATUS,
  STATUS_LAYOUTS,
  VETOES,
} from '../src/index.js';

const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

describe('a configuration', () => {
  it('opens this frozen sample of version 1', () => {
    const sample = `{
      "version": 1, "about": "A sample", "base": "legacy2004",
      "acd": { "topSideEmax": 41, "topSideFilterEmax": "0.3 GeV", "splashCount": 5 },
      "atf": { "emax": "off" }, "zbottom": { "emin": "off" }, "cal": { "epass": "2.25MeV" },
      "tkr": { "stopAtFirstMatch": false }, "mask": ["TOP", "HI_ENERGY"],
      "prescale": { "passThrough": 100, "vetoes": { "TOP": 7 } }
    }`;
    expect(compileConfig(JSON.parse(sample))).toEqual({
      version: 1,
      acd: { topSideEmax: 41, topSideFilterEmax: 1200, splashEmax: -2_147_483_648, splashCount: 5 },
      atf: { emax: -2_147_483_648 },
      zbottom: { emin: 2_147_483_647 },
      cal: { epass: 9, emin: 0, emax: 0, layer0RatioLo: 10, layer0RatioHi: 900 },
      tkr: { ...CONFIGS.legacy2004.tkr, stopAtFirstMatch: false },
      mask: 0x0200_0400,
      prescale: { input: 0, passThrough: 100, output: 0, vetoes: { TOP: 7 } },
    });
  });

  it.each(Object.values(CONFIGS))('survives JSON, and is compiled only once', (config) => {
    const copy = compileConfig(throughJson(config));
    expect(copy).toEqual(config);
    expect(compileConfig(copy)).toBe(copy);
    expect(Object.isFrozen(copy.tkr)).toBe(true);
  });

  it('forgives letter case and quoted numbers', () => {
    expect(
      compileConfig(
        throughJson({ TKR: { ' skirtemax': ' 12 ', STOPATFIRSTMATCH: 'True' }, Mask: 'ALLCUTS' }),
      ),
    ).toEqual(compileConfig({ tkr: { skirtEmax: 12, stopAtFirstMatch: true }, mask: 0 }));
  });

  it('reads a mask as a word, and keeps the bits that mean something', () => {
    expect(compileConfig({ mask: '0x7B3F4400' }).mask).toBe(MASKS.withoutFourOptionalCuts);
    expect(compileConfig({ mask: 0xffff_ffff }).mask).toBe(MASKS.default);
  });

  it.each([
    [
      { tkr: { skirtEmx: 1 } },
      'GFC_UNKNOWN_KEY',
      '"tkr.skirtEmx" is not a known key. Did you mean "skirtEmax"?',
    ],
    [{ skirtEmax: 1 }, 'GFC_UNKNOWN_KEY', 'The keys there are about, base, version, acd'],
    [JSON.parse('{"__proto__": {}}'), 'GFC_UNKNOWN_KEY', '"__proto__"'],
    [{ prescale: { vetoes: { GEM_TKR: 1 } } }, 'GFC_UNKNOWN_KEY', '"prescale.vetoes.GEM_TKR"'],
    [{ version: 2, later: 1 }, 'GFC_VERSION', 'is 2, but this release reads version 1. Upgrade'],
    [{ cal: {}, CAL: {} }, 'GFC_BAD_VALUE', '"CAL" is given twice'],
    [{ cal: { emax: 1.5 } }, 'GFC_BAD_VALUE', '"cal.emax" must be a whole number of LEU'],
    [{ cal: { emax: '1,200' } }, 'GFC_BAD_VALUE', 'not "1,200"'],
    [{ cal: { emax: '1.200' } }, 'GFC_BAD_VALUE', 'not "1.200"'],
    [{ cal: { emax: '1.000' } }, 'GFC_BAD_VALUE', 'not "1.000"'],
    [{ cal: { emax: '0.1 MeV' } }, 'GFC_BAD_VALUE', 'quarters of an MeV'],
    [{ cal: { emax: 2 ** 31 } }, 'GFC_BAD_VALUE', 'fits 32 bits'],
    [{ cal: { emax: null } }, 'GFC_BAD_VALUE', 'not null'],
    [{ prescale: { input: -1 } }, 'GFC_BAD_VALUE', 'from 0 to'],
    [{ prescale: { input: '1.000' } }, 'GFC_BAD_VALUE', 'from 0 to'],
    [{ mask: ['TOP', 'BOTTOM'] }, 'GFC_BAD_VALUE', '"mask[1]" must be one of'],
    [{ mask: 'all' }, 'GFC_BAD_VALUE', 'allCuts'],
    [[], 'GFC_BAD_VALUE', 'the top level must be an object'],
    ['legacy', 'GFC_BAD_VALUE', 'one of default, legacy2004'],
  ])('refuses %j', (source, code, message) => {
    expect(() => compileConfig(source)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });
});

describe('a calibration', () => {
  it('opens this frozen sample of version 1', () => {
    const sample = `{
      "version": 1, "base": "july2004", "leuPerMeV": 4, "gainScale": 1024,
      "pedestalByRange": [1, 2, 3, 4],
      "ends": [{ "tower": 3, "layer": 0, "column": 11, "end": "negative", "gainByRange": [5, 6, 7, 8] }]
    }`;
    const calibration = compileCalibration(JSON.parse(sample));
    expect(calibration).toEqual({
      version: 1,
      pedestalByRange: [1, 2, 3, 4],
      gainByRange: CALIBRATIONS.july2004.gainByRange,
      ends: [{ tower: 3, layer: 0, column: 11, end: 'negative', gainByRange: [5, 6, 7, 8] }],
    });
    expect(compileCalibration(throughJson(calibration))).toEqual(calibration);
  });

  it.each([
    [{ pedestalByRange: [1, 2, 3] }, 'must be a list of 4 items, not a list of 3'],
    [
      { gainByRange: [1, 2, 3, 262_144] },
      '"gainByRange[3]" must be a whole number from 0 to 262143',
    ],
    [{ gainScale: 2048 }, '"gainScale" must be 1024'],
    [{ ends: [{}, { tower: 16 }] }, '"ends[1].tower"'],
    [{ ends: [{ colum: 1 }] }, 'Did you mean "column"?'],
    [{ ends: Array(8193).fill({}) }, 'at most 8192'],
  ])('refuses case %#', (source, message) => {
    expect(() => compileCalibration(source)).toThrow(message);
  });
});

it('compiles any JSON to a fixed point, or refuses it with its own error', () => {
  const key = fc.constantFrom(
    'acd',
    'cal',
    'emax',
    'mask',
    'prescale',
    'vetoes',
    'TOP',
    'ends',
    'tower',
    'gainByRange',
    'base',
    'version',
  );
  fc.assert(
    fc.property(
      fc.anything({ key, maxKeys: 2, maxDepth: 3 }),
      fc.constantFrom(compileConfig, compileCalibration),
      (source, compile) => {
        let compiled;
        try {
          compiled = compile(source as never);
        } catch (error) {
          expect(error).toBeInstanceOf(FilterError);
          return;
        }
        expect(compile(throughJson(compiled))).toEqual(compiled);
      },
    ),
    { numRuns: 1000 },
  );
});

describe('status layouts', () => {
  it('agree with the status bits and the vetoes', () => {
    for (const [name, bit] of Object.entries(STATUS))
      expect(STATUS_LAYOUTS.flight2007[Math.log2(bit)]).toBe(name);
    expect(VETOES.reduce((mask, { bit }) => mask | (1 << bit), STATUS.HI_ENERGY as number)).toBe(
      MASKS.default,
    );
  });

  it.each([
    ['legacy2004', 0x8020_6000],
    ['flight2008', 0x8048_1201],
    ['flightV3', 0x8818_0201],
  ] as const)('move bits to their places in %s', (layout, expected) => {
    const { VETOED, ZBOTTOM, ERR_CTB, HI_ENERGY, TKR_GE_2, GEM_THROTTLE } = STATUS;
    expect(STATUS_LAYOUTS[layout]).toHaveLength(32);
    expect(
      convertStatus(
        VETOED | ZBOTTOM | ERR_CTB | HI_ENERGY | TKR_GE_2 | GEM_THROTTLE,
        'flight2007',
        layout,
      ),
    ).toBe(expected);
  });
});
