import { formatStatus } from '@glast/gfc';
import { AtomicFile, inputName } from '@glast/io/node';
import { HANDLER_IDS } from '@glast/lsf';
import {
  decodeDownlink,
  type DownlinkOptions,
  type DownlinkSummary,
  gammaSummary,
  readDownlink,
} from '@glast/pipeline';
import type { PhysicsHeader, PhysicsReader } from '@glast/qse';
import { formatMissionTime, formatUtc, TONE_FLAGS } from '@glast/time';
import { type Command, Option } from 'commander';
import { counted, formatCount } from '../terminal/format.js';
import { showReading } from '../terminal/progress.js';
import { spareInputs } from '../files/spare-input.js';
import { print, printJson, reportDamage, warn, write } from '../terminal/print.js';

interface DecodeFlags {
  readonly output?: string;
  readonly format: 'ebf' | 'jsonl';
  readonly json?: boolean;
}

const LINES_HELD = 1 << 16;
const READING: DownlinkOptions = {
  onDamage: ({ message }) => reportDamage(message),
  onProgress: showReading,
};

const EXAMPLES = `
With neither -o nor --format jsonl, every event is decoded and checked, and none is written.
With --format jsonl and an output named *.ebf, the events go there and the lines are printed.

Examples:
  glast decode out/downlink.ccsds -o kept.ebf
  glast decode out/downlink.ccsds --format jsonl | head -1`;

export function register(program: Command): void {
  program
    .command('decode')
    .summary('turn a downlink back into events')
    .description(
      "Turn a downlink back into its events, bit for bit, or list each event's time, context and filter result.",
    )
    .argument('<file>', 'the downlink, or - for standard input')
    .option('-o, --output <file>', 'the file to write, or - for standard output')
    .addOption(
      new Option('--format <format>', 'an EBF packet file, or a line of JSON an event')
        .choices(['ebf', 'jsonl'])
        .default('ebf'),
    )
    .option('--json', 'print the summary as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(decode);
}

async function decode(file: string, flags: DecodeFlags, command: Command): Promise<void> {
  const { output, format, json } = flags;
  spareInputs(command, output, file);
  const toFile = output !== undefined && output !== '-';
  const listsToFile = toFile && format === 'jsonl' && !/\.ebf$/i.test(output);
  const usesStdout = output === '-' || (format === 'jsonl' && !listsToFile);
  if (usesStdout && (json || (format === 'ebf' && process.stdout.isTTY))) {
    command.error('error: the events go to standard output, so pipe them on and leave out --json.');
  }

  let summary: DownlinkSummary;
  if (listsToFile) summary = await AtomicFile.fill(output, (store) => list(file, store));
  else if (format === 'jsonl') summary = await list(file, write, toFile ? output : undefined);
  else if (output === undefined) summary = await readDownlink(file, { ...READING, onEvent() {} });
  // The stream may hold on to the bytes, and the decoder reuses its buffer.
  else
    summary = await decodeDownlink(
      file,
      toFile ? output : (bytes) => write(bytes.slice()),
      READING,
    );

  const { events, datagrams, packets, samples, damaged, complete } = summary;
  if (!complete && damaged === 0) {
    warn(
      `${inputName(file)} ends before its run does. All that it holds is sound, but later events may be missing.`,
    );
  }
  if (json) await printJson({ events, datagrams, packets, samples, damaged, complete });
  else if (!usesStdout) {
    const source = `${formatCount(datagrams)} datagrams in ${formatCount(packets)} packets`;
    const fate = toFile
      ? `and wrote them to ${output}`
      : 'and wrote none: add -o FILE to keep them';
    await print(`Decoded ${counted(events, 'event')} from ${source}, ${fate}`);
  }
}

async function list(
  file: string,
  store: (lines: string) => Promise<void>,
  eventFile?: string,
): Promise<DownlinkSummary> {
  let index = 0;
  let lines = '';
  const flush = (): Promise<void> => {
    const storing = store(lines);
    lines = '';
    return storing;
  };
  const options: DownlinkOptions = {
    ...READING,
    onEvent(event, header) {
      lines += `${JSON.stringify(describeEvent(index++, event, header))}\n`;
      return lines.length < LINES_HELD ? undefined : flush();
    },
  };
  const summary = await (eventFile
    ? decodeDownlink(file, eventFile, options)
    : readDownlink(file, options));
  await flush();
  return summary;
}

function describeEvent(index: number, event: PhysicsReader, header: PhysicsHeader): object {
  const { state, results, length } = event;
  const { time, tones } = state;
  const { sequence, ...counters } = state.counters;
  const { runId, startTime, cpu, origin, mode, modeChanges, number, level, keys } = header;
  const gamma = results.find(({ id }) => id === HANDLER_IDS.gamma);
  const found = gammaSummary(results);
  return {
    index,
    sequence,
    met: Number(formatMissionTime(time, 9)),
    utc: formatUtc(time),
    time: {
      seconds: time.seconds,
      ticks: time.ticks,
      rate: time.rate,
      stale: time.stale,
      emulated: (tones.current.flags & TONE_FLAGS.emulated) !== 0,
    },
    contributionBytes: 4 * length,
    context: {
      runId,
      startTime,
      cpu,
      origin,
      mode,
      modeChanges,
      datagram: number,
      level,
      keys,
      counters,
    },
    filter: gamma && {
      state: gamma.state,
      status: found ? formatStatus(found.status) : null,
      energy: found?.energy ?? null,
    },
    handlers: results,
  };
}
