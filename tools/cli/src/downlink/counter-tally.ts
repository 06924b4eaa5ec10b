import { AcdAccumulator, AcdCounters, type CounterSample } from '@glast/asc';
import { findDownlink, HEAD_BYTES as FRAME_HEAD_BYTES } from '@glast/ccsds-frames';
import { readEvents } from '@glast/eds/node';
import { counted } from '@glast/io';
import { type Input, inputName, peekInput } from '@glast/io/node';
import { DATAGRAM_TYPES, findDatagram, MAX_DATAGRAM_BYTES } from '@glast/lsf';
import { type DownlinkSummary, readDownlink } from '@glast/pipeline/ground';
import { GlastError, isGlastError } from '@glast/status';
import { reportDamage, warn } from '../terminal/print.js';
import { showReading } from '../terminal/progress.js';
import { countRuns } from './summary.js';

export interface FileSummary {
  readonly file: string;
  readonly kind: 'events' | 'downlink';
  /** The events that were counted, not those that were skipped or repeated. */
  events: number;
  samples?: number;
}

/** Enough to reach a second datagram when a downlink has lost its start. */
const HEAD_BYTES = 2 * MAX_DATAGRAM_BYTES;

/** Adds up the chosen stretch of the events of one file after another. All downlinks are passes of one. */
export class CounterTally {
  readonly counters: AcdCounters = new AcdCounters();
  files: FileSummary[] = [];
  /** The events so far, skipped ones included. */
  seen = 0;
  readonly #from: number;
  readonly #to: number;
  readonly #stop = new AbortController();
  readonly #failures: GlastError[] = [];

  readonly #reading = {
    signal: this.#stop.signal,
    onDamage: ({ message }: { message: string }): void => {
      if (!this.#hasEnough) reportDamage(message);
    },
  };

  constructor(skip: number, count = Infinity) {
    this.#from = skip;
    this.#to = skip + count;
  }

  get #hasEnough(): boolean {
    return this.#stop.signal.aborted;
  }

  /** A file that cannot be read is damage, unless none can be. */
  async addFiles(paths: readonly string[]): Promise<void> {
    try {
      const summary = await readDownlink(this.#downlinksAmong(paths), {
        ...this.#reading,
        onSample: (sample, { file }) => this.#addSample(sample, file),
      });
      if (!this.#hasEnough) this.#checkSamples(summary);
    } catch (error) {
      this.#noteFailure(error);
      this.files = this.files.filter(({ samples }) => samples !== 0);
    }
    const fatal = this.files.length === 0 ? this.#failures.pop() : undefined;
    for (const { message } of this.#failures) reportDamage(message);
    if (fatal) throw fatal;
  }

  /** Gives the downlinks, and counts the event files between them in their turn. */
  async *#downlinksAmong(paths: readonly string[]): AsyncGenerator<Input, void> {
    for (const path of paths) {
      if (this.#hasEnough) return;
      let input;
      try {
        input = await peekInput(path, HEAD_BYTES, { onProgress: showReading, headed: true });
        const { head } = input;
        if (findDatagram(head) < 0 && !findDownlink(head.subarray(0, FRAME_HEAD_BYTES))) {
          await this.#addEvents(input);
          continue;
        }
      } catch (error) {
        this.#noteFailure(error);
        continue;
      }
      this.files.push({ file: inputName(input), kind: 'downlink', events: 0, samples: 0 });
      yield input;
    }
  }

  async #addEvents(input: Input): Promise<void> {
    const accumulator = new AcdAccumulator();
    await readEvents(input, {
      ...this.#reading,
      onEvent: ({ words, start, end }) => {
        if (this.seen >= this.#from && this.seen < this.#to) accumulator.add(words, start, end);
        if (++this.seen === this.#to) this.#stop.abort();
      },
    });
    this.counters.add(accumulator.counters());
    this.files.push({ file: inputName(input), kind: 'events', events: accumulator.events });
  }

  #addSample({ counters }: CounterSample, file: string | undefined): void {
    if (this.#hasEnough) return;
    const [from, to] = [this.seen, (this.seen += counters.events)];
    if ([this.#from, this.#to].some((edge) => edge > from && edge < to)) {
      const detail = `events ${from} to ${to - 1} came down as one sample, which -n and --skip cannot split. Choose whole samples, or count the event files.`;
      throw new GlastError('COUNTERS_RANGE', detail, { file });
    }
    if (from < this.#from) return;
    const source = this.files.find(
      (summary) => summary.kind === 'downlink' && summary.file === file,
    )!;
    source.events += counters.events;
    source.samples!++;
    this.counters.add(counters);
    if (to === this.#to) this.#stop.abort();
  }

  #checkSamples(summary: DownlinkSummary): void {
    const downlink = this.files.find(({ kind }) => kind === 'downlink');
    if (!downlink) return;
    if (summary.samples === 0) {
      const detail =
        'this downlink holds no counter sample. They are on APID 985, and the last ends a run: check that the file is whole.';
      throw new GlastError('COUNTERS_ABSENT', detail, { file: downlink.file });
    }
    const runs = countRuns(summary, DATAGRAM_TYPES.physics);
    const sampled = countRuns(summary, DATAGRAM_TYPES.counters);
    const shortfall = `the downlinks hold ${counted(runs, 'run')}, and the samples of only ${sampled}.`;
    if (sampled < runs && summary.repeatedDatagrams === 0) {
      reportDamage(`${shortfall} The last sample ends a run: check that each file is whole.`);
    } else if (sampled < runs) {
      warn(`${shortfall} Runs over the same events send the same samples, which are counted once.`);
    }
    const isCut = summary.runs.some(
      ({ type, complete }) => type === DATAGRAM_TYPES.counters && !complete,
    );
    if (isCut && !summary.complete)
      warn('a downlink ends before its run does, so later samples may be missing.');
  }

  #noteFailure(error: unknown): void {
    if (!isGlastError(error) || error.code === 'COUNTERS_RANGE') throw error;
    this.#failures.push(error);
  }
}
