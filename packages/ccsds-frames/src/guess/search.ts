import { ByteList } from '../bytes.js';
import { blockLength, type LinkSettings } from '../link/settings.js';
import { guessWithin, type LinkGuess, SAMPLE_BYTES } from './guess.js';

/**
 * The most of a stream that is held while its link is worked out.
 *
 * @group Constants
 */
export const MAX_HELD_BYTES: number = 32 << 20;

/** How much a guess has seen. Idle frames rank below others that made no sense, which they could hide. */
const SEEN = { nothing: 0, unreadableFrames: 1, idleFrames: 2, frames: 3, wholeLink: 4 } as const;

/** Guesses on one sample of a stream after another, until one shows the whole link. */
export class Search {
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

  /** Hands over all that has been added. */
  release(): Uint8Array[] {
    return [...this.#past.splice(0), this.#sample.take()];
  }

  add(chunk: Uint8Array): void {
    let at = 0;
    while (!this.isOver && chunk.length - at >= SAMPLE_BYTES - this.#sample.length) {
      this.#sample.add(chunk, at, (at += SAMPLE_BYTES - this.#sample.length));
      const seen = this.look();
      if (!this.#canReread) this.#past.push(this.#sample.take());
      this.#sample.length = 0;
      this.#start += SAMPLE_BYTES;
      // Noise and idle frames may go on for long before the data. Senseless frames will not mend.
      if (!this.#canReread || seen === SEEN.frames) this.#spentBytes += SAMPLE_BYTES;
      if (this.#spentBytes >= MAX_HELD_BYTES) this.#giveUp();
    }
    this.#sample.add(chunk, at);
  }

  /** Guesses on the present sample, full or not. */
  look(): number {
    const sample = this.#sample.buffer.subarray(0, this.#sample.length);
    const earlier = this.#start > 0 ? this.best : undefined;
    const guess = earlier ? this.#lookOn(sample, earlier) : guessWithin(sample, this.#given, false);
    const seen = seenIn(guess);
    if (!earlier || seen > seenIn(earlier)) this.best = guess;
    this.isOver ||= guess.found === 'uslp' || guess.found === 'packets' || seen === SEEN.wholeLink;
    return seen;
  }

  /** Guesses on a later sample, with what an earlier one showed of the frames. */
  #lookOn(sample: Uint8Array, { link, settings, evidence }: LinkGuess): LinkGuess {
    if (!link?.type) return guessWithin(sample, this.#given, true);
    // Bare frames are known by their place, so the sample is cut where one begins.
    const spacing = blockLength(link) + link.padding;
    const skipped = link.marker ? 0 : (((link.offset - this.#start) % spacing) + spacing) % spacing;
    const known = { ...settings, offset: 0, padding: link.padding };
    const guess = guessWithin(sample.subarray(skipped), known, link.marker !== null);
    const place = link.offset > 0 ? { offset: link.offset } : {};
    const rows = new Map(evidence.map((row) => [row.setting, row]));
    return {
      ...guess,
      link: guess.link && { ...guess.link, ...place },
      settings: { ...guess.settings, ...place },
      evidence: guess.evidence.map(
        (row) => (row.reason === 'given' && rows.get(row.setting)) || row,
      ),
    };
  }

  #giveUp(): void {
    const best = this.best!;
    this.isOver = true;
    if (seenIn(best) !== SEEN.idleFrames) return;
    const advice = `the first ${MAX_HELD_BYTES >> 20} MiB hold only idle frames.`;
    this.best = { ...best, link: { ...best.link!, packets: false }, advice };
  }
}

function seenIn({ found, link, unknown, advice }: LinkGuess): number {
  if (!link) return found === 'nothing' ? SEEN.nothing : SEEN.unreadableFrames;
  if (advice !== undefined) return SEEN.frames;
  return unknown.length > 0 ? SEEN.idleFrames : SEEN.wholeLink;
}
