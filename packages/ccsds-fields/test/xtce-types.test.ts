import { describe, expect, it } from 'vitest';
import { PacketDecoder, parseXtce } from '../src/index.js';
import { bytes, join, packet } from './helpers.js';
import {
  aggregate,
  algorithm,
  binary,
  BYTE,
  BYTE_ENCODING,
  calibrated,
  child,
  compare,
  decodeXtce,
  encodeAgain,
  entry,
  fixed,
  integer,
  line,
  MODE,
  string,
  type,
  unusable,
  xtce,
} from './xtce-helpers.js';

const LITTLE = 'byteOrder="leastSignificantByteFirst"';
const DOUBLING = `<DefaultCalibrator>${line(2)}</DefaultCalibrator>`;
const BYTE_LIST =
  '<ByteOrderList><Byte byteSignificance="0"/><Byte byteSignificance="1"/></ByteOrderList>';
const room = (bits: number, more = '') =>
  `<SizeInBits><Fixed>${fixed(bits)}</Fixed>${more}</SizeInBits>`;
const text = (bits: number) => `<StringDataEncoding>${room(bits)}</StringDataEncoding>`;
const labels = (value: number) =>
  `<EnumerationList><Enumeration value="${value}" label="ON"/></EnumerationList>`;
const ignored = (more: string) =>
  `<Variable maxSizeInBits="800"><DynamicValue><ParameterInstanceRef parameterRef="_yamcs_ignore"/></DynamicValue>${more}</Variable>`;
const TAG = '<LeadingSize sizeInBitsOfSizeTag="8"/>';

describe('a derived type', () => {
  const derived = (kind: string, inside: string) => type(kind, inside, 'baseType="B"');
  it.each([
    [
      'size, sign and byte order',
      integer(16, `encoding="twosComplement" ${LITTLE}`),
      derived('Float', `<IntegerDataEncoding>${DOUBLING}</IntegerDataEncoding>`),
      'fdff',
      -6,
    ],
    [
      'the size of a float',
      type('Float', `<FloatDataEncoding sizeInBits="64" ${LITTLE}/>`),
      derived('Float', `<FloatDataEncoding>${DOUBLING}</FloatDataEncoding>`),
      '0000000000000840',
      6,
    ],
    [
      'a calibrator',
      calibrated(line(2)),
      derived('Float', '<IntegerDataEncoding sizeInBits="16"/>'),
      '0100',
      512,
    ],
    [
      'labels',
      MODE,
      derived('Enumerated', '<IntegerDataEncoding sizeInBits="16"/>'),
      '0001',
      'LOW',
    ],
    [
      'all but a byte list that it restates',
      integer(16, '', BYTE_LIST),
      derived('Integer', '<IntegerDataEncoding byteOrder="mostSignificantByteFirst"/>'),
      '0100',
      256,
    ],
    [
      'a character set',
      string(room(8), 'encoding="ISO-8859-1"'),
      derived(
        'String',
        `<StringDataEncoding>${ignored('<TerminationChar>00</TerminationChar>')}</StringDataEncoding>`,
      ),
      'e9e900',
      'éé',
    ],
    [
      'the scale of a time',
      type('AbsoluteTime', `<Encoding scale="0.5">${BYTE_ENCODING}</Encoding>`),
      derived('AbsoluteTime', '<Encoding offset="10"/>'),
      '03',
      11.5,
    ],
    [
      'members',
      aggregate({}).replace('</M', '<Member name="a" typeRef="COUNT"/></M'),
      derived('Aggregate', ''),
      '0007',
      undefined,
    ],
  ])('inherits %s', (_, B, X, data, value) => {
    const document = xtce({ B, X }, entry('X'));
    expect(decodeXtce(document, data)).toEqual(value === undefined ? { 'X.a': 7 } : { X: value });
    expect(encodeAgain(document, data)).toBe(data);
  });

  it('is unusable if another kind of encoding leaves its size in doubt', () => {
    const document = xtce(
      { B: integer(16), X: derived('Float', '<FloatDataEncoding/>') },
      entry('X'),
    );
    expect(unusable(document).Root).toMatch(/State its size and byte order/);
  });
});

describe('a constant is converted to the type of its field', () => {
  const flag = type('Boolean', BYTE_ENCODING, 'zeroStringValue="TM" oneStringValue="TC"');
  it.each([
    [type('Float', '<FloatDataEncoding/>'), '0.1', '3dcccccd', '3dcccccc'],
    [calibrated(line(0.1)).replaceAll('IntegerParameter', 'FloatParameter'), '0.3', '03', '04'],
    [integer(8, 'encoding="twosComplement"'), '0xFF', 'ff', '7f'],
    [integer(8, 'encoding="signMagnitude"'), '0x81', '81', 'ff'],
    [integer(8, 'encoding="twosComplement"'), '-0x10', 'f0', '10'],
    [integer(8), ' 0b101 ', '05', '65'],
    [integer(64), '9007199254740993', '0020000000000001', '0020000000000000'],
    [string(room(24)), 'HK ', '484b20', '484b00'],
    [string(room(24)), 'HK', '484b00', '484b20'],
    [binary(fixed(16)), '0xA', '000a', '0a00'],
    [flag, 'TM', '00', '01'],
    [flag, 'tc', '02', '00'],
    [flag, 'true', '01', '00'],
    [type('Boolean', BYTE_ENCODING, 'baseType="Flag"'), 'TC', '01', '00'],
    [type('Integer', text(16)), '7', '3037', '3730'],
  ])('%#', (X, value, taken, passed) => {
    for (const name of ['X', 'V.x', 'V/x', '/Test/V/x', 'Test/V.x']) {
      const types = { Flag: flag, X, V: aggregate({ x: 'X' }) };
      const document = xtce(
        types,
        entry(name === 'X' ? 'X' : 'V'),
        child('Next', compare(name, value)),
      );
      const decoder = new PacketDecoder(parseXtce(document));
      expect([taken, passed].map((data) => decoder.decode(packet(data))!.container)).toEqual([
        'Next',
        'Root',
      ]);
    }
  });
});

describe('encodings', () => {
  const time = (settings: string) =>
    type('AbsoluteTime', `<Encoding>${algorithm(`TimeBinaryDecoder({${settings}})`)}</Encoding>`);
  const sized = (bits: number) =>
    `<BinaryDataEncoding><SizeInBits>${fixed(bits)}</SizeInBits></BinaryDataEncoding>`;
  it.each([
    ['an integer as text', type('Integer', text(32)), '2d313200', -12],
    ['a float as text', type('Float', text(24)), '312e35', 1.5],
    ['a boolean as text', type('Boolean', text(24), 'oneStringValue="yes"'), '796573', true],
    ['a binary enumeration', type('Enumerated', sized(16) + labels(258)), '0102', 'ON'],
    ['one with a negative value', type('Enumerated', sized(8) + labels(-2)), 'fe', 'ON'],
    ['a binary boolean', type('Boolean', sized(8)), '01', true],
    [
      'a byte list beside the encoding',
      type('Integer', `${BYTE_LIST}<IntegerDataEncoding sizeInBits="16"/>`),
      '0102',
      0x201,
    ],
    ['a byte list on a string', type('String', BYTE_LIST + text(16)), '4142', 'AB'],
    ['a byte order on a string', string(room(16), LITTLE), '4142', 'AB'],
    [
      'a byte order on bytes',
      binary(fixed(16)).replace('Encoding>', `Encoding ${LITTLE}>`),
      '4142',
      bytes('4142'),
    ],
    [
      "Yamcs's placeholder",
      string(ignored('<TerminationChar>0</TerminationChar>')),
      '414200',
      'AB',
    ],
    ['a size of -1', string(room(-1, TAG)), '024142', 'AB'],
    [
      'a zero that ends wide text',
      string(ignored('<TerminationChar>00</TerminationChar>'), 'encoding="UTF-16"'),
      '00410000',
      'A',
    ],
    ['a size that leaves the last byte', string(room(-8)), '414243', 'ABC'],
    [
      'bytes with a length',
      type('Binary', algorithm('LeadingSizeBinaryDecoder(16)')),
      '0002abcd',
      bytes('abcd'),
    ],
    ['a CUC time', time('type: CUC, epoch: GPS'), '2f00000102c00000', 258.75],
    ['a CUC time with no preamble', time('type: CUC, implicitPField: 0x15'), '010280', 258.5],
  ])('reads and writes %s', (_, X, data, value) => {
    const document = xtce({ X, N: BYTE });
    expect(decodeXtce(document, `${data}07`)).toEqual({ X: value, N: 7 });
    for (const raw of [false, true])
      expect(encodeAgain(document, `${data}07`, raw)).toBe(`${data}07`);
  });

  it('takes the size of a CUC time from its preamble', () => {
    const document = xtce({ X: time('type: CUC'), N: BYTE });
    expect(decodeXtce(document, '11 05 40 07')).toEqual({ X: 5.25, N: 7 });
    expect(decodeXtce(document, '9c24 0100000000 80 07')).toEqual({ X: 2 ** 32 + 0.5, N: 7 });
    expect(() => decodeXtce(document, '40 0001 00000002')).toThrow(/not start with the preamble/);
  });

  it('gives the rest of a packet', () => {
    const document = xtce({ N: BYTE, X: type('Binary', algorithm('RemainingBinaryDecoder')) });
    expect(decodeXtce(document, '07 0102')).toEqual({ N: 7, X: bytes('0102') });
  });

  it.each([
    'TimeBinaryDecoder({type: CDS})',
    'TimeBinaryDecoder({type: CUC, swap: true})',
    'Mine(8)',
  ])('runs no code: %s', (call) => {
    expect(unusable(xtce({ X: type('Binary', algorithm(call)) })).Root).toMatch(
      /FromBinaryTransformAlgorithm is not supported/,
    );
  });

  it.each([
    ['Integer', '312e35'],
    ['Integer', '202020'],
    ['Float', '307831'],
    ['Boolean', '323232'],
  ])('refuses text that is no %s', (kind, data) => {
    expect(() => decodeXtce(xtce({ X: type(kind, text(24)) }), data)).toThrow(
      /field X holds ".*", which is not a/,
    );
  });
});

describe('little-endian bit fields', () => {
  it('lie as gcc stores them', () => {
    // struct { unsigned a : 4, b : 4, c : 12; int d : 4; long e : 3, f : 61; } = { 1, 2, 0xabc, -3, 1, -2 }
    const signed = `encoding="twosComplement" ${LITTLE}`;
    const document = xtce({
      A: integer(4, LITTLE),
      B: integer(4, LITTLE),
      C: integer(12, LITTLE),
      D: integer(4, signed),
      E: integer(3, signed),
      F: integer(61, signed),
    });
    const data = '21bcdaf1ffffffffffffff';
    expect(decodeXtce(document, data)).toEqual({ A: 1, B: 2, C: 0xabc, D: -3, E: 1, F: -2n });
    expect(encodeAgain(document, data)).toBe(data);
    const decoder = new PacketDecoder(parseXtce(document));
    const [{ columns }] = decoder.tables(join([packet(data), packet('0'.repeat(22))]));
    expect([...columns.C, ...columns.D]).toEqual([0xabc, 0, -3, 0]);
    const spans = decoder
      .inspect(packet(data))!
      .fields.slice(4, 7)
      .map(({ spans }) => spans.map(Object.values));
    expect(spans).toEqual([
      [[52, 4]],
      [[48, 4]],
      [
        [56, 8],
        [68, 4],
      ],
    ]);
  });

  it('are not reversed by a bit order, with one warning', () => {
    const word = integer(16, `${LITTLE} bitOrder="leastSignificantBitFirst"`);
    const warnings: string[] = [];
    const definition = parseXtce(xtce({ A: word, B: word }), {
      onWarning: (one) => warnings.push(one),
    });
    expect(new PacketDecoder(definition).decode(packet('34120100'))!.fields).toMatchObject({
      A: 0x1234,
      B: 1,
    });
    expect(warnings).toEqual([expect.stringMatching(/line 2: .*bitOrder/)]);
  });

  it('get a warning if they share a byte with a big-endian one', () => {
    const warnings: string[] = [];
    decodeXtce(xtce({ A: integer(4), B: integer(12, LITTLE) }), '1234', {
      onWarning: (one) => warnings.push(one),
    });
    expect(warnings).toEqual([expect.stringMatching(/A and B fill one byte from opposite ends/)]);
  });
});
