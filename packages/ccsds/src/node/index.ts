/**
 * Space packets from files and Node streams.
 *
 * @groupDescription Reading
 * A file by its path, or any stream of bytes.
 *
 * @packageDocumentation
 */
export { type PacketFileOptions, readPacketFile } from './file.js';
export { PacketStream } from './stream.js';
