import type { EngineTable } from '../engines.js';
import { FilterError } from '../error.js';
import { asEventHandler, nameOf } from '../handlers/handler.js';
import { type HandlerInfo, resultWords } from '../handlers/results.js';
import { HandlerSet } from '../handlers/set.js';
import { type Mode, MODES } from '../modes.js';
import {
  commonKeys,
  configurationKey,
  type HandlerNote,
  HandlerNotes,
  type KeyNote,
} from './keys.js';
import type { FilterLibrary } from './library.js';
import { type ConfigurationKeys, type FilterEntry, idOf, type PlanParts } from './parts.js';
import { readParts } from './read.js';
import type { PlanSource } from './source.js';

/**
 * What the ground is told of a mode. It is plain data, as a datagram writer's `notify` takes it.
 *
 * @group Plans
 */
export interface ModeSetup {
  /** The mode. */
  readonly mode: Mode;
  /** Its handlers, by ascending id. */
  readonly handlers: readonly HandlerInfo[];
  /** The keys of its settings. */
  readonly keys: ConfigurationKeys;
  /** The words that its handlers' results take. */
  readonly resultWords: number;
}

/**
 * One filter of a plan, as plain data.
 *
 * @group Running on several threads
 */
export interface FilterSettings {
  /** The name of its kind. */
  readonly name: string;
  /** Its checked configuration. */
  readonly config: unknown;
}

/**
 * All that a {@link PlanAnalyser} needs of a plan, as plain data that can be sent to a worker.
 *
 * @group Running on several threads
 */
export interface PlanSettings {
  /** The filters of each mode, by ascending id. Modes that are alike share one list. */
  readonly filters: Readonly<Partial<Record<Mode, readonly FilterSettings[]>>>;
  /** Their calibration. */
  readonly calibration: unknown;
  /** The trigger engines. */
  readonly engines: EngineTable;
}

/**
 * Which handlers run in each mode, under which configurations, and when the mode changes. A plan never
 * changes, and any number of {@link PlanRun}s can follow it.
 *
 * @group Plans
 */
export class Plan {
  /** What it was made from. To change a plan, make another from changed parts. */
  readonly parts: PlanParts;
  /** The modes that it gives handlers. */
  readonly modes: readonly Mode[];
  /** The handlers of all modes, by ascending id. */
  readonly handlers: readonly Pick<HandlerNote, 'id' | 'name'>[];
  /** What each key other than 0 stands for. */
  readonly keys: readonly KeyNote[];
  /** What a worker needs to analyse events ahead. */
  readonly settings: PlanSettings;
  /** The words that {@link PlanAnalyser.analyse} writes for an event. */
  readonly findingWords: number;
  /** The most words that the results of a mode's handlers take. */
  readonly maxResultWords: number;

  readonly #setups = new Map<Mode, ModeSetup>();

  /** @throws A `RangeError` if two handlers of a mode have one id, or one has a number out of range. */
  constructor(parts: PlanParts) {
    this.parts = parts;
    this.modes = MODES.filter((mode) => parts.lineups[mode]);
    const common = commonKeys(parts);
    const notes = new HandlerNotes(parts.library);
    const names = new Map(parts.extras.map((handler) => [handler.id, nameOf(handler)]));
    const keys: (KeyNote & { modes?: Mode[] })[] = [];
    const filters: Partial<Record<Mode, FilterSettings[]>> = {};
    let findingWords = 0;

    for (const mode of this.modes) {
      const twin = this.modes.find((other) => parts.lineups[other] === parts.lineups[mode])!;
      const lineup = parts.lineups[mode]!.toSorted((one, other) => idOf(one) - idOf(other));
      const handlers = lineup.map((entry) => notes.of(entry));
      for (const { id, name } of handlers) if (!names.has(id)) names.set(id, name);

      const { key, source } = configurationKey(parts, lineup, handlers);
      const told = JSON.stringify(handlers);
      const note = keys.find(
        (other) => other.key === key && JSON.stringify(other.handlers) === told,
      );
      if (note) note.modes!.push(mode);
      else keys.push({ key, kind: 'configuration', source, modes: [mode], handlers });

      const { active } = new HandlerSet([
        ...lineup.map((entry, index) => ({
          ...handlers[index]!,
          summaryWords: ('kind' in entry ? entry.kind : entry.handler).summaryWords ?? 0,
        })),
        ...parts.extras
          .filter((extra) => !lineup.some((entry) => 'handler' in entry && entry.handler === extra))
          .map((extra) => asEventHandler(extra)),
      ]);
      this.#setups.set(mode, {
        mode,
        handlers: active,
        keys: { ...common, configuration: key },
        resultWords: resultWords(active),
      });

      const entries = lineup.filter((entry) => 'kind' in entry);
      filters[mode] =
        filters[twin] ??
        entries.map(({ kind, config }) => ({ name: kind.name, config: config.value }));
      const words = entries.reduce((sum, { kind }) => sum + kind.findingWords, 1);
      findingWords = Math.max(findingWords, words);
    }

    keys.push({ key: common.calibration, kind: 'calibration', source: parts.calibration.source });
    keys.push({ key: common.hardware, kind: 'hardware', source: parts.engines.source });
    this.keys = keys.filter(({ key }) => key !== 0);
    this.handlers = [...names].map(([id, name]) => ({ id, name })).sort((a, b) => a.id - b.id);
    this.settings = { filters, calibration: this.calibration, engines: this.engines };
    this.findingWords = findingWords;
    this.maxResultWords = Math.max(...this.modes.map((mode) => this.setupOf(mode).resultWords));
  }

  /** Its name, or its file's. */
  get name(): string {
    return this.parts.name;
  }

  /** The mode that a run starts in, unless it is told otherwise. */
  get startMode(): Mode {
    return this.parts.startMode;
  }

  /** Whether a change of mode goes by time, so that a run needs a clock. */
  get timed(): boolean {
    return this.parts.changes.some(({ by }) => by !== 'event');
  }

  /** The filters' calibration. */
  get calibration(): unknown {
    return this.parts.calibration.value;
  }

  /** The trigger engines. */
  get engines(): EngineTable {
    return this.parts.engines.value;
  }

  /** The keys that file headers gave: of the starting mode's configuration, and of the calibration. */
  get headerKeys(): Partial<Pick<ConfigurationKeys, 'configuration' | 'calibration'>> {
    const { headerKey, calibration, library } = this.parts;
    const first = this.#filterOf(library.filters[0]?.id, this.startMode);
    return {
      configuration: headerKey ?? first?.config.headerKey,
      calibration: calibration.headerKey,
    };
  }

  /**
   * What the ground is told of a mode.
   *
   * @throws {@link FilterError} if the plan gives that mode no handlers.
   */
  setupOf(mode: Mode): ModeSetup {
    const setup = this.#setups.get(mode);
    if (setup) return setup;
    const known = this.modes.join(', ');
    const detail = `${this.name} has no handlers for mode ${mode}. Its modes are ${known}.`;
    throw new FilterError('GFC_BAD_VALUE', detail, ['modes']);
  }

  /** The configuration of the filter with this id, if it runs in that mode. */
  configOf(id: number, mode: Mode = this.startMode): unknown {
    return this.#filterOf(id, mode)?.config.value;
  }

  #filterOf(id: number | undefined, mode: Mode): FilterEntry | undefined {
    const lineup = this.parts.lineups[mode] ?? [];
    return lineup.filter((entry) => 'kind' in entry).find(({ kind }) => kind.id === id);
  }
}

const NO_FILTERS: FilterLibrary = {
  filters: [],
  calibrations: { default: undefined },
  plans: {},
  readCalibration: (setting) => setting.value,
};

/**
 * Checks a plan that names no file. Nothing about `source` is trusted.
 *
 * @param library - The filters and plans that it may name. `flightPlan` of `@glast/xfc` gives the
 * instrument's. Default: none, which will do for a plan of your own handlers.
 * @throws {@link FilterError} that names the key.
 * @group Plans
 */
export function compilePlan(
  source: string | PlanSource,
  library: FilterLibrary = NO_FILTERS,
): Plan {
  return new Plan(readParts(source, library));
}
