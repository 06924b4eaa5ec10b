/** Bytes gathered piece by piece in a buffer that grows. */
export class ByteList {
  buffer: Uint8Array = new Uint8Array(256);
  length = 0;

  add(source: Uint8Array, start = 0, end: number = source.length): void {
    const at = this.#grow(end - start);
    const { buffer } = this;
    // For a few bytes, making a view costs more than the copy.
    if (end - start > 24) buffer.set(source.subarray(start, end), at);
    else for (let from = start, to = at; from < end;) buffer[to++] = source[from++]!;
  }

  /** Empties the list, and gives its bytes in an array of their own. */
  take(): Uint8Array {
    const bytes = this.buffer.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  #grow(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(this.length, 2 * this.buffer.length));
      larger.set(this.buffer.subarray(0, at));
      this.buffer = larger;
    }
    return at;
  }
}

/** Whether every byte from `start` to `end` is `value`. */
export function isAll(bytes: Uint8Array, start: number, end: number, value: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] !== value) return false;
  return true;
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function fromHex(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

export function countOnes(byte: number): number {
  const pairs = byte - ((byte >> 1) & 0x55);
  const halves = (pairs & 0x33) + ((pairs >> 2) & 0x33);
  return (halves + (halves >> 4)) & 0x0f;
}

/** Four bytes that lie `stride` apart, highest first. */
export function wordAt(bytes: Uint8Array, at: number, stride: number): number {
  const high = (bytes[at]! << 24) | (bytes[at + stride]! << 16);
  return high | (bytes[at + 2 * stride]! << 8) | bytes[at + 3 * stride]!;
}
