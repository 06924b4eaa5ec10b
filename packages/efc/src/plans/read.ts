import { ENGINES, type EngineTable, FLIGHT_ENGINES, unpackEngines } from '../engines.js';
import { isHandler, nameOf, PASS_THROUGH } from '../handlers/handler.js';
import { MAX_HANDLERS } from '../handlers/results.js';
import { type Mode, MODES } from '../modes.js';
import { Setting } from '../settings/setting.js';
import { readChanges, readMode } from './changes.js';
import type { FilterKind, FilterLibrary } from './library.js';
import {
  type FilterEntry,
  type HandlerEntry,
  idOf,
  type Lineup,
  type Part,
  type PlanParts,
} from './parts.js';
import type { FileReference, PlanSource } from './source.js';

/**
 * Reads the files that a plan names. In each call `place` is the setting that names the file.
 *
 * @group Loading plans
 */
export interface PlanFiles {
  /** Makes the plan's `devices` ready. It is called before any file is asked for. */
  mount(devices: Setting): Promise<void>;
  /** Reads a configuration of a filter. */
  config(file: FileReference, place: Setting, kind: FilterKind): Promise<Part>;
  /** Reads a calibration. */
  calibration(file: FileReference, place: Setting): Promise<Part>;
  /** Reads a table of trigger engines. */
  engines(file: FileReference, place: Setting): Promise<Part<EngineTable>>;
  /** Loads a handler's module, and gives it `config`. */
  module(file: FileReference, place: Setting, config: unknown): Promise<HandlerEntry>;
}

interface Request {
  readonly load: (files: PlanFiles) => Promise<unknown>;
  /** Says why the plan cannot be read without files. */
  readonly refuse: () => never;
}

/** A reading that pauses for each file, so that one reader serves callers with files and without. */
type Reading<Value> = Generator<Request, Value, unknown>;

const KEYS = [
  ...(['version', 'about', 'base', 'handlers', 'modes', 'mode', 'changes'] as const),
  ...(['calibration', 'engines', 'devices'] as const),
];
const ENGINE_TABLES = { default: FLIGHT_ENGINES, flight2008: FLIGHT_ENGINES };
const MAX_WORD = 0xffff_ffff;
const NO_FILES = 'Only a plan that is loaded from a file can name files.';

/** Reads a plan that names no file. */
export function readParts(source: string | PlanSource, library: FilterLibrary): PlanParts {
  const step = reading(source, library).next();
  return step.done ? step.value : step.value.refuse();
}

/**
 * Checks a plan and reads the files that it names. `@glast/xfc` has the loaders that most need.
 *
 * @throws {@link FilterError} that names the key, or whatever `files` throws.
 * @group Loading plans
 */
export async function loadParts(
  source: string | PlanSource,
  library: FilterLibrary,
  files: PlanFiles,
): Promise<PlanParts> {
  const steps = reading(source, library);
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value.load(files));
  return step.value;
}

function* reading(source: string | PlanSource, library: FilterLibrary): Reading<PlanParts> {
  const names = Object.keys(library.plans);
  const name = typeof source === 'string' ? new Setting(source).choice(names) : undefined;
  const root = new Setting(name === undefined ? source : library.plans[name]);
  root.checkVersion(1);
  const own = root.members(KEYS);
  const base = own.base && new Setting(library.plans[own.base.choice(names)]).members(KEYS);
  const members = { ...base, ...own };

  const { devices } = members;
  if (devices) {
    yield {
      load: (files) => files.mount(devices),
      refuse: () => devices.reject(`cannot be mounted here. ${NO_FILES}`),
    };
  }

  const lineups: Partial<Record<Mode, Lineup>> = {};
  const common = members.handlers && (yield* readLineup(members.handlers, library));
  const listed = members.modes?.members(MODES);
  for (const mode of MODES) {
    const lineup = listed?.[mode] ? yield* readLineup(listed[mode], library) : common;
    if (lineup) lineups[mode] = lineup;
  }
  const known = MODES.filter((mode) => lineups[mode]);
  if (known.length === 0) root.reject('needs "handlers", "modes" or a "base" plan.');
  if (!members.mode && !lineups.normal) {
    root.reject('has no handlers for mode normal. List some, or name the "mode" to start in.');
  }

  return {
    name: name ?? 'plan',
    library,
    lineups,
    extras: [],
    startMode: members.mode ? readMode(members.mode, known) : 'normal',
    changes: members.changes ? readChanges(members.changes, known) : [],
    calibration: yield* readPart(
      members.calibration,
      library.calibrations,
      (setting) => library.readCalibration(setting),
      (files, file, place) => files.calibration(file, place),
    ),
    engines: yield* readPart(members.engines, ENGINE_TABLES, readEngines, (files, file, place) =>
      files.engines(file, place),
    ),
  };
}

function* readLineup(setting: Setting, library: FilterLibrary): Reading<Lineup> {
  const lineup: (FilterEntry | HandlerEntry)[] = [];
  for (const item of setting.items(0, MAX_HANDLERS)) {
    const entry = yield* readEntry(item, library);
    const twin = lineup.find((other) => idOf(other) === idOf(entry));
    if (twin) {
      const name = 'kind' in twin ? twin.kind.name : nameOf(twin.handler);
      item.reject(
        `has the id ${idOf(entry)}, as has ${name} before it. A mode takes each id once.`,
      );
    }
    lineup.push(entry);
  }
  if (lineup.length === 0)
    setting.reject('is empty, which would lose every event. Name a handler.');
  return lineup;
}

function* readEntry(item: Setting, library: FilterLibrary): Reading<FilterEntry | HandlerEntry> {
  if (isHandler(item.value)) return { handler: item.value };
  const { filter, module, config } =
    item.text === undefined
      ? item.members(['filter', 'module', 'config', 'about'])
      : ({ filter: item } as Partial<Record<string, Setting>>);

  if (module && !filter) {
    const file = referenceIn(module) ?? module.refuse('a path or a file id');
    return (yield {
      load: (files) => files.module(file, module, config?.value),
      refuse: () => module.reject(`cannot be loaded here. ${NO_FILES}`),
    }) as HandlerEntry;
  }
  if (module || !filter) return item.reject('needs either a "filter" or a "module".');

  const name = filter.choice([...library.filters.map((kind) => kind.name), 'passThrough']);
  const kind = library.filters.find((candidate) => candidate.name === name);
  if (!kind) return config?.reject('is of no use to passThrough.') ?? { handler: PASS_THROUGH };
  return {
    kind,
    config: yield* readPart(
      config,
      kind.presets,
      (setting) => kind.read(setting),
      (files, file, place) => files.config(file, place, kind),
    ),
  };
}

/** Reads a setting that may be left out, named, in a file or written in place. */
function* readPart<Value>(
  setting: Setting | undefined,
  presets: Readonly<Record<string, Value>>,
  read: (setting: Setting) => Value,
  load: (files: PlanFiles, file: FileReference, place: Setting) => Promise<Part<Value>>,
): Reading<Part<Value>> {
  const names = Object.keys(presets);
  const name = setting?.nameAmong(names) ?? 'default';
  if (!setting || setting.nameAmong(names)) return { value: presets[name]!, source: name };
  const file = referenceIn(setting);
  if (file === undefined) return { value: read(setting), source: setting.path.join('.') };
  return (yield {
    load: (files) => load(files, file, setting),
    refuse: () => setting.reject(`must be an object or one of ${names.join(', ')}. ${NO_FILES}`),
  }) as Part<Value>;
}

function referenceIn(setting: Setting): FileReference | undefined {
  const { value, text } = setting;
  const isId = typeof value === 'number' || /^0x[\da-f]+$/i.test(text ?? '');
  return isId ? setting.integer(0, MAX_WORD) : text || undefined;
}

function readEngines(setting: Setting): EngineTable {
  const { conditions, engines } = setting.members(['conditions', 'engines']);
  if (!conditions || !engines) return setting.reject('needs both "conditions" and "engines".');
  const words = (list: Setting, count: number): number[] =>
    list.items(count, count).map((item) => item.integer(0, MAX_WORD));
  return unpackEngines({ conditions: words(conditions, 32), engines: words(engines, ENGINES) });
}
