import { wordAt } from '../bytes.js';
import { FrameError } from '../error.js';
import { parseLinkSettings } from '../link/parse.js';
import { resolveCode } from '../link/resolve.js';
import type { ReedSolomonCode } from '../link/settings.js';
import { Divider } from './divider.js';
import { ERROR_DEGREES, ERROR_VALUES, findErrors, REMAINDER } from './error-finder.js';
import { BASES, type Basis } from './galois.js';

/**
 * A codeblock that was decoded.
 *
 * @group Single layers
 */
export interface DecodedBlock {
  /** The corrected frame, or `undefined` if any codeword is past mending. */
  readonly frame: Uint8Array | undefined;
  /** The bytes changed in each codeword, or -1 for one that is past mending. */
  readonly corrections: readonly number[];
}

/**
 * The Reed-Solomon codes of CCSDS 131.0. The virtual fill follows from the length of what is given.
 *
 * A pass does not prove the settings: a constant block is a codeblock, and at most interleaves so is
 * the short randomiser's sequence.
 *
 * @group Single layers
 */
export class ReedSolomon {
  /** The check bytes that follow a frame. */
  readonly checkBytes: number;
  readonly #errors: number;
  readonly #interleave: number;
  readonly #basis: Basis;
  readonly #divider: Divider;
  /** On a noisy link the quick test for a clean codeword would only be wasted. */
  #wasClean = true;

  /** The default is (255,223) in the dual basis, with no interleaving. */
  constructor(code: Partial<Omit<ReedSolomonCode, 'virtualFill'>> = {}) {
    const { reedSolomon } = parseLinkSettings({ reedSolomon: code });
    const { errors, interleave, basis } = resolveCode(reedSolomon ?? {});
    this.checkBytes = 2 * errors * interleave;
    this.#errors = errors;
    this.#interleave = interleave;
    this.#basis = BASES[basis];
    this.#divider = new Divider({ errors, basis });
  }

  /** The codeblock of a frame: a copy of it, and then its check bytes. */
  encode(frame: Uint8Array): Uint8Array {
    const block = new Uint8Array(frame.length + this.checkBytes);
    block.set(frame);
    this.encodeInPlace(block);
    return block;
  }

  /** Corrects a copy of a codeblock. */
  decode(block: Uint8Array): DecodedBlock {
    const copy = new Uint8Array(block);
    const corrections: number[] = [];
    const isMended = this.correctInPlace(copy, corrections) >= 0;
    return { frame: isMended ? copy.subarray(0, -this.checkBytes) : undefined, corrections };
  }

  /** Writes the check bytes at the end of a block, for the frame before them. */
  encodeInPlace(block: Uint8Array): void {
    const stride = this.#interleave;
    const count = this.#dataBytes(block);
    for (let word = 0; word < stride; word++) {
      this.#divider.divide(block, word, stride, count);
      for (let index = 0; index < 2 * this.#errors; index++) {
        block[word + (count + index) * stride] = this.#divider.byte(index);
      }
    }
  }

  /**
   * Corrects a block where it lies, and allocates nothing. A codeword past mending is not changed.
   *
   * @param corrections - Receives each codeword's result. Without it, the first failure ends the work.
   * @returns The bytes changed, or -1 if any codeword is past mending.
   */
  correctInPlace(block: Uint8Array, corrections?: number[]): number {
    const count = this.#dataBytes(block);
    let total = 0;
    for (let word = 0; word < this.#interleave; word++) {
      const changed = this.#correctWord(block, word, count);
      total = changed < 0 || total < 0 ? -1 : total + changed;
      if (corrections) corrections[word] = changed;
      else if (total < 0) break;
    }
    return total;
  }

  #correctWord(block: Uint8Array, start: number, count: number): number {
    const stride = this.#interleave;
    const errors = this.#errors;
    const checks = 2 * errors;
    const divider = this.#divider;
    if (this.#wasClean && divider.isClean(block, start, stride, count + checks)) return 0;
    divider.divide(block, start, stride, count);
    let difference = 0;
    for (let index = 0; index < checks; index += 4) {
      const received = wordAt(block, start + (count + index) * stride, stride);
      difference |= divider.remainder[index >> 2]! ^= received;
    }
    this.#wasClean = difference === 0;
    if (this.#wasClean) return 0;

    const { toLink, fromLink } = this.#basis;
    for (let degree = 0; degree < checks; degree++) {
      REMAINDER[degree] = fromLink[divider.byte(checks - 1 - degree)]!;
    }
    const found = findErrors(errors, count + checks);
    const last = start + (count + checks - 1) * stride;
    for (let index = 0; index < found; index++) {
      block[last - ERROR_DEGREES[index]! * stride]! ^= toLink[ERROR_VALUES[index]!]!;
    }
    return found;
  }

  /** The data bytes in each codeword of a block. */
  #dataBytes(block: Uint8Array): number {
    const frameLength = block.length - this.checkBytes;
    const count = frameLength / this.#interleave;
    const most = 255 - 2 * this.#errors;
    if (Number.isInteger(count) && count >= 1 && count <= most) return count;
    throw new FrameError(
      'FRAMES_ARGUMENT',
      `this code takes frames of 1 to ${most} times ${this.#interleave} bytes, not ${frameLength}.`,
    );
  }
}
