import { viewOf } from '@glast/io';
import { fromHex } from '../bytes.js';
import { blockLength, type Link } from '../link/settings.js';
import { randomiseInPlace } from './randomiser.js';
import { ReedSolomon } from './reed-solomon.js';

/** Gives a frame its check bytes, randomises it and puts the marker in front. */
export class BlockEncoder {
  readonly #link: Link;
  readonly #cadu: Uint8Array;
  readonly #block: Uint8Array;
  readonly #view: DataView;
  readonly #code: ReedSolomon | undefined;

  constructor(link: Link) {
    const marker = fromHex(link.marker ?? '');
    this.#link = link;
    this.#cadu = new Uint8Array(marker.length + blockLength(link) + link.padding);
    this.#cadu.set(marker);
    this.#block = this.#cadu.subarray(marker.length, marker.length + blockLength(link));
    this.#view = viewOf(this.#block);
    this.#code = link.reedSolomon ? new ReedSolomon(link.reedSolomon) : undefined;
  }

  /** The result is overwritten by the next call. */
  encode(frame: Uint8Array): Uint8Array {
    this.#block.set(frame);
    this.#code?.encodeInPlace(this.#block);
    if (this.#link.randomiser) randomiseInPlace(this.#view, this.#link.randomiser);
    return this.#cadu;
  }
}
