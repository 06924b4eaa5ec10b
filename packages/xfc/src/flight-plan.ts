import {
  type AnyHandler,
  compilePlan,
  type ConfigurationKeys,
  contentKey,
  type FilterEntry,
  FilterError,
  type Lineup,
  type Mode,
  MODES,
  type Part,
  PASS_THROUGH,
  Plan,
  type PlanParts,
  type PlanSource,
  Setting,
} from '@glast/efc';
import {
  type CalibrationSource,
  compileCalibration,
  compileConfig,
  type ConfigSource,
  GAMMA,
  GammaFilter,
} from '@glast/gfc';
import { FLIGHT_FILTERS, type PlanName } from './library.js';

/**
 * What a run may change of its plan, however the plan is given.
 *
 * @group Plans
 */
export interface PlanAdjustments {
  /** The mode to start in. */
  readonly mode?: Mode | undefined;
  /** Adds the pass-through handler to every mode. The filters still run, and their results are sent. */
  readonly keepAll?: boolean | undefined;
  /** Has the filters evaluate every cut and reject nothing. */
  readonly allCuts?: boolean | undefined;
  /** More handlers, for every mode. A `GammaFilter` gives its settings to the plan's own, if any. */
  readonly handlers?: readonly AnyHandler[] | undefined;
  /** Keys for the datagrams, in place of those from the settings' headers or content. */
  readonly keys?: Partial<ConfigurationKeys> | undefined;
}

/**
 * What {@link flightPlan} may change of a plan.
 *
 * @group Plans
 */
export interface FlightPlanOptions extends PlanAdjustments {
  /** Replaces the gamma filter's configuration in the starting mode, and in all modes that share it. */
  readonly config?: ConfigSource | undefined;
  /** Replaces the calibration. */
  readonly calibration?: CalibrationSource | undefined;
}

/**
 * Makes a plan of the instrument's filters and your own handlers. To read one from files, see
 * `loadPlan` in `@glast/xfc/node`, or `readPlan` in `@glast/xfc/files`.
 *
 * @param source - A name, a plan as it would be written in a file, or a plan to adjust.
 * @throws `FilterError` that names the key at fault.
 * @group Plans
 */
export function flightPlan(
  source: PlanName | PlanSource | Plan = 'default',
  options: FlightPlanOptions = {},
): Plan {
  const plan = source instanceof Plan ? source : compilePlan(source, FLIGHT_FILTERS);
  const hasGamma = plan.modes.some((mode) => plan.configOf(GAMMA.id, mode) !== undefined);
  const gammas = hasGamma ? (options.handlers?.filter(isPlainGamma) ?? []) : [];
  if (gammas.length > (options.config === undefined ? 1 : 0)) {
    throw new RangeError('the gamma filter is configured twice: give one GammaFilter, or a config');
  }
  const [gamma] = gammas;
  const { config = gamma?.config, calibration = gamma?.calibration } = options;
  return adjustPlan(
    plan.parts,
    { ...options, handlers: options.handlers?.filter((handler) => handler !== gamma) },
    config === undefined
      ? undefined
      : { kind: GAMMA, config: partOf(config, compileConfig(config), 'config') },
    calibration === undefined
      ? undefined
      : partOf(calibration, compileCalibration(calibration), 'calibration'),
  );
}

export function adjustPlan(
  original: PlanParts,
  { mode, keepAll, allCuts, handlers = [], keys }: PlanAdjustments,
  replacement: FilterEntry | undefined,
  calibration: Part = original.calibration,
): Plan {
  let parts: PlanParts = {
    ...original,
    startMode: mode ?? original.startMode,
    calibration,
    extras: [...new Set([...original.extras, ...(keepAll ? [PASS_THROUGH] : []), ...handlers])],
    keys: keys ?? original.keys,
  };
  if (replacement) parts = reconfigured(parts, replacement);
  if (allCuts) parts = mapFilters(parts, withoutCuts);
  const plan = new Plan(parts);
  plan.setupOf(plan.startMode);
  return plan;
}

/** A subclass may judge otherwise, so its settings cannot stand in for it. */
function isPlainGamma(handler: AnyHandler): handler is GammaFilter {
  return handler.constructor === GammaFilter;
}

function partOf(given: string | object, value: unknown, name: string): Part {
  return { value, source: typeof given === 'string' ? given : name };
}

function reconfigured(parts: PlanParts, replacement: FilterEntry): PlanParts {
  const { kind, config } = replacement;
  const current = [parts.startMode, ...MODES]
    .flatMap((mode) => parts.lineups[mode] ?? [])
    .filter((entry) => 'kind' in entry)
    .find((entry) => entry.kind === kind);
  if (!current) {
    const detail =
      `${config.source} configures the ${kind.name} filter, which the plan ${parts.name} does not ` +
      'run. Give it as the plan, or name it in a plan file.';
    throw new FilterError('GFC_BAD_VALUE', detail, []);
  }
  const key = contentKey(current.config.value);
  const changed = mapFilters(parts, (entry) =>
    entry.kind === kind && contentKey(entry.config.value) === key ? replacement : entry,
  );
  // The key in the plan's header stands for the plan as it was.
  return { ...changed, headerKey: undefined };
}

function withoutCuts({ kind, config }: FilterEntry): FilterEntry {
  const value = kind.read(new Setting({ ...(config.value as object), mask: 0, prescale: {} }));
  return { kind, config: { ...config, value } };
}

/** Modes that shared their handlers still do, so that a change between them wastes no analysis. */
function mapFilters(parts: PlanParts, change: (entry: FilterEntry) => FilterEntry): PlanParts {
  const changed = new Map<Lineup, Lineup>();
  const lineups: Partial<Record<Mode, Lineup>> = {};
  for (const mode of MODES) {
    const lineup = parts.lineups[mode];
    if (!lineup) continue;
    lineups[mode] =
      changed.get(lineup) ?? lineup.map((entry) => ('kind' in entry ? change(entry) : entry));
    changed.set(lineup, lineups[mode]);
  }
  return { ...parts, lineups };
}
