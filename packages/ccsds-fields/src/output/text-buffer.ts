const HEX_DIGITS = new TextEncoder().encode('0123456789abcdef');
const [QUOTE, MINUS, ZERO] = [34, 45, 48];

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

  addNumber(value: number): void {
    if ((value | 0) !== value) return this.add(String(value));
    const bytes = this.#room(11);
    if (value < 0 || Object.is(value, -0)) bytes[this.length++] = MINUS;
    let rest = Math.abs(value);
    for (let power = 1; power === 1 || power <= rest; power *= 10) this.length++;
    let at = this.length;
    do bytes[--at] = ZERO + (rest % 10);
    while ((rest = (rest / 10) >>> 0) > 0);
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
