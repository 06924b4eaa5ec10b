import type { Plan } from '@glast/efc';
import {
  type Calibration,
  CALIBRATIONS,
  compileConfig,
  CONFIGS,
  type FilterConfig,
  GAMMA,
} from '@glast/gfc';
import { GlastError, messageOf } from '@glast/status';
import { flightPlan } from '@glast/xfc';
import { readPlan, readSettings } from '@glast/xfc/files';
import type { Source } from '../files/byte-file.js';
import { wholeOf } from '../files/unpack.js';

const MOST_FILE_BYTES = 8 << 20;

/** How events are judged. The names are those of presets, or of files that were given. */
export interface Settings {
  readonly plan: string;
  readonly calibration: string;
  /** Where `config` came from: a set of cuts or the plan. Undefined once it has been edited. */
  readonly cuts: string | undefined;
  readonly config: FilterConfig;
}

export type SettingsChoice = Partial<Record<'plan' | 'calibration' | 'config', string>>;
export type Choices = Record<'plans' | 'calibrations' | 'configs', readonly string[]>;

export interface Loaded {
  readonly choice: SettingsChoice;
  readonly problems: readonly string[];
}

/** The plans, cuts and calibrations that can be chosen, by name. */
export class SettingsShelf {
  readonly #plans = new Map<string, Plan>(
    (['default', 'flight2008'] as const).map((name) => [name, flightPlan(name)]),
  );
  readonly #configs = new Map<string, FilterConfig>(Object.entries(CONFIGS));
  readonly #calibrations = new Map<string, Calibration>(Object.entries(CALIBRATIONS));

  choices(): Choices {
    return {
      plans: [...this.#plans.keys()],
      calibrations: [...this.#calibrations.keys()],
      configs: [...this.#configs.keys()],
    };
  }

  /**
   * Reads files of any kind of settings. It gives the choice that uses them together, as `--plan`,
   * `--config` and `--calibration` would. A file that a plan names is left to that plan.
   */
  async load(sources: readonly Source[]): Promise<Loaded> {
    const named = new Set<Source>();
    const choices = new Map<Source, SettingsChoice>();
    const problems = new Map<Source, string>();
    for (const source of sources) {
      try {
        choices.set(source, await this.#loadOne(source, (name) => findAmong(sources, name, named)));
      } catch (error) {
        problems.set(source, messageOf(error));
      }
    }
    for (const source of named) [choices, problems].forEach((found) => found.delete(source));
    const choice = Object.assign({}, ...choices.values()) as SettingsChoice;
    return { choice, problems: [...problems.values()] };
  }

  /** A plan brings its own cuts, and its own calibration if it has one. */
  settingsFor(current: Settings | undefined, choice: SettingsChoice): Settings {
    const { plan = current?.plan ?? 'default' } = choice;
    const startsAnew = current === undefined || choice.plan !== undefined;
    const own = startsAnew && plan !== 'default' && this.#calibrations.has(plan) ? plan : undefined;
    const calibration = choice.calibration ?? own ?? current?.calibration ?? 'default';
    if (choice.config !== undefined) {
      return { plan, calibration, cuts: choice.config, config: this.#configs.get(choice.config)! };
    }
    if (!startsAnew) return { ...current, calibration };
    return { plan, calibration, cuts: plan, config: gammaConfigOf(this.#plans.get(plan)!)! };
  }

  /** The plan that the settings make, and the one that they name. */
  plansOf(settings: Settings): { plan: Plan; base: Plan } {
    const base = this.#plans.get(settings.plan)!;
    const calibration = this.#calibrations.get(settings.calibration);
    return {
      base,
      plan: flightPlan(base, { config: compileConfig(settings.config), calibration }),
    };
  }

  async #loadOne(source: Source, find: (name: string) => Source): Promise<SettingsChoice> {
    const { name } = source;
    const { kind, value } = readSettings(await wholeOf(source, MOST_FILE_BYTES), { file: name });
    if (kind === 'config') this.#configs.set(name, value);
    else if (kind === 'calibration') this.#calibrations.set(name, value);
    else if (kind === 'engines') {
      const detail =
        'a dump of the trigger engines is used through a plan. Give one that names it.';
      throw new GlastError('WORKBENCH_PLAN', detail, { file: name });
    } else {
      const read = async (wanted: string): Promise<Uint8Array> =>
        wholeOf(wanted === name ? source : find(wanted), MOST_FILE_BYTES);
      this.#addPlan(name, await readPlan(name, { read }));
    }
    return { [kind]: name };
  }

  #addPlan(name: string, plan: Plan): void {
    if (!gammaConfigOf(plan)) {
      const detail =
        'this plan has no gamma filter, whose cuts the page shows. Use glast filter --plan.';
      throw new GlastError('WORKBENCH_PLAN', detail, { file: name });
    }
    this.#plans.set(name, plan);
    if (plan.calibration === CALIBRATIONS.default) this.#calibrations.delete(name);
    else this.#calibrations.set(name, plan.calibration as Calibration);
  }
}

/** Finds a file that a plan names, and notes that it did. Dropped files have lost their folders. */
function findAmong(sources: readonly Source[], name: string, named: Set<Source>): Source {
  const last = (path: string): string => path.replace(/^.*[\\/]/, '');
  const [found, twin] = sources.filter((source) => last(source.name) === last(name));
  if (found && !twin) {
    named.add(found);
    return found;
  }
  const detail = twin
    ? 'two files have this name. Rename one.'
    : 'give this file together with the plan.';
  throw new GlastError('IO_READ', detail, { file: name });
}

/** That of the first mode to run the filter, as `--config` has it. */
function gammaConfigOf(plan: Plan): FilterConfig | undefined {
  const configs = [plan.startMode, ...plan.modes].map((mode) => plan.configOf(GAMMA.id, mode));
  return configs.find((config) => config !== undefined) as FilterConfig | undefined;
}
