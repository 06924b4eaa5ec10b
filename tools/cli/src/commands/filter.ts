import { findFault, type FramingName } from '@glast/eds';
import { readEvents } from '@glast/eds/node';
import {
  CutFlow,
  type CutFlowTotals,
  type FilterConfig,
  type FilterResult,
  formatStatus,
  GammaFilter,
  MASKS,
  STATUS,
  statusNames,
  VETOES,
} from '@glast/gfc';
import { inputName } from '@glast/io/node';
import { describePlace } from '@glast/status';
import { type Command, Option } from 'commander';
import {
  addFilterOptions,
  type FilterFlags,
  loadFilterSettings,
  warnOfNegativeEnergies,
} from '../options/filter.js';
import { counted, formatCount, formatShare, formatTable } from '../terminal/format.js';
import { framingOption } from '../options/framing.js';
import { showReading } from '../terminal/progress.js';
import { print, printJson, reportDamage, write } from '../terminal/print.js';

interface FilterCommandOptions extends FilterFlags {
  readonly allCuts?: boolean;
  readonly format: 'summary' | 'jsonl';
  readonly explain?: boolean;
  readonly json?: boolean;
  readonly framing?: FramingName;
}

type Row = (string | number)[];

const EXAMPLES = `
Examples:
  glast filter run.ebf
  glast filter run.lpa.gz --calibration july2004 --all-cuts
  glast filter run.ebf --config loose.json --format jsonl

A configuration file holds only what it changes. Plain numbers are in LEU, 4 to the MeV:
  { "cal": { "epass": "10 GeV" }, "prescale": { "passThrough": 1000 } }`;

export function register(program: Command): void {
  const command = program
    .command('filter')
    .summary('run the gamma filter and show where events are lost')
    .description('Run the gamma filter over an event file. Print the cut flow, or a line an event.')
    .argument('<file>', 'the event file, or - for standard input')
    .option('--all-cuts', 'evaluate every cut and reject nothing');
  addFilterOptions(command)
    .addOption(
      new Option('--format <format>', 'what to print')
        .choices(['summary', 'jsonl'])
        .default('summary'),
    )
    .addOption(
      new Option(
        '--explain',
        'list events with their bits by name, their tracks and a reason',
      ).implies({
        format: 'jsonl',
      }),
    )
    .option('--json', 'print the summary as one JSON object')
    .addOption(framingOption())
    .addHelpText('after', EXAMPLES)
    .action(filterFile);
}

async function filterFile(file: string, options: FilterCommandOptions): Promise<void> {
  const { config, calibration, configKey, calibrationKey } = await loadFilterSettings(options);
  const filter = new GammaFilter({
    config: options.allCuts ? { ...config, mask: MASKS.allCuts, prescale: {} } : config,
    calibration,
  });
  const cutFlow = new CutFlow();
  const listing = options.format === 'jsonl';
  const describeEvent = options.explain ? explainedLine : briefLine;
  let lines = '';
  let seen = 0;
  let damaged = 0;
  const report = (message: string): void => {
    damaged++;
    reportDamage(message);
  };

  await readEvents(file, {
    framing: options.framing,
    onProgress: showReading,
    onDamage: ({ message }) => report(message),
    onEvent({ words, start, end, offset }) {
      const index = seen++;
      const result = filter.filter(words, start, end);
      const fault = findFault(words, start, end);
      if (fault !== undefined) {
        const place = describePlace({ file: inputName(file), offset });
        report(`${place}: event ${index} cannot be decoded: ${fault}. It was filtered as it is.`);
      }
      cutFlow.add(result);
      if (listing) lines += `${JSON.stringify(describeEvent(index, result))}\n`;
    },
    async afterChunk() {
      if (lines !== '') await write(lines);
      lines = '';
    },
  });

  const totals = cutFlow.totals();
  if (!listing && options.json) await printJson({ ...totals, damaged, configKey, calibrationKey });
  else if (!listing) await print(...describeCutFlow(totals, filter.config));
  warnOfNegativeEnergies(totals, options);
}

function briefLine(index: number, result: FilterResult): object {
  const { status, energy = null, projectionCount, kept } = result;
  return { index, status: formatStatus(status), energy, projections: projectionCount, kept };
}

function explainedLine(index: number, result: FilterResult): object {
  return {
    ...briefLine(index, result),
    state: result.state,
    reason: result.reason,
    bits: statusNames(result.status),
    tracks: result
      .projections()
      .map(({ tower, view, topLayer, hits }) => ({ tower, view, topLayer, hits })),
  };
}

function describeCutFlow(totals: CutFlowTotals, { mask }: FilterConfig): string[] {
  const { events, kept, highEnergy, states } = totals;
  const headline = `${counted(events, 'event')}, ${formatCount(kept)} kept (${formatShare(kept, events)})`;
  const notes = [
    highEnergy > 0 && `High energy: ${formatCount(highEnergy)}.`,
    states.leaked > 0 && `Vetoed but kept by a prescaler: ${formatCount(states.leaked)}.`,
  ].filter((note) => note !== false);
  const table =
    mask === MASKS.allCuts && kept === events
      ? formatTable('lrrl', flaggedRows(totals))
      : formatTable('lrrrl', lostRows(totals, mask));
  return [headline, '', ...table, ...(notes.length > 0 ? ['', notes.join(' ')] : [])];
}

/** With nothing rejected, an event counts under every cut that it fails. */
function flaggedRows({ events, flagged }: CutFlowTotals): Row[] {
  return [
    ['Cut', 'failed', 'share', 'Because'],
    ...VETOES.map(({ name, description }) => [
      name,
      flagged[name],
      formatShare(flagged[name], events),
      description,
    ]),
  ];
}

function lostRows({ events, states, vetoes }: CutFlowTotals, mask: number): Row[] {
  const rows: Row[] = [['Cut', 'lost', 'share', 'left', 'Because']];
  let left = events;
  const addRow = (name: string, lost: number, description: string): void => {
    rows.push([name, lost, formatShare(lost, events), (left -= lost), description]);
  };
  if (states.ignored > 0) addRow('input prescaler', states.ignored, 'it was not analysed');
  for (const { name, description } of VETOES) {
    if ((mask & STATUS[name]) !== 0) addRow(name, vetoes[name], description);
    else rows.push([name, 'off']);
  }
  if (states.suppressed > 0)
    addRow('output prescaler', states.suppressed, 'it passed, but was dropped');
  return rows;
}
