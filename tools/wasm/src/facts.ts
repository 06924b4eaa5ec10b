import { Refusal } from './values.js';

/**
 * What the code does to its variables and fields. All start as narrow constants, and the program is
 * compiled again until a pass learns nothing new.
 */
export class Facts {
  /** Whether this pass has changed something that earlier code may have relied on. */
  isStale = false;

  readonly #numbers = new Map<unknown, number>();
  readonly #bits = new Map<string, number>();
  readonly #kinds = new Map<string, string>();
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

  /** Refuses a slot that holds things of two kinds, because code is compiled for only one. */
  keepKind(slot: string, thing: unknown): void {
    const kind = this.#kindOf(thing);
    if ((this.#kinds.get(slot) ?? kind) !== kind) {
      throw new Refusal('a field must always hold a number, or always an object of one class');
    }
    this.#kinds.set(slot, kind);
  }

  /** Notes that a field cannot be folded into the code. */
  vary(slot: string): void {
    this.isStale ||= !this.#variables.has(slot);
    this.#variables.add(slot);
  }

  varies(slot: string): boolean {
    return this.#variables.has(slot);
  }

  #kindOf(thing: unknown): string {
    if (typeof thing === 'number' || typeof thing === 'boolean') return 'number';
    if (typeof thing !== 'object' || thing === null) {
      throw new Refusal(
        `a field that changes cannot hold ${thing === null ? 'null' : typeof thing}`,
      );
    }
    const size = ArrayBuffer.isView(thing) ? thing.byteLength : Object.keys(thing).join();
    return `${this.shapeOf(thing)} ${size}`;
  }
}
