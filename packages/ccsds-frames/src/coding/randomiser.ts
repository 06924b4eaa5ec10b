import { viewOf } from '@glast/io';
import { FrameError } from '../error.js';
import type { Randomiser } from '../link/settings.js';

/** A shift register: its first bits, and which of them, counted from 0, add up to the next. */
export interface Register {
  readonly seed: string;
  readonly taps: readonly number[];
}

export const REGISTERS: Record<Randomiser, Register> = {
  255: { seed: '11111111', taps: [0, 3, 5, 7] },
  131_071: { seed: '00011100011100011', taps: [0, 14] },
};

/** The bytes that a shift register gives, without end. */
export function* registerBytes({ seed, taps }: Register): Generator<number, never> {
  // The next bit to leave is the lowest.
  let state = [...seed].reduce((bits, bit, at) => bits | (Number(bit) << at), 0);
  for (;;) {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) {
      byte = (byte << 1) | (state & 1);
      let next = 0;
      for (const tap of taps) next ^= state >>> tap;
      state = (state >>> 1) | ((next & 1) << (seed.length - 1));
    }
    yield byte;
  }
}

const sequences = new Map<Randomiser, DataView>();

function sequenceOf(randomiser: Randomiser, length: number): DataView {
  const known = sequences.get(randomiser);
  if (known && known.byteLength >= length) return known;
  if (!(randomiser in REGISTERS)) {
    throw new FrameError('FRAMES_SETTINGS', `a randomiser is 255 or 131071, not ${randomiser}.`);
  }
  const source = registerBytes(REGISTERS[randomiser]);
  const sequence = viewOf(Uint8Array.from({ length: 2 * length }, () => source.next().value));
  sequences.set(randomiser, sequence);
  return sequence;
}

/** Adds a randomiser's sequence to the bytes of a view. */
export function randomiseInPlace(block: DataView, randomiser: Randomiser): void {
  const length = block.byteLength;
  const sequence = sequenceOf(randomiser, length);
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    block.setInt32(at, block.getInt32(at, true) ^ sequence.getInt32(at, true), true);
  }
  for (; at < length; at++) block.setUint8(at, block.getUint8(at) ^ sequence.getUint8(at));
}

/**
 * A copy of a block with a randomiser's sequence added. Doing it again undoes it.
 *
 * @group Single layers
 */
export function randomise(block: Uint8Array, randomiser: Randomiser = 255): Uint8Array {
  const copy = new Uint8Array(block);
  randomiseInPlace(viewOf(copy), randomiser);
  return copy;
}
