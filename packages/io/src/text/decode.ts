import { describePlace } from '@glast/status';
import { IoError } from '../error.js';
import { decodeWindows1252, resemblesWindows1252 } from './windows-1252.js';

/**
 * Options of {@link decodeText}.
 *
 * @group Text
 */
export interface DecodeTextOptions {
  /** The file to name in an error. */
  readonly file?: string;
  /**
   * The encoding of text that shows no sign of UTF-16 and has no byte-order mark. By default it is
   * UTF-8, or else Windows-1252, as Excel saves it.
   */
  readonly encoding?: string;
  /** Given a warning, which names the line, when text is taken for Windows-1252. */
  readonly onGuess?: (message: string) => void;
}

const ADVICE = 'Save the file as UTF-8.';

/**
 * Decodes a text file: UTF-8, UTF-16 in either byte order, with or without a byte-order mark, or
 * Windows-1252.
 *
 * @throws {@link IoError} `IO_ENCODING`, naming the line, for text that looks like none of these.
 * @group Text
 */
export function decodeText(bytes: Uint8Array, options: DecodeTextOptions = {}): string {
  const { file, onGuess } = options;
  const stated = markedEncoding(bytes) ?? options.encoding;
  const encoding = stated ?? 'utf-8';
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.encoding === 'windows-1252' ? decodeWindows1252(bytes) : decoder.decode(bytes);
  } catch (cause) {
    if (cause instanceof RangeError) {
      const detail = `the encoding ${encoding} is not supported. ${ADVICE}`;
      throw new IoError('IO_ENCODING', detail, { file, cause });
    }
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    if (stated === undefined && resemblesWindows1252(bytes)) {
      const detail = 'this is not UTF-8, and was read as Windows-1252.';
      onGuess?.(
        `${describePlace({ file, line })}: ${detail} If letters look wrong, save it as UTF-8.`,
      );
      return decodeWindows1252(bytes);
    }
    const detail = `this is not valid ${encoding.toUpperCase()} text. ${ADVICE}`;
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
