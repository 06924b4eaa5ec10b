import { crc16 } from '@glast/ccsds';
import { viewOf } from '@glast/io';
import { correctHeader } from '../frames/header-check.js';
import { isOwn } from '../frames/header.js';
import { blockLength, type Link } from '../link/settings.js';
import { randomiseInPlace } from './randomiser.js';
import { ReedSolomon } from './reed-solomon.js';

/**
 * What became of a block: a good frame, or the first check that it failed.
 *
 * @group Reading
 */
export type BlockOutcome = 'good' | 'uncorrectable' | 'badCrc' | 'foreign';

/** Turns a block, as it was received, into a frame that can be trusted. */
export class BlockChecker {
  /** Where the block is to be put. */
  readonly block: Uint8Array;
  /** The part of it that is the frame. */
  readonly frame: Uint8Array;
  /** The last block's result for each codeword. */
  readonly corrections: number[] = [];
  /** The bytes changed in the last block, unless it was uncorrectable. */
  mended = 0;
  readonly #link: Link;
  readonly #view: DataView;
  readonly #code: ReedSolomon | undefined;

  constructor(link: Link) {
    this.#link = link;
    this.block = new Uint8Array(blockLength(link));
    this.frame = this.block.subarray(0, link.frameLength);
    this.#view = viewOf(this.block);
    this.#code = link.reedSolomon ? new ReedSolomon(link.reedSolomon) : undefined;
  }

  check(): BlockOutcome {
    const link = this.#link;
    if (link.randomiser) randomiseInPlace(this.#view, link.randomiser);
    this.mended = this.#code?.correctInPlace(this.block, this.corrections) ?? 0;
    if (this.mended < 0) return 'uncorrectable';
    if (link.headerCheck) {
      const changed = correctHeader(this.frame);
      if (changed < 0) return 'uncorrectable';
      this.mended += changed;
    }
    if (link.fecf && crc16(this.frame) !== 0) return 'badCrc';
    return isOwn(this.frame, link) ? 'good' : 'foreign';
  }
}
