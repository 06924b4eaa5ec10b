import type { PacketParser } from '@glast/ccsds';
import type { Matcher } from '../layout/matcher.js';
import { TextBuffer } from './text-buffer.js';
import type { TextFormat } from './text-formats.js';

const PIECE_BYTES = 60_000;

/** Gives whole lines, at the latest when a chunk of the source is used up. */
export async function* streamText(
  parsers: AsyncIterable<PacketParser>,
  matcher: Matcher,
  format: TextFormat,
): AsyncGenerator<string, void> {
  const text = new TextBuffer();
  const writeLine = format(matcher, text);
  // A heading waits for its first line, so that an input that cannot be read gives no output.
  let hasLines = false;
  const fill = (parser: PacketParser): boolean => {
    for (let packet = parser.next(); packet; packet = parser.next()) {
      const target = matcher.match(packet);
      if (!target) continue;
      matcher.frame.load(packet);
      writeLine(packet, target);
      hasLines = true;
      if (text.length >= PIECE_BYTES) return true;
    }
    return false;
  };
  try {
    for await (const parser of parsers) {
      while (fill(parser)) yield text.take();
      if (hasLines && text.length > 0) yield text.take();
    }
  } catch (error) {
    if (hasLines && text.length > 0) yield text.take();
    throw error;
  }
  if (text.length > 0) yield text.take();
}
