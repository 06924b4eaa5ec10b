import { MAX_EVENT_WORDS } from '@glast/eds';
import { MAX_HANDLERS, MAX_SUMMARY_WORDS, STATE_WORDS } from '@glast/lsf';

/**
 * Events travel between the stages, and between threads, as records of words laid end to end. These
 * are the places in a record. The handlers' results follow the state, and then comes the event.
 */
export const RECORD = {
  /** The words in the whole record. */
  length: 0,
  /** The place of the input prescalers' answer in {@link ADMISSIONS}. */
  admission: 1,
  packets: 2,
  tag: 3,
  /** The place of the event's file among the inputs. */
  input: 4,
  offsetHigh: 5,
  offsetLow: 6,
  state: 7,
  results: 7 + STATE_WORDS,
} as const;

export const ADMISSIONS = ['analyse', 'passThrough', 'ignore'] as const;

/** A batch is full once it holds this much: 256 KiB. */
export const BATCH_WORDS: number = 1 << 16;

/** The most that a batch can come to, with a last record of the largest size. */
export const MAX_BATCH_WORDS: number =
  BATCH_WORDS + RECORD.results + MAX_HANDLERS * (1 + MAX_SUMMARY_WORDS) + MAX_EVENT_WORDS;

/** Collects records into batches, whose memory is used again once they are given back. */
export class Batcher {
  /** The batch being filled. */
  words: Uint32Array = new Uint32Array(MAX_BATCH_WORDS);
  length = 0;
  readonly #spare: Uint32Array[] = [];

  get isFull(): boolean {
    return this.length >= BATCH_WORDS;
  }

  /** Makes room for a record of `length` words, and returns where it starts. */
  append(length: number): number {
    const at = this.length;
    this.words[at + RECORD.length] = length;
    this.length += length;
    return at;
  }

  /** Hands over the batch so far and starts another. */
  take(): Uint32Array {
    const batch = this.words.subarray(0, this.length);
    this.words = this.#spare.pop() ?? new Uint32Array(MAX_BATCH_WORDS);
    this.length = 0;
    return batch;
  }

  giveBack(batch: Uint32Array): void {
    this.#spare.push(new Uint32Array(batch.buffer));
  }
}

/** Where the event of the record at `at` lies in its file. */
export function placeOf(
  batch: Uint32Array,
  at: number,
  inputs: readonly string[],
): { file: string | undefined; offset: number } {
  return {
    file: inputs[batch[at + RECORD.input]!],
    offset: batch[at + RECORD.offsetHigh]! * 2 ** 32 + batch[at + RECORD.offsetLow]!,
  };
}
