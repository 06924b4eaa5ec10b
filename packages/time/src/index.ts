/**
 * Fermi mission time, leap seconds, time tones, and event times exact to the tick.
 *
 * @packageDocumentation
 */
export * from './clock.js';
export * from './emulator.js';
export { TimeError, type TimeStatus } from './error.js';
export * from './leap-seconds.js';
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
export * from './tones.js';
export * from './utc.js';
