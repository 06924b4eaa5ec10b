import type { CounterReport } from '@glast/asc';
import { counted } from '@glast/io';
import type { Command } from 'commander';
import { CounterTally, type FileSummary } from '../downlink/counter-tally.js';
import { integer } from '../options/values.js';
import { formatShare, formatTable } from '../terminal/format.js';
import { print, printJson, warn } from '../terminal/print.js';

interface Options {
  readonly count?: number;
  readonly skip: number;
  readonly json?: boolean;
}

interface Summary extends CounterReport {
  readonly files: readonly FileSummary[];
  readonly timing: { readonly seconds: number; readonly eventsPerSecond: number };
}

const EPILOGUE = `
Singles are events in which a tile had any signal. Veto is what the trigger saw; hit and accept are
a phototube, A or B, over the veto and the readout threshold.

-n and --skip run on through the files. A downlink holds sums over all events, kept or not, so there
they must fall between samples. Downlinks are merged as decode merges them: no sample counts twice.

Examples:
  glast counters first.ebf second.ebf.gz --skip 1000 -n 5000
  glast counters out/downlink.ccsds --json`;

export function register(program: Command): void {
  program
    .command('counters')
    .summary("count the ACD's signals, in event files or downlinks")
    .description("Count the ACD's signals in event files, or add up the samples in downlinks.")
    .argument('<file...>', 'event files or downlinks, or - for standard input')
    .option('-n, --count <n>', 'stop after this many events', integer(1))
    .option('--skip <n>', 'pass over this many events first', integer(), 0)
    .option('--json', 'print the counters as one JSON object')
    .addHelpText('after', EPILOGUE)
    .action(countFiles);
}

async function countFiles(paths: string[], options: Options): Promise<void> {
  const started = performance.now();
  const tally = new CounterTally(options.skip, options.count);
  await tally.addFiles(paths);

  const report = tally.counters.toJSON();
  if (options.skip > 0 && report.events === 0) {
    warn(
      `--skip ${options.skip} passed over all ${counted(tally.seen, 'event')}, so none was counted.`,
    );
  }
  const seconds = (performance.now() - started) / 1000;
  const summary = {
    files: tally.files,
    ...report,
    timing: { seconds, eventsPerSecond: report.events / seconds },
  };
  await (options.json ? printJson(summary) : print(...describe(summary)));
}

function describe({ files, events, health, heavyIons, tiles, timing }: Summary): string[] {
  const struck = tiles.filter(({ singles }) => singles > 0);
  const sources = files.map(({ file, events, samples }) => {
    const sampled = samples === undefined ? '' : ` in ${counted(samples, 'sample')}`;
    return `${file}: ${counted(events, 'event')}${sampled}`;
  });
  const speed = events === 0 ? '' : `, ${((1e6 * timing.seconds) / events).toFixed(2)} µs an event`;
  return [
    ...sources,
    '',
    ...formatTable('lrrr', [
      ['Part', 'good', 'in error', 'missing'],
      ['GEM', health.gem.good, health.gem.error, health.gem.missing],
      ['ACD', health.acd.good, health.acd.error, health.acd.missing],
    ]),
    '',
    ...formatTable('lrrrr', [
      ['Heavy ions', 'neither', 'A alone', 'B alone', 'both'],
      ...heavyIons.map((pair) => [
        pair.boards.join('/'),
        pair.neither,
        pair.onlyA,
        pair.onlyB,
        pair.both,
      ]),
    ]),
    '',
    ...formatTable('lrrrrrrrrr', [
      [
        'Tile',
        'singles',
        'share',
        'veto',
        'hit A',
        'hit B',
        'both',
        'accept A',
        'accept B',
        'both',
      ],
      ...struck.map((tile) => [
        tile.name,
        ...[tile.singles, formatShare(tile.singles, events), tile.veto],
        ...[tile.hitA, tile.hitB, tile.hitBoth],
        ...[tile.acceptA, tile.acceptB, tile.acceptBoth],
      ]),
    ]),
    `${tiles.length - struck.length} of the ${tiles.length} inputs had no signal.`,
    '',
    `Read and counted ${counted(events, 'event')} in ${timing.seconds.toFixed(3)} s${speed}.`,
  ];
}
