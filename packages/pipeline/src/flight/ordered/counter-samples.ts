import {
  AcdCounters,
  CounterWriter,
  type CounterWriterOptions,
  DEFAULT_SAMPLE_EVENTS,
} from '@glast/asc';
import type { ModeSetup } from '@glast/efc';
import { type CloseReason, EventState } from '@glast/lsf';

/** Adds up the ACD's counters of the batches, wherever they were counted, and posts them in samples. */
export class CounterSamples {
  readonly #writer: CounterWriter;
  readonly #tracker: EventState;
  readonly #first = new EventState();
  #sample: AcdCounters | undefined;
  #isRunning = false;

  /** @param tracker - Follows the events as they are judged. */
  constructor(tracker: EventState, options: CounterWriterOptions) {
    this.#writer = new CounterWriter(options);
    this.#tracker = tracker;
  }

  get total(): AcdCounters {
    return this.#writer.total;
  }

  /** Call it once the first event of a batch has been judged. */
  open(): void {
    if (this.#sample) return;
    this.#sample = new AcdCounters();
    this.#first.restore(this.#tracker.words);
    this.#isRunning = true;
  }

  /** Call it once the last has. */
  add(values: Float64Array): void {
    if (this.#sample?.add(new AcdCounters(values)).events === DEFAULT_SAMPLE_EVENTS)
      this.#post('count');
  }

  /** The samples from now on say which mode they ended in. */
  changeMode({ mode, keys }: ModeSetup, modeChanges: number): void {
    this.#writer.notify({ mode, modeChanges, keys });
  }

  /** If the last sample was full, an empty one tells the ground that the run has ended. */
  finish(reason: CloseReason): void {
    if (!this.#isRunning) return;
    this.open();
    this.#post(reason);
  }

  #post(reason: CloseReason): void {
    this.#writer.write(this.#sample!, this.#first, this.#tracker, reason);
    this.#sample = undefined;
  }
}
