import {
  ACD_ID,
  contributorOf,
  DIAGNOSTIC_WORDS,
  GEM_ID,
  GEM_WORDS,
  HEADER_WORDS,
  MAX_CONTRIBUTION_WORDS,
  padToCell,
  SUMMARY,
  TOWERS,
} from '@glast/eds';
import type { EntropyDecoder } from '@glast/ldt';
import { MAX_EVENT_WORDS, MAX_SIDE_WORDS } from '@glast/lsf';
import {
  BLOCK,
  completeBuilder,
  ContributionModel,
  formContext,
  RAW_FORM,
  refuse,
  SIDE_LENGTH,
  sideContext,
  TrackerHits,
} from '@glast/lsf/compression/models';
import { AcdDecoder } from './acd-decoder.js';
import { CalorimeterDecoder } from './calorimeter-decoder.js';
import { DiagnosticDecoder } from './diagnostic-decoder.js';
import { GemDecoder } from './gem-decoder.js';
import { packTracker } from './pack-tracker.js';
import { PlainDecoder } from './plain-decoder.js';
import { SummaryDecoder } from './summary-decoder.js';
import { TrackerDecoder } from './tracker-decoder.js';

/** Most towers have no hits, and are a header and then zeros. */
const BLANK_TOWER_WORDS = 8;

/** Puts an event together from what the decoders of its parts give. */
export class ContributionDecoder {
  readonly #input: EntropyDecoder;
  readonly #model = new ContributionModel();
  readonly #summary = new SummaryDecoder();
  readonly #gem = new GemDecoder();
  readonly #calorimeter = new CalorimeterDecoder();
  readonly #tracker = new TrackerDecoder();
  readonly #plain = new PlainDecoder();
  readonly #diagnostic = new DiagnosticDecoder();
  readonly #acd = new AcdDecoder();
  readonly #hits = new TrackerHits();

  constructor(input: EntropyDecoder) {
    this.#input = input;
  }

  reset(): void {
    this.#model.reset();
    const parts = [
      this.#summary,
      this.#gem,
      this.#calorimeter,
      this.#tracker,
      this.#plain,
      this.#diagnostic,
      this.#acd,
    ];
    for (const { model } of parts) model.reset();
  }

  /** Gives the count of side words. */
  decodeSide(side: Uint32Array): number {
    const model = this.#model.side;
    const length = model.decode(this.#input, SIDE_LENGTH);
    if (length >>> 0 > MAX_SIDE_WORDS) refuse('the side data are too long');
    for (let at = 0; at < length; at++) side[at] = model.decode(this.#input, sideContext(at));
    return length;
  }

  /** Gives the length of the event. */
  decodeEvent(words: Uint32Array): number {
    this.#summary.decode(this.#input);
    const { count, builders, differences, common, tail } = this.#summary.model;
    this.#gem.model.beginEvent();
    let at = 0;
    for (let index = 0; index < count; index++) {
      words[at + 1] = common ^ differences[index]!;
      const length = this.#decodeContribution(words, at, contributorOf(builders[index]!)) - at;
      if (length === 0 || length > MAX_CONTRIBUTION_WORDS)
        refuse(`a contribution has ${length} words`);
      words[at] = completeBuilder(builders[index]!, length);
      at += length;
    }
    if (tail >>> 0 > MAX_EVENT_WORDS - at) refuse('an event is too long');
    return this.#decodeWords(words, at, at + tail);
  }

  /** Fills in the body of the contribution at `start`, and gives the index after it. */
  #decodeContribution(words: Uint32Array, start: number, contributor: number): number {
    const input = this.#input;
    const { forms, cells } = this.#model;
    const form = input.symbol(forms, formContext(contributor, this.#gem.model));
    if (form === RAW_FORM)
      return this.#decodeWords(words, start + HEADER_WORDS, start + 4 * input.number(cells, 0));

    if (form === 0 && contributor < TOWERS && !(words[start + 1]! & SUMMARY.diagnosticBlock)) {
      for (let at = HEADER_WORDS; at < BLANK_TOWER_WORDS; at++) words[start + at] = 0;
      return start + BLANK_TOWER_WORDS;
    }

    let stop = start + GEM_WORDS;
    if (contributor < TOWERS) stop = this.#decodeTower(words, start, contributor, form >> 1);
    else if (form > 1 || contributor > ACD_ID)
      refuse(`contributor ${contributor} has no form ${form}`);
    else if (contributor === GEM_ID)
      this.#gem.decode(input, words, start, this.#summary.model.step);
    else stop = this.#acd.decode(input, words, start + HEADER_WORDS, this.#gem.model);

    const padded = start + padToCell(stop - start);
    if (form & 1) return this.#decodeWords(words, stop, padded + 4 * input.number(cells, 1));
    while (stop < padded) words[stop++] = 0;
    return padded;
  }

  #decodeTower(words: Uint32Array, start: number, tower: number, blocks: number): number {
    const input = this.#input;
    const gem = this.#gem.model;
    const hits = this.#hits;
    const summary = words[start + 1]! | 0;
    const fourRange = (summary & SUMMARY.fourRange) !== 0;
    const calorimeter = (blocks / 3) | 0;
    const tracker = blocks % 3;

    let at = start + HEADER_WORDS;
    if (calorimeter === BLOCK.empty) words[at++] = 0;
    else if (calorimeter === BLOCK.plain)
      at = this.#plain.decodeCalorimeter(input, words, at, fourRange);
    else at = this.#calorimeter.decode(input, words, at, fourRange, gem.calorimeterBits(tower));

    hits.clear();
    if (tracker === BLOCK.plain) this.#plain.decodeTracker(input, hits);
    else if (tracker === BLOCK.modelled) this.#tracker.decode(input, hits, gem.trackerBit(tower));
    at = packTracker(hits, words, at);

    if ((summary & SUMMARY.diagnosticBlock) === 0) return at;
    this.#diagnostic.model.predict(words, start + HEADER_WORDS, fourRange, hits);
    this.#diagnostic.decode(input, words, at, gem.calorimeterBits(tower));
    return at + DIAGNOSTIC_WORDS;
  }

  /** Fills in raw words, and gives `end`. */
  #decodeWords(words: Uint32Array, start: number, end: number): number {
    for (let at = start, nonZero = 0; at < end; at++) {
      nonZero = this.#input.symbol(this.#model.rawWords, nonZero);
      words[at] = nonZero ? this.#input.bits(32) : 0;
    }
    return end;
  }
}
