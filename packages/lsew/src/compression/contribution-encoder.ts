import {
  ACD_ID,
  contributorOf,
  type EventOutline,
  GEM_ID,
  GEM_WORDS,
  HEADER_WORDS,
  NO_COUNT,
  padToCell,
  SUMMARY,
  TowerBlocks,
  TOWERS,
  DIAGNOSTIC_WORDS,
} from '@glast/eds';
import type { EntropyEncoder } from '@glast/ldt';
import {
  BLOCK,
  ContributionModel,
  formContext,
  RAW_FORM,
  SIDE_LENGTH,
  sideContext,
} from '@glast/lsf/compression/models';
import { AcdEncoder, measureAcd } from './acd-encoder.js';
import { CalorimeterEncoder } from './calorimeter-encoder.js';
import { DiagnosticEncoder } from './diagnostic-encoder.js';
import { GemEncoder } from './gem-encoder.js';
import { PART, type PartMeter } from './part-meter.js';
import { PlainEncoder } from './plain-encoder.js';
import { SummaryEncoder } from './summary-encoder.js';
import { TrackerEncoder } from './tracker-encoder.js';
import { TrackerUnpacker } from './tracker-unpacker.js';

/** Takes an event apart, and gives each part to its encoder or, failing that, sends it raw. */
export class ContributionEncoder {
  readonly #output: EntropyEncoder;
  readonly #meter: PartMeter;
  readonly #model = new ContributionModel();
  readonly #summary = new SummaryEncoder();
  readonly #gem = new GemEncoder();
  readonly #calorimeter = new CalorimeterEncoder();
  readonly #tracker = new TrackerEncoder();
  readonly #plain = new PlainEncoder();
  readonly #diagnostic = new DiagnosticEncoder();
  readonly #acd = new AcdEncoder();
  readonly #parts = [
    this.#summary,
    this.#gem,
    this.#calorimeter,
    this.#tracker,
    this.#plain,
    this.#diagnostic,
    this.#acd,
  ];
  readonly #blocks = new TowerBlocks();
  readonly #unpacker = new TrackerUnpacker();

  constructor(output: EntropyEncoder, meter: PartMeter) {
    this.#output = output;
    this.#meter = meter;
  }

  reset(): void {
    this.#model.reset();
    for (const { model } of this.#parts) model.reset();
  }

  encodeSide(side: Uint32Array, length: number): void {
    const model = this.#model.side;
    this.#meter.begin(PART.side);
    model.encode(this.#output, SIDE_LENGTH, length);
    for (let at = 0; at < length; at++) model.encode(this.#output, sideContext(at), side[at]! | 0);
  }

  /** @param end - Any words between the outline's end and this go as they are. */
  encodeEvent(words: Uint32Array, outline: EventOutline, end: number, fast: boolean): void {
    const { count, starts } = outline;
    this.#meter.begin(PART.summary);
    this.#summary.encode(this.#output, words, outline, end);
    this.#gem.model.beginEvent();
    for (let place = 0; place < count; place++) {
      const at = starts[place]!;
      const next = starts[place + 1]!;
      const strips = outline.strips[place]!;
      const contributor = contributorOf(words[at]!);
      // Most towers have nothing at all to send.
      if (strips === NO_COUNT.empty && (words[next - 2]! | words[next - 1]!) === 0)
        this.#encodeForm(contributor, 0);
      else if (contributor < TOWERS) this.#encodeTower(words, at, next, fast, strips);
      else if (contributor === GEM_ID) this.#encodeGem(words, at, next);
      else if (contributor === ACD_ID) this.#encodeAcd(words, at, next);
      else this.#encodeRaw(words, at, next, contributor);
    }
    const tail = starts[count]!;
    if (tail === end) return;
    this.#meter.begin(PART.raw);
    this.#encodeWords(words, tail, end);
  }

  #encodeGem(words: Uint32Array, start: number, end: number): void {
    if (end - start < GEM_WORDS) return this.#encodeRaw(words, start, end, GEM_ID);
    const rest = hasRest(words, start, start + GEM_WORDS, end);
    this.#encodeForm(GEM_ID, rest ? 1 : 0);
    this.#meter.begin(PART.gem);
    this.#gem.encode(this.#output, words, start, this.#summary.model.step);
    if (rest) this.#encodeRest(words, start, start + GEM_WORDS, end, PART.raw);
  }

  #encodeAcd(words: Uint32Array, start: number, end: number): void {
    const stop = measureAcd(words, start + HEADER_WORDS, end);
    if (stop < 0) return this.#encodeRaw(words, start, end, ACD_ID);
    const rest = hasRest(words, start, stop, end);
    this.#encodeForm(ACD_ID, rest ? 1 : 0);
    this.#meter.begin(PART.acd);
    this.#acd.encode(this.#output, words, start + HEADER_WORDS, this.#gem.model);
    if (rest) this.#encodeRest(words, start, stop, end, PART.raw);
  }

  #encodeTower(
    words: Uint32Array,
    start: number,
    end: number,
    fast: boolean,
    strips: number,
  ): void {
    const tower = contributorOf(words[start]!);
    const output = this.#output;
    const gem = this.#gem.model;
    const blocks = this.#blocks;
    const { hits } = this.#unpacker;
    let stop = blocks.locate(words, start, end, strips) ? this.#unpacker.unpack(words, blocks) : -1;
    if (stop < 0) return this.#encodeRaw(words, start, end, tower);
    if (blocks.diagnostic >= 0) stop += DIAGNOSTIC_WORDS;

    const { calorimeter: at, fourRange } = blocks;
    let calorimeter: number = blocks.logs === 0 ? BLOCK.empty : BLOCK.plain;
    let tracker: number = hits.endCount === 0 ? BLOCK.empty : BLOCK.plain;
    if (!fast && blocks.logs > 0 && this.#calorimeter.locate(words, at, fourRange))
      calorimeter = BLOCK.modelled;
    if (!fast && hits.endCount > 0 && this.#unpacker.ordered) tracker = BLOCK.modelled;
    const rest = hasRest(words, start, stop, end);
    this.#encodeForm(tower, 2 * (3 * calorimeter + tracker) + (rest ? 1 : 0));

    if (calorimeter !== BLOCK.empty) {
      this.#meter.begin(PART.cal);
      if (calorimeter === BLOCK.plain)
        this.#plain.encodeCalorimeter(output, words, at, blocks.tracker);
      else this.#calorimeter.encode(output, words, at, fourRange, gem.calorimeterBits(tower));
    }
    if (tracker !== BLOCK.empty) {
      this.#meter.begin(PART.tkr);
      if (tracker === BLOCK.plain) this.#plain.encodeTracker(output, hits);
      else this.#tracker.encode(output, hits, gem.trackerBit(tower));
    }
    if (blocks.diagnostic >= 0) {
      this.#meter.begin(PART.diagnostic);
      this.#diagnostic.model.predict(words, at, fourRange, hits);
      this.#diagnostic.encode(output, words, blocks.diagnostic, gem.calorimeterBits(tower));
    }
    if (rest)
      this.#encodeRest(
        words,
        start,
        stop,
        end,
        words[start + 1]! & SUMMARY.errorBlock ? PART.error : PART.raw,
      );
  }

  #encodeForm(contributor: number, form: number): void {
    this.#meter.begin(PART.summary);
    this.#output.symbol(this.#model.forms, formContext(contributor, this.#gem.model), form);
  }

  #encodeRaw(words: Uint32Array, start: number, end: number, contributor: number): void {
    this.#encodeForm(contributor, RAW_FORM);
    this.#meter.begin(PART.raw);
    this.#output.number(this.#model.cells, 0, (end - start) >> 2);
    this.#encodeWords(words, start + HEADER_WORDS, end);
  }

  /** Sends what follows the modelled blocks, which stop at `stop`: an error block or odd padding. */
  #encodeRest(words: Uint32Array, start: number, stop: number, end: number, part: number): void {
    this.#meter.begin(part);
    this.#output.number(this.#model.cells, 1, (end - start - padToCell(stop - start)) >> 2);
    this.#encodeWords(words, stop, end);
  }

  #encodeWords(words: Uint32Array, start: number, end: number): void {
    for (let at = start, before = 0; at < end; at++) {
      const word = words[at]! | 0;
      const nonZero = word === 0 ? 0 : 1;
      this.#output.symbol(this.#model.rawWords, before, nonZero);
      if (nonZero) this.#output.bits(word, 32);
      before = nonZero;
    }
  }
}

/** Whether anything but zeros up to the next cell lies between `stop` and `end`. */
function hasRest(words: Uint32Array, start: number, stop: number, end: number): boolean {
  if (start + padToCell(stop - start) !== end) return true;
  while (stop < end && words[stop] === 0) stop++;
  return stop < end;
}
