import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  describeDefinition,
  FieldsError,
  PacketDecoder,
  parseDefinition,
  parseXtce,
} from '../src/index.js';
import { bytes, packet } from './helpers.js';
import {
  binary,
  BYTE,
  BYTE_ENCODING,
  calibrated,
  child,
  compare,
  decodeXtce,
  dimension,
  dynamic,
  entry,
  fixed,
  integer,
  line,
  MODE,
  string,
  type,
  xtce,
} from './xtce-helpers.js';

describe('types', () => {
  it.each([
    ['no bits', integer(0), '', 0],
    ['"signed"', integer(8, 'encoding="signed"'), 'ff', -1],
    ['"twosCompliment"', integer(8, 'encoding="twosCompliment"'), 'ff', -1],
    ['sign and magnitude', integer(8, 'encoding="signMagnitude"'), '81', -1],
    ["ones' complement", integer(8, 'encoding="onesComplement"'), 'fe', -1],
    ['little-endian', integer(16, 'byteOrder="leastSignificantByteFirst"'), '0102', 0x201],
    [
      'a byte list',
      integer(
        16,
        '',
        '<ByteOrderList><Byte byteSignificance="0"/><Byte byteSignificance="1"/></ByteOrderList>',
      ),
      '0102',
      0x201,
    ],
    ['"IEEE-754"', type('Float', '<FloatDataEncoding encoding="IEEE-754"/>'), '3fc00000', 1.5],
    [
      'MIL-STD-1750A',
      type('Float', '<FloatDataEncoding encoding="MILSTD_1750A"/>'),
      '50000004',
      10,
    ],
    ['a boolean', type('Boolean', BYTE_ENCODING), '02', true],
    ['a range of an enumeration', MODE, '05', 'HIGH'],
    [
      'a scaled time',
      type(
        'AbsoluteTime',
        `<Encoding scale="0.5" offset="100">${BYTE_ENCODING}</Encoding><ReferenceTime><Epoch>TAI</Epoch></ReferenceTime>`,
      ),
      '03',
      101.5,
    ],
    ['a base type', type('Integer', '<ValidRange maxInclusive="1"/>', 'baseType="N"'), '07', 7],
    [
      'a polynomial',
      calibrated(
        '<PolynomialCalibrator><Term coefficient="0.5" exponent="2"/><Term coefficient="-1" exponent="0"/></PolynomialCalibrator>',
      ),
      '03',
      3.5,
    ],
    [
      'a spline',
      calibrated(
        '<SplineCalibrator><SplinePoint raw="0" calibrated="1"/><SplinePoint raw="4" calibrated="3"/></SplineCalibrator>',
      ),
      '01',
      1.5,
    ],
    ['fixed bytes', binary(fixed(8)), 'ab', bytes('ab')],
    [
      'bytes sized by a field',
      binary(dynamic('<LinearAdjustment slope="8" intercept="-8"/>')),
      'abcd',
      bytes('ab'),
    ],
    [
      'bytes sized by a table',
      binary(
        `<DiscreteLookupList><DiscreteLookup value="8">${compare('N', 1)}</DiscreteLookup><DiscreteLookup value="16">${compare('N', 2)}</DiscreteLookup></DiscreteLookupList>`,
      ),
      'abcd',
      bytes('abcd'),
    ],
    [
      'a terminated string',
      string(
        `<SizeInBits><Fixed>${fixed(24)}</Fixed><TerminationChar>00</TerminationChar></SizeInBits>`,
      ),
      '410042',
      'A',
    ],
    [
      'a UTF-16 string',
      string(
        `<Variable>${dynamic('<LinearAdjustment slope="8"/>')}</Variable>`,
        'encoding="UTF-16" byteOrder="leastSignificantByteFirst"',
      ),
      '4100',
      'A',
    ],
    [
      'a string with a length',
      string('<Variable maxSizeInBits="80"><LeadingSize sizeInBitsOfSizeTag="8"/></Variable>'),
      '084142',
      'A',
    ],
    [
      'an array',
      type('Array', dimension(dynamic('<LinearAdjustment intercept="-1"/>')), 'arrayTypeRef="N"'),
      '0708',
      [7, 8],
    ],
  ])('reads %s', (_, X, data, value) => {
    expect(decodeXtce(xtce({ N: BYTE, X }), `02${data}`)).toEqual({ N: 2, X: value });
  });

  it('spreads an aggregate over dotted names', () => {
    const V = type(
      'Aggregate',
      '<MemberList><Member name="x" typeRef="N"/><Member name="y" typeRef="N"/></MemberList>',
    );
    const text = xtce({ N: BYTE, V }, entry('V'), child('Far', compare('V.y', 2), entry('N')));
    expect(decodeXtce(text, '010203')).toEqual({ 'V.x': 1, 'V.y': 2, N: 3 });
  });

  it('takes the first calibrator whose context holds', () => {
    const context = (match: string, slope: number) =>
      `<ContextCalibrator><ContextMatch>${match}</ContextMatch><Calibrator>${line(slope)}</Calibrator></ContextCalibrator>`;
    const own = compare('X', 100, 'comparisonOperator="&gt;" useCalibratedValue="false"');
    const X = integer(
      8,
      '',
      `<DefaultCalibrator>${line(2)}</DefaultCalibrator>
      <ContextCalibratorList>${context(compare('MODE', 'HIGH'), 10)}${context(own, -1)}</ContextCalibratorList>`,
    );
    const values = ['0001', '03c8', '00c8'].map((data) => decodeXtce(xtce({ MODE, X }), data).X);
    expect(values).toEqual([2, 2000, -200]);
  });
});

describe('containers', () => {
  const condition = (operator: string, right: string) =>
    `<Condition><ParameterInstanceRef parameterRef="N"/><ComparisonOperator>${operator}</ComparisonOperator>${right}</Condition>`;

  it.each([
    [compare('MODE', 'HIGH'), '0500', '0100'],
    [compare('MODE', 1, 'useCalibratedValue="false"'), '0100', '0000'],
    [compare('MODE', 'LOW', 'comparisonOperator="&lt;"'), '0000', '0200'],
    [compare('N', '6.0'), '0003', '0006'],
    [compare('N', '0x06', 'useCalibratedValue="false"'), '0006', '0003'],
    [
      `<ComparisonList>${compare('MODE', 'OFF')}${compare('N', 0, 'comparisonOperator="!="')}</ComparisonList>`,
      '0001',
      '0000',
    ],
    [
      `<BooleanExpression><ORedConditions>${condition('==', '<Value>2</Value>')}<ANDedConditions>${condition('&gt;=', '<Value>8</Value>')}${condition('&lt;', '<ParameterInstanceRef parameterRef="MODE" useCalibratedValue="false"/>')}</ANDedConditions></ORedConditions></BooleanExpression>`,
      '0904',
      '0804',
    ],
  ])('follows %s', (criteria, taken, passed) => {
    const decoder = new PacketDecoder(
      parseXtce(xtce({ MODE, N: calibrated(line(2)) }, undefined, child('Next', criteria))),
    );
    const reached = [taken, passed, taken].map((data) => decoder.decode(packet(data))!.container);
    expect(reached).toEqual(['Next', 'Root', 'Next']);
  });

  it('refuses a packet that two children claim', () => {
    const text = xtce(
      { N: BYTE },
      undefined,
      child('A', compare('N', 1)) + child('B', compare('APID', 1)),
    );
    expect(() => decodeXtce(text, '01')).toThrow(/several containers hold: A, B/);
  });

  it('lets a broken container spoil only its own packets', () => {
    const broken = child(
      'B',
      `<ComparisonList>${compare('N', 2)}${compare('X', 1)}</ComparisonList>`,
    );
    const text = xtce({ N: BYTE, X: BYTE }, entry('N'), broken);
    expect(decodeXtce(text, '01')).toEqual({ N: 1 });
    expect(() => decodeXtce(text, '02')).toThrow(/line 6: container B: it depends on X/);
  });

  it('places, repeats, includes and leaves out entries', () => {
    const at = (bits: number, from: string) =>
      `<LocationInContainerInBits referenceLocation="${from}">${fixed(bits)}</LocationInContainerInBits>`;
    const part = `<SequenceContainer name="Part"><EntryList>${entry('B', at(8, 'containerStart'))}</EntryList></SequenceContainer>`;
    const entries = [
      entry('N', at(56, 'containerStart')),
      entry('A', `${at(4, 'previousEntry')}<RepeatEntry><Count>${dynamic()}</Count></RepeatEntry>`),
      `<ContainerRefEntry containerRef="Part"><IncludeCondition>${compare('N', 2)}</IncludeCondition></ContainerRefEntry>`,
    ];
    const text = xtce({ N: BYTE, A: integer(4), B: integer(4) }, entries.join(''), part);
    expect(decodeXtce(text, 'ff 02 f1 2f f3')).toEqual({ N: 2, A: [1, 2], B: 3 });
    expect(decodeXtce(text, 'ff 01 f1')).toEqual({ N: 1, A: [1], B: null });
  });

  it('resolves names across nested systems, and qualifies those that clash', () => {
    const nested = `<SpaceSystem name="Sub"><TelemetryMetaData>
      <ParameterSet><Parameter name="N" parameterTypeRef="../N"/><Parameter name="M" parameterTypeRef="N"/></ParameterSet>
      <ContainerSet>${child('Inner', compare('/Test/N', 1), entry('N') + entry('Sub/M'), '/Test/Root')}</ContainerSet>
      </TelemetryMetaData></SpaceSystem>`;
    const text = xtce({ N: BYTE }).replace(/<\/SpaceSystem>$/, `${nested}$&`);
    expect(decodeXtce(text, '010203')).toEqual({ '/Test/N': 1, '/Test/Sub/N': 2, M: 3 });
  });

  it('asks for the root when it is not clear', () => {
    const text = xtce(
      { N: BYTE },
      undefined,
      `<SequenceContainer name="Other"><EntryList/></SequenceContainer>`,
    );
    expect(() => parseXtce(text)).toThrow(/Choose a root: Root, Other/);
    expect(parseXtce(text, { root: 'Other' }).root).toBe('Other');
  });
});

describe('the document', () => {
  const plain = xtce({ é: BYTE });

  it.each(
    Object.entries({
      'a prefix': plain
        .replace(/<(\/?)/g, '<$1x:')
        .replace('name="Test"', '$& xmlns:x="http://www.omg.org/space/xtce"'),
      'a blank first line': `\r\n<?xml version="1.0"?>${plain}`,
      'UTF-16': Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${plain}`, 'utf16le'),
      'a declared code page': Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?>${plain}`,
        'latin1',
      ),
      'an unused type that is not supported': xtce(
        { é: BYTE, Y: calibrated('<MathOperationCalibrator/>') },
        entry('é'),
      ),
    }),
  )('may have %s', (_, content) => {
    expect(new PacketDecoder(parseDefinition(content)).decode(packet('07'))!.fields.é).toBe(7);
  });

  it.each([
    ['order="2"', xtce({ X: calibrated('<SplineCalibrator order="2"/>') })],
    [
      'bitOrder="leastSignificantBitFirst"',
      xtce({ X: integer(8, 'bitOrder="leastSignificantBitFirst"') }),
    ],
    ['encoding="DEC"', xtce({ X: type('Float', '<FloatDataEncoding encoding="DEC"/>') })],
    ['encoding="constructor"', xtce({ X: integer(8, 'encoding="constructor"') })],
    [
      'FromBinaryTransformAlgorithm',
      xtce({
        X: type(
          'Binary',
          '<BinaryDataEncoding><FromBinaryTransformAlgorithm/></BinaryDataEncoding>',
        ),
      }),
    ],
    ['ParameterSegmentRefEntry', xtce({}, '<ParameterSegmentRefEntry/>')],
    ['CustomAlgorithm', xtce({}, '', child('A', '<CustomAlgorithm/>'))],
    ['instance="-1"', xtce({}, '', child('A', compare('APID', 1, 'instance="-1"')))],
    [
      'referenceLocation="nextEntry"',
      xtce({ X: BYTE }, entry('X', '<LocationInContainerInBits referenceLocation="nextEntry"/>')),
    ],
  ])('refuses %s by name and line', (name, text) => {
    const [{ cause }] = describeDefinition(parseXtce(text, { everything: true })).unusable;
    expect(cause).toMatch(new RegExp(`^line \\d+: .*${name} is not supported`));
  });

  const doubling = Array.from({ length: 40 }, (_, level) => {
    const include = level < 39 ? `<ContainerRefEntry containerRef="C${level + 1}"/>` : '';
    return `<SequenceContainer name="C${level}"><EntryList>${include}${include}</EntryList></SequenceContainer>`;
  });
  it.each([
    [
      `<!DOCTYPE a [<!ENTITY x SYSTEM "outside.txt">]>${plain.replace('<ParameterSet>', '$&&x;')}`,
      /entity is never expanded/,
    ],
    [
      `<!DOCTYPE a [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${plain.replace('Test', '&b;')}`,
      /entity is never expanded/,
    ],
    ['<a>'.repeat(1000), /100 levels/],
    [plain.slice(0, -30), /line \d: this is not well-formed XML/],
    ['<html/>', /has no SpaceSystem/],
    [xtce({}, entry('Nothing')), /line 5: the parameter Nothing is not defined/],
    [xtce({ X: type('Integer', '', 'baseType="X"') }), /contains itself/],
    [xtce({}, '<ContainerRefEntry containerRef="Root"/>'), /inherit from or include one another/],
    [xtce({}, '<ContainerRefEntry containerRef="C0"/>', doubling.join('')), /over 200000 fields/],
  ])('refuses bad document %#', (text, message) => {
    expect(() => parseXtce(text)).toThrow(message);
  });

  it('either decodes or gives its own error, whichever attribute is spoilt', () => {
    const text = xtce(
      {
        N: BYTE,
        MODE,
        X: binary(dynamic('<LinearAdjustment slope="8"/>')),
        Y: calibrated(line(2)),
      },
      undefined,
      child('A', compare('MODE', 'LOW')),
    );
    const attributes = [...text.matchAll(/="[^"]*"/g)];
    const scrap = fc.constantFrom(
      '',
      '-1',
      '0',
      '0.5',
      '1e300',
      '0x',
      'N',
      'X',
      'A',
      'Root',
      '../..',
      '/',
      '__proto__',
    );
    fc.assert(
      fc.property(fc.constantFrom(...attributes), scrap, (match, value) => {
        const spoilt = `${text.slice(0, match.index)}="${value}"${text.slice(match.index + match[0].length)}`;
        let outcome: unknown;
        try {
          outcome = decodeXtce(spoilt, '01010101');
        } catch (error) {
          outcome = error;
        }
        expect([Object, FieldsError]).toContain(outcome!.constructor);
      }),
      { numRuns: 500 },
    );
  });
});
