import { CONDITION } from '@glast/eds';
import { checkRange } from '@glast/status';

/**
 * The number of trigger engines.
 *
 * @group Trigger engines
 */
export const ENGINES = 16;

/**
 * Whether and how the detector is read out after one kind of trigger.
 *
 * @group Trigger engines
 */
export interface Engine {
  /** The kind of trigger, for people. */
  readonly name: string;
  /** One trigger in this many is read out. */
  readonly prescale: number;
  /** Whether none is read out. */
  readonly inhibited: boolean;
  /** Whether each calorimeter log is read in all four ranges. */
  readonly fourRange: boolean;
  /** Whether channels with no signal are left out. */
  readonly zeroSuppression: boolean;
  /** The marker in the event's summary word, 0 to 7. */
  readonly marker: number;
}

/**
 * How the trigger picks an engine, and what each does. It is plain data.
 *
 * @group Trigger engines
 */
export interface EngineTable {
  /** The engine's number for each of the 256 condition summaries. */
  readonly byConditions: readonly number[];
  /** The 16 engines. */
  readonly engines: readonly Engine[];
}

/**
 * The trigger's registers, as its configuration files give them.
 *
 * @group Trigger engines
 */
export interface EngineRegisters {
  /** 32 words of eight 4-bit engine numbers, the lowest condition summary in the lowest bits. */
  readonly conditions: readonly number[];
  /** The 16 engines' words. */
  readonly engines: readonly number[];
}

const CONDITION_SUMMARIES = 256;
const REGISTER = { prescale: 0xff, inhibit: 1 << 15, fourRange: 1 << 20, suppress: 1 << 21 };
const MARKER_SHIFT = 22;

const { roi, tkr, calLo, calHi, cno, periodic, solicited, external } = CONDITION;

/** The engines in use for science, by number. The first whose conditions fit takes the trigger. */
const SCIENCE: readonly ({ name: string; on: number; off?: number } & Partial<Engine>)[] = [
  { name: 'external', on: external },
  { name: 'ROI without tracker', on: roi, off: tkr },
  { name: 'solicited', on: solicited },
  { name: 'periodic', on: periodic, fourRange: true, zeroSuppression: false },
  { name: 'heavy ion with a track', on: cno | calLo | tkr | roi, fourRange: true },
  { name: 'other heavy ion', on: cno, prescale: 250 },
  { name: 'CAL high', on: calHi },
  { name: 'tracker without ROI', on: tkr, off: roi },
  { name: 'CAL low alone', on: calLo, off: tkr },
  { name: 'tracker, ROI and CAL low', on: calLo | tkr | roi },
  { name: 'tracker and ROI', on: tkr | roi, prescale: 50 },
  { name: 'no condition', on: 0 },
];

/**
 * The table for normal science of August 2008.
 *
 * @group Trigger engines
 */
export const FLIGHT_ENGINES: EngineTable = sealed(
  Array.from({ length: CONDITION_SUMMARIES }, (_, conditions) =>
    SCIENCE.findIndex(({ on, off = 0 }) => (conditions & (on | off)) === on),
  ),
  Array.from({ length: ENGINES }, (_, number) => {
    const row = SCIENCE[number];
    const isLast = number === ENGINES - 1;
    return {
      name: row?.name ?? `engine ${number}`,
      prescale: row?.prescale ?? 1,
      inhibited: !row && !isLast,
      fourRange: row?.fourRange ?? false,
      zeroSuppression: row?.zeroSuppression ?? true,
      marker: isLast ? 5 : 0,
    };
  }),
);

/**
 * The number of the engine that takes a trigger.
 *
 * @param conditions - Its condition summary, 0 to 255.
 * @group Trigger engines
 */
export function engineOf(conditions: number, table: EngineTable = FLIGHT_ENGINES): number {
  return table.byConditions[checkRange('conditions', conditions, 0, CONDITION_SUMMARIES - 1)]!;
}

/**
 * Unpacks the trigger's registers. An engine keeps its name if it takes what flight's did.
 *
 * @group Trigger engines
 */
export function unpackEngines({ conditions, engines }: EngineRegisters): EngineTable {
  if (conditions.length !== CONDITION_SUMMARIES / 8 || engines.length !== ENGINES) {
    throw new RangeError('the trigger has 32 words of conditions and 16 of engines');
  }
  const byConditions = FLIGHT_ENGINES.byConditions.map(
    (_, summary) => (conditions[summary >> 3]! >>> (4 * (summary & 7))) & 0xf,
  );
  const takesTheSame = (number: number): boolean =>
    byConditions.every(
      (engine, summary) =>
        (engine === number) === (FLIGHT_ENGINES.byConditions[summary] === number),
    );
  return sealed(
    byConditions,
    engines.map((word, number) => ({
      name: takesTheSame(number) ? FLIGHT_ENGINES.engines[number]!.name : `engine ${number}`,
      prescale: (word & REGISTER.prescale) + 1,
      inhibited: (word & REGISTER.inhibit) !== 0,
      fourRange: (word & REGISTER.fourRange) !== 0,
      zeroSuppression: (word & REGISTER.suppress) !== 0,
      marker: (word >>> MARKER_SHIFT) & 7,
    })),
  );
}

function sealed(byConditions: number[], engines: Engine[]): EngineTable {
  return Object.freeze({
    byConditions: Object.freeze(byConditions),
    engines: Object.freeze(engines.map((engine) => Object.freeze(engine))),
  });
}
