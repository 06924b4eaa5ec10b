import { decodeText, printable } from '@glast/io';
import { inputName, readWhole } from '@glast/io/node';
import { describePlace } from '@glast/status';
import {
  formatMissionTime,
  formatUtc,
  isMissionSeconds,
  parseMissionTime,
  parseUtc,
  TimeError,
} from '@glast/time';
import type { Command } from 'commander';
import { integer } from '../options/values.js';
import { EXIT, note, reportDamage, write } from '../terminal/print.js';

const MAX_INPUT_BYTES = 16 << 20;
const CHARACTERS_AT_ONCE = 1 << 16;

const BARE_DATE = /^\d{4}[-/][\d/-]+$/;
const BARE_CLOCK = /^\d\d?:\d\d/;

const EPILOGUE = `
Mission seconds count from 2001-01-01 00:00:00 UTC, leap seconds included. A date with no zone is UTC.
A value that cannot be read is reported and leaves an empty line, so that the lines still match up.
Standard input may hold 16 MiB, and its blank lines are passed over.

Examples:
  glast time 237473794.844126
  glast time 2016-12-31T23:59:60Z "2008-193 12:56:33"
  cut -d, -f1 triggers.csv | glast time -`;

interface Options {
  readonly digits: number;
  readonly json?: boolean;
}

interface Value {
  readonly text: string;
  /** Its line, if it is from standard input. */
  readonly line?: number;
}

/** Both forms are text, because a JSON number would lose the nanoseconds. */
interface Conversion {
  readonly input: string;
  readonly met?: string;
  readonly utc?: string;
  readonly error?: string;
}

export function register(program: Command): void {
  program
    .command('time')
    .description('convert mission seconds to UTC, or UTC to mission seconds')
    .argument('<value...>', 'mission seconds or a date; - reads one a line from standard input')
    .option('--digits <n>', 'decimals of a second, 0 to 9', integer(0, 9), 6)
    .option('--json', 'print both forms of every value as one JSON object')
    .addHelpText('after', EPILOGUE)
    .action(convertAll);
}

async function convertAll(words: string[], { digits, json }: Options): Promise<void> {
  const file = inputName('-');
  const piped = words.includes('-')
    ? decodeText(await readWhole('-', MAX_INPUT_BYTES), { file })
    : '';
  const locate = (error: string, line?: number): string =>
    line === undefined ? error : `${describePlace({ file, line })}: ${error}`;

  let firstFault: string | undefined;
  let readable = false;
  for (const { text, line } of valuesOf(words, piped)) {
    const { error } = convert(text, digits);
    readable = error === undefined;
    if (error === undefined) break;
    firstFault ??= locate(error, line);
  }
  if (!readable) {
    note(`error: ${firstFault ?? 'standard input holds no times; give one a line'}`);
    process.exitCode = EXIT.failed;
    return;
  }

  let output = '';
  let separator = '{"times":[';
  for (const { text, line } of valuesOf(words, piped)) {
    const conversion = convert(text, digits);
    if (conversion.error) reportDamage(locate(conversion.error, line));
    if (json) output += separator + printable(JSON.stringify(conversion));
    else output += `${(isMissionSeconds(text) ? conversion.utc : conversion.met) ?? ''}\n`;
    separator = ',';
    if (output.length < CHARACTERS_AT_ONCE) continue;
    await write(output);
    output = '';
  }
  await write(json ? `${output}]}\n` : output);
}

function convert(input: string, digits: number): Conversion {
  try {
    // A number with separators gets the advice for numbers, not that for dates.
    const numeric = isMissionSeconds(input) || /^[\d.,\s]*$/.test(input);
    const time = numeric ? parseMissionTime(input) : parseUtc(input);
    return { input, met: formatMissionTime(time, digits), utc: formatUtc(time, digits) };
  } catch (error) {
    if (!(error instanceof TimeError)) throw error;
    return { input, error: error.message };
  }
}

function* valuesOf(words: readonly string[], piped: string): Generator<Value> {
  for (let at = 0; at < words.length; at++) {
    const text = words[at]!;
    // A shell splits a date from its clock unless they are quoted, and a clock alone means nothing.
    const split = BARE_DATE.test(text) && BARE_CLOCK.test(words[at + 1] ?? '');
    if (text !== '-') yield { text: split ? `${text} ${words[++at]}` : text };
    else if (at === words.indexOf('-')) yield* linesOf(piped);
  }
}

function* linesOf(piped: string): Generator<Value> {
  let line = 0;
  for (const [row] of piped.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    // Spreadsheets quote their cells.
    const text = row.trim().replace(/^"(.*)"$/, '$1');
    if (text !== '') yield { text, line };
  }
}
