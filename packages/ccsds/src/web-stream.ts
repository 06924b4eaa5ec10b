import type { Packet } from './packet.js';
import type { ParserOptions } from './parser/options.js';
import { readPackets } from './read.js';

/**
 * The two ends of a Web stream from bytes to packets.
 *
 * @group Reading
 */
export interface PacketWebStream {
  /** Takes the bytes. */
  readonly writable: WritableStream<Uint8Array>;
  /** Gives packets that own their bytes. */
  readonly readable: ReadableStream<Packet>;
}

/**
 * A parser for `pipeThrough`, as in `response.body.pipeThrough(packetWebStream())`.
 *
 * @group Reading
 */
export function packetWebStream(options: ParserOptions = {}): PacketWebStream {
  // A plain TransformStream would throw away its queue of good packets at a fault.
  const bytes = new TransformStream<Uint8Array, Uint8Array>();
  const reader = bytes.readable.getReader();
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    try {
      for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
    } finally {
      await reader.cancel();
    }
  }
  const packets = readPackets(chunks(), options);
  const readable = new ReadableStream<Packet>(
    {
      async pull(controller) {
        const next = await packets.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
  return { writable: bytes.writable, readable };
}
