import type { Window } from '../layout/window.js';

/** Few enough packets to stay in the processor's cache while each column is read. */
const BLOCK_PACKETS = 1024;

/** The memory of a typed column, as integers of the same width, or two for each 64 bits. */
export type Lanes = Uint8Array | Uint16Array | Int32Array;

/** A window, and the lanes that it fills: `first`, and then every `stride`th. */
export interface Channel {
  readonly window: Window;
  readonly lanes: Lanes;
  readonly first: number;
  readonly stride: 1 | 2;
}

/**
 * Packets that wait to be read a column at a time. That keeps each loop as tight as one written for
 * the layout, with no code generated from a definition.
 */
export class Block {
  count = 0;
  /** The distance from each packet to the next, or 0 if it varies. */
  #step = 0;
  #view: DataView = new DataView(new ArrayBuffer(0));
  readonly #starts = new Uint32Array(BLOCK_PACKETS);
  readonly #words = new Int32Array(BLOCK_PACKETS);
  readonly #values = new Int32Array(BLOCK_PACKETS);

  /** Adds a packet, unless the block has to be read first. */
  tryAdd(view: DataView, start: number): boolean {
    if (this.count === 0) this.#view = view;
    else if (view !== this.#view || this.count === BLOCK_PACKETS) return false;
    else {
      const step = start - this.#starts[this.count - 1]!;
      this.#step = this.count === 1 || this.#step === step ? step : 0;
    }
    this.#starts[this.count++] = start;
    return true;
  }

  /** How many more packets fit. */
  get room(): number {
    return BLOCK_PACKETS - this.count;
  }

  /** Adds `count` packets that follow the last one, `step` bytes apart. */
  addEvenly(count: number, step: number): void {
    const starts = this.#starts;
    const from = this.count;
    this.#step = from === 1 || this.#step === step ? step : 0;
    this.count += count;
    for (let row = from, at = starts[from - 1]!; row < from + count; row++)
      starts[row] = at += step;
  }

  /** Fills the channels from `row` on, where they hold zeros, and empties the block. */
  read(channels: readonly Channel[], row: number): void {
    const { count } = this;
    const step = this.#step;
    const words = this.#words;
    const values = count === BLOCK_PACKETS ? this.#values : this.#values.subarray(0, count);
    let loaded: Window | undefined;
    let changing = 0;
    for (const { window, lanes, first, stride } of channels) {
      // The loops write one kind of array only, which keeps them fast. `set` narrows at no cost.
      const isDirect = stride === 1 && lanes instanceof Int32Array;
      const into = isDirect ? lanes : values;
      const at = isDirect ? row : 0;
      if (window.left === window.right && window.right === 32 - 8 * lanes.BYTES_PER_ELEMENT) {
        this.#load(window, step, into, at);
      } else {
        // Neighbouring bit fields often lie in the same word.
        if (loaded?.byte !== window.byte || loaded.isLittle !== window.isLittle) {
          this.#load((loaded = window), step, words, 0);
          changing = changingBits(words, count);
        }
        // Most flags and header fields stay as they are for many packets.
        if (cutOne(changing, window) === 0) {
          const value = cutOne(words[0]!, window);
          if (value !== 0) lanes.fill(value, row, row + count);
          continue;
        }
        cut(words, window, into, at, at + count);
      }
      if (stride === 2) interleave(values, lanes, 2 * row + first);
      else if (!isDirect) lanes.set(values, row);
    }
    this.count = 0;
  }

  #load({ byte, isLittle }: Window, step: number, into: Int32Array, at: number): void {
    const end = at + this.count;
    if (step > 0 && !isLittle) loadEvenly(this.#view, this.#starts[0]! + byte, step, into, at, end);
    else loadEach(this.#view, this.#starts, byte, isLittle, into, at, end);
  }
}

// These loops are unrolled, because the checks at the top of a loop cost as much as a load.

function loadEvenly(
  view: DataView,
  from: number,
  step: number,
  into: Int32Array,
  at: number,
  end: number,
): void {
  for (; at + 4 <= end; at += 4, from += step) {
    into[at] = view.getInt32(from);
    into[at + 1] = view.getInt32((from += step));
    into[at + 2] = view.getInt32((from += step));
    into[at + 3] = view.getInt32((from += step));
  }
  for (; at < end; at++, from += step) into[at] = view.getInt32(from);
}

function cut(
  words: Int32Array,
  { left, right, mask }: Window,
  into: Int32Array,
  at: number,
  end: number,
): void {
  let index = 0;
  for (; at + 4 <= end; at += 4, index += 4) {
    into[at] = ((words[index]! << left) >> right) & mask;
    into[at + 1] = ((words[index + 1]! << left) >> right) & mask;
    into[at + 2] = ((words[index + 2]! << left) >> right) & mask;
    into[at + 3] = ((words[index + 3]! << left) >> right) & mask;
  }
  for (; at < end; at++, index++) into[at] = ((words[index]! << left) >> right) & mask;
}

function loadEach(
  view: DataView,
  starts: Uint32Array,
  byte: number,
  isLittle: boolean,
  into: Int32Array,
  at: number,
  end: number,
): void {
  for (let index = 0; at < end; at++, index++)
    into[at] = view.getInt32(starts[index]! + byte, isLittle);
}

function cutOne(word: number, { left, right, mask }: Window): number {
  return ((word << left) >> right) & mask;
}

function changingBits(words: Int32Array, count: number): number {
  const first = words[0]!;
  let bits = 0;
  for (let index = 1; index < count; index++) bits |= words[index]! ^ first;
  return bits;
}

function interleave(words: Int32Array, lanes: Lanes, at: number): void {
  for (let index = 0; index < words.length; index++) lanes[at + 2 * index] = words[index]!;
}
