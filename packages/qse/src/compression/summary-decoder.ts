import { contributorOf, SEQUENCE_MODULUS } from '@glast/eds';
import type { EntropyDecoder } from '@glast/ldt';
import {
  CHANGE,
  MAX_CONTRIBUTIONS,
  refuse,
  stripBuilder,
  SUMMARY_WORD,
  SummaryModel,
} from '@glast/lsf/compression/models';

/**
 * Brings the model up to date with an event's builder and summary words.
 *
 * @remarks C: `QDF_esbCtx`, `QDF_esbCtxConstruct`
 */
export class SummaryDecoder {
  readonly model: SummaryModel = new SummaryModel();

  /** @remarks C: `QDF_esbDecode` */
  decode(input: EntropyDecoder): void {
    const { model } = this;
    const { words, differences } = model;
    const changes = input.symbol(model.changes, 0);
    if (changes & CHANGE.builders) this.#decodeBuilders(input);
    if (changes & CHANGE.differences) {
      for (let index = 0; index < model.count; index++)
        differences[index]! ^= words.decode(input, SUMMARY_WORD.difference);
    }
    if (changes & CHANGE.flags) model.flags = words.decode(input, SUMMARY_WORD.flags);
    model.tail = changes & CHANGE.tail ? words.decode(input, SUMMARY_WORD.tail) : 0;
    model.step = words.decode(input, SUMMARY_WORD.step);
    model.sequence = (model.sequence + model.step) & (SEQUENCE_MODULUS - 1);
  }

  #decodeBuilders(input: EntropyDecoder): void {
    const { model } = this;
    model.count = model.words.decode(input, SUMMARY_WORD.count);
    if (model.count >>> 0 > MAX_CONTRIBUTIONS) refuse('an event has too many contributions');
    for (let index = 0, builder = 0; index < model.count; index++) {
      const contributor =
        (contributorOf(builder) + model.words.decode(input, SUMMARY_WORD.contributor)) & 63;
      builder ^= model.words.decode(input, SUMMARY_WORD.builder);
      model.builders[index] = builder = stripBuilder((builder & ~(63 << 17)) | (contributor << 17));
    }
  }
}
