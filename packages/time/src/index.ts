/**
 * Fermi mission time, leap seconds, time tones, and event times exact to the tick.
 *
 * @groupDescription Read and write times
 * Mission seconds and UTC, as text.
 *
 * @groupDescription Calculate with times
 * To and from plain numbers, Unix time and Julian dates.
 *
 * @groupDescription Time an event
 * From the trigger's clock and the spacecraft's time tones.
 *
 * @groupDescription Emulate tones
 * For events that come without.
 *
 * @groupDescription Leap seconds and epochs
 * TAI, GPS, and the table behind the conversions.
 *
 * @groupDescription Registers and flags
 * The bits of the clock, the 1-PPS register and a tone's flag word.
 *
 * @packageDocumentation
 */
export {
  CLOCK_PERIOD,
  NOMINAL_RATE,
  PULSE_PERIOD,
  pulseIndex,
  pulseRegister,
  pulsesBetween,
  pulseTicks,
  ticksBetween,
} from './clock.js';
export {
  type FlagStretch,
  TimeEmulator,
  type TimeServices,
  type TimeSettings,
} from './emulator.js';
export { TimeError, type TimeStatus } from './error.js';
export {
  LEAP_SECONDS,
  type LeapSecond,
  taiMinusUtc,
  taiToUnix,
  unixToTai,
  type UtcSecond,
} from './leap-seconds.js';
export {
  formatMissionTime,
  isMissionSeconds,
  MISSION_EPOCH,
  MISSION_EPOCH_GPS,
  MISSION_EPOCH_TAI,
  type MissionTime,
  missionTime,
  missionToUnix,
  modifiedJulianDate,
  parseMissionTime,
  roundTime,
  secondsBetween,
  toSeconds,
  unixToMission,
} from './mission-time.js';
export {
  clockRate,
  completeFlags,
  type EventTime,
  eventTime,
  isStale,
  stampEvent,
  type Timestamp,
  type TimeTone,
  type TimeTones,
  TONE_FLAGS,
  toneErrors,
  toTimestamp,
} from './tones.js';
export { formatUtc, parseUtc } from './utc.js';
