import type { ByteSource } from '@glast/ccsds';
import { ByteList } from '../bytes.js';
import { parseLinkSettings } from '../link/parse.js';
import { isComplete } from '../link/resolve.js';
import { blockLength, type LinkSettings } from '../link/settings.js';
import { guessWithin, type LinkGuess, SAMPLE_BYTES } from './guess.js';

/**
 * The most of a stream that is held while its link is worked out.
 *
 * @group Constants
 */
export const MAX_HELD_BYTES: number = 32 << 20;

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
  const chunks = resume(search.held, pending, rest);
  // Once started, it closes the source even if it is returned unread.
  await chunks.next();
  return { guess: search.best!, chunks };
}

const DONE = { done: true, value: undefined } as const;

/** Guesses on one sample after another, until one shows the whole link. */
class Search {
  best: LinkGuess | undefined;
  isOver = false;
  /** The samples so far, unless the input can be read again. */
  readonly #past: Uint8Array[] = [];
  readonly #sample = new ByteList();
  readonly #given: LinkSettings;
  readonly #canReread: boolean;
  /** The position of the sample in the input. */
  #start = 0;
  #spentBytes = 0;

  constructor(given: LinkSettings, canReread: boolean) {
    this.#given = given;
    this.#canReread = canReread;
  }

  get isEmpty(): boolean {
    return this.#start + this.#sample.length === 0;
  }

  get held(): Uint8Array[] {
    return [...this.#past, this.#sample.take()];
  }

  add(chunk: Uint8Array): void {
    let at = 0;
    while (!this.isOver && chunk.length - at >= SAMPLE_BYTES - this.#sample.length) {
      this.#sample.add(chunk, at, (at += SAMPLE_BYTES - this.#sample.length));
      const { link } = this.look();
      // Noise and idle frames may go on for long before the data. Frames that make no sense will not mend.
      if (!this.#canReread || link?.packets === false) this.#spentBytes += SAMPLE_BYTES;
      this.isOver ||= this.#spentBytes >= MAX_HELD_BYTES;
      if (!this.#canReread) this.#past.push(this.#sample.take());
      this.#sample.length = 0;
      this.#start += SAMPLE_BYTES;
    }
    this.#sample.add(chunk, at);
  }

  look(): LinkGuess {
    const { buffer, length } = this.#sample;
    const guess =
      this.#start === 0
        ? guessWithin(buffer.subarray(0, length), this.#given, false)
        : this.#lookLater(buffer.subarray(0, length));
    if (!this.best || worth(guess) > worth(this.best) || this.#start === 0) this.best = guess;
    this.isOver ||=
      guess.found === 'uslp' || guess.found === 'packets' || worth(guess) === COMPLETE;
    return guess;
  }

  #lookLater(sample: Uint8Array): LinkGuess {
    const { link, settings } = this.best!;
    if (link?.marker !== null) return guessWithin(sample, this.#given, true);
    // Bare frames are known by their place, so the sample is cut where one begins.
    const spacing = blockLength(link) + link.padding;
    const skipped = (((link.offset - this.#start) % spacing) + spacing) % spacing;
    const guess = guessWithin(
      sample.subarray(skipped),
      { ...settings, offset: 0, padding: link.padding },
      false,
    );
    const place = link.offset > 0 ? { offset: link.offset } : {};
    const earlier = new Map(this.best!.evidence.map((row) => [row.setting, row]));
    return {
      ...guess,
      link: guess.link && { ...guess.link, ...place },
      settings: { ...guess.settings, ...place },
      evidence: guess.evidence.map(
        (row) => (row.reason === 'given' && earlier.get(row.setting)) || row,
      ),
    };
  }
}

const COMPLETE = 4;

function worth({ found, link, unknown, advice }: LinkGuess): number {
  if (!link) return Number(found !== 'nothing');
  if (advice !== undefined) return 3;
  // Idle frames alone must not pass for a link whose later frames made no sense.
  return unknown.length > 0 ? 2 : COMPLETE;
}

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

async function* chunksOf(source: ByteSource): AsyncGenerator<Uint8Array, void> {
  if (!(source instanceof Uint8Array)) return yield* source;
  for (let at = 0; at < source.length; at += SAMPLE_BYTES)
    yield source.subarray(at, at + SAMPLE_BYTES);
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
