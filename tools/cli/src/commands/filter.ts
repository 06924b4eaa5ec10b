import type { FramingName } from '@glast/eds';
import type { Plan } from '@glast/efc';
import { cutFlowOf } from '@glast/gfc';
import { type FilterOutcome, filterEvents, type Threads } from '@glast/pipeline/flight';
import { TABLE_FORMATS } from '@glast/tables';
import { type Command, Option } from 'commander';
import { chooseOutput } from '../files/output.js';
import { describeFiltering, planKeys } from '../filter/describe.js';
import { type Listing, listLines, listRows } from '../filter/listing.js';
import { warnOfNegativeEnergies } from '../options/filter.js';
import { framingOption } from '../options/framing.js';
import { addPlanOptions, loadPlanFlags, type PlanFlags } from '../options/plan.js';
import { warnOfPendingChanges } from '../options/plan-totals.js';
import { threadsOption } from '../options/threads.js';
import { endWarmUpSoon } from '../process/warm-up.js';
import { print, reportDamage } from '../terminal/print.js';
import { showReading } from '../terminal/progress.js';

const LISTINGS = ['jsonl', ...TABLE_FORMATS] as const;

interface FilterFlags extends PlanFlags {
  readonly allCuts?: boolean;
  readonly output?: string;
  readonly format?: 'summary' | (typeof LISTINGS)[number];
  readonly explain?: boolean;
  readonly json?: boolean;
  readonly framing?: FramingName;
  readonly threads: Threads;
}

const EXAMPLES = `
Examples:
  glast filter run.ebf
  glast filter run.lpa.gz --calibration july2004 --all-cuts
  glast filter run.ebf --config loose.json --format jsonl
  glast filter a.ebf b.ebf --plan flight2008 -o verdicts.parquet

A configuration file holds only what it changes. Plain numbers are in LEU, 4 to the MeV:
  { "cal": { "epass": "10 GeV" }, "prescale": { "passThrough": 1000 } }`;

export function register(program: Command): void {
  const command = program
    .command('filter')
    .summary('run the filters and show where events are lost')
    .description('Run the filters over event files. Print the cut flow, or list each verdict.')
    .argument('<file...>', 'event files, read as one run; - is standard input')
    .option('--all-cuts', 'evaluate every cut of the gamma filter and reject nothing');
  addPlanOptions(command)
    .option('-o, --output <file>', 'list the events in this file, whose name picks the format')
    .addOption(new Option('--format <format>', 'what to write').choices(['summary', ...LISTINGS]))
    .option('--explain', 'list events with their bits by name, their tracks and a reason')
    .option('--json', 'print the summary as one JSON object')
    .addOption(framingOption())
    .addOption(threadsOption())
    .addHelpText('after', EXAMPLES)
    .action(filter);
}

async function filter(files: string[], flags: FilterFlags, command: Command): Promise<void> {
  const { output: path, explain = false } = flags;
  const format = flags.format ?? (path === undefined && !explain ? 'summary' : undefined);
  const formats = [...LISTINGS, 'summary'] as const;
  const output = chooseOutput(command, { path, format, formats, inputs: files });
  const plan = await loadPlanFlags(flags);
  const listed = { plan: flags.plan === undefined ? undefined : plan, explain };

  let outcome: FilterOutcome;
  if (output.format === 'summary') {
    outcome = await judge(files, plan, flags);
    const lines = summarise(outcome, plan, flags);
    await (output.isStandardOutput ? print(...lines) : output.write(`${lines.join('\n')}\n`));
  } else {
    const { format } = output;
    outcome = await output.fill(async (write) => {
      const listing =
        format === 'jsonl' ? listLines(write, listed) : await listRows(write, format, listed);
      const judged = await judge(files, plan, flags, listing);
      await listing.end();
      return judged;
    });
    if (!output.isStandardOutput) await print(...summarise(outcome, plan, flags));
  }
  warnOfNegativeEnergies(cutFlowOf(outcome.totals), flags);
  warnOfPendingChanges(outcome.totals);
}

function judge(
  files: readonly string[],
  plan: Plan,
  { startTime, framing, threads }: FilterFlags,
  listing?: Listing,
): Promise<FilterOutcome> {
  endWarmUpSoon();
  return filterEvents(files, {
    ...{ plan, startTime, framing, threads },
    onEvent: listing && ((event) => listing.add(event)),
    afterBatch: () => listing?.keepUp(),
    onProgress: showReading,
    onDamage: ({ message }) => reportDamage(message),
  });
}

function summarise(
  { totals, damaged, keys }: FilterOutcome,
  plan: Plan,
  flags: FilterFlags,
): string[] {
  if (!flags.json) return describeFiltering(totals, plan, flags);
  const { events, kept } = totals;
  const { configuration: configKey, calibration: calibrationKey } = plan.headerKeys;
  const counts = { ...cutFlowOf(totals), events, kept, damaged };
  return [
    JSON.stringify({ ...counts, configKey, calibrationKey, keys, ...planKeys(totals, flags) }),
  ];
}
