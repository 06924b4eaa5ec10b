import { checkHeader, checkMagic, FIELD, HEADER_BYTES, Kind, wordAt } from './frame.js';
import { type Message, NO_DATA } from './message.js';

/** Cuts a byte stream into messages. Their data are copied, so a chunk may be reused. */
export class FrameReader {
  readonly #maxData: number;
  readonly #deliver: (kind: Kind, message: Message) => void;
  readonly #allocate: (length: number) => Buffer;
  /** Where the current message starts in the stream. */
  #offset = 0;
  readonly #header = Buffer.alloc(HEADER_BYTES);
  #headerFilled = 0;
  #kind: Kind = Kind.request;
  /** The message whose data are arriving. */
  #message: Message | undefined;
  #dataFilled = 0;

  constructor(
    maxData: number,
    deliver: (kind: Kind, message: Message) => void,
    allocate = (length: number): Buffer => Buffer.allocUnsafe(length),
  ) {
    this.#allocate = allocate;
    this.#maxData = maxData;
    this.#deliver = deliver;
  }

  get midMessage(): boolean {
    return this.#headerFilled > 0 || this.#message !== undefined;
  }

  /** Delivers each message that `chunk` completes, and then throws if a header is bad. */
  push(chunk: Buffer): void {
    let at = 0;
    while (at < chunk.length) {
      if (this.#message === undefined) at += this.#takeHeader(chunk, at);
      if (this.#message !== undefined) at += this.#takeData(this.#message, chunk, at);
    }
  }

  /** Moves a half-read message out of the buffer that `allocate` gave it. */
  relocate(): void {
    if (this.#message) this.#message = { ...this.#message, data: Buffer.from(this.#message.data) };
  }

  #takeHeader(chunk: Buffer, at: number): number {
    if (this.#headerFilled === 0 && chunk.length - at >= HEADER_BYTES) {
      this.#begin(chunk, at);
      return HEADER_BYTES;
    }
    const taken = chunk.copy(this.#header, this.#headerFilled, at);
    this.#headerFilled = (this.#headerFilled + taken) % HEADER_BYTES;
    if (this.#headerFilled === 0) this.#begin(this.#header, 0);
    else if (this.#headerFilled >= 4) checkMagic(this.#header, 0, this.#offset);
    return taken;
  }

  #begin(bytes: Buffer, at: number): void {
    this.#kind = checkHeader(bytes, at, this.#offset, this.#maxData);
    const length = wordAt(bytes, at + FIELD.length);
    this.#message = {
      function: wordAt(bytes, at + FIELD.function),
      parameter: wordAt(bytes, at + FIELD.parameter),
      status: wordAt(bytes, at + FIELD.status) | 0,
      data: length === 0 ? NO_DATA : this.#allocate(length),
    };
    this.#dataFilled = 0;
    this.#offset += HEADER_BYTES + length;
  }

  #takeData(message: Message, chunk: Buffer, at: number): number {
    const taken = chunk.copy(message.data, this.#dataFilled, at);
    this.#dataFilled += taken;
    if (this.#dataFilled === message.data.length) {
      this.#message = undefined;
      this.#deliver(this.#kind, message);
    }
    return taken;
  }
}
