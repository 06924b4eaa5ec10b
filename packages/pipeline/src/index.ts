/**
 * The LAT's data path as a library: {@link runFlight} turns event files into a downlink,
 * {@link startGround} receives one live, and {@link readDownlink} gets the events back.
 *
 * @packageDocumentation
 */
export { encodeEvent, PacketFileWriter } from '@glast/eds';
export { type EventHandler, type Handler, PASSED, verdict, VETOED } from '@glast/efc';
export { type GammaSummary, gammaSummary } from '@glast/gfc';
export { type Damage, type InputOptions, PipelineError, type PipelineStatus } from './error.js';
export * from './flight/index.js';
export * from './ground/index.js';
export * from './link/index.js';
