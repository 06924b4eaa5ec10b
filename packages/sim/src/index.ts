/**
 * Seeded synthetic LAT events, with their truth. A source of test data, not a physics simulation.
 *
 * @groupDescription Simulating
 * Events to keep, a file of any size, or one reused event.
 *
 * @groupDescription Options
 * What to generate.
 *
 * @groupDescription Truth
 * What each event was made from, and how a file records it.
 *
 * @packageDocumentation
 */
export {
  DEFAULT_MIX,
  type Mix,
  parseMix,
  RATE_LIMITS,
  SimulationError,
  type SimulationOptions,
  type TriggerName,
  TRIGGERS,
} from './options.js';
export { type SimulatedEvent, simulateEvents, simulateFile, Simulator } from './simulator.js';
export {
  readTruth,
  readTruthKind,
  type ScratchWords,
  type Truth,
  TRUTH_KINDS,
  type TruthKind,
  truthWords,
} from './truth.js';
