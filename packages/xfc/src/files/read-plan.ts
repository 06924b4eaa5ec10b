import {
  compilePlan,
  type FileReference,
  type FilterEntry,
  FilterError,
  type HandlerEntry,
  loadParts,
  MODES,
  type Part,
  type Plan,
  type PlanFiles,
  type PlanParts,
  type PlanSource,
  Setting,
} from '@glast/efc';
import { GAMMA } from '@glast/gfc';
import { GlastError } from '@glast/status';
import { adjustPlan, type PlanAdjustments } from '../flight-plan.js';
import { FLIGHT_FILTERS } from '../library.js';
import type { SettingsDocument, SettingsFile } from './document.js';

/**
 * What a loader of plans may change of one. Each file may be a name in its place.
 *
 * @group Reading plans
 */
export interface PlanFileOptions extends PlanAdjustments {
  /**
   * Replaces the gamma filter's configuration in the starting mode, and in all modes that share it. The
   * dump of another filter does so for that filter.
   */
  readonly config?: FileReference | undefined;
  /** Replaces the calibration. */
  readonly calibration?: FileReference | undefined;
  /** Told when a file's encoding had to be guessed. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/**
 * How {@link readPlan} gets files.
 *
 * @group Reading plans
 */
export interface ReadPlanOptions extends PlanFileOptions {
  /** Gives the file of this name, as the plan or an option spells it. */
  readonly read: (name: string) => Promise<Uint8Array | SettingsFile>;
}

/** Where files come from. `namedBy` is the plan's own file, if it is the plan that names this one. */
export interface Host {
  read(file: FileReference, namedBy?: FileReference): Promise<SettingsFile>;
  mount(devices: Setting, namedBy?: FileReference): Promise<void>;
  module(file: FileReference, namedBy: FileReference, config: unknown): Promise<HandlerEntry>;
}

/**
 * Reads a plan and the files that it names: JSON as people write it, and the collaboration's XML dumps.
 * It runs anywhere, but loads no module and mounts no device: `loadPlan` of `@glast/xfc/node` does.
 *
 * @param plan - `default`, `flight2008` or a file. A filter's dump is a plan of that filter alone.
 * @throws A `GlastError` that names the file and the line.
 * @group Reading plans
 */
export function readPlan(plan: string, options: ReadPlanOptions): Promise<Plan> {
  const refuse = (what: string): Promise<never> =>
    Promise.reject(new GlastError('XFC_NEEDS_NODE', `${what} only by the command, or in Node.`));
  return assemblePlan(plan, options, {
    async read(name) {
      if (typeof name === 'number') return refuse('a file can be read by its id');
      const file = await options.read(name);
      return file instanceof Uint8Array ? { name, bytes: file } : file;
    },
    mount: () => refuse('a device can be mounted'),
    module: () => refuse('a module can be loaded'),
  });
}

export async function assemblePlan(
  plan: FileReference,
  options: PlanFileOptions,
  host: Host,
): Promise<Plan> {
  const open: Opener = async (file) => {
    // The parsers load only when there is a file to parse.
    const { SettingsDocument } = await import('./document.js');
    return new SettingsDocument(file, options.onWarning);
  };
  const name = new Setting(plan).nameAmong(Object.keys(FLIGHT_FILTERS.plans));
  const parts = name
    ? compilePlan(name, FLIGHT_FILTERS).parts
    : await partsOf(await open(await host.read(plan)), plan, host, open);

  let replacement: FilterEntry | undefined;
  if (options.config !== undefined) {
    const preset = presetOf(options.config, GAMMA.presets);
    const document = preset ? undefined : await open(await host.read(options.config));
    const kind = typeof document?.holds === 'object' ? document.holds : GAMMA;
    replacement = { kind, config: preset ?? document!.config(kind) };
  }
  let calibration: Part | undefined;
  if (options.calibration !== undefined) {
    calibration =
      presetOf(options.calibration, FLIGHT_FILTERS.calibrations) ??
      (await open(await host.read(options.calibration))).calibration();
  }
  return adjustPlan(parts, options, replacement, calibration);
}

type Opener = (file: SettingsFile) => Promise<SettingsDocument>;

function presetOf(
  given: FileReference,
  presets: Readonly<Record<string, unknown>>,
): Part | undefined {
  const name = new Setting(given).nameAmong(Object.keys(presets));
  return name === undefined ? undefined : { value: presets[name], source: name };
}

async function partsOf(
  document: SettingsDocument,
  plan: FileReference,
  host: Host,
  open: Opener,
): Promise<PlanParts> {
  const { name, holds, headerKey } = document;
  if (typeof holds === 'object') {
    const lineup = [{ kind: holds, config: document.config(holds) }];
    const lineups = Object.fromEntries(MODES.map((mode) => [mode, lineup]));
    return { ...compilePlan('default', FLIGHT_FILTERS).parts, name, headerKey, lineups };
  }
  document.expect('plan');

  /** Says which line of the plan led to a file that cannot be had. */
  const at = <Value>(place: Setting, work: Promise<Value>, names: object = {}): Promise<Value> =>
    work.catch((cause: unknown) => {
      if (!(cause instanceof GlastError) || cause instanceof FilterError) throw cause;
      const known = Object.keys(names).join(', ');
      const advice =
        cause.code === 'IO_READ' && known ? ` The names that need no file are ${known}.` : '';
      const details = { ...document.placeOf(place.path), cause };
      throw new GlastError(cause.code as string, cause.message + advice, details);
    });
  const named = async (
    file: FileReference,
    place: Setting,
    names?: object,
  ): Promise<SettingsDocument> => open(await at(place, host.read(file, plan), names));
  const files: PlanFiles = {
    mount: (devices) => at(devices, host.mount(devices, plan)),
    config: async (file, place, kind) => (await named(file, place, kind.presets)).config(kind),
    calibration: async (file, place) =>
      (await named(file, place, FLIGHT_FILTERS.calibrations)).calibration(),
    engines: async (file, place) => (await named(file, place)).engines(),
    module: (file, place, config) => at(place, host.module(file, plan, config)),
  };
  try {
    const root = new Setting(document.value);
    if (root.text !== undefined) root.refuse('an object');
    const parts = await loadParts(document.value as PlanSource, FLIGHT_FILTERS, files);
    return { ...parts, name, headerKey };
  } catch (error) {
    throw document.placed(error, 'plan');
  }
}
