const IDENTITIES = 1 << 13;

/** What the packets read so far were like, by the first 16 bits of their header. */
export class History {
  readonly #shortest = new Int32Array(IDENTITIES);
  readonly #longest = new Int32Array(IDENTITIES);
  readonly #counts = new Int16Array(IDENTITIES);
  readonly #firstBytes = new Set<number>();

  get isEmpty(): boolean {
    return this.#firstBytes.size === 0;
  }

  learn(identity: number, size: number): void {
    this.#shortest[identity] = Math.min(this.#shortest[identity] || size, size);
    this.#longest[identity] = Math.max(this.#longest[identity]!, size);
    this.#firstBytes.add(identity >> 8);
  }

  noteCount(identity: number, count: number): void {
    this.#counts[identity] = count;
  }

  lastCount(identity: number): number {
    return this.#counts[identity]!;
  }

  has(identity: number): boolean {
    return identity < IDENTITIES && this.#longest[identity] !== 0;
  }

  /** Whether the identity has been seen with sizes on both sides of this one, or equal to it. */
  isFamiliar(identity: number, size: number): boolean {
    return (
      identity < IDENTITIES && size <= this.#longest[identity]! && size >= this.#shortest[identity]!
    );
  }

  longest(identity: number): number {
    return this.#longest[identity]!;
  }

  /** Whether a packet of the same type has been seen in this block of 256 APIDs. */
  hasNeighbour(identity: number): boolean {
    return this.#firstBytes.has(identity >> 8);
  }
}
