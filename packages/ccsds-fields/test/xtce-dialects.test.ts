import { describe, expect, it } from 'vitest';
import { PacketDecoder, parseXtce } from '../src/index.js';
import { bytes, packet } from './helpers.js';
import {
  aggregate,
  at,
  binary,
  BYTE,
  BYTE_ENCODING,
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
  string,
  times,
  type,
  when,
  xtce,
} from './xtce-helpers.js';

const ABSTRACT = 'abstract="true"';
const room = (bits: number) => `<SizeInBits><Fixed>${fixed(bits)}</Fixed></SizeInBits>`;
const array = (of: string, end: string) => type('Array', dimension(end), `arrayTypeRef="${of}"`);
const below = (base: string) => `<BaseContainer containerRef="${base}"/>`;

describe('a size of 0', () => {
  it.each([
    [binary(fixed(0)), bytes('6162')],
    [string(room(0)), 'ab'],
  ])('takes the rest of the packet, as COSMOS means it: %#', (X, value) => {
    const document = xtce({ B: BYTE, X }, entry('B') + entry('X'), child('Same', compare('B', 7)));
    expect(decodeXtce(document, '076162')).toEqual({ B: 7, X: value });
    expect(encodeAgain(document, '076162')).toBe('076162');
  });

  it('leaves a trailer its bits', () => {
    const entries = entry('X') + entry('B', at(8, 'containerEnd'));
    expect(decodeXtce(xtce({ X: string(room(0)), B: BYTE }, entries), '616207')).toEqual({
      X: 'ab',
      B: 7,
    });
  });

  it('is empty if an entry follows, here or in a descendant', () => {
    const types = { X: string(room(0)), B: BYTE };
    const continued = xtce(types, entry('X'), part('Next', entry('B'), '', below('Root')));
    expect(decodeXtce(xtce(types), '07')).toEqual({ X: '', B: 7 });
    expect(decodeXtce(continued, '07')).toEqual({ X: '', B: 7 });
  });
});

describe('a derived type', () => {
  const decode = (X: string, data: string) => {
    const bases = { Row: array('B', fixed(1)), Pair: aggregate({ x: 'B', y: 'B' }), MODE };
    return decodeXtce(xtce({ B: BYTE, W: integer(16), ...bases, X }, entry('X')), data);
  };

  it('of an array restates its dimensions or its elements', () => {
    expect(decode(type('Array', dimension(fixed(2)), 'baseType="Row"'), '010203').X).toEqual([
      1, 2, 3,
    ]);
    expect(decode(type('Array', '', 'baseType="Row" arrayTypeRef="W"'), '01000002').X).toEqual([
      256, 2,
    ]);
  });

  it('of an aggregate keeps the members of its base', () => {
    const derived = (X: string) => X.replace('>', ' baseType="Pair">');
    expect(decode(derived(type('Aggregate', '')), '0102')).toEqual({ 'X.x': 1, 'X.y': 2 });
    expect(() => decode(derived(aggregate({ z: 'B' })), '010203')).toThrow(
      /leaves out the member x/,
    );
  });

  it('of a string restates its room or its end, and keeps the other', () => {
    const end = '<TerminationChar>00</TerminationChar>';
    const sized = (inside: string) => string(`<SizeInBits>${inside}</SizeInBits>`);
    const read = (base: string, own: string) => {
      const X = sized(own).replace('>', ' baseType="Text">');
      return decodeXtce(
        xtce({ Text: sized(base), X, B: BYTE }, entry('X') + entry('B')),
        '01006207',
      );
    };
    const three = `<Fixed>${fixed(24)}</Fixed>`;
    expect(read(three, end)).toEqual({ X: '\x01', B: 7 });
    expect(read(`<Fixed>${fixed(8)}</Fixed>${end}`, three)).toEqual({ X: '\x01', B: 7 });
    expect(read(three + end, '<LeadingSize sizeInBitsOfSizeTag="8"/>')).toEqual({ X: '\0', B: 7 });
  });

  it('that is a number has no labels', () => {
    expect(decode(type('Integer', '', 'baseType="MODE"'), '01').X).toBe(1);
    expect(decode(type('Enumerated', '', 'baseType="MODE"'), '01').X).toBe('LOW');
  });
});

describe('a ByteOrderList that rises', () => {
  const list =
    '<ByteOrderList><Byte byteSignificance="0"/><Byte byteSignificance="1"/></ByteOrderList>';

  it('is little-endian among bit fields, and with a bitOrder', () => {
    const nibble = integer(4, 'byteOrder="leastSignificantByteFirst"');
    const X = integer(16, 'bitOrder="leastSignificantBitFirst"', list);
    expect(decodeXtce(xtce({ A: nibble, X, B: nibble }), '412356')).toEqual({
      A: 1,
      X: 0x6234,
      B: 5,
    });
  });
});

describe('a number as text', () => {
  const encoding = `<StringDataEncoding>${room(32)}</StringDataEncoding>`;

  it('finds its label although it is padded', () => {
    const X = MODE.replace(BYTE_ENCODING, encoding);
    const labels = ['30303032', '20320000', '30303030', '30303737'].map(
      (data) => decodeXtce(xtce({ X }), data).X,
    );
    expect(labels).toEqual(['HIGH', 'HIGH', 'OFF', '0077']);
  });

  it('may be hex', () => {
    expect(decodeXtce(xtce({ X: type('Integer', encoding) }), '30783146').X).toBe(31);
  });
});

describe('a reference', () => {
  it('is to a parameter rather than to a later member of that name', () => {
    const types = { N: BYTE, Row: array('N', dynamic()), V: aggregate({ row: 'Row', N: 'N' }) };
    expect(decodeXtce(xtce(types, entry('N') + entry('V')), '01070809')).toEqual({
      N: 1,
      'V.row': [7, 8],
      'V.N': 9,
    });
  });

  it.each([
    [`initialValue='{"mode": "LOW"}'`, 'initialValue="OFF"'],
    ['', 'initialValue="LOW"'],
  ])('may be to a member of a constant: %s %s', (ofWhole, ofMember) => {
    const K = aggregate({ mode: 'MODE' }).replace('/>', ` ${ofMember}/>`);
    const entries = ['OFF', 'LOW'].map((label) => entry(label, when(compare('K/mode', label))));
    const document = xtce({ MODE, K, OFF: BYTE, LOW: BYTE }, entries.join('')).replace(
      'parameterTypeRef="K"',
      `$& ${ofWhole}`,
    );
    expect(decodeXtce(document, '07')).toEqual({ OFF: null, LOW: 7 });
  });

  it('to what the repeat before has set is refused, not read stale', () => {
    const record = part('Record', entry('V', when(compare('N', 1))) + entry('N'));
    const entries = entry('N') + include('Record', times(fixed(2)));
    expect(() => decodeXtce(xtce({ N: BYTE, V: BYTE }, entries, record), '0107000800')).toThrow(
      /field N: a repeat uses it before it comes/,
    );
  });
});

it('refuses an offset between repeats whose unit is in doubt', () => {
  const gap = `<Offset offsetSizeInBits="8">${fixed(1)}</Offset>`;
  expect(() => parseXtce(xtce({ B: BYTE }, entry('B', times(fixed(2), gap))))).toThrow(
    /offsetSizeInBits/,
  );
});

it('finds the variants of an included container below one that only groups them', () => {
  const parts =
    part('Item', entry('K'), ABSTRACT) +
    part('Group', '', ABSTRACT, below('Item')) +
    child('One', compare('K', 1), entry('V'), 'Group');
  const document = xtce({ K: BYTE, V: BYTE, Z: BYTE }, include('Item') + entry('Z'), parts);
  expect(decodeXtce(document, '010805')).toEqual({ K: 1, V: 8, Z: 5 });
});

describe('of several children whose criteria hold', () => {
  const containersOf = (children: string, packets: string[]) => {
    const types = { K: BYTE, V: BYTE, T: integer(16) };
    const decoder = new PacketDecoder(parseXtce(xtce(types, '', children)));
    return packets.map((data) => decoder.decode(packet(data))?.container);
  };
  const plain = child('Plain', compare('ID', 31, 'comparisonOperator="!="'), entry('V'));

  it('one with no criteria takes only what the others leave', () => {
    const children =
      part('Any', entry('V'), '', below('Root')) + child('Long', compare('LENGTH', 1));
    expect(containersOf(children, ['01', '0102', '01'])).toEqual(['Any', 'Long', 'Any']);
  });

  it('an abstract one takes only the packets of its descendants', () => {
    const family = (name: string, value: number) =>
      part(`${name}s`, entry('K'), ABSTRACT, below('Root')) +
      child(name, compare('K', value), '', `${name}s`);
    expect(containersOf(family('One', 1) + family('Two', 2), ['01', '02', '03', '01'])).toEqual([
      'One',
      'Two',
      undefined,
      'One',
    ]);
    expect(containersOf(family('One', 1) + plain, ['02'])).toEqual(['Plain']);
    expect(() => containersOf(family('One', 1) + plain, ['01'])).toThrow(/hold: Ones, Plain/);
  });

  it('the trailer of a loser takes no room', () => {
    const loser = part('Loser', entry('T', at(16, 'containerEnd')), ABSTRACT, below('Root'));
    expect(containersOf(loser + plain, ['0102'])).toEqual(['Plain']);
  });
});
