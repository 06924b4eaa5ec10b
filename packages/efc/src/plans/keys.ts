import { FLIGHT_ENGINES } from '../engines.js';
import { type AnyHandler, nameOf } from '../handlers/handler.js';
import type { Mode } from '../modes.js';
import { contentKey } from '../settings/content-key.js';
import type { FilterLibrary } from './library.js';
import {
  type ConfigurationKeys,
  type FilterEntry,
  type HandlerEntry,
  idOf,
  type Lineup,
  type Part,
  type PlanParts,
} from './parts.js';

/**
 * A handler under one configuration.
 *
 * @group Plans
 */
export interface HandlerNote {
  /** The handler's id. */
  readonly id: number;
  /** Its name. */
  readonly name: string;
  /** The number that its results carry: 0 for the default, then 1, 2, … as a plan has others. */
  readonly configuration: number;
  /** The key of that configuration alone. */
  readonly key: number;
  /** The configuration's name or file, or the handler's module. */
  readonly source?: string | undefined;
  /** The configuration in full. */
  readonly settings?: unknown;
}

/**
 * What a key in a run's datagrams stands for.
 *
 * @group Plans
 */
export interface KeyNote {
  /** The key. */
  readonly key: number;
  /** Which of the datagrams' keys it is. */
  readonly kind: keyof ConfigurationKeys;
  /** The name or file of what it stands for. */
  readonly source: string;
  /** Of a configuration, the modes that use it. */
  readonly modes?: readonly Mode[];
  /** Of a configuration, its handlers. */
  readonly handlers?: readonly HandlerNote[];
}

/** Describes a plan's handlers, and numbers the configurations of each in the order that they come. */
export class HandlerNotes {
  readonly #keysById = new Map<number, number[]>();
  readonly #library: FilterLibrary;

  constructor(library: FilterLibrary) {
    this.#library = library;
  }

  of(entry: FilterEntry | HandlerEntry): HandlerNote {
    const id = idOf(entry);
    if ('kind' in entry) {
      const { kind, config } = entry;
      const key = keyOf(config, kind.presets.default);
      const configuration = this.#numberOf(id, keyOfContent(config.value, kind.presets.default));
      const { source, value: settings } = config;
      return { id, name: kind.name, configuration, key, source, settings };
    }
    const { handler, module } = entry;
    const name = nameOf(handler);
    if (!module) {
      const configuration = handler.configuration ?? 0;
      return { id, name, configuration, key: 0, ...this.#settingsOf(handler) };
    }
    const { source, config: settings } = module;
    const key = settings === undefined ? module.key : contentKey([module.key, settings]);
    const configuration = handler.configuration ?? this.#numberOf(id, key);
    return { id, name, configuration, key, source, settings };
  }

  /** One of the library's filters that was given as an object still gets the key of its settings. */
  #settingsOf(handler: AnyHandler): Pick<HandlerNote, 'key' | 'settings'> | undefined {
    const { filters, calibrations } = this.#library;
    const kind = filters.find(({ id, name }) => id === handler.id && name === handler.name);
    const { config, calibration } = handler as { config?: unknown; calibration?: unknown };
    if (!kind || config === undefined) return undefined;
    const key = keyOfContent(config, kind.presets.default);
    const constants = calibration ? keyOfContent(calibration, calibrations.default) : 0;
    return { key: constants === 0 ? key : contentKey([key, constants]), settings: config };
  }

  #numberOf(id: number, key: number): number {
    const keys = this.#keysById.get(id) ?? [0];
    this.#keysById.set(id, keys);
    if (!keys.includes(key)) keys.push(key);
    return keys.indexOf(key);
  }
}

/** The keys that all modes share. */
export function commonKeys(parts: PlanParts): Omit<ConfigurationKeys, 'configuration'> {
  const { keys, engines, calibration, library } = parts;
  return {
    software: keys?.software ?? 0,
    hardware: keys?.hardware ?? keyOf(engines, FLIGHT_ENGINES),
    calibration: keys?.calibration ?? keyOf(calibration, library.calibrations.default),
  };
}

/** The library's first filter, when it runs alone, lends the mode its configuration's key. */
export function configurationKey(
  parts: PlanParts,
  lineup: Lineup,
  notes: readonly HandlerNote[],
): { key: number; source: string } {
  const [first] = lineup;
  const alone = lineup.length === 1 && 'kind' in first! && first.kind === parts.library.filters[0];
  const fromContent = alone
    ? notes[0]!.key
    : contentKey(notes.map(({ id, key, configuration }) => [id, key || configuration]));
  return {
    key: parts.keys?.configuration ?? (parts.headerKey || fromContent),
    source: alone && !parts.headerKey ? first.config.source : parts.name,
  };
}

function keyOf({ value, headerKey }: Part, standard: unknown): number {
  return headerKey || keyOfContent(value, standard);
}

function keyOfContent(value: unknown, standard: unknown): number {
  if (value === standard) return 0;
  const key = contentKey(value);
  return key === contentKey(standard) ? 0 : key;
}
