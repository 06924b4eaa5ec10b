import { setTimeout as sleep } from 'node:timers/promises';
import type { Mode, Plan } from '@glast/efc';
import { isPromiseLike } from '@glast/status';
import type { DamageLog } from '../../error.js';
import type { OrderedTasks } from '../../ordered-tasks.js';
import type { Crew } from '../../threads/crew.js';
import type { FilterOptions } from '../options.js';
import type { Batch } from '../reading/batch.js';
import type { Rows } from '../rows.js';
import type { RunIdentity } from '../summary.js';
import type { Analysis } from '../work/analysis.js';
import type { Jobs } from '../work/jobs.js';
import { DownlinkWriter } from './downlink-writer.js';
import { Judge } from './judge.js';

/** Timers keep no finer time than this, in milliseconds. */
const SHORTEST_SLEEP = 2;
/** A stop is noticed after this long at most. */
const LONGEST_SLEEP = 100;

export interface StageSetup {
  readonly plan: Plan;
  readonly options: FilterOptions;
  readonly rows: Rows;
  readonly crew: Crew<Jobs>;
  readonly damage: DamageLog;
  /** After this, events that have been read but not judged are dropped. */
  readonly stop: AbortSignal;
  readonly output: OrderedTasks;
  /** Takes the downlink's packets. Without it, events are only judged. */
  readonly write: ((packets: Uint8Array) => Promise<void>) | undefined;
}

/** Takes analysed batches in order: judges their events, shows them, and hands on those kept. */
export class OrderedStage {
  readonly run: RunIdentity;
  readonly judge: Judge;
  readonly downlink: DownlinkWriter | undefined;

  readonly #setup: StageSetup;
  readonly #startedAt = performance.now();
  #stopped: boolean;

  constructor(setup: StageSetup, run: RunIdentity) {
    const { rows, damage, stop, write } = setup;
    this.#setup = setup;
    this.run = run;
    this.judge = new Judge({
      ...setup,
      startTime: run.startTime,
      onModeChange: (mode) => this.downlink?.changeMode(mode),
    });
    this.downlink =
      write &&
      new DownlinkWriter({
        ...{ ...setup, write, run },
        mode: this.judge.run.setup,
        tracker: this.judge.tracker,
        onRefused(file, row) {
          const detail = 'the event is too large for any datagram, and was left out.';
          damage.report({ file, offset: rows.offsetOf(row), detail });
        },
      });
    this.#stopped = stop.aborted;
    stop.addEventListener('abort', () => (this.#stopped = true), { once: true });
  }

  get mode(): Mode {
    return this.judge.run.mode;
  }

  /** @returns How many of its events were judged: all, unless the run was stopped. */
  async take(batch: Batch, { faults, counters }: Analysis): Promise<number> {
    const { options, crew } = this.#setup;
    const { rate } = options;
    const { span } = batch;
    const taken = (): number => this.judge.events - span.firstIndex;
    const isSound = faults.size === 0 && batch.damage.length === 0;
    if (isSound && rate === undefined && !options.tally && !this.#stopped)
      this.judge.countAtOnce(span);
    // Whatever that has left.
    while (taken() < span.count) {
      if (rate !== undefined) await this.#awaitTurn(rate);
      if (this.#stopped) break;
      await this.#takeEvents(batch, faults, taken(), rate === undefined ? span.count : taken() + 1);
    }
    const count = Math.max(0, taken());
    if (!this.#stopped) this.#reportDamage(batch, count);

    if (counters && count > 0) {
      const order = { ...span, count, mode: this.mode };
      if (count < span.count) counters = (await crew.local.run('analyse', order)).counters!;
      this.downlink?.counters.add(counters);
    }
    this.downlink?.submit();
    await options.afterBatch?.();
    return count;
  }

  /** Takes the batch's events of these numbers, but none after one whose `onEvent` gave a promise. */
  #takeEvents(batch: Batch, faults: Analysis['faults'], from: number, to: number): unknown {
    const { length } = this.#setup.rows.layout;
    const { first } = batch.span;
    for (let number = from; number < to && !this.#stopped; number++) {
      const row = first + number * length;
      const shown = this.#takeEvent(
        batch,
        number,
        row,
        faults.size > 0 ? faults.get(row) : undefined,
      );
      if (isPromiseLike(shown)) return shown;
    }
    return undefined;
  }

  /** @returns What `onEvent` did. */
  #takeEvent(batch: Batch, number: number, row: number, fault: string | undefined): unknown {
    const { judge, downlink } = this;
    const { onEvent, tally } = this.#setup.options;
    if (batch.damage.length > 0) this.#reportDamage(batch, number);
    const kept = judge.judge(row, batch.recorded[number]);
    if (number === 0) downlink?.counters.open();
    if (fault !== undefined) this.#reportFault(batch, row, fault, kept);
    if (kept && downlink) {
      judge.saveForDownlink(row);
      downlink.keep(batch.file, row);
    }
    if (!onEvent && !tally) return undefined;
    const event = judge.describe(row, kept);
    return onEvent?.(event);
  }

  /** Reports the damage that lies before the batch's event of this number. */
  #reportDamage({ damage }: Batch, number: number): void {
    while (damage[0] && damage[0][0] <= number) this.#setup.damage.report(damage.shift()![1]);
  }

  #reportFault({ file }: Batch, row: number, fault: string, kept: boolean): void {
    const sent = kept ? 'It was kept as it is.' : 'It was not kept.';
    const fate = this.downlink ? sent : 'It was filtered as it is.';
    const detail = `event ${this.judge.events - 1} cannot be decoded: ${fault}. ${fate}`;
    this.#setup.damage.report({ file, offset: this.#setup.rows.offsetOf(row), detail });
  }

  /** Waits until the next event is due, or the run is stopped. */
  async #awaitTurn(rate: number): Promise<void> {
    const due = this.#startedAt + (1000 * this.judge.events) / rate;
    for (let early; !this.#stopped && (early = due - performance.now()) >= SHORTEST_SLEEP;) {
      this.downlink?.submit();
      await sleep(Math.min(early, LONGEST_SLEEP));
    }
  }
}
