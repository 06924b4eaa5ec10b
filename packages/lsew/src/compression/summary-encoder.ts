import { contributorOf, type EventOutline, SEQUENCE_MODULUS, sequenceOf } from '@glast/eds';
import type { EntropyEncoder } from '@glast/ldt';
import {
  CHANGE,
  MAX_CONTRIBUTIONS,
  OWN_BITS,
  SEQUENCE_BITS,
  stripBuilder,
  SUMMARY_WORD,
  SummaryModel,
} from '@glast/lsf/compression/models';

/** Sends all the builder and summary words of an event at once, as changes from the event before. */
export class SummaryEncoder {
  readonly model: SummaryModel = new SummaryModel();
  readonly #builders = new Int32Array(MAX_CONTRIBUTIONS);
  readonly #differences = new Int32Array(MAX_CONTRIBUTIONS);

  encode(output: EntropyEncoder, words: Uint32Array, outline: EventOutline, end: number): void {
    const { model } = this;
    const { count, starts } = outline;
    const start = starts[0]!;
    const tail = starts[count]!;
    const common = end - start > 1 ? words[start + 1]! & ~OWN_BITS : 0;
    const flags = common & ~SEQUENCE_BITS;
    let changes = flags === model.flags ? 0 : CHANGE.flags;
    for (let place = 0; place < count; place++) {
      const at = starts[place]!;
      const stripped = (this.#builders[place] = stripBuilder(words[at]! | 0));
      const difference = (this.#differences[place] = words[at + 1]! ^ common);
      if (stripped !== model.builders[place]) changes |= CHANGE.builders;
      if (difference !== model.differences[place]) changes |= CHANGE.differences;
    }
    if (count !== model.count) changes |= CHANGE.builders;
    if (tail < end) changes |= CHANGE.tail;

    output.symbol(model.changes, 0, changes);
    if (changes & CHANGE.builders) this.#encodeBuilders(output, count);
    if (changes & CHANGE.differences) this.#encodeDifferences(output);
    if (changes & CHANGE.flags)
      model.words.encode(output, SUMMARY_WORD.flags, (model.flags = flags));
    if (changes & CHANGE.tail) model.words.encode(output, SUMMARY_WORD.tail, end - tail);
    model.step = (sequenceOf(common) - model.sequence) & (SEQUENCE_MODULUS - 1);
    model.sequence = sequenceOf(common);
    model.words.encode(output, SUMMARY_WORD.step, model.step);
  }

  #encodeBuilders(output: EntropyEncoder, count: number): void {
    const { model } = this;
    model.words.encode(output, SUMMARY_WORD.count, (model.count = count));
    for (let index = 0, before = 0; index < count; index++) {
      const builder = (model.builders[index] = this.#builders[index]!);
      const contributor = contributorOf(builder);
      model.words.encode(
        output,
        SUMMARY_WORD.contributor,
        (contributor - contributorOf(before)) & 63,
      );
      model.words.encode(output, SUMMARY_WORD.builder, (builder ^ before) & ~(63 << 17));
      before = builder;
    }
  }

  #encodeDifferences(output: EntropyEncoder): void {
    const { model } = this;
    for (let index = 0; index < model.count; index++) {
      const difference = this.#differences[index]!;
      model.words.encode(output, SUMMARY_WORD.difference, difference ^ model.differences[index]!);
      model.differences[index] = difference;
    }
  }
}
