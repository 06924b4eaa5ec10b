import { type ByteSource, PacketParser, type ParserOptions } from '@glast/ccsds';

/**
 * Bytes in memory or in chunks, such as a Node or Web stream. It can also be `feedParser` of
 * `@glast/ccsds` with a parser of your own, whose options then say how packets lie in the input.
 *
 * @group Decoding
 */
export type PacketSource = ByteSource | AsyncIterable<PacketParser>;

/** Gives a parser each time that it has more input. If the source fails, that is its end first. */
export async function* fedParsers(
  source: PacketSource,
  options: ParserOptions,
): AsyncGenerator<PacketParser, void> {
  const own = new PacketParser(options);
  let failure: { readonly error: unknown } | undefined;
  try {
    for await (const item of source instanceof Uint8Array ? [source] : source) {
      if (item instanceof Uint8Array) own.push(item);
      yield item instanceof Uint8Array ? own : item;
      if (own.stopped) break;
    }
  } catch (error) {
    failure = { error };
  }
  own.end();
  if (own.inputBytes > 0) yield own;
  if (failure) throw failure.error;
}
