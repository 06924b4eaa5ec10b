import { AcdAccumulator, AcdCounters, type CounterReport } from '@glast/asc';
import { readEvents } from '@glast/eds/node';
import { type Input, inputName, peekInput } from '@glast/io/node';
import { findDatagram, MAX_DATAGRAM_BYTES } from '@glast/lsf';
import { readDownlink } from '@glast/pipeline';
import { GlastError, isGlastError } from '@glast/status';
import type { Command } from 'commander';
import { integer } from '../options/values.js';
import { counted, formatShare, formatTable } from '../terminal/format.js';
import { showReading } from '../terminal/progress.js';
import { print, printJson, reportDamage, warn } from '../terminal/print.js';

interface Options {
  readonly count?: number;
  readonly skip: number;
  readonly json?: boolean;
}

interface FileSummary {
  readonly file: string;
  readonly kind: 'events' | 'downlink';
  /** The events that were counted, not those that were skipped. */
  readonly events: number;
  readonly samples?: number;
}

interface Summary extends CounterReport {
  readonly files: readonly FileSummary[];
  readonly timing: { readonly seconds: number; readonly eventsPerSecond: number };
}

/** Enough to reach a second datagram when a downlink has lost its start. */
const HEAD_BYTES = 2 * MAX_DATAGRAM_BYTES;

const EPILOGUE = `
Singles are events in which a tile had any signal. Veto is what the trigger saw; hit and accept are
a phototube, A or B, over the veto and the readout threshold.

-n and --skip run on through the files. A downlink holds sums over all events, kept or not, so there
they must fall between samples.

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
  const tally = new Tally(options);
  const files: FileSummary[] = [];
  const failures: GlastError[] = [];
  for (const path of paths) {
    if (tally.enough.aborted) break;
    try {
      const input = await peekInput(path, HEAD_BYTES, { onProgress: showReading });
      const isDownlink = findDatagram(input.head) >= 0;
      files.push(await (isDownlink ? tally.addSamples(input) : tally.addEvents(input)));
    } catch (error) {
      if (!isGlastError(error) || error.code === 'COUNTERS_RANGE') throw error;
      failures.push(error);
    }
  }
  const fatal = files.length === 0 ? failures.pop() : undefined;
  for (const { message } of failures) reportDamage(message);
  if (fatal) throw fatal;

  const report = tally.counters.toJSON();
  if (options.skip > 0 && report.events === 0) {
    warn(
      `--skip ${options.skip} passed over all ${counted(tally.seen, 'event')}, so none was counted.`,
    );
  }
  const seconds = (performance.now() - started) / 1000;
  const summary = {
    files,
    ...report,
    timing: { seconds, eventsPerSecond: report.events / seconds },
  };
  await (options.json ? printJson(summary) : print(...describe(summary)));
}

/** Adds up the chosen stretch of the events of one file after another. */
class Tally {
  readonly counters = new AcdCounters();
  readonly #from: number;
  readonly #to: number;
  readonly #stop = new AbortController();
  #seen = 0;

  readonly #reading = {
    signal: this.#stop.signal,
    onDamage: ({ message }: { message: string }): void => {
      if (!this.enough.aborted) reportDamage(message);
    },
  };

  constructor({ skip, count = Infinity }: Options) {
    this.#from = skip;
    this.#to = skip + count;
  }

  get seen(): number {
    return this.#seen;
  }

  get enough(): AbortSignal {
    return this.#stop.signal;
  }

  async addEvents(input: Input): Promise<FileSummary> {
    const accumulator = new AcdAccumulator();
    await readEvents(input, {
      ...this.#reading,
      onEvent: ({ words, start, end }) => {
        if (this.#seen >= this.#from && this.#seen < this.#to) accumulator.add(words, start, end);
        if (++this.#seen === this.#to) this.#stop.abort();
      },
    });
    this.counters.add(accumulator.counters());
    return { file: inputName(input), kind: 'events', events: accumulator.events };
  }

  async addSamples(input: Input): Promise<FileSummary> {
    const file = inputName(input);
    const chosen = new AcdCounters();
    let samples = 0;
    const read = await readDownlink(input, {
      ...this.#reading,
      onSample: ({ counters }) => {
        const [from, to] = [this.#seen, (this.#seen += counters.events)];
        if ([this.#from, this.#to].some((edge) => edge > from && edge < to)) {
          const detail = `events ${from} to ${to - 1} came down as one sample, which -n and --skip cannot split. Choose whole samples, or count the event files.`;
          throw new GlastError('COUNTERS_RANGE', detail, { file });
        }
        if (from < this.#from) return;
        chosen.add(counters);
        samples++;
        if (to === this.#to) this.#stop.abort();
      },
    });
    if (read.samples === 0) {
      const detail =
        'this downlink holds no counter sample. They are on APID 985, and the last ends a run: check that the file is whole.';
      throw new GlastError('COUNTERS_ABSENT', detail, { file });
    }
    this.counters.add(chosen);
    return { file, kind: 'downlink', events: chosen.events, samples };
  }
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
