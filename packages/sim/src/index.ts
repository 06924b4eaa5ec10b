/**
 * Seeded synthetic LAT events, with their truth. A source of test data, not a physics simulation.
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
} from './options.js';
export * from './simulator.js';
export {
  readTruth,
  readTruthKind,
  type ScratchWords,
  type Truth,
  TRUTH_KINDS,
  type TruthKind,
  truthWords,
} from './truth.js';
