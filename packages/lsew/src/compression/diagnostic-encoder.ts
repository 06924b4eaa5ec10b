import { CALORIMETER_LAYERS, DIAGNOSTIC_WORDS } from '@glast/eds';
import type { EntropyEncoder } from '@glast/ldt';
import {
  DIAGNOSTIC_MASK,
  DiagnosticModel,
  EXCEPTION,
  TRIGGER_BITS,
} from '@glast/lsf/compression/models';

/** Sends a diagnostic block as its exceptions to what the model has just predicted. */
export class DiagnosticEncoder {
  readonly model: DiagnosticModel = new DiagnosticModel();

  encode(output: EntropyEncoder, words: Uint32Array, at: number, calorimeterBits: number): void {
    const { model } = this;
    const { expected, masks } = model;
    const exceptions = findExceptions(words, at, expected);
    output.symbol(model.exceptions, calorimeterBits, exceptions);
    if (exceptions === 0) return;

    for (let slot = 0; slot < CALORIMETER_LAYERS; slot++) {
      const word = words[at + slot]! | 0;
      if (exceptions & EXCEPTION.accepts) {
        const accepts = word & ~TRIGGER_BITS;
        const columns = expected[slot]! & 0xffff;
        masks.encode(output, DIAGNOSTIC_MASK.positive, accepts & 0xffff, columns);
        // A log is read out if either end accepts it, so only those that both might need a flag.
        masks.encode(
          output,
          DIAGNOSTIC_MASK.negative,
          (accepts >>> 16) ^ (columns & ~accepts),
          columns & accepts,
        );
      }
      if (exceptions & EXCEPTION.triggers) {
        const requests = ((word >> 26) & 0b1100) | ((word >> 12) & 0b11);
        output.symbol(model.triggers, model.triggerContext(slot, calorimeterBits), requests);
      }
    }
    if (!(exceptions & EXCEPTION.tracker)) return;
    for (let word = CALORIMETER_LAYERS; word < DIAGNOSTIC_WORDS; word++) {
      masks.encode(output, DIAGNOSTIC_MASK.tracker, words[at + word]! | 0, expected[word]);
    }
  }
}

function findExceptions(words: Uint32Array, at: number, expected: Int32Array): number {
  let calorimeter = 0;
  let tracker = 0;
  for (let word = 0; word < CALORIMETER_LAYERS; word++)
    calorimeter |= words[at + word]! ^ expected[word]!;
  for (let word = CALORIMETER_LAYERS; word < DIAGNOSTIC_WORDS; word++)
    tracker |= words[at + word]! ^ expected[word]!;
  return (
    (calorimeter & ~TRIGGER_BITS ? EXCEPTION.accepts : 0) |
    (calorimeter & TRIGGER_BITS ? EXCEPTION.triggers : 0) |
    (tracker ? EXCEPTION.tracker : 0)
  );
}
