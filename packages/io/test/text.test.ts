import fc from 'fast-check';
import { expect, it } from 'vitest';
import { counted, csvCell, decodeText, printable } from '../src/index.js';

it('reads the same text from every Unicode form', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (rest) => {
      const text = `name,${rest}`;
      for (const saved of [text, `\ufeff${text}`]) {
        expect(decodeText(Buffer.from(saved))).toBe(text);
        expect(decodeText(Buffer.from(saved, 'utf16le'))).toBe(text);
        expect(decodeText(Buffer.from(saved, 'utf16le').swap16())).toBe(text);
      }
    }),
  );
});

it('reads what Excel saves as Windows-1252, and says so', () => {
  const bytes = Buffer.from('a\r\nb\r\n5 \xb5s \x96 20 \xb0C, \x80 \x93Gr\xf6\xdfe\x94', 'latin1');
  const warnings: string[] = [];
  const text = 'a\r\nb\r\n5 µs – 20 °C, € “Größe”';
  expect(decodeText(bytes, { file: 'a.csv', onGuess: (line) => warnings.push(line) })).toBe(text);
  expect(warnings).toEqual([expect.stringMatching(/^a.csv, line 3: .*Windows-1252/)]);
  expect(decodeText(bytes, { encoding: 'ISO-8859-1' })).toBe(text);
});

it.each([
  ['Windows-1251', 'name\n\xf2\xe5\xec\xef\xe5\xf0'],
  ['Shift JIS', 'name\n\x89\xb7\x93x\x81B'],
  ['UTF-8 with a stray byte', 'n\xc2\xb5\n\xb0'],
  ['marked UTF-8', '\xef\xbb\xbfname\n\xb0'],
  ['binary data', 'name\n\xb0\x01\x02'],
])('names the line of %s rather than misread it', (_, saved) => {
  const bytes = Buffer.from(saved, 'latin1');
  expect(() => decodeText(bytes, { file: 'a.csv' })).toThrow(/^a.csv, line 2: .*as UTF-8/);
});

it('counts with commas and plurals', () => {
  const counts = [0, 1, 999, 1000, -1234567, 1234.5].map((count) => counted(count, 'bit'));
  expect(counts.join(' ')).toBe('0 bits 1 bit 999 bits 1,000 bits -1,234,567 bits 1,234.5 bits');
});

it('keeps a CSV cell text', () => {
  const cells = ['a', '-1.5', '=1+1', 'a,"b"', '@x;'].map(csvCell);
  expect(cells).toEqual(['a', '-1.5', "'=1+1", '"a,""b"""', `"'@x;"`]);
});

it('refuses UTF-32 by name', () => {
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0))).toThrow(/utf-32/);
});

it('escapes terminal controls and leaves other text', () => {
  expect(printable('é\x1b[2J\n\x9b\u202e')).toBe('é\\u001b[2J\\u000a\\u009b\\u202e');
});
