import { type Calibration, type FilterConfig, FILTER_STATES, GAMMA } from '@glast/gfc';
import { drawEvent } from '@glast/report';
import { type DrawOptions, type EventPicture, eventPicture } from '@glast/report/drawing';
import type { Source } from '../files/byte-file.js';
import { startJob, type Ticket } from '../job.js';
import { type Fate, FATES, judgeAll, type Outcome, type Verdicts } from './judge.js';
import {
  type Choices,
  type Loaded,
  type Settings,
  type SettingsChoice,
  SettingsShelf,
} from './settings.js';
import { EventStore } from './store.js';

export interface Comparison {
  readonly now: Outcome;
  readonly before: Outcome;
  /** Whether the settings differ. */
  readonly isChanged: boolean;
  /** The events that are kept now and were not before, and the reverse. */
  readonly gained: number;
  readonly lost: number;
}

/** Which events to page through. */
export interface Selection {
  readonly fate: Fate | 'all' | 'kept' | 'gained' | 'lost';
  /** The first and the last bin of energy. */
  readonly bins?: readonly [number, number] | undefined;
}

export interface ShownEvent {
  readonly index: number;
  /** Its place among the chosen events, their number, and the indexes of its neighbours there. */
  readonly place: number;
  readonly count: number;
  readonly previous: number;
  readonly next: number;
  readonly kept: boolean;
  readonly fate: string;
  readonly fateBefore: string;
  readonly picture: EventPicture;
}

const REHEARSED_EVENTS = 300;

/** Answers the page's questions about the open file's events. */
export class EventDesk {
  readonly #shelf = new SettingsShelf();
  #store = new EventStore();
  #file = '';
  #verdicts: { now: Verdicts; before: Verdicts } | undefined;

  use(file: string, store = new EventStore()): void {
    [this.#file, this.#store, this.#verdicts] = [file, store, undefined];
  }

  choices(): Choices {
    return this.#shelf.choices();
  }

  load(sources: readonly Source[]): Promise<Loaded> {
    return this.#shelf.load(sources);
  }

  settingsFor(current: Settings | undefined, choice: SettingsChoice): Settings {
    return this.#shelf.settingsFor(current, choice);
  }

  /** Judges every event. The first settings for a file are those that later ones are compared with. */
  async judge(ticket: Ticket, settings: Settings): Promise<Comparison> {
    const store = this.#store;
    const plans = this.#shelf.plansOf(settings);
    const job = startJob(ticket);
    if (!this.#verdicts) {
      // Shows the compiler a second pass before it optimises the first, or the first change would be slow.
      const few = store.first(REHEARSED_EVENTS);
      await judgeAll(
        few,
        settings,
        plans,
        await judgeAll(few, settings, plans, undefined, job),
        job,
      );
    }
    const now = await judgeAll(store, settings, plans, this.#verdicts?.now, job);
    if (store !== this.#store) throw new DOMException('Another file is open.', 'AbortError');
    this.#verdicts = { now, before: this.#verdicts?.before ?? now };
    return this.#compare();
  }

  /** Compares with the present settings from now on. */
  pin(): Comparison {
    this.#verdicts!.before = this.#verdicts!.now;
    return this.#compare();
  }

  /** The first chosen event from this index on, or else the last. */
  show(selection: Selection, from: number): ShownEvent | undefined {
    if (!this.#verdicts) return undefined;
    const { now, before } = this.#verdicts;
    const chosen = this.#find(selection);
    const count = chosen.length;
    if (count === 0) return undefined;
    const place = (chosen.findIndex((index) => index >= from) + count) % count;
    const index = chosen[place]!;
    return {
      index,
      place,
      count,
      previous: chosen.at(place - 1)!,
      next: chosen[(place + 1) % count]!,
      kept: now.kept[index] === 1,
      fate: describeFate(now, index),
      fateBefore: describeFate(before, index),
      picture: eventPicture(this.#store.words(index), drawOptions(now, index)),
    };
  }

  /** An event as an SVG document. */
  document(index: number): string {
    const title = `Event ${index} of ${this.#file}`;
    return drawEvent(this.#store.words(index), {
      ...drawOptions(this.#verdicts!.now, index),
      title,
    });
  }

  #compare(): Comparison {
    const { now, before } = this.#verdicts!;
    const gained = this.#find({ fate: 'gained' }).length;
    const cutsOf = ({ outcome }: Verdicts): string => JSON.stringify(outcome.settings.config);
    return {
      now: now.outcome,
      before: before.outcome,
      isChanged:
        now.base !== before.base ||
        cutsOf(now) !== cutsOf(before) ||
        now.plan.calibration !== before.plan.calibration,
      gained,
      lost: before.outcome.kept + gained - now.outcome.kept,
    };
  }

  #find({ fate, bins: [low, high] = [0, Infinity] }: Selection): number[] {
    const { now, before } = this.#verdicts!;
    const { kept, fates, bins } = now;
    const code = FATES.indexOf(fate as Fate);
    const tests: Partial<Record<typeof fate, (index: number) => boolean>> = {
      all: () => true,
      kept: (index) => kept[index] === 1,
      gained: (index) => kept[index]! > before.kept[index]!,
      lost: (index) => kept[index]! < before.kept[index]!,
    };
    const isChosen = tests[fate] ?? ((index) => fates[index] === code);
    const chosen: number[] = [];
    for (let index = 0; index < kept.length; index++) {
      if (isChosen(index) && bins[index]! >= low && bins[index]! <= high) chosen.push(index);
    }
    return chosen;
  }
}

const FATE_WORDS: Partial<Record<Fate, string>> = {
  passed: 'Kept',
  leaked: 'Kept by a prescaler',
  ignored: 'Not analysed',
  suppressed: 'Dropped by a prescaler',
};

function describeFate({ fates, kept }: Verdicts, index: number): string {
  const fate = FATES[fates[index]!]!;
  const isGammas = fate === 'passed' || fate === 'leaked';
  if (kept[index] === 1 && !isGammas) return 'Kept by another handler';
  return FATE_WORDS[fate] ?? `Vetoed by ${fate}`;
}

function drawOptions({ plan, fates, masks, modes }: Verdicts, index: number): DrawOptions {
  return {
    config: plan.configOf(GAMMA.id, plan.modes[modes[index]!]) as FilterConfig | undefined,
    calibration: plan.calibration as Calibration,
    state: FILTER_STATES[fates[index]!] ?? 'vetoed',
    mask: masks[index],
  };
}
