/**
 * What the code does to its variables and fields. All start as narrow constants, and the program is
 * compiled again until a pass learns nothing new.
 */
export class Facts {
  /** Whether this pass has changed something that earlier code may have relied on. */
  isStale = false;

  readonly #numbers = new Map<unknown, number>();
  readonly #bits = new Map<string, number>();
  readonly #variables = new Set<string>();

  /** A name for anything, which holds from pass to pass. */
  nameOf(thing: unknown): string {
    if (!this.#numbers.has(thing)) this.#numbers.set(thing, this.#numbers.size);
    return `#${this.#numbers.get(thing)}`;
  }

  /** The same for its shape. All instances of a class have one, and a plain object has its own. */
  shapeOf(thing: unknown): string {
    const prototype: unknown = Object.getPrototypeOf(thing);
    const isPlain = prototype === Object.prototype || prototype === Array.prototype;
    return this.nameOf(isPlain ? thing : prototype);
  }

  /** Notes that a slot holds a value of so many bits, and gives the most that it ever holds. */
  widen(slot: string, bits: number): number {
    const before = this.#bits.get(slot);
    if (before !== undefined && before >= bits) return before;
    this.isStale ||= before !== undefined;
    this.#bits.set(slot, bits);
    return bits;
  }

  /** Notes that a field cannot be folded into the code. */
  vary(slot: string): void {
    this.isStale ||= !this.#variables.has(slot);
    this.#variables.add(slot);
  }

  varies(slot: string): boolean {
    return this.#variables.has(slot);
  }
}
