import { counted, formatCount } from '@glast/io';
import { inputName, isLiveInput } from '@glast/io/node';
import {
  type ConversionOptions,
  convertDownlink,
  DOWNLINK_COLUMNS,
  type DownlinkOutputs,
  type DownlinkSummary,
  type Threads,
} from '@glast/pipeline/ground';
import { openTable, TABLE_FORMATS } from '@glast/tables';
import { type Command, Option } from 'commander';
import { describeMerging, summaryAsJson } from '../downlink/summary.js';
import { namedFormat } from '../files/names.js';
import { chooseOutput, type Output } from '../files/output.js';
import { threadsOption } from '../options/threads.js';
import { interruptSignal } from '../process/interrupt.js';
import { note, print, printJson, reportDamage, warn } from '../terminal/print.js';
import { showReading } from '../terminal/progress.js';

const FORMATS = ['ebf', 'jsonl', ...TABLE_FORMATS] as const;
type Format = (typeof FORMATS)[number];

interface DecodeFlags {
  readonly output?: string;
  readonly format?: Format;
  readonly threads: Threads;
  readonly live?: boolean;
  readonly json?: boolean;
}

const EXAMPLES = `
Several files are passes of one downlink. They may overlap and come in any order, as packets or as
transfer frames. Every event whose bytes are in any of them comes out once, run by run.

With neither -o nor --format, every event is decoded and checked, and none is written.
With --format jsonl and an output named *.ebf, the events go there and the lines are printed.

Examples:
  glast decode out/downlink.ccsds -o kept.ebf
  glast decode pass-1.ccsds pass-2.cadu -o events.parquet
  glast decode out/downlink.ccsds --format jsonl | head -1`;

export function register(program: Command): void {
  program
    .command('decode')
    .summary('turn a downlink back into events')
    .description(
      "Turn a downlink back into its events, bit for bit, or list each event's time, context and filter result.",
    )
    .argument('<file...>', 'the passes of the downlink, or - for standard input')
    .option('-o, --output <file>', 'the file to write, or - for standard output')
    .addOption(
      new Option(
        '--format <format>',
        "an EBF packet file, or a line or row an event (default: by the output's name, or ebf)",
      ).choices(FORMATS),
    )
    .addOption(threadsOption())
    .option(
      '--live',
      'follow a pipe: write as events come, and wait for no later pass to fill a gap',
    )
    .option('--json', 'print the summary as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(decode);
}

async function decode(files: string[], flags: DecodeFlags, command: Command): Promise<void> {
  if (files.filter((file) => file === '-').length > 1) {
    command.error('error: standard input can be read only once, so give - only once.');
  }
  const live = flags.live === true || files.some(isLiveInput);
  const outputs = chooseOutputs(files, { ...flags, live }, command);
  const summary = await convert(files, outputs, {
    threads: flags.threads,
    live,
    network: true,
    signal: live ? interruptSignal() : undefined,
    onListening: (address) => note(`Listening on ${address}`),
    onDamage: ({ message }) => reportDamage(message),
    onProgress: showReading,
  });

  if (!summary.complete && (summary.datagrams > summary.userDatagrams || summary.damaged > 0)) {
    const name = files.length === 1 ? inputName(files[0]!) : 'the downlink';
    const state = summary.damaged === 0 ? 'All that it holds is sound, but later' : 'Later';
    warn(
      `${name} ends before its run does. ${state} events may be missing, and are not counted as lost.`,
    );
  }
  if (flags.json) await printJson(summaryAsJson(summary));
  else if (!outputs.some(({ isStandardOutput }) => isStandardOutput)) {
    const { events, datagrams, packets } = summary;
    const source = `${formatCount(datagrams)} datagrams in ${formatCount(packets)} packets`;
    const fate = outputs[0]
      ? `wrote them to ${outputs[0].name}`
      : 'wrote none: add -o FILE to keep them';
    await print(
      `Decoded ${counted(events, 'event')} from ${source}, and ${fate}`,
      ...describeMerging(summary),
    );
  }
}

function chooseOutputs(inputs: string[], flags: DecodeFlags, command: Command): Output<Format>[] {
  const { output: path, format, json, live } = flags;
  if (path === undefined && (format ?? 'ebf') === 'ebf') return [];
  const request = { formats: FORMATS, inputs, json, live };
  if (format !== 'jsonl' || path === undefined || !namedFormat(path, ['ebf'])) {
    return [chooseOutput(command, { ...request, path, format })];
  }
  return [
    chooseOutput<Format>(command, { ...request, path, format: 'ebf' }),
    chooseOutput<Format>(command, { ...request, format }),
  ];
}

/** Opens each output in turn, and converts within them all, so that a failure leaves no file. */
async function convert(
  files: readonly string[],
  [output, ...others]: readonly Output<Format>[],
  options: ConversionOptions,
  opened: DownlinkOutputs = {},
): Promise<DownlinkSummary> {
  if (!output) return convertDownlink(files, opened, options);
  const { format } = output;
  const convertWith = (more: DownlinkOutputs): Promise<DownlinkSummary> =>
    convert(files, others, options, { ...opened, ...more });
  return output.fill(async (write) => {
    if (format === 'ebf') return convertWith({ ebf: write });
    if (format === 'jsonl') return convertWith({ lines: write });
    const table = await openTable(format, DOWNLINK_COLUMNS, write);
    const summary = await convertWith({
      rows(rows) {
        for (const row of rows) table.add(row);
        return table.keepUp();
      },
    });
    await table.end();
    return summary;
  });
}
