import type { Packet } from './packet.js';
import type { ParserOptions } from './parser/options.js';
import { PacketParser } from './parser/parser.js';

/**
 * Bytes in memory, or in chunks: an array, a generator, a Node stream or a Web stream.
 *
 * @group Reading
 */
export type ByteSource = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/**
 * The packets of a buffer. Each owns its bytes, so it can be kept. It looks ahead by default.
 *
 * @group Reading
 */
export function* parsePackets(
  bytes: Uint8Array,
  options: ParserOptions = {},
): Generator<Packet, void> {
  const parser = new PacketParser({ ...options, lookAhead: options.lookAhead ?? true });
  parser.push(bytes);
  parser.end();
  for (const packet of parser) yield packet.copy();
}

/**
 * The packets of a stream. Each owns its bytes, so it can be kept.
 *
 * @group Reading
 */
export async function* readPackets(
  source: ByteSource,
  options: ParserOptions = {},
): AsyncGenerator<Packet, void> {
  for await (const parser of feedParser(source, new PacketParser(options))) {
    for (const packet of parser) yield packet.copy();
    if (parser.stopped) return;
  }
}

/**
 * Pushes each chunk and then the end of the input, giving the parser back each time to be read
 * with `next`. This is the fast way to read a stream: one `await` a chunk, and no copies.
 *
 * If the source fails, the parser is given back once more for the packets it holds.
 *
 * @group Reading without copies
 */
export async function* feedParser<Parser extends Pick<PacketParser, 'push' | 'end'>>(
  source: ByteSource,
  parser: Parser,
): AsyncGenerator<Parser, void> {
  let failure: { readonly error: unknown } | undefined;
  try {
    for await (const chunk of source instanceof Uint8Array ? [source] : source) {
      parser.push(chunk);
      yield parser;
    }
  } catch (error) {
    failure = { error };
  }
  parser.end();
  yield parser;
  if (failure) throw failure.error;
}
