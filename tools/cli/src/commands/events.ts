import {
  decodeEvent,
  EventCensus,
  type EventFrame,
  type EventTotals,
  findFault,
  type ParseSummary,
} from '@glast/eds';
import { readEvents } from '@glast/eds/node';
import { inputName } from '@glast/io/node';
import { describePlace } from '@glast/status';
import { type Command, Option } from 'commander';
import { integer } from '../options/values.js';
import { counted, formatBytes, formatShare, formatTable } from '../terminal/format.js';
import { framingOption } from '../options/framing.js';
import { showReading } from '../terminal/progress.js';
import { print, printJson, reportDamage, warn } from '../terminal/print.js';
import { addShowOptions, showEvent, type ShowFlags } from './events-show.js';

interface EventsOptions extends ShowFlags {
  readonly format: 'summary' | 'jsonl';
  readonly json?: boolean;
  readonly context?: boolean;
  readonly count?: number;
  readonly skip: number;
}

interface FileSummary extends EventTotals, Omit<ParseSummary, 'events'> {
  readonly legacy: number;
  readonly multiPacket: number;
  /** Events whose record has a status other than 0. */
  readonly badStatus: number;
  readonly runIds: number[];
}

/** Lines of JSON are several times the size of their events, so little is read at a time. */
const LISTING_CHUNK_BYTES = 1 << 16;
const RUN_IDS_KEPT = 100;

const EXAMPLES = `
Examples:
  glast events run.ebf
  glast events run.lpa.gz --format jsonl --skip 100 -n 5 --context
  glast events run.ebf --show 12 -o event.svg`;

export function register(program: Command): void {
  const command = program
    .command('events')
    .summary('summarise an event file, list its events or draw one')
    .description(
      'Summarise an event file (EBF, LDF, LPA or EVT), list its events as JSON lines, or draw one.',
    )
    .argument('<file>', 'the event file, or - for standard input')
    .addOption(
      new Option('--format <format>', 'what to print')
        .choices(['summary', 'jsonl'])
        .default('summary'),
    )
    .option('--json', 'print the summary as one JSON object')
    .addOption(
      new Option('--context', 'list events with what an LPA or EVT file says of each').implies({
        format: 'jsonl',
      }),
    )
    .option('-n, --count <n>', 'stop after this many events', integer(1))
    .option('--skip <n>', 'pass over this many events first', integer(), 0)
    .addOption(framingOption());
  addShowOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((file: string, options: EventsOptions) => {
      if (options.show !== undefined) return showEvent(file, options.show, options);
      return options.format === 'jsonl' ? list(file, options) : summarise(file, options);
    });
}

/** Visits the chosen events that can be decoded, and reports the rest as damage. */
async function visitEvents(
  file: string,
  { skip, count = Infinity, framing }: EventsOptions,
  visit: (frame: EventFrame, index: number) => void,
  afterChunk?: () => Promise<void>,
): Promise<ParseSummary> {
  const enough = new AbortController();
  let seen = 0;
  let damaged = 0;
  const report = (message: string): void => {
    if (enough.signal.aborted) return;
    damaged++;
    reportDamage(message);
  };
  const summary = await readEvents(file, {
    framing,
    afterChunk,
    chunkBytes: afterChunk && LISTING_CHUNK_BYTES,
    signal: enough.signal,
    onProgress: showReading,
    onDamage: ({ message }) => report(message),
    onEvent(frame) {
      const index = seen++;
      if (index < skip || index >= skip + count) return;
      const fault = findFault(frame.words, frame.start, frame.end);
      if (fault === undefined) visit(frame, index);
      else {
        const place = describePlace({ file: inputName(file), offset: frame.offset });
        report(`${place}: event ${index} cannot be decoded: ${fault}. Skipped it.`);
      }
      if (seen === skip + count) enough.abort();
    },
  });
  if (skip > 0 && seen <= skip) {
    warn(`--skip ${skip} passes over all of ${inputName(file)}, whose count of events is ${seen}.`);
  }
  return { ...summary, damaged };
}

async function list(file: string, options: EventsOptions): Promise<void> {
  const lines: string[] = [];
  const addLine = (frame: EventFrame, index: number): void => {
    const { words, start, end, offset, runId } = frame;
    const status = frame.status === 0 ? undefined : frame.status;
    const contributionBytes = 4 * (end - start);
    const line = { index, offset, status, contributionBytes, ...decodeEvent(words, start, end) };
    const context = options.context && frame.context();
    lines.push(
      context ? JSON.stringify({ ...line, runId, context }, bigAsText) : JSON.stringify(line),
    );
  };
  await visitEvents(file, options, addLine, () => print(...lines.splice(0)));
}

/** A 64-bit counter may be too large for a JSON number. */
function bigAsText(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}

async function summarise(file: string, options: EventsOptions): Promise<void> {
  const census = new EventCensus();
  const runIds = new Set<number>();
  let legacy = 0;
  let multiPacket = 0;
  let badStatus = 0;
  const read = await visitEvents(file, options, (frame) => {
    census.add(frame.words, frame.start, frame.end);
    if (frame.layout === 'legacy') legacy++;
    if (frame.packets > 1) multiPacket++;
    if (frame.status !== 0) badStatus++;
    if (frame.runId !== undefined && runIds.size < RUN_IDS_KEPT) runIds.add(frame.runId);
  });
  const summary = {
    ...read,
    ...census.totals(),
    legacy,
    multiPacket,
    badStatus,
    runIds: [...runIds],
  };
  await (options.json ? printJson(summary) : print(...describe(summary)));
}

function describe(summary: FileSummary): string[] {
  const { events, eventBytes, framings, firstSequence, lastSequence, runIds } = summary;
  const facts = [counted(events, 'event'), formatBytes(eventBytes)];
  if (framings.length > 0) facts.push(`${framings.join(' and ')} framing`);
  if (runIds.length > 0) facts.push(`run ${runIds.join(' and ')}`);
  if (events === 0) return [facts.join(', ')];
  facts.push(`sequence ${firstSequence} to ${lastSequence}`);

  const hits = Object.entries({
    'Calorimeter logs': summary.logs,
    'Tracker layer ends': summary.layerEnds,
    'Tracker strips': summary.strips,
    'ACD pulse heights': summary.pulseHeights,
  }).map(([name, total]) => [name, total, (total / events).toFixed(1)]);
  const conditions = Object.entries(summary.conditions)
    .filter(([, total]) => total > 0)
    .map(([name, total]) => [name, total, formatShare(total, events)]);
  const unusual = Object.entries({
    'Legacy events': summary.legacy,
    'Multi-packet events': summary.multiPacket,
    'Four-range events': summary.fourRange,
    'Diagnostic blocks': summary.diagnosticBlocks,
    'Error blocks': summary.errorBlocks,
    'Absent contributions': summary.absent,
    'Failed contributions': summary.failed,
    'Records with a bad status': summary.badStatus,
    'Damaged places': summary.damaged,
  }).filter(([, total]) => total > 0);
  return [
    facts.join(', '),
    '',
    ...formatTable('lrr', [
      ['Hits', 'total', 'an event'],
      ...hits,
      [],
      ['Trigger condition', 'events', 'share'],
      ...conditions,
      ...(unusual.length > 0 ? [[], ...unusual] : []),
    ]),
  ];
}
