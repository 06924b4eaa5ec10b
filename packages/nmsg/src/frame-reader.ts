import { checkHeader, checkMagic, FIELD, HEADER_BYTES, type Kind, wordAt } from './frame.js';
import { type Message, NO_DATA } from './message.js';

/** Cuts a byte stream into messages. One that lies within a chunk is not copied. */
export class FrameReader {
  readonly #maxData: number;
  readonly #deliver: (kind: Kind, message: Message) => void;
  /** Where the current message starts in the stream. */
  #offset = 0;
  readonly #header = Buffer.alloc(HEADER_BYTES);
  #headerFilled = 0;
  #unfinished: { kind: Kind; message: Message; filled: number } | undefined;

  constructor(maxData: number, deliver: (kind: Kind, message: Message) => void) {
    this.#maxData = maxData;
    this.#deliver = deliver;
  }

  get midMessage(): boolean {
    return this.#headerFilled > 0 || this.#unfinished !== undefined;
  }

  /** Delivers each message that `chunk` completes, and then throws if a header is bad. */
  push(chunk: Buffer): void {
    let at = 0;
    while (at < chunk.length) {
      if (this.#unfinished !== undefined) at = this.#continueData(chunk, at);
      else if (this.#headerFilled === 0 && chunk.length - at >= HEADER_BYTES) {
        at = this.#begin(chunk, at, chunk, at + HEADER_BYTES);
      } else at = this.#continueHeader(chunk, at);
    }
  }

  #continueHeader(chunk: Buffer, at: number): number {
    const taken = chunk.copy(this.#header, this.#headerFilled, at);
    this.#headerFilled += taken;
    if (this.#headerFilled >= 4) checkMagic(this.#header, 0, this.#offset);
    if (this.#headerFilled < HEADER_BYTES) return at + taken;
    this.#headerFilled = 0;
    return this.#begin(this.#header, 0, chunk, at + taken);
  }

  #begin(header: Buffer, at: number, chunk: Buffer, start: number): number {
    const kind = checkHeader(header, at, this.#offset, this.#maxData);
    const length = wordAt(header, at + FIELD.length);
    const whole = start + length <= chunk.length;
    const message = {
      function: wordAt(header, at + FIELD.function),
      parameter: wordAt(header, at + FIELD.parameter),
      status: wordAt(header, at + FIELD.status) | 0,
      data: whole ? slice(chunk, start, length) : Buffer.allocUnsafe(length),
    };
    this.#offset += HEADER_BYTES + length;
    if (!whole) {
      this.#unfinished = { kind, message, filled: 0 };
      return start;
    }
    this.#deliver(kind, message);
    return start + length;
  }

  #continueData(chunk: Buffer, at: number): number {
    const unfinished = this.#unfinished!;
    const taken = chunk.copy(unfinished.message.data, unfinished.filled, at);
    unfinished.filled += taken;
    if (unfinished.filled === unfinished.message.data.length) {
      this.#unfinished = undefined;
      this.#deliver(unfinished.kind, unfinished.message);
    }
    return at + taken;
  }
}

function slice(chunk: Buffer, start: number, length: number): Buffer {
  return length === 0 ? NO_DATA : chunk.subarray(start, start + length);
}
