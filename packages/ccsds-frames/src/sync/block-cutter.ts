import { randomise } from '../coding/randomiser.js';
import {
  channelOf,
  countOf,
  countStep,
  type FrameType,
  HEADER_BYTES,
  IDLE_CHANNEL,
  isOwn,
} from '../frames/header.js';
import type { Link } from '../link/settings.js';
import type { BlockSink, BlockSource } from './block-source.js';
import { PIECE_BYTES, Window } from './window.js';

/** The headers in a row that show where the blocks begin after a slip. */
const RUN = 4;

/**
 * Cuts a stream with no markers into blocks, by their length. If bytes are lost or added, as where
 * recordings were joined, the headers of a known spacecraft show where the blocks begin again.
 */
export class BlockCutter implements BlockSource {
  readonly #sink: BlockSink;
  readonly #link: Link;
  readonly #spacing: number;
  readonly #window: Window;
  /** The type of the frames, if their headers can be told from other bytes. */
  readonly #type: FrameType | undefined;
  readonly #mask: Uint8Array;
  readonly #header = new Uint8Array(HEADER_BYTES);
  /** The position in the input of the next block. */
  #start: number;
  #ended = false;

  constructor(sink: BlockSink, link: Link) {
    this.#sink = sink;
    this.#link = link;
    this.#spacing = sink.block.length + link.padding;
    this.#window = new Window(RUN * this.#spacing + HEADER_BYTES);
    this.#type = link.spacecraftId === null ? undefined : (link.type ?? undefined);
    this.#mask = link.randomiser ? randomise(this.#header, link.randomiser) : this.#header.slice();
    this.#start = link.offset;
  }

  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      this.#window.add(chunk.subarray(at, at + PIECE_BYTES), this.#start);
      while (this.#step(at + PIECE_BYTES >= chunk.length));
    }
  }

  end(): void {
    this.#ended = true;
    while (this.#step(true));
    const left = this.#window.end - this.#start;
    if (left > 0) this.#sink.skip(8 * this.#start, 8 * left, false);
  }

  /** Deals with one block. False if more input is needed. */
  #step(isChunkDone: boolean): boolean {
    const sink = this.#sink;
    const start = this.#start;
    const next = start + this.#spacing;
    const { end } = this.#window;
    if (start + sink.block.length > end) return false;
    sink.block.set(this.#window.view(start, sink.block.length));
    const isSound = sink.examine();
    // A live stream's last block is not kept waiting for the next header.
    const isLast = next + HEADER_BYTES > end && (this.#ended || (isChunkDone && end <= next));
    if (this.#type && !(isSound && sink.hasCheck) && !isLast && !this.#isHeaderAt(next)) {
      if (start + RUN * this.#spacing + HEADER_BYTES > end && !this.#ended) return false;
      const slipped = this.#findRun(this.#type, start + 1, next);
      if (slipped !== undefined) {
        sink.skip(8 * start, 8 * (slipped - start), true);
        this.#start = slipped;
        return true;
      }
    }
    this.#start = next;
    sink.take({ bitOffset: 8 * start, inverted: false, markerErrors: 0, searched: false });
    return true;
  }

  /** The first position at which headers follow a block apart, with counts that step by one. */
  #findRun(type: FrameType, from: number, to: number): number | undefined {
    for (let start = from; start < to; start++) {
      const headers: Uint8Array[] = [];
      let at = start;
      for (; headers.length < RUN && this.#isHeaderAt(at); at += this.#spacing) {
        headers.push(this.#header.slice());
      }
      const isWhole = headers.length === RUN || at + HEADER_BYTES > this.#window.end;
      if (isWhole && areCounting(type, headers)) return start;
    }
    return undefined;
  }

  #isHeaderAt(position: number): boolean {
    const { bytes, start, end } = this.#window;
    if (position + HEADER_BYTES > end) return false;
    for (let at = 0; at < HEADER_BYTES; at++) {
      this.#header[at] = bytes[position - start + at]! ^ this.#mask[at]!;
    }
    return isOwn(this.#header, this.#link);
  }
}

function areCounting(type: FrameType, headers: readonly Uint8Array[]): boolean {
  const follows = (earlier: Uint8Array, later: Uint8Array): boolean => {
    if (type === 'tm' && earlier[2] === later[2]) return false;
    const channel = channelOf(type, later);
    const step = countStep(type, countOf(type, earlier), countOf(type, later));
    return channelOf(type, earlier) === channel && (step === 1 || channel === IDLE_CHANNEL);
  };
  return headers.some((later, at) => headers.slice(0, at).some((one) => follows(one, later)));
}
