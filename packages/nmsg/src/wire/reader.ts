import { checkHeader, checkMagic, FIELD, HEADER_BYTES, Kind, wordAt } from './header.js';
import { type Message, NO_DATA } from './message.js';

/** After a message of such a length, the next is read straight into the memory that it keeps. */
const SHORTEST_LANDING = 16 * 1024;
const LONGEST_LANDING = 256 * 1024;

/** Cuts a byte stream into messages. A chunk may be reused, unless it came from `landing`. */
export class FrameReader {
  readonly #maxData: number;
  readonly #deliver: (kind: Kind, message: Message) => void;
  readonly #offer: ((length: number) => Buffer | undefined) | undefined;
  /** Where the current message starts in the stream. */
  #offset = 0;
  readonly #header = Buffer.alloc(HEADER_BYTES);
  #headerFilled = 0;
  #kind: Kind = Kind.request;
  /** The message whose data are arriving. */
  #message: Message | undefined;
  #dataFilled = 0;
  /** The length of the last message, if its data needed fresh memory. */
  #freshLength = 0;
  #landing: Buffer | undefined;

  /** `offer` may supply the memory for a message's data. */
  constructor(
    maxData: number,
    deliver: (kind: Kind, message: Message) => void,
    offer?: (length: number) => Buffer | undefined,
  ) {
    this.#offer = offer;
    this.#maxData = maxData;
    this.#deliver = deliver;
  }

  get midMessage(): boolean {
    return this.#headerFilled > 0 || this.#message !== undefined;
  }

  /** Whether a sound header has come, and not yet all of its data. */
  get midData(): boolean {
    return this.#message !== undefined;
  }

  /**
   * Fresh memory for the next read, on the guess that a large message is followed by its like. The
   * kernel fills cold memory faster than a copy here does.
   */
  readonly landing = (): Buffer | undefined => {
    const length = this.#freshLength;
    if (length < SHORTEST_LANDING || length > LONGEST_LANDING || this.midMessage) return undefined;
    // A read that fills its buffer is followed by another, which the spare byte saves.
    return (this.#landing ??= Buffer.allocUnsafeSlow(HEADER_BYTES + length + 1));
  };

  /** Delivers each message that `chunk` completes, and then throws if a header is bad. */
  push(chunk: Buffer): void {
    let at = 0;
    while (at < chunk.length) {
      if (this.#message === undefined) at += this.#takeHeader(chunk, at);
      if (this.#message !== undefined) at += this.#takeData(this.#message, chunk, at);
    }
  }

  /** Moves a half-read message out of the buffer that `offer` gave it. */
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
    const offered = length === 0 ? NO_DATA : this.#offer?.(length);
    this.#message = {
      function: wordAt(bytes, at + FIELD.function),
      parameter: wordAt(bytes, at + FIELD.parameter),
      status: wordAt(bytes, at + FIELD.status) | 0,
      data: offered ?? this.#landed(bytes, length) ?? Buffer.allocUnsafe(length),
    };
    this.#freshLength = offered ? 0 : length;
    this.#landing = undefined;
    this.#dataFilled = 0;
    this.#offset += HEADER_BYTES + length;
  }

  /** The place of a message's data in the landing, if it was read there and fills most of it. */
  #landed(chunk: Buffer, length: number): Buffer | undefined {
    const landing = this.#landing;
    if (landing === undefined || chunk.buffer !== landing.buffer) return undefined;
    const end = HEADER_BYTES + length;
    const fits = end <= landing.length && 2 * end > landing.length;
    return fits ? landing.subarray(HEADER_BYTES, end) : undefined;
  }

  #takeData(message: Message, chunk: Buffer, at: number): number {
    // Data that have landed are copied onto themselves, which costs nothing.
    const taken = chunk.copy(message.data, this.#dataFilled, at);
    this.#dataFilled += taken;
    if (this.#dataFilled === message.data.length) {
      this.#message = undefined;
      this.#deliver(this.#kind, message);
    }
    return taken;
  }
}
