import { CONDITION, TICKS_PER_SECOND } from '@glast/eds';
import { Countdown, type Engine, FLIGHT_ENGINES } from '@glast/efc';

const { tkr, calHi, periodic, solicited, external } = CONDITION;

/** The trigger as it was set for normal science in August 2008. */
export class FlightTrigger {
  /** The ticks between periodic triggers. */
  readonly period: number = TICKS_PER_SECOND / 2;
  /** The conditions that can start a trigger. The others only join one. */
  readonly openers: number = tkr | calHi | periodic | solicited | external;

  readonly #countdowns = FLIGHT_ENGINES.engines.map(({ prescale }) => new Countdown(prescale));

  engineOf(conditions: number): Engine {
    return FLIGHT_ENGINES.engines[FLIGHT_ENGINES.byConditions[conditions]!]!;
  }

  /** Counts a trigger against its engine's prescaler, and tells whether it is read out. */
  admits(conditions: number): boolean {
    return this.#countdowns[FLIGHT_ENGINES.byConditions[conditions]!]!.tick();
  }
}
