import {
  contributorOf,
  eventSummary,
  isBuilderWord,
  isLast,
  lengthOf,
  sequenceOf,
  SUMMARY,
  TOWERS,
} from '@glast/eds';

/**
 * The two words that open a contribution.
 *
 * @remarks C: `EBF_ctbHdr`
 * @group Decompression
 */
export interface ContributionHeader {
  /** The event builder word. */
  readonly builder: number;
  /** The event summary word. */
  readonly summary: number;
}

const CONTRIBUTOR_IDS = 64;

/**
 * An event's summary block: who contributed, with which builder and summary words. Its masks are
 * left-justified, so contributor 0 is bit 31, and leave out contributors from 32 up.
 *
 * @remarks C: `QDF_esbEvt`, `QDF_esbEvtConstruct`
 * @group Decompression
 */
export class SummaryBlock {
  readonly #builders = new Uint32Array(CONTRIBUTOR_IDS);
  readonly #summaries = new Uint32Array(CONTRIBUTOR_IDS);
  #sequence = 0;

  /** Reads the block of the event from `start` up to `end`, as far as its chain is sound. */
  read(words: Uint32Array, start = 0, end: number = words.length): this {
    this.#builders.fill(0);
    this.#summaries.fill(0);
    for (let at = start; at < end; at += lengthOf(words[at]!)) {
      const builder = words[at]!;
      if (!isBuilderWord(builder) || at + lengthOf(builder) > end) break;
      this.#builders[contributorOf(builder)] = builder;
      this.#summaries[contributorOf(builder)] = words[at + 1]!;
      if (isLast(builder)) break;
    }
    this.#sequence = end - start > 1 ? sequenceOf(eventSummary(words, start, end)) : 0;
    return this;
  }

  /**
   * The 17-bit sequence number.
   *
   * @remarks C: `QDF_esbEvtSeqGet`
   */
  get sequence(): number {
    return this.#sequence;
  }

  /**
   * The mask of the contributors that are present, with data or without.
   *
   * @remarks C: `QDF_esbEvtCidsGet`
   */
  get contributors(): number {
    return maskOf(this.#builders, 32, -1);
  }

  /**
   * The mask of the towers with a diagnostic block.
   *
   * @remarks C: `QDF_esbEvtDgnidsGet`
   */
  get diagnosticTowers(): number {
    return maskOf(this.#summaries, TOWERS, SUMMARY.diagnosticBlock);
  }

  /**
   * The mask of the towers with an error block.
   *
   * @remarks C: `QDF_esbEvtErridsGet`
   */
  get errorTowers(): number {
    return maskOf(this.#summaries, TOWERS, SUMMARY.errorBlock);
  }

  /**
   * A contributor's builder word, or `undefined` if it is absent.
   *
   * @remarks C: `QDF_esbEvtEbwGet`. Unlike C's, the word is whole, with its length, respond bit
   * and parity.
   */
  builderWord(contributor: number): number | undefined {
    return this.#builders[contributor] || undefined;
  }

  /**
   * A contributor's summary word, or `undefined` if it is absent.
   *
   * @remarks C: `QDF_esbEvtEswGet`
   */
  summaryWord(contributor: number): number | undefined {
    return this.#builders[contributor] ? this.#summaries[contributor] : undefined;
  }

  /**
   * Both words of a contributor, or `undefined` if it is absent.
   *
   * @remarks C: `QDF_esbEvtCtbHdrGet`
   */
  header(contributor: number): ContributionHeader | undefined {
    const builder = this.builderWord(contributor);
    return builder === undefined ? undefined : { builder, summary: this.#summaries[contributor]! };
  }
}

/** The left-justified mask of those of the first `count` words that have any of `bits`. */
function maskOf(words: Uint32Array, count: number, bits: number): number {
  let mask = 0;
  for (let index = 0; index < count; index++) if (words[index]! & bits) mask |= 1 << (31 - index);
  return mask >>> 0;
}
