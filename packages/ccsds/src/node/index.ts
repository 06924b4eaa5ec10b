/**
 * Space packets from files and Node streams.
 *
 * @packageDocumentation
 */
export { type PacketFileOptions, readPacketFile } from './file.js';
export { PacketStream } from './stream.js';
