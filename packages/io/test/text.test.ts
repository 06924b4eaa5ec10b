import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeText, printable } from '../src/index.js';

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

it('names the line of a code-page character, unless told the encoding', () => {
  const bytes = Buffer.from('a\r\nb\r\n5 µs', 'latin1');
  expect(() => decodeText(bytes, { file: 'a.csv' })).toThrow(/^a.csv, line 3: .*as UTF-8/);
  expect(decodeText(bytes, { encoding: 'latin1' })).toBe('a\r\nb\r\n5 µs');
});

it('refuses UTF-32 by name', () => {
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0))).toThrow(/utf-32/);
});

it('escapes terminal controls and leaves other text', () => {
  expect(printable('é\x1b[2J\n\x9b\u202e')).toBe('é\\u001b[2J\\u000a\\u009b\\u202e');
});
