import type { EngineRegisters } from '../engines.js';
import type { AnyHandler } from '../handlers/handler.js';
import type { Mode } from '../modes.js';

/**
 * A file that a plan names: a path, or a file id.
 *
 * @group Plans
 */
export type FileReference = string | number;

/**
 * A filter in a plan.
 *
 * @group Plans
 */
export interface FilterSource {
  /** The name of its kind. */
  readonly filter: string;
  /** Its configuration: by name, by file or in place. */
  readonly config?: FileReference | object;
}

/**
 * A handler in a plan that comes from a module.
 *
 * @group Plans
 */
export interface ModuleSource {
  /** The module's headed file. */
  readonly module: FileReference;
  /** Anything that the module needs to make its handler. */
  readonly config?: unknown;
}

/**
 * A handler in a plan. Text is the name of a filter, or `passThrough`.
 *
 * @group Plans
 */
export type HandlerSource = string | FilterSource | ModuleSource | AnyHandler;

/**
 * A change of mode. It has one of `event`, `time` and `after`, and applies from the first event that
 * has reached that.
 *
 * @group Plans
 */
export interface ModeChangeSource {
  /** The new mode. */
  readonly mode: Mode;
  /** The index of an event in the run, from 0. */
  readonly event?: number;
  /** Mission seconds, or a UTC date and time. */
  readonly time?: number | string;
  /** Seconds since the run's first event. */
  readonly after?: number;
}

/**
 * A plan as it is written: what a plan file holds.
 *
 * @group Plans
 */
export interface PlanSource {
  /** The version of the format. Default 1. */
  readonly version?: number;
  /** A note for people. */
  readonly about?: string;
  /** The name of a plan to start from. Each key that is given replaces that plan's. */
  readonly base?: string;
  /** The handlers of every mode that `modes` does not list. */
  readonly handlers?: readonly HandlerSource[];
  /** The handlers of particular modes. */
  readonly modes?: Readonly<Partial<Record<Mode, readonly HandlerSource[]>>>;
  /** The mode that a run starts in. Default `normal`. */
  readonly mode?: Mode;
  /** The changes of mode, in the order in which they happen. */
  readonly changes?: readonly ModeChangeSource[];
  /** The calibration: by name, by file or in place. */
  readonly calibration?: FileReference | object;
  /** The trigger engines, for the counts: `flight2008`, which is the default, a file, or registers. */
  readonly engines?: FileReference | EngineRegisters;
  /** The host folders that hold devices, such as `{ "/ee0": "bank0" }`, for files named by id. */
  readonly devices?: Readonly<Record<string, string>>;
}
