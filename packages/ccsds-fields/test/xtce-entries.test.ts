import { describe, expect, it } from 'vitest';
import { PacketEncoder, parseXtce } from '../src/index.js';
import { hex } from './helpers.js';
import {
  aggregate,
  at,
  BYTE,
  child,
  compare,
  decodeXtce,
  dimension,
  dynamic,
  encodeAgain,
  entry,
  fixed,
  include,
  integer,
  MODE,
  part,
  times,
  type,
  unusable,
  when,
  xtce,
} from './xtce-helpers.js';

const TYPES = { N: BYTE, A: BYTE, B: BYTE, W: integer(16) };
const array = (of: string, end = '') =>
  type('Array', end && dimension(end), `arrayTypeRef="${of}"`);
const piece = (name: string, ...ranges: [number, number][]) => {
  const each = ranges.map(
    ([first, last]) =>
      `<Dimension><StartingIndex>${fixed(first)}</StartingIndex><EndingIndex>${fixed(last)}</EndingIndex></Dimension>`,
  );
  return `<ArrayParameterRefEntry parameterRef="${name}"><DimensionList>${each.join('')}</DimensionList></ArrayParameterRefEntry>`;
};
const sibling = dynamic('<LinearAdjustment intercept="-1"/>').replace('"N"', '"n"');
const P = aggregate({ x: 'A', y: 'B' });

describe('entries', () => {
  it.each([
    [
      'the base of an included container first',
      {},
      include('Child'),
      part('Base', entry('A')) + child('Child', '', entry('B', at(8, 'containerStart')), 'Base'),
      '0102',
      { A: 1, B: 2 },
    ],
    [
      'what follows the furthest entry of an included container',
      {},
      include('Part') + entry('B'),
      part('Part', entry('W') + entry('A', at(0, 'containerStart'))),
      '010203',
      { W: 258, A: 1, B: 3 },
    ],
    [
      'what follows the stated size of one',
      {},
      include('Part') + entry('B'),
      part(
        'Part',
        entry('A', at(8, 'containerEnd')),
        '',
        `<BinaryEncoding><SizeInBits>${fixed(24)}</SizeInBits></BinaryEncoding>`,
      ),
      '00000102',
      { A: 1, B: 2 },
    ],
    [
      'a condition once, although its field comes again',
      {},
      entry('N') + include('Part', when(compare('N', 1))),
      part('Part', entry('N') + entry('A')),
      '010101',
      { N: 1, A: 1 },
    ],
    [
      'the variant of an abstract container',
      {},
      include('Head') + entry('W'),
      part('Head', entry('N'), 'abstract="true"') +
        child('One', compare('N', 1), entry('A'), 'Head') +
        child('Two', compare('N', 2), entry('B'), 'Head'),
      '02050006',
      { N: 2, A: null, B: 5, W: 6 },
    ],
    [
      'a repeated container',
      {},
      entry('N') + include('Part', times(dynamic())),
      part('Part', entry('A') + entry('B', when(compare('A', 1)))),
      '03 0107 02 0108',
      { N: 3, A: [1, 2, 1], B: [7, null, 8] },
    ],
    [
      'no repeat at all',
      {},
      entry('N') + include('Part', times(dynamic())),
      part('Part', entry('A')),
      '00',
      { N: 0, A: [] },
    ],
    [
      'repeats with a gap',
      {},
      entry('A', times(fixed(2), `<Offset>${fixed(8)}</Offset>`)) + entry('B'),
      '',
      '01000203',
      { A: [1, 2], B: 3 },
    ],
    [
      'an array of aggregates',
      { P, X: array('P', fixed(1)) },
      entry('X'),
      '',
      '01020304',
      { 'X.x': [1, 3], 'X.y': [2, 4] },
    ],
    [
      'the outer array by the entry',
      { Row: array('A', fixed(1)), X: array('Row', fixed(8)) },
      piece('X', [0, 1]) + entry('B'),
      '',
      '0102030405',
      { X: [1, 2, 3, 4], B: 5 },
    ],
    [
      'sizes by a sibling member',
      {
        List: array('A', sibling),
        R: aggregate({ n: 'N', list: 'List' }),
        X: array('R', fixed(1)),
      },
      entry('X'),
      '',
      '0105 020607',
      { 'X.n': [1, 2], 'X.list': [5, 6, 7] },
    ],
    [
      'pieces, in any order',
      { X: array('A') },
      piece('X', [2, 3]) + entry('B') + piece('X', [0, 1]),
      '',
      '0304 09 0102',
      { X: [1, 2, 3, 4], B: 9 },
    ],
    [
      'pieces with a gap',
      { X: array('A') },
      piece('X', [0, 0]) + piece('X', [2, 2]),
      '',
      '0103',
      { X: [1, null, 3] },
    ],
    [
      'pieces that are columns',
      { X: array('A') },
      piece('X', [0, 1], [0, 0]) + piece('X', [0, 1], [1, 2]),
      '',
      '0104 02030506',
      { X: [1, 2, 3, 4, 5, 6] },
    ],
    [
      'pieces of aggregates',
      { P, X: array('P') },
      piece('X', [1, 1]) + piece('X', [0, 0]),
      '',
      '03040102',
      { 'X.x': [1, 3], 'X.y': [2, 4] },
    ],
    [
      'the entry whose condition holds',
      {},
      entry('N') +
        entry('A', when(compare('N', 1))) +
        entry('B') +
        entry('A', when(compare('N', 2))) +
        entry('W', when(compare('A', 5))),
      '',
      '0105060007',
      { N: 1, A: 5, B: 6, W: 7 },
    ],
    [
      'a location that a field gives',
      {},
      entry('N') + entry('A', at(0).replace(fixed(0), dynamic('<LinearAdjustment slope="8"/>'))),
      '',
      '02000005',
      { N: 2, A: 5 },
    ],
    [
      'a trailer, by the distance to its start',
      {},
      entry('N') + entry('W', at(24, 'containerEnd')) + entry('B') + entry('A'),
      '',
      '0102000304',
      { N: 1, W: 3, B: 4, A: 2 },
    ],
    [
      'a trailer, by the distance to its end',
      {},
      entry('N') + entry('A', at(8, 'containerEnd')) + entry('B', at(0, 'containerEnd')),
      '',
      '010203',
      { N: 1, A: 2, B: 3 },
    ],
    [
      "a child's entries before its base's trailer",
      {},
      entry('W', at(16, 'containerEnd')),
      child('Next', '', entry('A')),
      '010002',
      { W: 2, A: 1 },
    ],
  ])('place %s', (_, types, entries, containers, spaced, fields) => {
    const [document, data] = [
      xtce({ ...TYPES, ...types }, entries, containers),
      spaced.replaceAll(' ', ''),
    ];
    expect(decodeXtce(document, data)).toEqual(fields);
    expect(encodeAgain(document, data)).toBe(data);
  });

  it('keep a container whose condition stops holding inside it', () => {
    const document = xtce(
      TYPES,
      entry('N') + include('Part', when(compare('N', 1))),
      part('Part', entry('N') + entry('A')),
    );
    expect(decodeXtce(document, '010203')).toEqual({ N: 2, A: 3 });
  });

  it('refuse a packet whose trailer lies over its fields', () => {
    expect(() =>
      decodeXtce(xtce(TYPES, entry('A') + entry('W', at(16, 'containerEnd'))), '0102'),
    ).toThrow(/trailer 16, but it has only 64/);
  });

  it('check a count of empty repeats before making them', () => {
    const document = xtce(
      { N: integer(32) },
      entry('N') + include('Part', times(dynamic())),
      part('Part', ''),
    );
    expect(() => decodeXtce(document, 'ffffffff')).toThrow(/past 16777216 bytes/);
  });

  it('are encoded only if the values match the counts and conditions', () => {
    const document = xtce(
      TYPES,
      entry('N') + include('Part', times(dynamic())),
      part('Part', entry('A') + entry('B', when(compare('A', 1)))),
    );
    const encode = (fields) => () => new PacketEncoder(parseXtce(document)).encode({ fields });
    expect(hex(encode({ N: 2, A: [2, 1], B: [7] })().subarray(6))).toBe('02020107');
    expect(encode({ N: 1, A: [2, 2] })).toThrow(/A: its values do not match/);
    expect(encode({ N: 2, A: [2, 1], B: [7, null] })).toThrow(/B: its values do not match/);
    expect(encode({ N: 2, A: [1, 1], B: [7] })).toThrow(/B: it has too few values/);
  });
});

describe('a parameter that no packet carries', () => {
  const document = (attributes: string, source: string) =>
    xtce(
      { ...TYPES, MODE: MODE.replace('<IntegerDataEncoding/>', '') },
      entry('A', when(compare('MODE', 'LOW'))) +
        entry('B', when(compare('MODE', 0, 'useCalibratedValue="false"'))) +
        entry('W', times(dynamic())),
    )
      .replace(
        'parameterTypeRef="MODE"/>',
        `parameterTypeRef="MODE" ${attributes}><ParameterProperties dataSource="${source}"/></Parameter>`,
      )
      .replace(
        'parameterTypeRef="N"/>',
        'parameterTypeRef="N" initialValue="1"><ParameterProperties dataSource="constant"/></Parameter>',
      );

  it('is used if it is constant', () => {
    expect(decodeXtce(document('initialValue="LOW"', 'constant'), '010002')).toEqual({
      A: 1,
      B: null,
      W: [2],
    });
    expect(decodeXtce(document('initialValue="OFF"', 'constant'), '010002')).toEqual({
      A: null,
      B: 1,
      W: [2],
    });
  });

  it('is used with a warning if it could be set', () => {
    const warnings: string[] = [];
    parseXtce(document('initialValue="LOW"', 'local'), { onWarning: (one) => warnings.push(one) });
    expect(warnings).toEqual([
      expect.stringMatching(/no packet carries MODE, so its initial value "LOW"/),
    ]);
  });

  it.each([
    ['', 'constant'],
    ['initialValue="LOW"', 'derived'],
  ])('is not guessed', (attributes, source) => {
    expect(unusable(document(attributes, source)).Root).toMatch(/depends on MODE/);
  });
});
