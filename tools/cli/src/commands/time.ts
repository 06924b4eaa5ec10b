import { decodeText } from '@glast/io';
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
import { integer } from '../arguments.js';
import { EXIT, note, print, printJson, reportDamage } from '../terminal.js';

const MAX_INPUT_BYTES = 16 << 20;

const EPILOGUE = `
Mission seconds count from 2001-01-01 00:00:00 UTC, leap seconds included. A date with no zone is UTC.
A value that cannot be read is reported and leaves an empty line, so that the lines still match up.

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
  /** Where it was read, if not on the command line. */
  readonly place?: string;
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
  const values: Value[][] = [];
  for (const text of words) values.push(text === '-' ? await readValues() : [{ text }]);
  const times: Conversion[] = [];
  const faults: string[] = [];
  for (const { text, place } of values.flat()) {
    const conversion = convert(text, digits);
    times.push(conversion);
    if (conversion.error) faults.push(place ? `${place}: ${conversion.error}` : conversion.error);
  }

  if (faults.length === times.length) {
    note(`error: ${faults[0] ?? 'standard input holds no times; give one a line'}`);
    process.exitCode = EXIT.failed;
    return;
  }
  faults.forEach(reportDamage);
  if (json) return printJson({ times });
  for (const { input, met, utc } of times) await print((isMissionSeconds(input) ? utc : met) ?? '');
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

async function readValues(): Promise<Value[]> {
  const file = inputName('-');
  return decodeText(await readWhole('-', MAX_INPUT_BYTES), { file })
    .split(/\r\n?|\n/)
    .map((line, index) => ({
      // Spreadsheets quote their cells.
      text: line.trim().replace(/^"(.*)"$/, '$1'),
      place: describePlace({ file, line: index + 1 }),
    }))
    .filter(({ text }) => text !== '');
}
