import type { Fault } from '@glast/ccsds';
import {
  type Definition,
  PacketDecoder,
  type PacketSource,
  type Tally,
  type XtceOptions,
} from '@glast/ccsds-fields';
import { loadDefinition } from '@glast/ccsds-fields/node';
import { inputName, writeFileAtomically } from '@glast/io/node';
import { describePlace, GlastError, isGlastError } from '@glast/status';
import { type Command, Option } from 'commander';
import { counted, formatCount } from '../terminal/format.js';
import {
  addPacketInput,
  apidList,
  type PacketInputOptions,
  readPacketInput,
} from '../packets/input.js';
import { keepHeapSmall } from '../process/small-heap.js';
import { spareInputs } from '../files/spare-input.js';
import { reportDamage, warn, write } from '../terminal/print.js';

const FORMATS = ['csv', 'jsonl', 'arrow'] as const;
const ITEMS_LISTED = 10;
const WIDE_TABLE_COLUMNS = 1000;

interface DecodeOptions extends PacketInputOptions, XtceOptions {
  readonly definition: string;
  readonly format: (typeof FORMATS)[number];
  readonly output?: string;
  readonly raw?: boolean;
  readonly apid?: readonly number[];
  readonly container?: readonly string[];
  readonly field?: readonly string[];
}

type Decoder = PacketDecoder<Definition, boolean>;

export function registerDecode(packets: Command): void {
  const repeated = (name: string, earlier: readonly string[] = []): string[] => [...earlier, name];
  const command = packets
    .command('decode')
    .description('Give the values of the fields that an XTCE or CSV definition describes')
    .requiredOption('--definition <file>', 'an XTCE file, or a CSV file as CCSDSPy reads')
    .addOption(new Option('--format <format>', 'what to write').choices(FORMATS).default('csv'))
    .option('-o, --output <file>', 'write to this file, not to standard output')
    .option('--raw', 'give values as stored: no labels or calibration, and strings as hex')
    .option('--apid <apids>', 'only these APIDs, with commas between', apidList)
    .option('--container <name>', 'only the packets of this container (repeatable)', repeated)
    .option('--field <name>', 'only this field (repeatable)', repeated)
    .option('--root <name>', 'the XTCE container that comes first, if that is not clear')
    .addOption(
      new Option('--leading-size <unit>', 'what the length before an XTCE string counts')
        .choices(['bits', 'bytes'])
        .default('bits'),
    );
  addPacketInput(command).action(decode);
}

async function decode(path: string, options: DecodeOptions, command: Command): Promise<void> {
  const { root, leadingSize, format, output } = options;
  spareInputs(command, output, path, options.definition);
  if (path === '-' && options.definition === '-') {
    command.error('error: only one of the packets and the definition can be standard input');
  }
  if (format === 'arrow' && output === undefined && process.stdout.isTTY) {
    command.error('error: Arrow is binary: add -o FILE, or redirect the output');
  }
  keepHeapSmall();
  const file = inputName(path);
  try {
    const definition = await loadDefinition(options.definition, { root, leadingSize });
    const decoder = new PacketDecoder(definition, {
      file,
      raw: options.raw,
      mixedApids: true,
      apids: options.apid,
      containers: options.container,
      fields: options.field,
      onFault({ offset, message }: Fault) {
        reportDamage(`${describePlace({ file, offset })}: ${message.replace(/\.?$/, '.')}`);
      },
    });
    if (format !== 'jsonl') warnIfWide(decoder);
    const pieces = convert(decoder, readPacketInput(path, options), format, file);
    if (output !== undefined) await writeFileAtomically(output, pieces);
    else for await (const piece of pieces) await write(piece);
    for (const remark of remarks(decoder)) warn(remark);
    const { apids } = decoder.tally();
    if (definition.root === null && !options.apid && apids.length > 1) {
      warn(
        `a CSV definition describes one kind of packet, but was applied to APIDs ${list(apids.map(String))}. Choose with --apid.`,
      );
    }
  } catch (error) {
    if (!isGlastError(error, 'FIELDS_CHOICE')) throw error;
    // Each thing that the library asks to have chosen has a flag of its name.
    const detail = error.detail.replace(/Choose (?:an?|one) (\w+)/, (advice, what: string) => {
      return `${advice} with --${what.toLowerCase()}`;
    });
    throw new GlastError(error.code, detail, error);
  }
}

async function* convert(
  decoder: Decoder,
  source: PacketSource,
  format: DecodeOptions['format'],
  file: string,
): AsyncGenerator<string | Uint8Array, void> {
  if (format === 'csv') yield* decoder.csv(source);
  else if (format === 'jsonl') yield* decoder.jsonLines(source);
  else yield* (await import('@glast/ccsds-fields/arrow')).arrowStream(decoder, source);
  const tally = decoder.tally();
  if (tally.decoded > 0 || tally.malformed > 0 || tally.filtered + tally.notDefined.size === 0)
    return;
  const why =
    tally.notDefined.size > 0
      ? `the definition does not describe ${undefinedPackets(tally)}. Check that they belong together`
      : 'none has the chosen APID or container; packets info lists the APIDs there are';
  throw new GlastError('FIELDS_NO_PACKETS', `no packet was decoded: ${why}.`, { file });
}

function warnIfWide(decoder: Decoder): void {
  const layouts = decoder.layouts();
  const { size } = new Set(layouts.flatMap(({ columns }) => columns.map(({ name }) => name)));
  if (layouts.length === 1 || size <= WIDE_TABLE_COLUMNS) return;
  const width = `${formatCount(size)} columns, for ${layouts.length} containers`;
  warn(`the table has ${width}; --apid or --container makes it narrower and faster.`);
}

function undefinedPackets({ notDefined }: Tally): string {
  const counts = [...notDefined].sort(([one], [other]) => one - other);
  return list(counts.map(([apid, count]) => `APID ${apid} (${counted(count, 'packet')})`));
}

function remarks(decoder: Decoder): string[] {
  const tally = decoder.tally();
  const seen = new Set(tally.containers.map(({ container }) => container));
  const layouts = decoder.layouts().filter(({ container }) => seen.has(container));
  const repeated = [...new Set(layouts.flatMap(({ repeatedNames }) => repeatedNames))];
  const long = tally.containers
    .filter(({ longPackets }) => longPackets > 0)
    .map(({ container, longPackets, mostUnusedBits }) => {
      const kind = container === null ? '' : ` of ${container}`;
      return `up to ${formatCount(mostUnusedBits)} in ${counted(longPackets, 'packet')}${kind}`;
    });
  return [
    tally.notDefined.size > 0 && `not in the definition, so left out: ${undefinedPackets(tally)}.`,
    long.length > 0 && `unused bits follow the last field: ${list(long)}.`,
    repeated.length > 0 && `only the last of the fields called ${list(repeated)} is given.`,
  ].filter((remark) => remark !== false);
}

function list(items: readonly string[]): string {
  const more = items.length > ITEMS_LISTED ? ` and ${items.length - ITEMS_LISTED} more` : '';
  return items.slice(0, ITEMS_LISTED).join(', ') + more;
}
