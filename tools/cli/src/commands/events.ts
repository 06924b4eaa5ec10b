import { counted } from '@glast/io';
import { TABLE_FORMATS } from '@glast/tables';
import { type Command, Option } from 'commander';
import { listAsJson, listAsTable } from '../events/list.js';
import { addShowOptions, showEvent, type ShowFlags } from '../events/show.js';
import { describe, summarise } from '../events/summary.js';
import type { Choice } from '../events/visit.js';
import { chooseOutput } from '../files/output.js';
import { framingOption } from '../options/framing.js';
import { integer } from '../options/values.js';

const LISTINGS = ['jsonl', ...TABLE_FORMATS] as const;
const FORMATS = ['summary', ...LISTINGS] as const;

interface EventsFlags extends ShowFlags, Choice {
  readonly format?: (typeof FORMATS)[number];
  readonly json?: boolean;
  readonly context?: boolean;
}

const EXAMPLES = `
JSON lines hold every hit. A table has a row an event, with its trigger and its counts of hits.

Examples:
  glast events run.ebf
  glast events run.lpa.gz --format jsonl --skip 100 -n 5 --context
  glast events a.ebf b.ebf -o events.parquet
  glast events run.ebf --show 12 -o event.svg`;

export function register(program: Command): void {
  const command = program
    .command('events')
    .summary('summarise event files, list their events or draw one')
    .description('Summarise event files (EBF, LDF, LPA or EVT), list their events, or draw one.')
    .argument('<file...>', 'event files, read as one; - is standard input')
    .option('-o, --output <file>', 'the file to write; its name picks the format')
    .addOption(new Option('--format <format>', 'what to write').choices(FORMATS))
    .option('--json', 'print the summary as one JSON object')
    .option('--context', 'add to each line of JSON what an LPA or EVT file says of the event')
    .option('-n, --count <n>', 'stop after this many events', integer(1))
    .option('--skip <n>', 'pass over this many events first', integer(), 0)
    .addOption(framingOption());
  addShowOptions(command).addHelpText('after', EXAMPLES).action(events);
}

async function events(files: string[], flags: EventsFlags, command: Command): Promise<void> {
  if (flags.show !== undefined) return showEvent(files, flags.show, flags, command);
  const { output: path, context, json } = flags;
  const isSummary = !context && path === undefined;
  const request = { path, format: flags.format, inputs: files };
  const output = chooseOutput(command, { ...request, formats: isSummary ? ['summary'] : LISTINGS });
  const { format } = output;
  if (format === 'summary') {
    const summary = await summarise(files, flags);
    return output.write(`${json ? JSON.stringify(summary) : describe(summary).join('\n')}\n`);
  }
  if (context && format !== 'jsonl') command.error('error: --context goes with --format jsonl.');
  const listed = await output.fill((write) =>
    format === 'jsonl' ? listAsJson(files, flags, write) : listAsTable(files, flags, format, write),
  );
  if (output.isStandardOutput) return;
  await output.tell(
    json
      ? JSON.stringify({ events: listed })
      : `Listed ${counted(listed, 'event')} in ${output.name}`,
  );
}
