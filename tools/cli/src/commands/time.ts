import { csvCell, printable } from '@glast/io';
import { describePlace } from '@glast/status';
import {
  formatMissionTime,
  formatUtc,
  isMissionSeconds,
  parseMissionTime,
  parseUtc,
  TimeError,
} from '@glast/time';
import { type Command, Option } from 'commander';
import { chooseOutput } from '../files/output.js';
import { integer } from '../options/values.js';
import { reportDamage, warn } from '../terminal/print.js';
import { Doubts } from '../time/doubts.js';
import { type Value, type Values, valuesOfWords } from '../time/values.js';

const FORMATS = ['text', 'csv', 'json'] as const;
type Format = (typeof FORMATS)[number];
const CHARACTERS_AT_ONCE = 1 << 16;

const EPILOGUE = `
Mission seconds count from 2001-01-01 00:00:00 UTC, leap seconds included. A date with no zone is UTC.
Each line or row gives one line, so the result can be pasted beside its source: a blank stays blank,
and a value that cannot be read is reported and leaves a blank. As CSV, each row is written whole,
with the result in a new last column. An input may hold 64 MiB.

Examples:
  glast time 237473794.844126
  glast time 2016-12-31T23:59:60Z "2008-193 12:56:33"
  glast time - < times.txt
  glast time triggers.csv --column met -o triggers-utc.csv`;

interface Flags {
  readonly digits: number;
  readonly column?: string;
  readonly output?: string;
  readonly format?: Format;
  readonly json?: boolean;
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
    .argument('[value...]', 'mission seconds or a date; - reads one a line from standard input')
    .option(
      '--column <heading>',
      'convert this column, or the nth, of a CSV file given as the value',
    )
    .option('--digits <n>', 'decimals of a second, 0 to 9', integer(0, 9), 6)
    .option('-o, --output <file>', 'write here, in the format that the name asks for')
    .addOption(new Option('--format <name>', 'default: text').choices(FORMATS))
    .addOption(
      new Option('--json', 'print both forms of every value as one JSON object').conflicts(
        'format',
      ),
    )
    .addHelpText('after', EPILOGUE)
    .action(convertAll);
}

async function convertAll(words: string[], flags: Flags, command: Command): Promise<void> {
  const { column, digits } = flags;
  const inputs = column === undefined ? [] : words;
  if (inputs.length > 1) command.error('error: --column takes one CSV file.');
  if (column === undefined && words.length === 0)
    command.error("error: missing required argument 'value'");
  const format = flags.json ? 'json' : flags.format;
  const output = chooseOutput(command, { path: flags.output, format, formats: FORMATS, inputs });
  const values =
    column === undefined
      ? await valuesOfWords(words)
      : await (await import('../time/column.js')).valuesOfColumn(words[0] ?? '-', column);
  const heading = await headingFor(values, digits);

  const doubts = new Doubts();
  await output.fill(async (write) => {
    const isJson = output.format === 'json';
    let text = isJson ? '{"times":[' : '';
    if (output.format === 'csv' && column === undefined) text = `input,${heading}\n`;
    let separator = '';
    for await (const batch of values()) {
      for (const value of batch) {
        const conversion = convert(value, digits);
        if (conversion.error) reportDamage(placeOf(value) + conversion.error);
        if (!value.role) doubts.consider(value.text, () => placeOf(value));
        if (!isJson)
          text += lineOf(
            value,
            value.role === 'heading' ? heading : otherForm(conversion),
            output.format,
          );
        else if (value.role !== 'heading') {
          text += separator + printable(JSON.stringify(conversion));
          separator = ',';
        }
        if (text.length < CHARACTERS_AT_ONCE) continue;
        await write(text);
        text = '';
      }
    }
    await write(isJson ? `${text}]}\n` : text);
  });
  doubts.warnings.forEach(warn);
}

/** Names the form that the first readable value is turned into. It fails if there is none. */
async function headingFor(values: Values, digits: number): Promise<'utc' | 'met'> {
  const doubts = new Doubts();
  let firstFault: string | undefined;
  for await (const batch of values()) {
    for (const value of batch) {
      const { error, utc } = convert(value, digits);
      if (utc !== undefined) return isMissionSeconds(value.text) ? 'utc' : 'met';
      if (error === undefined || firstFault !== undefined) continue;
      firstFault = placeOf(value) + error;
      doubts.consider(value.text, () => placeOf(value));
    }
  }
  doubts.warnings.forEach(warn);
  throw new Error(firstFault ?? 'the input holds no times; give one a line');
}

function convert({ text: input, role, fault }: Value, digits: number): Conversion {
  if (role) return { input };
  if (fault) return { input, error: fault };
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

function otherForm({ input, met, utc }: Conversion): string {
  return (isMissionSeconds(input) ? utc : met) ?? '';
}

function lineOf({ text, cells = [text] }: Value, result: string, format: Format): string {
  if (format !== 'csv') return `${result}\n`;
  // A signed number is no formula, and must stay a number.
  const row = cells.map((cell) => (isMissionSeconds(cell) ? cell.trim() : csvCell(cell)));
  return `${[...row, result].join(',')}\n`;
}

function placeOf({ file, line }: Value): string {
  return file === undefined ? '' : `${describePlace({ file, line })}: `;
}
