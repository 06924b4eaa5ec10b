import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { contentKey, Setting } from '../src/index.js';

const at = (value: unknown) => new Setting(value, ['a', 0, 'b']);

describe('a setting', () => {
  it('forgives letter case, spaces and quotes', () => {
    const { tkr, cal } = new Setting({ ' TKR ': 1, cal: undefined }).members(['tkr', 'cal']);
    expect([tkr.value, tkr.path, cal]).toEqual([1, [' TKR '], undefined]);
    expect([' 12 ', '+7', '-3', '0X1f', -0].map((value) => at(value).integer(-3, 31))).toEqual([
      12, 7, -3, 31, 0,
    ]);
    expect([true, false, 'TRUE', ' false'].map((value) => at(value).boolean())).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(at('ONE').choice(['none', 'one'])).toBe('one');
    expect(
      at([5, 6])
        .items(2, 2)
        .map(({ value, path }) => [value, path.at(-1)]),
    ).toEqual([
      [5, 0],
      [6, 1],
    ]);
  });

  it.each<[unknown, (setting: Setting) => unknown, string]>([
    [4, (one) => one.integer(0, 3), 'a whole number from 0 to 3, not 4'],
    [-1, (one) => one.integer(0, 3), 'a whole number from 0 to 3, not -1'],
    [1.5, (one) => one.integer(0, 3), 'a whole number from 0 to 3, not 1.5'],
    ['1e0', (one) => one.integer(1, 1), '1, not "1e0"'],
    ['0b1', (one) => one.integer(1, 1), '1, not "0b1"'],
    [1, (one) => one.boolean(), 'true or false, not 1'],
    [{}, (one) => one.choice(['x', 'y']), 'one of x, y, not an object'],
    ['z'.repeat(60), (one) => one.choice(['x']), `one of x, not "${'z'.repeat(60)}"`],
    ['z'.repeat(61), (one) => one.choice(['x']), `one of x, not "${'z'.repeat(60)}…"`],
    [[1], (one) => one.items(2, 2), 'a list of 2 items, not a list of 1'],
    [[1, 2], (one) => one.items(0, 1), 'a list of at most 1 items, not a list of 2'],
    ['ab', (one) => one.items(0, 9), 'a list of at most 9 items, not "ab"'],
    [null, (one) => one.members(['x', 'y']), 'an object with keys among x, y, not null'],
    [[], (one) => one.members(['x']), 'an object with keys among x, not a list of 0'],
    [3, (one) => one.members(['x']), 'an object with keys among x, not 3'],
  ])('refuses %j by its place', (value, read, message) => {
    const error = { name: 'FilterError', code: 'GFC_BAD_VALUE', path: ['a', 0, 'b'] };
    expect(() => read(at(value))).toThrow(
      expect.objectContaining({ ...error, message: `"a[0].b" must be ${message}.` }),
    );
  });

  it.each([
    ['skirtEmx', 'Did you mean "skirtEmax"?'],
    ['TOPEMXA', 'Did you mean "topEmax"?'],
    ['pEmax', 'Did you mean "topEmax"?'],
    ['topEmaxxx', 'Did you mean "topEmax"?'],
    ['topEmaxxxx', 'The keys there are skirtEmax, topEmax.'],
    ['Emax', 'The keys there are skirtEmax, topEmax.'],
  ])('has a hint for the key %s', (key, hint) => {
    const message = `"${key}" is not a known key. ${hint}`;
    expect(() => new Setting({ [key]: 1 }).members(['skirtEmax', 'topEmax'])).toThrow(
      expect.objectContaining({ code: 'GFC_UNKNOWN_KEY', message }),
    );
  });

  it('refuses a key that is spelt twice, and another version', () => {
    expect(() => new Setting({ x: 1, X: 2 }).members(['x'])).toThrow('"X" is given twice');
    const check = (value: unknown) => () => new Setting(value).checkVersion(1);
    expect(check({ Version: 2 })).toThrow(
      '"Version" is 2, but this release reads version 1. Upgrade glast.',
    );
    expect(check({ version: 0 })).toThrow(
      expect.objectContaining({ code: 'GFC_VERSION', message: expect.stringMatching(/Write 1.$/) }),
    );
    for (const value of [null, 'text', { other: 2, version: '1' }, { version: undefined }]) {
      expect(check(value)).not.toThrow();
    }
    expect(() => new Setting(3).refuse('more')).toThrow('the top level must be more, not 3.');
  });
});

describe('a content key', () => {
  const bytes = (text: string) => new TextEncoder().encode(text);

  it("gives FNV-1a's published values", () => {
    expect(['', 'a', 'foobar'].map((text) => contentKey(bytes(text)))).toEqual([
      0x811c_9dc5, 0xe40c_292c, 0xbf9c_f968,
    ]);
  });

  it('hashes data as JSON with sorted keys', () => {
    const data = { b: [1, undefined, { z: null, y: 'é' }], gone: undefined, a: true };
    expect(contentKey(data)).toBe(contentKey(bytes('{"a":true,"b":[1,null,{"y":"é","z":null}]}')));
  });

  it('is never 0, which these bytes hash to', () => {
    expect(contentKey(Uint8Array.of(0xcc, 0x24, 0x31, 0xc4))).toBe(0xffff_fffe);
  });

  it('is the same for any data after a trip through JSON', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        expect(contentKey(JSON.parse(JSON.stringify(value)))).toBe(contentKey(value));
      }),
    );
  });
});
