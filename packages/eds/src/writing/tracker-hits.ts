import { MAX_CONTRIBUTION_WORDS, TOWERS } from '../format/layout.js';
import { LAST_STRIP, LAYER_ENDS } from '../format/tracker.js';
import { unwritable } from './fit.js';

/** More strips than this cannot fit a contribution. */
const TOWER_STRIPS = Math.floor((32 * MAX_CONTRIBUTION_WORDS) / 12);
const NONE = 0;

/** Collects strips in any order, and writes each tower's tracker block. */
export class TrackerHits {
  readonly #accepts = new Int32Array(3 * TOWERS);
  readonly #stripCounts = new Uint16Array(TOWERS);
  readonly #tots = new Uint8Array(TOWERS * LAYER_ENDS);
  // Each layer end is an ascending linked list. Its head is the node numbered 1 + its place.
  readonly #next = new Int32Array(1 + TOWERS * (LAYER_ENDS + TOWER_STRIPS));
  readonly #strips = new Uint16Array(this.#next.length);
  readonly #struck = new Uint16Array(LAYER_ENDS);
  #nodes = 0;

  clear(): void {
    this.#accepts.fill(0);
    this.#stripCounts.fill(0);
    this.#nodes = 1 + TOWERS * LAYER_ENDS;
  }

  add(tower: number, bit: number, strip: number, tot: number): void {
    const next = this.#next;
    const place = tower * LAYER_ENDS + bit;
    const accept = 3 * tower + (bit >> 5);
    let before = 1 + place;
    if (this.#accepts[accept]! << (bit & 31) >= 0) {
      this.#accepts[accept]! |= 1 << (31 - (bit & 31));
      this.#tots[place] = 0;
      next[before] = NONE;
    }
    if (tot > this.#tots[place]!) this.#tots[place] = tot;
    while (next[before] !== NONE && this.#strips[next[before]!]! <= strip) before = next[before]!;
    if (before !== 1 + place && this.#strips[before] === strip) return;
    if (this.#stripCounts[tower] === TOWER_STRIPS) {
      throw unwritable(`tower ${tower} has more strips than a contribution holds`);
    }
    this.#stripCounts[tower]!++;
    const node = this.#nodes++;
    this.#strips[node] = strip;
    next[node] = next[before]!;
    next[before] = node;
  }

  /** Writes a block at `start`, where there must be zeros, and returns the index after it. */
  write(tower: number, words: Uint32Array, start: number): number {
    if (this.#stripCounts[tower] === 0) return start + 3;
    const next = this.#next;
    let layerEnds = 0;
    for (let index = 0; index < 3; index++) {
      let accepts = (words[start + index] = this.#accepts[3 * tower + index]!);
      for (; accepts !== 0; accepts ^= 1 << (31 - Math.clz32(accepts))) {
        this.#struck[layerEnds++] = tower * LAYER_ENDS + 32 * index + Math.clz32(accepts);
      }
    }
    let bit = 32 * start + LAYER_ENDS;
    for (let index = 0; index < layerEnds; index++) {
      for (let node = next[1 + this.#struck[index]!]!; node !== NONE; bit += 12) {
        const strip = this.#strips[node]!;
        node = next[node]!;
        orBits(words, bit, (node === NONE ? strip | LAST_STRIP : strip) << 20);
      }
    }
    bit = (bit + 7) & -8;
    for (let index = 0; index < layerEnds; index++, bit += 8) {
      orBits(words, bit, this.#tots[this.#struck[index]!]! << 24);
    }
    return (bit + 31) >> 5;
  }
}

/** Puts a value that is aligned to the top of a word at a bit position. */
function orBits(words: Uint32Array, bit: number, value: number): void {
  words[bit >> 5]! |= value >>> (bit & 31);
  if ((bit & 31) > 20) words[(bit >> 5) + 1]! |= value << (32 - (bit & 31));
}
