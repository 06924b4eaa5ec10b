import { encodePacket } from '@glast/ccsds';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FieldsError, PacketDecoder, parseColumnMap, parseCsvDefinition } from '../src/index.js';

const bytesOf = (data, apid = 100) =>
  encodePacket({ apid, sequenceCount: 7, data: Buffer.from(data.replaceAll(' ', ''), 'hex') });

function read(rows: string[], data: string, columns = '', apid = 100) {
  const warnings = [];
  const definition = parseCsvDefinition(rows.join('\n'), {
    columns: columns ? parseColumnMap(columns) : undefined,
    onWarning: (message) => warnings.push(message),
  });
  return { fields: new PacketDecoder(definition).decode(bytesOf(data, apid))?.fields, warnings };
}
const fieldsOf = (...words: Parameters<typeof read>) => read(...words).fields;

const HEADINGS = 'Mnemonic,Type,Start Byte,Start Bit,Data Size';
const HEADER_ROWS = [
  'VER,U1,0,0,3',
  'T,U1,0,3,1',
  'SH,U1,0,4,1',
  'ID,U12,0,5,11',
  'GRP,U1,2,0,2',
  'SEQ,U12,2,2,14',
  'LEN,U12,4,0,16',
];
const MISSION = [
  HEADINGS,
  ...HEADER_ROWS,
  'TEMP,I12,6,0,12',
  'RATE,F1234,8,0,32',
  'N,U4321,13,0,32',
];
const DATA = 'ffe0 3fc00000 99 04030201';
const VALUES = { TEMP: -2, RATE: 1.5, N: 0x01020304 };

describe("a mission's own table", () => {
  it('gives the primary header and the fields where it says they are', () => {
    expect(read(MISSION, DATA)).toEqual({
      fields: { VER: 0, T: 0, SH: 0, ID: 100, GRP: 3, SEQ: 7, LEN: 10, ...VALUES },
      warnings: [],
    });
  });

  it.each([
    ['without header rows', MISSION.toSpliced(1, 7), ''],
    [
      'in bytes',
      ['Field Name;Data Type;Offset;Length', 'TEMP;int8;6;1', 'RATE;float;8;4', 'N;u32le;13;4'],
      '',
      { TEMP: -1 },
    ],
    [
      'in bits',
      [
        'Parameter,Type,Position,Size (in bits),Endianness',
        'TEMP,signed,48,12,',
        'X,spare,60,4,',
        'RATE,real,64,32,BIG_ENDIAN',
        'N,unsigned,104,32,LE',
      ],
      '',
    ],
    [
      'with bits from the start too',
      [
        'Name,Type,Byte Offset,Bit Offset,Bits',
        'TEMP,int,6,48,12',
        'RATE,single,8,64,',
        'N,U4321,13,104,',
      ],
      '',
    ],
    ['end to end', ['Name,Type', 'TEMP,int12', 'X,uint4', 'RATE,F32', 'Y,byte', 'N,uint32_le'], ''],
    [
      'from the end of the header',
      [HEADINGS, 'TEMP,I12,0,0,12', 'RATE,F1234,2,0,32', 'N,U4321,7,0,32'],
      'origin=data',
    ],
    [
      'under headings of its own',
      [
        'Point,Kind,Where,"How long, in all"',
        'TEMP,int,48,12',
        'RATE,float,64,32',
        'N,U4321,104,32',
      ],
      'Name=point,Data Type=Kind,bit_length=How long, in all,bit_offset=Where',
    ],
    [
      "with CCSDSPy's headings too",
      [
        'Name,Data Type,Bit Length,Start Byte,Start Bit',
        'TEMP,int,12,6,0',
        'RATE,float,32,8,0',
        'N,U4321,32,13,0',
      ],
      '',
    ],
  ])('reads the same %s', (_, rows, columns, changes = {}) => {
    expect(fieldsOf(rows, DATA, columns)).toMatchObject({ ...VALUES, ...changes });
  });

  it('knows header rows without positions by their widths, and warns under standard headings', () => {
    const rows = [3, 1, 1, 11, 2, 14, 16, 8].map((bits, index) => `F${index},uint,${bits}`);
    expect(read(['Name,Type,Bits', ...rows], '2a')).toMatchObject({
      fields: { F3: 100, F7: 42 },
      warnings: [],
    });
    const standard = ['name,data_type,bit_length', ...rows];
    expect(read(standard, '2a')).toMatchObject({
      fields: { F7: 42 },
      warnings: [expect.stringMatching(/origin=data/)],
    });
    expect(fieldsOf(standard, '0005 0000 0000 09', 'origin=data')).toMatchObject({ F3: 5, F7: 9 });
  });

  it('leaves other columns beside the standard ones alone', () => {
    expect(fieldsOf(['name,data_type,bit_length,offset,count', 'A,uint,8,-40,3'], '05')).toEqual({
      A: 5,
    });
  });

  it.each([
    ['3412', '03040102'],
    ['2143', '02010403'],
    ['2341', '02030401'],
    ['4321.0', '04030201'],
    ['1234', '01020304'],
  ])('takes the byte order %s', (order, data) => {
    const rows = ['name,data_type,bit_length,byte_order', `A,uint,32,${order}`];
    expect(fieldsOf(rows, data)).toEqual({ A: 0x01020304 });
  });

  it('takes arrays and texts, sized by the value or as a whole', () => {
    const rows = [
      'Name,Type,Bits,Array Size',
      'A,uint8[2],16,',
      'B,int8,8,2',
      'C,char[3],24,1',
      'D,char,8,2',
    ];
    expect(fieldsOf(rows.slice(0, 4), '0102 ff03 4f4b00')).toEqual({
      A: [1, 2],
      B: [-1, 3],
      C: 'OK',
    });
    expect(fieldsOf([rows[0], rows[4]], '4f4b')).toEqual({ D: 'OK' });
  });

  it('keeps the packets of several APIDs apart', () => {
    const rows = ['APID,Name,Type', '100,A,uint16', '0x65,B,int8'];
    expect(fieldsOf(rows, 'ff02')).toMatchObject({ A: 0xff02 });
    expect(fieldsOf(rows, 'ff', '', 101)).toMatchObject({ PKT_APID: 101, B: -1 });
    expect(fieldsOf(rows.slice(0, 2), 'ff02', '', 101)).toBeUndefined();
  });

  it('lets a mistake in the rows of one APID cost only its packets', () => {
    const rows = ['APID,Name,Type', '100,A,uint16', '101,B,float24'];
    expect(fieldsOf(rows, 'ff02')).toMatchObject({ A: 0xff02 });
    expect(() => read(rows, 'ff0102', '', 101)).toThrow(/unusable container APID 101.*line 3/);
    expect(() => read(rows.with(1, '100,A,time'), 'ff02')).toThrow(/^line 2: the Type "time"/);
  });

  it('takes an S1 that is longer than a byte for a text', () => {
    expect(fieldsOf([HEADINGS, 'A,U12,6,0,16', 'B,S1,8,0,24'], '0102 4f4b00')).toEqual({
      A: 258,
      B: 'OK',
    });
  });

  it.each([
    [['Name,Type,Bits', 'A,U12,64'], /one number of 64 bits.*U12\[4\]/],
    [['Name,Type', 'A[2],uint8'], /one value.*uint8\[2\]/],
    [['Name,Type,Signed', 'A,int8,no'], /Signed is not applied/],
    [['Name,Type,Start Bit,End Bit', 'A,uint16,48,59'], /End Bit is not applied/],
    [['name,data_type,bit_length,endianness', 'A,uint,16,little'], /byte_order=endianness/],
  ])('warns that %j may mean something else', (rows, message) => {
    expect(read(rows, DATA).warnings).toEqual([expect.stringMatching(message)]);
  });

  it('does not warn of elements that have a row each', () => {
    expect(read(['Name,Type', 'A[1],uint8', 'A[2],uint8'], DATA).warnings).toEqual([]);
  });

  it('warns of titles and masks', () => {
    const { warnings } = read([`${HEADINGS},Mask`, 'Power,,,,', 'A,U1,6,0,8,0x0f'], '01');
    expect(warnings).toEqual([
      expect.stringMatching(/Mask is not applied/),
      expect.stringMatching(/line 2: "Power"/),
    ]);
  });

  it.each([
    [['Name,Type,Size', 'A,uint,16'], /whether Size counts bits or bytes.*"byte_length=Size"/],
    [['Name,Type,Size', 'A,U1,1', 'B,U1,7'], /whether Size counts/],
    [['Name,Type,Offset', 'A,uint8,56'], /whether Offset counts/],
    [['Name,Type', 'A,U12'], /line 2: .*U12 may be a width or a byte order/],
    [['Name,Type', 'A,uint'], /states no size/],
    [['Name,Type,Nr. of bits used', 'A,uint16,4'], /may hold sizes/],
    [['Name,Type,Word', 'A,uint16,4'], /may hold positions/],
    [['Name,Type,Word,Bit', 'A,uint16,4,48'], /may count from the column Word/],
    [['Name,Type,Byte', 'A,uint4,6'], /no start_bit/],
    [[HEADINGS, 'A,U1,6,0,8', 'B,U1,,0,8'], /line 3: this row has no Start Byte/],
    [[HEADINGS, 'A,U12,0,0,16'], /origin=data/],
    [[HEADINGS, 'APID,U12,0,0,11', 'LEN,U12,4,0,16'], /do not look like the primary header/],
    [[HEADINGS, 'A,U1,6,7,8', 'B,U1,7,7,8'], /Number bits from 0/],
    [[HEADINGS, 'A,U21,6,0,16', 'B,U21,8,2,12'], /line 3: the byte order is that of 16 bits/],
    [[`${HEADINGS},Endian`, 'A,U21,6,0,16,big'], /disagree/],
    [['Name,Type,Bits', 'A,uint8,32'], /cannot hold 32 bits/],
    [['Name,Type,Bits', 'A,F1234,16'], /F1234 has 32 bits, not 16/],
    [[HEADINGS, 'A,U21,6,4,16'], /starts within a byte/],
    [['Name,Type,Little Endian', 'A,uint16,yes'], /may hold byte orders/],
    [['Name,Type,Bits', 'A,S1,8'], /"S1" is not/],
    [['Name,Type,Bits,Count', 'A,uint,32,4'], /one value or of the array/],
    [
      ['Packet,Name,Type', 'HK,A,uint8', 'SCI,B,uint8'],
      /line 3: nothing tells a packet SCI from a HK/,
    ],
  ])('does not guess at %j', (rows, message) => {
    expect(() => read(rows, DATA)).toThrow(message);
  });

  it.each([
    ['name', /not COLUMN=HEADING/],
    ['Mnemonic=name', /"Mnemonic" is not one of the columns name, data_type/],
    ['origin=6', /packet or data/],
    ['name=Point', /no column headed "Point"/],
  ])('refuses the map %s', (columns, message) => {
    expect(() => read(MISSION, DATA, columns)).toThrow(message);
  });

  it('either loads or gives its own error, however it is spoilt', () => {
    const clean = MISSION.join('\n');
    const scrap = fc.string({ unit: fc.constantFrom(...'",;()[]\n 0189x-'), maxLength: 4 });
    fc.assert(
      fc.property(fc.nat(clean.length), fc.nat(3), scrap, (at, cut, insert) => {
        let outcome: unknown;
        try {
          outcome = new PacketDecoder(
            parseCsvDefinition(clean.slice(0, at) + insert + clean.slice(at + cut)),
          );
        } catch (error) {
          outcome = error;
        }
        expect([PacketDecoder, FieldsError]).toContain(outcome!.constructor);
      }),
      { numRuns: 300 },
    );
  });
});
