import type { BlockSink, BlockSource } from './block-source.js';
import { copyBits, Marker, type MarkerHit } from './marker.js';
import { PIECE_BYTES, Window } from './window.js';

/** Markers tried within one failed block. It bounds the work on a stream of nothing but markers. */
const MOST_RETRIES = 8;

/**
 * Finds the blocks that follow sync markers.
 *
 * A marker that is where one is due may have some wrong bits. One that a search finds is believed if
 * it is exact, or else if its block passes a check; so a damaged first marker costs no frame.
 */
export class BlockFinder implements BlockSource {
  readonly #sink: BlockSink;
  readonly #marker: Marker;
  readonly #exactMarker: Marker;
  readonly #tolerance: number;
  /** The bits in a marker and its block. */
  readonly #span: number;
  readonly #window: Window;
  // Positions are in bits from the start of the input.
  #searchFrom = 0;
  /** Where the next marker is due, or -1 if the lock is lost. */
  #due = -1;
  #inverted = false;
  #lastBlockEnd = 0;
  #sawCutBlock = false;
  #retriesEnd = 0;
  #retries = 0;
  #ended = false;

  constructor(sink: BlockSink, marker: string, tolerance: number) {
    this.#sink = sink;
    this.#marker = new Marker(marker, tolerance);
    this.#exactMarker = new Marker(marker);
    this.#tolerance = tolerance;
    this.#span = this.#marker.bits + 8 * sink.block.length;
    this.#window = new Window((3 * this.#span) / 8);
  }

  get #firstBit(): number {
    return 8 * this.#window.start;
  }

  get #endBit(): number {
    return 8 * this.#window.end;
  }

  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      this.#window.add(chunk.subarray(at, at + PIECE_BYTES), Math.floor(this.#searchFrom / 8));
      while (this.#step(at + PIECE_BYTES >= chunk.length));
    }
  }

  end(): void {
    this.#ended = true;
    while (this.#step(true));
    this.#skipTo(this.#endBit);
  }

  /** Deals with one marker. False if more input is needed. */
  #step(isChunkDone: boolean): boolean {
    if (this.#due >= 0) {
      const isWhole = this.#due + this.#span <= this.#endBit;
      const wrongBits = this.#wrongBitsAt(this.#due, this.#inverted);
      if (wrongBits === undefined && !this.#ended) return false;
      if (wrongBits !== undefined && wrongBits <= this.#tolerance) {
        const hit = { bit: this.#due, inverted: this.#inverted, wrongBits };
        if (isWhole) return this.#tryBlock(hit, false, isChunkDone);
        if (!this.#ended) return false;
      }
      this.#due = -1;
    }
    const hit = this.#find(this.#marker, this.#searchFrom, this.#endBit);
    const searched = hit?.bit ?? this.#endBit - this.#marker.bits + 1;
    this.#searchFrom = Math.max(this.#searchFrom, searched);
    if (!hit || hit.bit + this.#span > this.#endBit) return false;
    return this.#tryBlock(hit, true, isChunkDone);
  }

  #tryBlock(hit: MarkerHit, searched: boolean, isChunkDone: boolean): boolean {
    const sink = this.#sink;
    const { bit, inverted, wrongBits } = hit;
    const end = bit + this.#span;
    const isDoubtful = searched && wrongBits > 0;
    if (!sink.hasCheck) {
      // Only the next marker can vouch for the block. A live stream's last one is not kept waiting.
      const next = this.#wrongBitsAt(end, inverted);
      const isPause = isChunkDone && end === this.#endBit;
      if (next === undefined && !this.#ended && (isDoubtful || !isPause)) return false;
      if (next === undefined || next > this.#tolerance) {
        if (isDoubtful) return this.#searchOnFrom(bit + 1);
        const reach = Math.min(end + this.#marker.bits - 1, this.#endBit);
        const inner = this.#find(this.#exactMarker, bit + this.#marker.bits, reach);
        if (inner && next === undefined && !this.#ended) return false;
        if (inner && end + 8 <= this.#endBit) {
          this.#sawCutBlock = true;
          return this.#searchOnFrom(inner.bit);
        }
      }
    }

    copyBits(this.#window.bytes, bit + this.#marker.bits - this.#firstBit, inverted, sink.block);
    const isSound = sink.examine();
    // If the receiver lost bits, the next marker begins inside this block.
    const mendableBits = 8 * sink.mendableBytes + this.#marker.bits;
    const resume = isSound ? Math.max(bit + 1, end - mendableBits) : this.#retryFrom(bit, end);
    if (isDoubtful && !isSound) return this.#searchOnFrom(resume);
    this.#skipTo(bit);
    this.#lastBlockEnd = this.#due = end;
    this.#searchFrom = sink.hasCheck ? resume : end - this.#marker.bits + 1;
    this.#inverted = inverted;
    sink.take({ bitOffset: bit, inverted, markerErrors: wrongBits, searched });
    return true;
  }

  #retryFrom(bit: number, end: number): number {
    if (bit >= this.#retriesEnd) {
      this.#retriesEnd = end;
      this.#retries = 0;
    }
    return ++this.#retries > MOST_RETRIES ? this.#retriesEnd : bit + 1;
  }

  #searchOnFrom(bit: number): true {
    this.#due = -1;
    this.#searchFrom = bit;
    return true;
  }

  #skipTo(bit: number): void {
    const bits = bit - this.#lastBlockEnd;
    if (bits > 0)
      this.#sink.skip(this.#lastBlockEnd, bits, bits >= this.#span || this.#sawCutBlock);
    this.#sawCutBlock = false;
  }

  #wrongBitsAt(bit: number, inverted: boolean): number | undefined {
    if (bit + this.#marker.bits > this.#endBit) return undefined;
    return this.#marker.wrongBits(this.#window.bytes, bit - this.#firstBit, inverted);
  }

  #find(marker: Marker, from: number, to: number): MarkerHit | undefined {
    const hit = marker.find(this.#window.bytes, from - this.#firstBit, to - this.#firstBit);
    return hit && { ...hit, bit: hit.bit + this.#firstBit };
  }
}
