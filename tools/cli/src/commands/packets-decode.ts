import type { Fault } from '@glast/ccsds';
import { type Definition, PacketDecoder, type Tally } from '@glast/ccsds-fields';
import { describePlace, GlastError } from '@glast/status';
import { type Command, Option } from 'commander';
import { chooseOutput } from '../files/output.js';
import { spareInputs } from '../files/spare-input.js';
import {
  addDefinitionOptions,
  type DefinitionFlags,
  errorWithFlags,
  readDefinition,
  warnWithFlags,
  withFlags,
} from '../packets/definition.js';
import {
  addPacketInputs,
  apidList,
  PacketInput,
  type PacketInputOptions,
} from '../packets/input.js';
import { keepHeapSmall } from '../process/small-heap.js';
import { counted, formatCount } from '../terminal/format.js';
import { reportDamage, warn } from '../terminal/print.js';

const FORMATS = ['csv', 'jsonl', 'arrow', 'arrow-file', 'parquet'] as const;
const ITEMS_LISTED = 10;
const WIDE_TABLE_COLUMNS = 1000;

type Format = (typeof FORMATS)[number];

interface DecodeOptions extends PacketInputOptions, DefinitionFlags {
  readonly definition: readonly string[];
  readonly format?: Format;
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
    .requiredOption(
      '--definition <file>',
      'an XTCE file or a folder of them (repeatable), or a spreadsheet',
      repeated,
    )
    .addOption(
      new Option(
        '--format <format>',
        "what to write (default: by the output's name, or csv)",
      ).choices(FORMATS),
    )
    .option('-o, --output <file>', 'write to this file, not to standard output')
    .option('--raw', 'give values as stored: no labels or calibration, and strings as hex')
    .option('--apid <apids>', 'only these APIDs, with commas between', apidList)
    .option('--container <name>', 'only the packets of this container (repeatable)', repeated)
    .option('--field <name>', 'only this field (repeatable)', repeated);
  addPacketInputs(addDefinitionOptions(command)).action(decode);
}

async function decode(paths: string[], options: DecodeOptions, command: Command): Promise<void> {
  const inputs = [...paths, ...options.definition];
  if (inputs.filter((path) => path === '-').length > 1) {
    command.error('error: only one of the packets and the definition can be standard input');
  }
  const input = new PacketInput(paths, options);
  const { isLive: live } = input;
  const output = chooseOutput(command, {
    path: options.output,
    format: options.format,
    formats: FORMATS,
    inputs,
    live,
  });
  keepHeapSmall();
  const definition = await readDefinition(options.definition, options);
  spareInputs(command, output.path, ...filesOf(definition));
  try {
    const decoder = new PacketDecoder(definition, {
      live,
      raw: options.raw,
      mixedApids: true,
      apids: options.apid,
      containers: options.container,
      fields: options.field,
      onWarning: warnWithFlags,
      onFault({ offset, message }: Fault) {
        const place = describePlace({ file: input.file, offset });
        reportDamage(`${place}: ${withFlags(message).replace(/\.?$/, '.')}`);
      },
    });
    if (output.format !== 'jsonl') warnIfWide(decoder);
    await output.write(convert(decoder, input, output.format));
    for (const remark of remarks(decoder)) warn(remark);
    const { apids } = decoder.tally();
    if (
      definition.root === null &&
      definition.apid === undefined &&
      !options.apid &&
      apids.length > 1
    ) {
      warn(
        `a CSV definition describes one kind of packet, but was applied to APIDs ${list(apids.map(String))}. Choose with --apid.`,
      );
    }
  } catch (error) {
    throw errorWithFlags(error);
  }
}

/** The files that the containers came from, which a folder or an inclusion may have brought in. */
function filesOf({ containers }: Definition): Set<string> {
  return new Set(containers.flatMap(({ file }) => file ?? []));
}

async function* convert(
  decoder: Decoder,
  input: PacketInput,
  format: Format,
): AsyncGenerator<string | Uint8Array, void> {
  if (format === 'csv') yield* decoder.csv(input);
  else if (format === 'jsonl') yield* decoder.jsonLines(input);
  else {
    const { arrowBatches, arrowSchema } = await import('@glast/ccsds-fields/arrow');
    const { encodeBatches } = await import('@glast/tables/arrow');
    yield* encodeBatches(format, arrowBatches(decoder, input), arrowSchema(decoder));
  }
  const tally = decoder.tally();
  if (tally.decoded > 0 || tally.malformed > 0 || tally.filtered + tally.notDefined.size === 0)
    return;
  const why =
    tally.notDefined.size > 0
      ? `the definition does not describe ${undefinedPackets(tally)}. Check that they belong together`
      : 'none has the chosen APID or container; packets info lists the APIDs there are';
  throw new GlastError('FIELDS_NO_PACKETS', `no packet was decoded: ${why}.`, { file: input.file });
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
    repeated.length > 0 &&
      `of several fields called ${list(repeated)}, only the last that a packet has is given.`,
  ].filter((remark) => remark !== false);
}

function list(items: readonly string[]): string {
  const more = items.length > ITEMS_LISTED ? ` and ${items.length - ITEMS_LISTED} more` : '';
  return items.slice(0, ITEMS_LISTED).join(', ') + more;
}
