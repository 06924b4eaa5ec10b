import { CALORIMETER_LAYERS, DIAGNOSTIC_WORDS } from '@glast/eds';
import type { EntropyDecoder } from '@glast/ldt';
import { DIAGNOSTIC_MASK, DiagnosticModel, EXCEPTION } from '@glast/lsf/compression/models';

/**
 * Rebuilds a diagnostic block from what the model has just predicted, and the exceptions to that.
 *
 * @remarks C: `QDF_dgnCtx`, `QDF_dgnCtxConstruct`, `QDF_dgnEvt`, `QDF_dgnEvtConstruct`
 */
export class DiagnosticDecoder {
  readonly model: DiagnosticModel = new DiagnosticModel();

  /** @remarks C: `QDF_dgn_gen_hdr_decode`. C's maps cover all towers; here each says for itself. */
  decode(input: EntropyDecoder, words: Uint32Array, at: number, calorimeterBits: number): void {
    const { expected } = this.model;
    const exceptions = input.symbol(this.model.exceptions, calorimeterBits);
    for (let slot = 0; slot < CALORIMETER_LAYERS; slot++) {
      const accepts =
        exceptions & EXCEPTION.accepts ? this.#decodeLogAccepts(input, slot) : expected[slot]!;
      words[at + slot] =
        accepts |
        (exceptions & EXCEPTION.triggers ? this.#decodeTriggers(input, slot, calorimeterBits) : 0);
    }
    for (let word = CALORIMETER_LAYERS; word < DIAGNOSTIC_WORDS; word++) {
      words[at + word] =
        exceptions & EXCEPTION.tracker ? this.#decodeTrackerRequests(input, word) : expected[word]!;
    }
  }

  #decodeLogAccepts(input: EntropyDecoder, slot: number): number {
    const { masks, expected } = this.model;
    const columns = expected[slot]! & 0xffff;
    const positive = masks.decode(input, DIAGNOSTIC_MASK.positive, columns);
    const negative =
      masks.decode(input, DIAGNOSTIC_MASK.negative, columns & positive) ^ (columns & ~positive);
    return (negative << 16) | positive;
  }

  /** @remarks C: `QDF_dgn_gen_cal_trg_decode` */
  #decodeTriggers(input: EntropyDecoder, slot: number, calorimeterBits: number): number {
    const requests = input.symbol(
      this.model.triggers,
      this.model.triggerContext(slot, calorimeterBits),
    );
    return ((requests & 0b1100) << 26) | ((requests & 0b11) << 12);
  }

  /** @remarks C: `QDF_dgn_gen_tkr_accept_decode` */
  #decodeTrackerRequests(input: EntropyDecoder, word: number): number {
    return this.model.masks.decode(input, DIAGNOSTIC_MASK.tracker, this.model.expected[word]);
  }
}
