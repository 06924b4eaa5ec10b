import type { EntropyEncoder } from '@glast/ldt';
import { EVENT_PARTS, type EventPart } from '@glast/lsf';

/** Each part's place in `EVENT_PARTS`. */
export const PART = Object.fromEntries(EVENT_PARTS.map((part, index) => [part, index])) as Record<
  EventPart,
  number
>;

/** Counts the bits that go to each part of the events in a stream. */
export class PartMeter {
  /** By part, for the events that were kept. */
  readonly bits: Int32Array = new Int32Array(EVENT_PARTS.length);
  readonly #running = new Int32Array(EVENT_PARTS.length);
  readonly #output: EntropyEncoder;
  #charged = 0;
  #part = 0;

  constructor(output: EntropyEncoder) {
    this.#output = output;
  }

  reset(): void {
    this.bits.fill(0);
    this.#running.fill(0);
    this.#charged = 0;
  }

  /** Charges a part with all that is written from here on. */
  begin(part: number): void {
    if (part === this.#part) return;
    this.#settle();
    this.#part = part;
  }

  /** Counts the latest event as kept. */
  keep(): void {
    this.#settle();
    for (let part = 0; part < this.bits.length; part++) this.bits[part] = this.#running[part]!;
  }

  #settle(): void {
    const { bitLength } = this.#output;
    this.#running[this.#part]! += bitLength - this.#charged;
    this.#charged = bitLength;
  }
}
