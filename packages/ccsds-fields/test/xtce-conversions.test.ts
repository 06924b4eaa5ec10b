import { describe, expect, it } from 'vitest';
import { PacketDecoder, PacketEncoder, parseXtce } from '../src/index.js';
import { hex, packet } from './helpers.js';
import {
  BYTE,
  BYTE_ENCODING,
  calibrated,
  compare,
  decodeXtce,
  encodeAgain,
  entry,
  line,
  string,
  type,
  unusable,
  when,
  xtce,
} from './xtce-helpers.js';

const ignored = (more: string) =>
  `<Variable maxSizeInBits="800"><DynamicValue><ParameterInstanceRef parameterRef="_yamcs_ignore"/></DynamicValue>${more}</Variable>`;
const TAG = '<LeadingSize sizeInBitsOfSizeTag="8"/>';

describe('a leading size', () => {
  const document = xtce({ S: string(ignored(TAG)), N: BYTE });
  const packets = ['02 4142 07', '10 4142 07', '08 41 4243444546474849'].map((data) =>
    packet(data),
  );
  function read(leadingSize?: 'bits' | 'bytes') {
    const warnings: string[] = [];
    const options = { onWarning: (one: string) => warnings.push(one), onFault() {} };
    const decoder = new PacketDecoder(parseXtce(document, { leadingSize }), options);
    return [packets.map((one) => decoder.decode(one)?.fields.S), warnings.length];
  }

  it('counts what fits the packet, and bytes if both do, with one warning', () => {
    expect(read()).toEqual([['AB', 'AB', 'ABCDEFGH'], 1]);
  });

  it('counts what it is told to', () => {
    expect(read('bytes')).toEqual([['AB', undefined, 'ABCDEFGH'], 0]);
    expect(read('bits')).toEqual([[undefined, 'AB', 'A'], 0]);
  });

  it('is encoded as it was stored, or else in bytes', () => {
    expect([true, false].map((raw) => encodeAgain(document, '10414207', raw))).toEqual([
      '10414207',
      '02414207',
    ]);
  });
});

describe('calibrations', () => {
  const formula = (words: string) => {
    const steps = words.split(' ').map((word) => {
      if (word === 'x') return '<ThisParameterOperand/>';
      if (word === 'N') return '<ParameterInstanceRefOperand parameterRef="N"/>';
      return /^-?[\d.]+$/.test(word)
        ? `<ValueOperand>${word}</ValueOperand>`
        : `<Operator><![CDATA[${word}]]></Operator>`;
    });
    return xtce({
      N: BYTE,
      X: calibrated(`<MathOperationCalibrator>${steps.join('')}</MathOperationCalibrator>`),
    });
  };
  it.each(
    Object.entries({
      'x N -': 3,
      'x 2 /': 3,
      'x N * 1 +': 19,
      'x 4 %': 2,
      '-7 2 div': -4,
      'x 2 ^': 36,
      'x 2 y^x': 64,
      '100 log': 2,
      '1 e^x ln': 1,
      '4 1/x': 0.25,
      'x x!': 720,
      '-1.5 int': -1,
      'x N swap -': -3,
      'x N drop': 6,
      'x dup *': 36,
      'x N over - -': 9,
      'x 32 <<': 6 * 2 ** 32,
      'x 2 >>': 1,
      'x N &': 2,
      'x N |': 7,
      'x N xor': 5,
      'x ~': -7,
      'x 0 &&': 0,
      'x 0 ||': 1,
      'x !': 0,
      'x N >': 1,
      'x x >=': 1,
      'x N <': 0,
      'x x <=': 1,
      'x N ==': 0,
      'x N !=': 1,
      'x N min': 3,
      'x N max': 6,
      '0 1 atan2': Math.PI / 2,
      '0 cos -2 abs +': 3,
    }),
  )('works out %s', (words, value) => {
    expect(decodeXtce(formula(words), '03 06').X).toBe(value);
  });

  it.each([
    ['x +', /lacks an operand for \+/],
    ['x x', /leaves 2 values/],
    ['x constructor', /unknown operator constructor/],
  ])('finds the fault in %s, which costs nothing raw', (words, cause) => {
    const document = formula(words);
    expect(unusable(document).Root).toMatch(cause);
    expect(() => decodeXtce(document, '0306')).toThrow(/Raw values can still be decoded/);
    expect(decodeXtce(document, '0306', { raw: true })).toEqual({ N: 3, X: 6 });
    expect(
      new PacketDecoder(parseXtce(document), { fields: ['N'] }).decode(packet('0306'))!.fields,
    ).toEqual({ N: 3 });
    expect(() => new PacketEncoder(parseXtce(document)).encode({ fields: { N: 1, X: 2 } })).toThrow(
      /Give raw values/,
    );
  });

  it('may use a later field, but not one that uses it in turn', () => {
    const sum = (other: string) =>
      calibrated(
        `<MathOperationCalibrator><ThisParameterOperand/><ParameterInstanceRefOperand parameterRef="${other}"/><Operator>+</Operator></MathOperationCalibrator>`,
      );
    expect(decodeXtce(xtce({ A: sum('B'), B: sum('C'), C: BYTE }), '010204')).toEqual({
      A: 7,
      B: 6,
      C: 4,
    });
    expect(unusable(xtce({ A: sum('B'), B: sum('A') })).Root).toMatch(/depends on B/);
  });

  it('never tests a raw value in place of one that cannot be calibrated', () => {
    const types = { X: calibrated('<SplineCalibrator order="2"/>'), N: BYTE };
    const document = (more: string) =>
      xtce(types, entry('X') + entry('N', when(compare('X', 1, more))));
    expect(() => decodeXtce(document(''), '0102', { raw: true })).toThrow(
      /order="2" is not supported/,
    );
    expect(decodeXtce(document('useCalibratedValue="false"'), '0102', { raw: true })).toEqual({
      X: 1,
      N: 2,
    });
  });

  it('adds the time that another is an offset from, in its own units', () => {
    const time = (more: string, from: string) =>
      type(
        'AbsoluteTime',
        `<Encoding ${more}>${BYTE_ENCODING}</Encoding><ReferenceTime>${from}</ReferenceTime>`,
      );
    const document = xtce({
      DAY: time('units="days"', '<Epoch>GPS</Epoch>'),
      SECOND: time('', '<OffsetFrom parameterRef="DAY"/>'),
      FINE: time('scale="0.25"', '<OffsetFrom parameterRef="SECOND"/>'),
    });
    expect(decodeXtce(document, '020301')).toEqual({ DAY: 2, SECOND: 172_803, FINE: 172_803.25 });
  });
});

it('gives units with their powers, and those of the raw value apart', () => {
  const units =
    '<UnitSet><Unit>m</Unit><Unit power="-2.0">s</Unit><Unit form="raw">counts</Unit></UnitSet>';
  const definition = parseXtce(
    xtce({ X: calibrated(line(2)).replace('<IntegerData', `${units}$&`) }),
  );
  const unit = (raw: boolean) =>
    new PacketDecoder(definition, { raw }).layouts()[0].columns.at(-1)!.unit;
  expect([unit(false), unit(true)]).toEqual(['m s^-2', 'counts']);
  expect(hex(new PacketEncoder(definition).encode({ fields: { X: 6 } }))).toBe('0000c000000003');
});
