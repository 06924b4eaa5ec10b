import type { EngineTable } from '../engines.js';
import type { AnyHandler } from '../handlers/handler.js';
import type { Mode } from '../modes.js';
import type { FilterKind, FilterLibrary } from './library.js';

/**
 * A checked setting, and where it came from.
 *
 * @group Loading plans
 */
export interface Part<Value = unknown> {
  /** The setting. */
  readonly value: Value;
  /** Its name, its file, or its place in a plan. */
  readonly source: string;
  /** The key in that file's header, if it had one. */
  readonly headerKey?: number | undefined;
}

/**
 * A filter in a plan.
 *
 * @group Loading plans
 */
export interface FilterEntry {
  /** Its kind. */
  readonly kind: FilterKind;
  /** Its configuration. */
  readonly config: Part;
}

/**
 * Any other handler in a plan.
 *
 * @group Loading plans
 */
export interface HandlerEntry {
  /** The handler. */
  readonly handler: AnyHandler;
  /** The module that it came from. */
  readonly module?: ModuleOrigin;
}

/**
 * The module that a handler came from.
 *
 * @group Loading plans
 */
export interface ModuleOrigin {
  /** Its file. */
  readonly source: string;
  /** The key of that file, from its header or its content. */
  readonly key: number;
  /** What the plan gave it. */
  readonly config?: unknown;
}

/**
 * The handlers of one mode.
 *
 * @group Loading plans
 */
export type Lineup = readonly (FilterEntry | HandlerEntry)[];

/**
 * A checked change of mode.
 *
 * @group Loading plans
 */
export interface ModeChange {
  /** The new mode. */
  readonly mode: Mode;
  /** What is measured: the event's index, its mission time, or its seconds since the first event. */
  readonly by: 'event' | 'time' | 'after';
  /** The value from which the change applies. */
  readonly from: number;
}

/**
 * The 32-bit keys of the files that a run was configured from. 0 stands for none, or the default.
 *
 * @group Plans
 */
export interface ConfigurationKeys {
  /** The software: in flight, the secondary boot file. */
  readonly software: number;
  /** The hardware's configuration: in flight, the LATc file. */
  readonly hardware: number;
  /** The handlers' configuration: in flight, the LPA_DB file. */
  readonly configuration: number;
  /** The calibration that the handlers used. */
  readonly calibration: number;
}

/**
 * All that a {@link Plan} is made from, checked and with its files read.
 *
 * @group Loading plans
 */
export interface PlanParts {
  /** The plan's name or file. */
  readonly name: string;
  /** The key in that file's header, if it had one. */
  readonly headerKey?: number | undefined;
  /** What its names were looked up in. */
  readonly library: FilterLibrary;
  /** The handlers of each mode that has any. */
  readonly lineups: Readonly<Partial<Record<Mode, Lineup>>>;
  /** Handlers that join those of every mode. No key tells of them. */
  readonly extras: readonly AnyHandler[];
  /** The mode that a run starts in. */
  readonly startMode: Mode;
  /** The changes of mode, in order. */
  readonly changes: readonly ModeChange[];
  /** The filters' calibration. */
  readonly calibration: Part;
  /** The trigger engines. */
  readonly engines: Part<EngineTable>;
  /** Keys to use in place of those from content. */
  readonly keys?: Partial<ConfigurationKeys> | undefined;
}

export function idOf(entry: FilterEntry | HandlerEntry): number {
  return 'kind' in entry ? entry.kind.id : entry.handler.id;
}
