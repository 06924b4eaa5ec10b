/**
 * The LAT's data path as a library: {@link runFlight} turns event files into a downlink,
 * {@link startGround} receives one live, and {@link readDownlink} gets the events back.
 *
 * @packageDocumentation
 */
export { encodeEvent, PacketFileWriter } from '@glast/eds';
export { type EventHandler, PASSED, verdict, VETOED } from '@glast/lsew';
export { type Damage, type InputOptions, PipelineError, type PipelineStatus } from './error.js';
export * from './flight/options.js';
export * from './flight/run.js';
export type * from './flight/summary.js';
export { type GammaSummary, gammaSummary } from './gamma-summary.js';
export * from './ground/index.js';
export * from './link/index.js';
