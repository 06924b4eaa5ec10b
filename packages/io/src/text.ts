import { IoError } from './error.js';

/** Options of {@link decodeText}. */
export interface DecodeTextOptions {
  /** The file to name in an error. */
  readonly file?: string;
  /** The encoding of text that shows no sign of UTF-16 and has no byte-order mark. Default UTF-8. */
  readonly encoding?: string;
}

/**
 * Decodes a text file: UTF-8 or UTF-16 in either byte order, with or without a byte-order mark.
 *
 * @throws {@link IoError} `IO_ENCODING`, naming the line, rather than guess at a code page.
 */
export function decodeText(bytes: Uint8Array, options: DecodeTextOptions = {}): string {
  const { file } = options;
  const encoding = markedEncoding(bytes) ?? options.encoding ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const advice = 'Save the file as UTF-8.';
    if (cause instanceof RangeError) {
      const detail = `the encoding ${encoding} is not supported. ${advice}`;
      throw new IoError('IO_ENCODING', detail, { file, cause });
    }
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    const detail = `this is not valid ${encoding.toUpperCase()} text. ${advice}`;
    throw new IoError('IO_ENCODING', detail, { file, line, cause });
  }
}

function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0 && second === 0) return third === 0xfe ? 'utf-32' : undefined;
  // Without a mark, UTF-16 shows in the zero half of its first, ASCII, character.
  if (second === 0) return 'utf-16le';
  if (first === 0) return 'utf-16be';
  return undefined;
}

/** Escapes the characters that could steer a terminal or reorder a line: controls and overrides. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
