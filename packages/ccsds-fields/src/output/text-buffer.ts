const HEX_DIGITS = new TextEncoder().encode('0123456789abcdef');
const [QUOTE, MINUS, POINT, ZERO] = [34, 45, 46, 48];

/** Builds text as UTF-8 in a reused buffer, which is several times faster than joining strings. */
export class TextBuffer {
  length = 0;
  #bytes = new Uint8Array(1 << 16);
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  /** Prepares a text that will be added often. */
  prepare(text: string): Uint8Array {
    return this.#encoder.encode(text);
  }

  addPrepared(text: Uint8Array): void {
    const bytes = this.#room(text.length);
    let at = this.length;
    for (let index = 0; index < text.length; index++) bytes[at++] = text[index]!;
    this.length = at;
  }

  add(text: string): void {
    const bytes = this.#room(3 * text.length);
    let at = this.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) {
        this.length += this.#encoder.encodeInto(text, bytes.subarray(this.length)).written;
        return;
      }
      bytes[at++] = code;
    }
    this.length = at;
  }

  /**
   * Adds what `String` would give, but so that a reader with integers of its own, such as Python,
   * keeps the sign of zero and does not take a large float's rounded digits for exact ones.
   */
  addNumber(value: number): void {
    if (Object.is(value, -0)) return this.add('-0.0');
    const size = Math.abs(value);
    if (size > Number.MAX_SAFE_INTEGER) return this.add(value.toExponential());
    const whole = size >>> 0;
    let fraction = size - whole;
    let digits = 1;
    for (let power = 10; power <= whole; power *= 10) digits++;
    // A fraction of n bits has n decimals, and up to 15 digits in all are the shortest form.
    const isShort =
      fraction === 0 || (fraction < 1 && Number.isInteger(fraction * (1 << (15 - digits))));
    // `String` keeps its results in a cache, from which they leave only at a full collection.
    if (!isShort) return this.add(Number.isFinite(value) ? JSON.stringify(value) : String(value));
    const bytes = this.#room(17);
    let at = this.length;
    if (value < 0) bytes[at++] = MINUS;
    for (let place = digits - 1, rest = whole; place >= 0; place--, rest = (rest / 10) >>> 0) {
      bytes[at + place] = ZERO + (rest % 10);
    }
    at += digits;
    if (fraction > 0) bytes[at++] = POINT;
    for (; fraction > 0; fraction -= fraction | 0) bytes[at++] = ZERO + ((fraction *= 10) | 0);
    this.length = at;
  }

  addHex(data: Uint8Array): void {
    const bytes = this.#room(2 * data.length);
    let at = this.length;
    for (let index = 0; index < data.length; index++) {
      bytes[at++] = HEX_DIGITS[data[index]! >> 4]!;
      bytes[at++] = HEX_DIGITS[data[index]! & 15]!;
    }
    this.length = at;
  }

  /** Doubles each quotation mark after `start`, as a CSV cell needs. */
  doubleQuotesFrom(start: number): void {
    const tail = this.#bytes.subarray(start, this.length);
    if (!tail.includes(QUOTE)) return;
    this.length = start;
    this.add(this.#decoder.decode(tail).replaceAll('"', '""'));
  }

  /** Gives the text and empties the buffer. */
  take(): string {
    const text = this.#decoder.decode(this.#bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  #room(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) {
      const grown = new Uint8Array(2 * (this.length + count));
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    return this.#bytes;
  }
}
