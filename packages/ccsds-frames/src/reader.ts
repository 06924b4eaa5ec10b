import { counted } from '@glast/io';
import { ByteList } from './bytes.js';
import { BlockChecker, type BlockOutcome } from './coding/block-checker.js';
import { FrameError, refusingPromises } from './error.js';
import type { Fault, FaultKind } from './fault.js';
import { type Frame, frameOf } from './frames/frame.js';
import { describeForeign } from './frames/header.js';
import { resolveLink } from './link/resolve.js';
import type { Link, LinkSettings } from './link/settings.js';
import { Demultiplexer } from './packets/demultiplexer.js';
import { type FramedPacket, framedPacket } from './packets/extractor.js';
import type { LinkSummary } from './summary.js';
import { BlockCutter } from './sync/block-cutter.js';
import { BlockFinder } from './sync/block-finder.js';
import type { BlockPlace, BlockSink, BlockSource } from './sync/block-source.js';

/**
 * A block of the input, and what became of it. It is yours to keep.
 *
 * @group Reading
 */
export interface Block extends BlockPlace {
  /** A good frame, or the first check that it failed. */
  readonly outcome: BlockOutcome;
  /** The bytes mended in each Reed-Solomon codeword, or -1 for one that is past mending. */
  readonly corrections: readonly number[];
  /** The frame's bytes, derandomised and corrected. Trust them only if the outcome is good. */
  readonly bytes: Uint8Array;
  /** The fields of a good TM or AOS frame. */
  readonly frame: Frame | undefined;
}

/**
 * What a {@link LinkReader} tells as it reads. Each is called at once, and may not return a promise.
 *
 * @group Reading
 */
export interface ReaderCallbacks {
  /** Each place where data was lost. */
  readonly onFault?: (fault: Fault) => void;
  /** Each block, good or not. */
  readonly onBlock?: (block: Block) => void;
  /** Each packet, with its channel and its place. */
  readonly onPacket?: (packet: FramedPacket) => void;
}

/**
 * Reads a link of known settings from chunks that you push, in flat memory. Damage never throws: it
 * goes to `onFault`, and is counted in the summary.
 *
 * @group Reading
 */
export class LinkReader {
  /** The settings, with their defaults filled in. */
  readonly link: Link;
  readonly #callbacks: ReaderCallbacks;
  readonly #checker: BlockChecker;
  readonly #source: BlockSource;
  readonly #channels: Demultiplexer;
  readonly #output = new ByteList();
  readonly #outcomes = { uncorrectable: 0, badCrc: 0, foreign: 0, good: 0 };
  readonly #sync = { locks: 0, inverted: 0, damagedMarkers: 0 };
  readonly #tally = { skippedBits: 0, trailingBits: 0, framesCorrected: 0, symbolsCorrected: 0 };
  readonly #faults: Partial<Record<FaultKind, number>> = {};
  #outcome: BlockOutcome = 'good';
  #firstBitOffset: number | null = null;
  #bytes = 0;
  #ended = false;

  /** @throws {@link FrameError} as {@link resolveLink} does. */
  constructor(settings: LinkSettings, callbacks: ReaderCallbacks = {}) {
    const link = (this.link = resolveLink(settings));
    const onPacket = refusingPromises('onPacket', callbacks.onPacket);
    this.#callbacks = {
      onFault: refusingPromises('onFault', callbacks.onFault),
      onBlock: refusingPromises('onBlock', callbacks.onBlock),
    };
    this.#checker = new BlockChecker(link);
    this.#channels = new Demultiplexer(link, {
      packet: (bytes, start, end, channel, offset) => {
        this.#output.add(bytes, start, end);
        onPacket?.(framedPacket(bytes, start, end, channel, offset));
      },
      fault: (fault) => this.#report(fault),
    });
    const code = link.reedSolomon;
    const sink: BlockSink = {
      block: this.#checker.block,
      hasCheck: code !== null || link.fecf,
      mendableBytes: code ? code.errors * code.interleave : 0,
      examine: () => (this.#outcome = this.#checker.check()) === 'good',
      take: (place) => this.#take(place),
      skip: (bitOffset, bits, isLoss) => this.#skip(bitOffset, bits, isLoss),
    };
    this.#source =
      link.marker === null
        ? new BlockCutter(sink, link)
        : new BlockFinder(sink, link.marker, link.markerTolerance);
  }

  /** What has been read so far. */
  get summary(): LinkSummary {
    const { good, ...bad } = this.#outcomes;
    return {
      bytes: this.#bytes,
      blocks: good + bad.uncorrectable + bad.badCrc + bad.foreign,
      sync: { firstBitOffset: this.#firstBitOffset, ...this.#sync },
      ...this.#tally,
      ...bad,
      frames: good,
      ...this.#channels.summary(),
      faults: { ...this.#faults },
    };
  }

  /**
   * Reads a chunk, which may be cut anywhere and is not kept.
   *
   * @returns The packets that it completes, end to end, without the idle ones. They are yours.
   */
  push(chunk: Uint8Array): Uint8Array {
    if (this.#ended) throw new FrameError('FRAMES_ARGUMENT', 'push() was called after end().');
    this.#bytes += chunk.length;
    this.#source.push(chunk);
    return this.#output.take();
  }

  /** Ends the input and reports what it cuts off. Returns any last packets, as `push` does. */
  end(): Uint8Array {
    if (!this.#ended) {
      this.#ended = true;
      this.#source.end();
      this.#channels.end();
    }
    return this.#output.take();
  }

  #take({ bitOffset, inverted, markerErrors, searched }: BlockPlace): void {
    const { link } = this;
    const { frame: bytes, mended, corrections } = this.#checker;
    const outcome = this.#outcome;
    const offset = Math.floor(bitOffset / 8);
    this.#firstBitOffset ??= bitOffset;
    this.#tally.trailingBits = 0;
    this.#outcomes[outcome]++;
    if (searched) this.#sync.locks++;
    if (inverted) this.#sync.inverted++;
    if (markerErrors > 0) this.#sync.damagedMarkers++;
    if (outcome !== 'uncorrectable' && mended > 0) {
      this.#tally.framesCorrected++;
      this.#tally.symbolsCorrected += mended;
    }
    const type = outcome === 'good' ? link.type : null;
    if (this.#callbacks.onBlock) {
      const copy = bytes.slice();
      const frame = type ? frameOf(type, copy, link) : undefined;
      this.#callbacks.onBlock({
        bitOffset,
        inverted,
        markerErrors,
        searched,
        outcome,
        corrections: [...corrections],
        bytes: copy,
        frame,
      });
    }
    if (type) this.#channels.push(frameOf(type, bytes, link), offset);
    if (outcome === 'good') return;
    const why = {
      uncorrectable: 'it has more errors than the code can mend',
      badCrc: 'it fails its CRC',
      foreign: describeForeign(bytes, link),
    }[outcome];
    this.#channels.miss(1);
    this.#report({ kind: outcome, offset, message: `a frame is left out: ${why}` });
  }

  #skip(bitOffset: number, bits: number, isLoss: boolean): void {
    this.#tally.skippedBits += bits;
    this.#tally.trailingBits = bits;
    if (!isLoss) return;
    this.#channels.miss(Math.ceil(bits / 8 / this.#checker.block.length));
    const message = `no whole frame was found in ${counted(Math.ceil(bits / 8), 'byte')}`;
    this.#report({ kind: 'skipped', offset: Math.floor(bitOffset / 8), message });
  }

  #report(fault: Fault): void {
    this.#faults[fault.kind] = (this.#faults[fault.kind] ?? 0) + 1;
    this.#callbacks.onFault?.(fault);
  }
}
