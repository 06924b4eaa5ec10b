import type { ByteSource } from '@glast/ccsds';
import { parseLinkSettings } from '../link/parse.js';
import { isComplete } from '../link/resolve.js';
import type { LinkSettings } from '../link/settings.js';
import { guessWithin, type LinkGuess, SAMPLE_BYTES } from './guess.js';
import { Search } from './search.js';

/** How long live data may wait for a guess to be tried on it. */
const PATIENCE_MILLISECONDS = 250;

/**
 * How a stream's link is worked out.
 *
 * @group Guessing
 */
export interface PeekOptions {
  /** Settings to take as they are. The rest are guessed. */
  readonly link?: LinkSettings;
  /** Whether to guess as soon as the data allows, and not wait for a megabyte of it. */
  readonly live?: boolean;
  /** Opens the input anew. With it nothing is held, so frames may come after any amount of noise. */
  readonly reopen?: () => ByteSource;
}

/**
 * A stream, and what its start shows of its link.
 *
 * @group Guessing
 */
export interface PeekedLink {
  /** The link, with its evidence. */
  readonly guess: LinkGuess;
  /** The whole stream, from its first byte. Read it to its end or return it, to close the source. */
  readonly chunks: AsyncGenerator<Uint8Array, void>;
}

/**
 * Reads a stream until its link is known, it ends, or {@link MAX_HELD_BYTES} have shown too little.
 *
 * @group Guessing
 */
export async function peekLink(source: ByteSource, options: PeekOptions = {}): Promise<PeekedLink> {
  const { live = false, reopen } = options;
  const given = parseLinkSettings(options.link ?? {});
  const rest = chunksOf(source);
  if (isComplete(given))
    return { guess: guessWithin(new Uint8Array(), given, false), chunks: rest };

  const search = new Search(given, reopen !== undefined);
  let pending: Promise<IteratorResult<Uint8Array, void>> | undefined;
  let due: number | undefined;
  try {
    while (!search.isOver) {
      pending ??= rest.next();
      // A source's failure is for whoever reads the chunks, after the bytes that came before it.
      const next = await before(
        due,
        pending.catch((): IteratorResult<Uint8Array, void> => DONE),
      );
      if (next?.done) {
        if (search.isEmpty) await pending;
        search.look();
        break;
      }
      if (next) {
        pending = undefined;
        search.add(next.value);
        if (live) due ??= performance.now() + PATIENCE_MILLISECONDS;
      }
      if (due !== undefined && (!next || performance.now() >= due)) {
        due = undefined;
        search.look();
      }
    }
  } catch (error) {
    void rest.return().catch(() => undefined);
    throw error;
  }
  if (reopen) {
    await rest.return();
    return { guess: search.best!, chunks: chunksOf(reopen()) };
  }
  const chunks = resume(search.release(), pending, rest);
  // Once started, it closes the source even if it is returned unread.
  await chunks.next();
  return { guess: search.best!, chunks };
}

const DONE = { done: true, value: undefined } as const;

/** What a promise gives, or `undefined` if the time comes first. */
async function before<Value>(
  time: number | undefined,
  promise: Promise<Value>,
): Promise<Value | undefined> {
  if (time === undefined) return promise;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), Math.max(0, time - performance.now()));
  });
  return Promise.race([promise, timeout]).finally(() => clearTimeout(timer));
}

/** A large buffer is given in pieces, so that its packets are not all made at once. */
async function* chunksOf(source: ByteSource): AsyncGenerator<Uint8Array, void> {
  for await (const chunk of source instanceof Uint8Array ? [source] : source) {
    for (let at = 0; at < chunk.length; at += SAMPLE_BYTES) {
      yield chunk.subarray(at, at + SAMPLE_BYTES);
    }
  }
}

async function* resume(
  held: Uint8Array[],
  pending: Promise<IteratorResult<Uint8Array, void>> | undefined,
  rest: AsyncGenerator<Uint8Array, void>,
): AsyncGenerator<Uint8Array, void> {
  try {
    yield new Uint8Array();
    for (let chunk = held.shift(); chunk; chunk = held.shift()) yield chunk;
    const next = await pending;
    pending = undefined;
    if (next?.done) return;
    if (next) yield next.value;
    yield* rest;
  } finally {
    // Closing waits for a read that is under way, which an idle source may never finish.
    const closed = rest.return().catch(() => undefined);
    if (!pending) await closed;
  }
}
