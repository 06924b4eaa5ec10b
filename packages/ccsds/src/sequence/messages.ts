import type { Packet } from '../packet.js';
import { type Message, Reassembler, type ReassemblerOptions } from './reassembler.js';

/**
 * The messages of some packets, with each segmented group joined. Each owns its bytes, so it can be
 * kept. A group that is still open at the end is a fault like any other.
 *
 * @example
 * ```ts
 * for await (const { apid, data } of readMessages(readPacketFile('pass.bin'))) save(apid, data);
 * ```
 * @group Counts and segments
 */
export async function* readMessages(
  packets: Iterable<Packet> | AsyncIterable<Packet>,
  options: ReassemblerOptions = {},
): AsyncGenerator<Message, void> {
  const reassembler = new Reassembler(options);
  for await (const packet of packets) {
    const message = reassembler.add(packet);
    if (message) yield { ...message, data: message.data.slice() };
  }
  reassembler.end();
}
