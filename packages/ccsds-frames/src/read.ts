import type { ByteSource } from '@glast/ccsds';
import { counted } from '@glast/io';
import { FrameError } from './error.js';
import type { Fault } from './fault.js';
import type { Frame } from './frames/frame.js';
import type { LinkGuess } from './guess/guess.js';
import { peekLink, type PeekOptions } from './guess/peek.js';
import type { Link } from './link/settings.js';
import type { FramedPacket } from './packets/extractor.js';
import { LinkReader, type ReaderCallbacks } from './reader.js';
import type { LinkSummary } from './summary.js';

/**
 * How a stream is read. A promise from a callback is awaited.
 *
 * @group Reading
 */
export interface ReadOptions extends PeekOptions {
  /** Is told of each loss. Without it, the first is thrown once all that is good has been given. */
  readonly onFault?: (fault: Fault) => unknown;
  /** Is told the link and its evidence, before the first result. */
  readonly onGuess?: (guess: LinkGuess) => unknown;
  /** Is told the totals, after the last. */
  readonly onSummary?: (summary: LinkSummary) => unknown;
}

/**
 * The packets in a stream of bits, CADUs or bare frames, in the order in which they are completed.
 * Settings that are not given are guessed.
 *
 * @throws {@link FrameError} `FRAMES_UNKNOWN` if the stream does not show them, `FRAMES_USLP`, or
 * `FRAMES_DAMAGED` at the end if something was lost and there is no `onFault`.
 * @group Reading
 */
export function readFramedPackets(
  source: ByteSource,
  options: ReadOptions = {},
): AsyncGenerator<FramedPacket, void> {
  return read(source, options, 'packets', (give) => ({ onPacket: give }));
}

/**
 * The good TM or AOS frames in a stream, idle ones included. Each is yours to keep.
 *
 * @throws {@link FrameError} as {@link readFramedPackets} does.
 * @group Reading
 */
export function readFrames(
  source: ByteSource,
  options: ReadOptions = {},
): AsyncGenerator<Frame, void> {
  return read(source, options, 'frames', (give) => ({
    onBlock: ({ frame }) => frame && give(frame),
  }));
}

async function* read<Item>(
  source: ByteSource,
  options: ReadOptions,
  layer: 'frames' | 'packets',
  listen: (give: (item: Item) => void) => ReaderCallbacks,
): AsyncGenerator<Item, void> {
  const { guess, chunks } = await peekLink(source, options);
  const events: ({ item: Item } | { fault: Fault })[] = [];
  let firstFault: Fault | undefined;
  let faults = 0;
  async function* drain(): AsyncGenerator<Item, void> {
    for (const event of events.splice(0)) {
      if ('item' in event) yield event.item;
      else if (options.onFault) await options.onFault(event.fault);
      else if (faults++ === 0) firstFault = event.fault;
    }
  }
  try {
    await options.onGuess?.(guess);
    const reader = new LinkReader(linkFor(layer, guess), {
      ...listen((item) => void events.push({ item })),
      onFault: (fault) => void events.push({ fault }),
    });
    for await (const chunk of chunks) {
      reader.push(chunk);
      yield* drain();
    }
    reader.end();
    yield* drain();
    await options.onSummary?.(reader.summary);
  } finally {
    await chunks.return();
  }
  if (!firstFault) return;
  const others = faults > 1 ? `, and there is damage in ${counted(faults - 1, 'more place')}` : '';
  const detail = `${firstFault.message}${others}. Pass onFault to be told of each loss instead.`;
  throw new FrameError('FRAMES_DAMAGED', detail, { offset: firstFault.offset });
}

function linkFor(layer: 'frames' | 'packets', { link, found, unknown, advice }: LinkGuess): Link {
  if (link?.type && layer === 'frames') return { ...link, packets: false };
  if (link?.type && link.packets) return link;
  const why = advice ?? `these settings stop short of ${layer}. Read the blocks with a LinkReader.`;
  const remedy = unknown.length > 0 ? ` Give these in the link option: ${unknown.join(', ')}.` : '';
  throw new FrameError(found === 'uslp' ? 'FRAMES_USLP' : 'FRAMES_UNKNOWN', `${why}${remedy}`);
}
