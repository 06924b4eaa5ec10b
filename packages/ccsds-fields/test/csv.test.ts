import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FieldsError, PacketDecoder, parseDefinition } from '../src/index.js';
import { packet } from './helpers.js';

const HEADER = 'name,data_type,bit_length\n';
const CLEAN = `${HEADER}T µs,uint,8\nGRID,"int(2, 1)",4\nSPARE,fill,8\nID,str,24\n`;

const decode = (content: string | Uint8Array, data = '07 f1 ff 4f4b00') =>
  new PacketDecoder(parseDefinition(content)).decode(packet(data))!.fields;

describe('a CSV definition', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'with a mark and CRLF': Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`),
      'in UTF-16': Buffer.from(CLEAN, 'utf16le'),
      'in Windows-1252': Buffer.from(CLEAN, 'latin1'),
      'with semicolons': `sep=;\n${CLEAN.replaceAll(',', ';').replaceAll('"', '')}`,
      'with tabs': CLEAN.replace(/,(?! )/g, '\t'),
      'with spaces before quotes': CLEAN.replaceAll(',', ', '),
      'without quotes': CLEAN.replaceAll('"', ''),
      'in other letter case': CLEAN.replace(HEADER, 'Name,Data Type,BIT_LENGTH\n').replace(
        'uint',
        'UInt',
      ),
      'with a title, blank rows and a comment': `Rev B\n\n${CLEAN.replace('GRID', ',,\n\n# the grid\nGRID')}`,
      'with numbers from a spreadsheet': CLEAN.replace(',24', ',2.40E+01').replace(',8', ',8.0'),
      'with other columns': CLEAN.replace(/^(?=.)/gm, 'note,'),
    }),
  )('reads the same %s', (_, content) => {
    expect(decode(content)).toEqual({ 'T µs': 7, GRID: [-1, 1], ID: 'OK' });
  });

  it('takes counts, offsets and byte orders', () => {
    expect(decode(`${HEADER}N,uint,8\nA,uint(N),4\nB,uint(expand),8`, '02 12 0304')).toEqual({
      N: 2,
      A: [1, 2],
      B: [3, 4],
    });
    const text =
      'name,data_type,bit_length,bit_offset,byte_order\nA,uint,16,56,little\nB,uint,8,48,';
    expect(decode(text, '01 0203')).toEqual({ A: 0x0302, B: 1 });
  });

  it.each([
    ['', /a.csv: it is empty/],
    ['name,kind,bit_length\n', /line 1: there is no column data_type.*--columns data_type=/],
    [`${HEADER.trim()},name\n`, /two name columns/],
    [HEADER, /no fields/],
    [`${HEADER}\nA,word,8`, /line 3: the data_type "word"/],
    [`${HEADER}A,uint,1.000`, /line 2: bit_length is "1.000"/],
    [`${HEADER}A,fill,1.2E+04`, /line 2: bit_length is "1.2E\+04"/],
    [`${HEADER}A,uint`, /line 2: this row has no bit_length/],
    [`${HEADER}A,uint(B),8\nB,uint,8`, /line 2: the array size "B"/],
    [`${HEADER}A,uint,8\nB,float,12`, /line 3: field B: such a float/],
    [`${HEADER}A,uint,8\n"B,uint,8\nC,uint,8`, /line 3: this row is not valid CSV/],
  ])('refuses %j with the line', (content, message) => {
    expect(() => parseDefinition(content, { file: 'a.csv' })).toThrow(message);
  });

  it('either loads or gives its own error, however it is spoilt', () => {
    const scrap = fc.string({ unit: fc.constantFrom(...'",;()\n 09x-'), maxLength: 4 });
    fc.assert(
      fc.property(fc.nat(CLEAN.length), fc.nat(3), scrap, (at, cut, insert) => {
        let outcome: unknown;
        try {
          outcome = new PacketDecoder(
            parseDefinition(CLEAN.slice(0, at) + insert + CLEAN.slice(at + cut)),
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
