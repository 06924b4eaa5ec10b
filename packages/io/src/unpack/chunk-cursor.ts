import { joinBytes } from '../bytes.js';

/** What is wrong with packed data. Its message completes "the gzip data …". */
export class Flaw extends Error {}

const CUT_OFF = 'are cut off';

/**
 * The compressed bytes that a {@link Zlib} inflates.
 *
 * @group Opening packed data
 */
export interface DeflatedInput {
  /** The next unread bytes, at least one. It throws if the input has ended. */
  need(): Promise<Uint8Array>;
  /** Passes over bytes that `need` has shown. */
  advance(count: number): void;
  /** Throws the error for a stream that does not inflate. */
  refuse(reason: string): never;
}

/**
 * The two things that unpacking takes from a zlib: Node's, or pako in a browser.
 *
 * @group Opening packed data
 */
export interface Zlib {
  /** The CRC-32 of gzip, going on from `previous`. */
  crc32(bytes: Uint8Array, previous: number): number;
  /** Inflates one raw deflate stream, and leaves `input` just after it. */
  inflateRaw(input: DeflatedInput): AsyncIterable<Uint8Array>;
}

/** Reads a stream of chunks by the byte or by the chunk, and never further ahead than asked. */
export class ChunkCursor implements DeflatedInput {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #rest: Uint8Array = new Uint8Array(0);
  /** What ended the stream while looking ahead, held back until the bytes before it are read. */
  #failure: { readonly error: unknown } | undefined;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  /** The unread part of the current chunk, or of the next. Empty only at the end. */
  async peek(): Promise<Uint8Array> {
    while (this.#rest.length === 0) {
      if (this.#failure) throw this.#failure.error;
      const next = await this.#chunks.next();
      if (next.done) break;
      this.#rest = next.value;
    }
    return this.#rest;
  }

  async need(): Promise<Uint8Array> {
    const bytes = await this.peek();
    if (bytes.length === 0) throw new Flaw(CUT_OFF);
    return bytes;
  }

  advance(count: number): void {
    this.#rest = this.#rest.subarray(count);
  }

  refuse(reason: string): never {
    throw new Flaw(`are damaged (${reason})`);
  }

  /** The next `count` bytes, or fewer at the end, which stay unread. */
  async look(count: number): Promise<Uint8Array> {
    await this.peek();
    while (this.#rest.length < count && !this.#failure) {
      // The source may reuse the chunk once it is asked for the next.
      this.#rest = new Uint8Array(this.#rest);
      try {
        const next = await this.#chunks.next();
        if (next.done) break;
        this.#rest = joinBytes([this.#rest, next.value]);
      } catch (error) {
        this.#failure = { error };
      }
    }
    return this.#rest.subarray(0, count);
  }

  /** A copy of the next `count` bytes. */
  async take(count: number): Promise<Uint8Array> {
    const taken = new Uint8Array(await this.look(count));
    this.advance(count);
    if (taken.length < count) await this.need();
    return taken;
  }

  /** Moves to the first byte that `wanted` accepts. False if the stream ends first. */
  async seek(wanted: (byte: number) => boolean): Promise<boolean> {
    for (let bytes = await this.peek(); bytes.length > 0; bytes = await this.peek()) {
      const index = bytes.findIndex(wanted);
      this.advance(index < 0 ? bytes.length : index);
      if (index >= 0) return true;
    }
    return false;
  }

  /** All that is unread. */
  async *remainder(): AsyncGenerator<Uint8Array, void> {
    for (let bytes = await this.peek(); bytes.length > 0; bytes = await this.peek()) {
      this.advance(bytes.length);
      yield bytes;
    }
  }
}
