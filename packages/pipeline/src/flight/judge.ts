import { CutFlow, type FilterConfig, MASKS, Prescalers } from '@glast/gfc';
import { type EventHandler, HandlerSet, PASS_THROUGH } from '@glast/lsew';
import { EventState, PASSED } from '@glast/lsf';
import { GAMMA_HANDLER, verdictOf } from '../gamma-summary.js';
import { ADMISSIONS, RECORD } from './batch.js';
import { FINDING } from './jobs.js';
import type { FlightOptions, JudgedEvent } from './options.js';

/** All that depends on the order of events: the prescalers, the handlers and the tallies. */
export class Judge {
  readonly handlers: HandlerSet;
  readonly cutFlow = new CutFlow();
  /** The words of a record before its event. */
  readonly headerWords: number;
  events = 0;
  eventBytes = 0;

  readonly #prescalers: Prescalers;
  readonly #mask: number;
  readonly #event: { -readonly [Key in keyof JudgedEvent]: JudgedEvent[Key] } = {
    words: new Uint32Array(0),
    start: 0,
    end: 0,
    index: 0,
    tracked: new EventState(),
    kept: false,
    state: 'ignored',
    status: 0,
    mask: 0,
    energy: undefined,
    tag: 0,
  };
  #verdict = PASSED;
  #energyWord = 0;

  constructor(config: FilterConfig, { keepAll, handlers = [] }: FlightOptions) {
    const gamma: EventHandler = {
      ...GAMMA_HANDLER,
      handle: (_words, _start, _end, summary) => {
        summary[0] = this.#event.status;
        summary[1] = this.#energyWord;
        return this.#verdict;
      },
    };
    this.handlers = new HandlerSet([gamma, ...(keepAll ? [PASS_THROUGH] : []), ...handlers]);
    this.headerWords = RECORD.results + this.handlers.results.length;
    this.#prescalers = new Prescalers(config);
    this.#mask = config.mask;
  }

  /** Ticks the input prescalers for the next event to be read, and gives the word for its record. */
  admit(): number {
    return ADMISSIONS.indexOf(this.#prescalers.admit());
  }

  /** Settles the fate of the record at `at`. If it is kept, the handlers' results are put in it. */
  judge(batch: Uint32Array, at: number, findings: readonly number[], finding: number): JudgedEvent {
    const event = this.#event;
    const admission = ADMISSIONS[batch[at + RECORD.admission]!];
    const energy = findings[finding + FINDING.energy]!;
    event.words = batch;
    event.start = at + this.headerWords;
    event.end = at + batch[at + RECORD.length]!;
    event.index = this.events++;
    event.tracked.restore(batch, at + RECORD.state);
    event.status = findings[finding + FINDING.status]!;
    event.mask = admission === 'passThrough' ? MASKS.allCuts : this.#mask;
    event.energy = Number.isNaN(energy) ? undefined : energy;
    event.tag = batch[at + RECORD.tag]!;

    const decision = this.#prescalers.decide(event.status, admission);
    event.state = decision.state;
    this.#verdict = verdictOf(decision);
    this.#energyWord = findings[finding + FINDING.energyWord]!;
    event.kept = this.handlers.run(batch, event.start, event.end);
    if (event.kept) this.handlers.save(batch, at + RECORD.results);
    this.cutFlow.add(event);
    this.eventBytes += 4 * (event.end - event.start);
    return event;
  }
}
