import { inputName, readChunks } from '@glast/io/node';
import { throwFault } from '../fault.js';
import type { Packet } from '../packet.js';
import type { ParserOptions } from '../parser/options.js';
import { readPackets } from '../read.js';

/**
 * Options of {@link readPacketFile}. Here `lookAhead` is on unless turned off.
 *
 * @group Reading
 */
export interface PacketFileOptions extends ParserOptions {
  /** Whether to inflate. By default it does if the file starts like gzip, as a command can too. */
  readonly gzip?: boolean | 'auto';
}

/**
 * The packets of a file, or of standard input for `-`. Each owns its bytes.
 *
 * @group Reading
 */
export function readPacketFile(
  path: string,
  options: PacketFileOptions = {},
): AsyncGenerator<Packet, void> {
  const { gzip, lookAhead = true } = options;
  const onFault = options.onFault ?? ((fault) => throwFault(fault, inputName(path)));
  return readPackets(readChunks(path, { gzip, headed: true }), { ...options, lookAhead, onFault });
}
