import { decodeText } from '@glast/io';
import { inputName, readWhole } from '@glast/io/node';
import { warn } from '../terminal/print.js';

const MAX_INPUT_BYTES = 64 << 20;
const BARE_DATE = /^\d{4}[-/][\d/-]+$/;
const BARE_CLOCK = /^\d\d?:\d\d/;

/** What one line of the output is made from. */
export interface Value {
  readonly text: string;
  /** Set where there is no time to read, and none is expected. */
  readonly role?: 'blank' | 'heading';
  /** Why it cannot be trusted, whatever it says. */
  readonly fault?: string;
  readonly file?: string;
  readonly line?: number;
  /** Its whole row, if it is from a table. */
  readonly cells?: readonly string[];
}

/** Values in batches. It can be gone through more than once. */
export type Values = () => Iterable<Iterable<Value>> | AsyncIterable<Iterable<Value>>;

export async function readText(path: string): Promise<string> {
  const bytes = await readWhole(path, MAX_INPUT_BYTES);
  return decodeText(bytes, { file: inputName(path), onGuess: warn });
}

/** The values on the command line, with the lines of standard input in place of the first `-`. */
export async function valuesOfWords(words: readonly string[]): Promise<Values> {
  const piped = words.includes('-') ? await readText('-') : '';
  function* values(): Generator<Value> {
    for (let at = 0; at < words.length; at++) {
      const text = words[at]!;
      // A shell splits a date from its clock unless they are quoted, and a clock alone means nothing.
      const split = BARE_DATE.test(text) && BARE_CLOCK.test(words[at + 1] ?? '');
      if (text !== '-') yield { text: split ? `${text} ${words[++at]}` : text };
      else if (at === words.indexOf('-')) yield* valuesOfLines(piped);
    }
  }
  return () => [values()];
}

export function* linesOf(text: string): Generator<string> {
  for (const [line] of text.matchAll(/[^\r\n]*(?:\r?\r\n|\r|\n)|[^\r\n]+/g)) yield line;
}

function* valuesOfLines(piped: string): Generator<Value> {
  const file = inputName('-');
  let line = 0;
  for (const row of linesOf(piped)) {
    // Spreadsheets quote their cells.
    const text = row.trim().replace(/^"(.*)"$/, '$1');
    yield { text, role: text === '' ? 'blank' : undefined, file, line: ++line };
  }
}
