import { setTimeout as sleep } from 'node:timers/promises';
import { CounterWriter } from '@glast/asc';
import type { EventFrame } from '@glast/eds';
import { compileCalibration, compileConfig } from '@glast/gfc';
import { EventTracker, recordedState } from '@glast/lsf';
import type { DamageLog } from '../error.js';
import { OrderedTasks } from '../ordered-tasks.js';
import { Processors } from '../threads/processor.js';
import { Batcher, placeOf, RECORD } from './batch.js';
import { DownlinkWriter } from './downlink-writer.js';
import { type Analysis, FINDING, type JobSettings } from './jobs.js';
import { Judge } from './judge.js';
import type { FlightOptions } from './options.js';
import type { FlightResult } from './summary.js';

/** A worker with this many batches to analyse is given no more. */
const ENOUGH_BATCHES = 4;
/** The batches that are read ahead of the judge, besides those, so that it need not wait for a worker. */
const LOOK_AHEAD = 10;
/** Timers keep no finer time than this, in milliseconds. */
const SHORTEST_SLEEP = 2;

export interface ChainSetup {
  readonly options: FlightOptions;
  /** The names of the input files. */
  readonly inputs: readonly string[];
  readonly damage: DamageLog;
  /** After this, events that have been read but not judged are dropped. */
  readonly stop: AbortSignal;
  readonly write: (packets: Uint8Array) => Promise<void>;
}

/**
 * Events go through four stages. They are tracked and batched as they are read; analysed by any
 * processor; judged here, in order; and, if kept, compressed by any processor.
 */
export class FlightChain {
  readonly #setup: ChainSetup;
  readonly #tracker: EventTracker;
  readonly #batcher = new Batcher();
  readonly #processors: Processors;
  readonly #judging = new OrderedTasks();
  readonly #judge: Judge;
  readonly #counters: CounterWriter;
  readonly #downlink: DownlinkWriter;
  readonly #startedAt = performance.now();

  constructor(setup: ChainSetup, run: JobSettings['run']) {
    const { options, damage, inputs, write } = setup;
    const { keys, level, threads = 1 } = options;
    const config = compileConfig(options.config);
    this.#setup = setup;
    this.#tracker = new EventTracker(run);
    this.#judge = new Judge(config, options);
    this.#counters = new CounterWriter({
      run,
      keys,
      post: (sample) => this.#downlink.addCounters(sample),
    });
    const { headerWords, handlers } = this.#judge;
    const calibration = compileCalibration(options.calibration);
    const settings = {
      config,
      calibration,
      level,
      keys,
      run,
      headerWords,
      handlers: handlers.active,
    };
    this.#processors = new Processors(threads, settings);
    this.#downlink = new DownlinkWriter({
      processors: this.#processors,
      headerWords,
      write,
      onRefused(batch, at) {
        const detail = 'the event is too large for any datagram, and was left out.';
        damage.report({ ...placeOf(batch, at, inputs), detail });
      },
    });
  }

  /** Takes a copy of the next event, which comes from the file `inputs[input]`. */
  add(frame: EventFrame, input: number): void {
    const { words, start, end, offset } = frame;
    const { headerWords } = this.#judge;
    const batch = this.#batcher.words;
    const at = this.#batcher.append(headerWords + end - start);
    batch[at + RECORD.admission] = this.#judge.admit();
    batch[at + RECORD.packets] = frame.packets;
    batch[at + RECORD.tag] = this.#setup.options.tag?.(frame) ?? 0;
    batch[at + RECORD.input] = input;
    batch[at + RECORD.offsetHigh] = offset / 2 ** 32;
    batch[at + RECORD.offsetLow] = offset;
    this.#tracker.update(words, start, end, recordedState(frame));
    this.#tracker.save(batch, at + RECORD.state);
    batch.set(words.subarray(start, end), at + headerWords);
    if (this.#batcher.isFull) this.#submit();
  }

  /** Sends the events so far on their way, and waits until there is room for more. */
  async keepUp(): Promise<void> {
    this.#submit();
    const workers = this.#processors.workerCount;
    await this.#judging.atMost(workers === 0 ? 0 : LOOK_AHEAD + workers * ENOUGH_BATCHES);
  }

  async finish(): Promise<Omit<FlightResult, 'linkError'>> {
    this.#submit();
    await this.#judging.atMost(0);
    const complete = !this.#setup.stop.aborted;
    const reason = complete ? 'stop' : 'stopOperator';
    this.#counters.flush(reason);
    await this.#downlink.finish(reason);

    const { events, eventBytes, cutFlow } = this.#judge;
    const { vetoes, ...filter } = cutFlow.totals();
    const { kept, ...sizes } = this.#downlink.totals;
    const damaged = this.#setup.damage.count;
    const summary = { events, kept, eventBytes, ...sizes, vetoes, filter, damaged };
    return { summary, counters: this.#counters.total, complete };
  }

  async close(): Promise<void> {
    await this.#processors.close();
  }

  #submit(): void {
    if (this.#batcher.length === 0) return;
    const batch = this.#batcher.take();
    const processor = this.#processors.pick('analyse', ENOUGH_BATCHES);
    this.#judging.add(processor.run('analyse', batch), async (analysis) => {
      await this.#judgeBatch(batch, analysis);
      this.#batcher.giveBack(batch);
      await this.#downlink.keepUp();
    });
  }

  async #judgeBatch(batch: Uint32Array, { findings, faults }: Analysis): Promise<void> {
    const { options, damage, inputs, stop } = this.#setup;
    const { rate, onEvent } = options;
    if (stop.aborted) return;
    for (let at = 0, finding = 0; at < batch.length; finding += FINDING.length) {
      if (rate !== undefined && !(await this.#awaitTurn(rate))) return;
      const event = this.#judge.judge(batch, at, findings, finding);
      if (faults.size > 0 && faults.has(at)) {
        const fate = event.kept ? 'It was kept as it is.' : 'It was not kept.';
        const detail = `event ${event.index} cannot be decoded: ${faults.get(at)}. ${fate}`;
        damage.report({ ...placeOf(batch, at, inputs), detail });
      }
      this.#counters.add(batch, event.start, event.end, event.tracked);
      if (event.kept) this.#downlink.addEvent(batch, at);
      onEvent?.(event);
      at = event.end;
    }
  }

  /** Waits until the next event is due. False if the run is stopped first. */
  async #awaitTurn(rate: number): Promise<boolean> {
    const { stop } = this.#setup;
    const due = this.#startedAt + (1000 * this.#judge.events) / rate;
    for (let early; !stop.aborted && (early = due - performance.now()) >= SHORTEST_SLEEP;) {
      this.#downlink.submit();
      await this.#downlink.keepUp();
      await sleep(Math.min(early, 100));
    }
    return !stop.aborted;
  }
}
