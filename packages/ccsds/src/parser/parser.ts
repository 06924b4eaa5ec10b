import { counted } from '@glast/io';
import { CcsdsError, type Fault, type FramingFault, throwFault, wholeNumber } from '../fault.js';
import { type Packet, PacketCursor } from '../packet.js';
import { isBeyondDoubt } from '../resync/doubt.js';
import { History } from '../resync/history.js';
import type { Skip, Leg } from '../resync/path.js';
import { Search } from '../resync/search.js';
import { describeBreak, describeTail } from './describe.js';
import { Frames } from './frames.js';
import { type Framing, framingOf, MAX_WRAPPING_BYTES, type ParserOptions } from './options.js';
import { Routine } from './routine.js';
import { Window } from './window.js';

/**
 * Finds the packets in a stream of chunks, with the same result wherever the chunks are cut.
 *
 * Push a chunk, then call {@link PacketParser.next} until it gives `undefined`; the chunk's memory
 * is then yours again. After the last chunk call {@link PacketParser.end} and do the same.
 *
 * @group Reading without copies
 */
export class PacketParser {
  readonly #window = new Window();
  readonly #history = new History();
  readonly #framing: Framing;
  readonly #frames: Frames;
  readonly #packet: PacketCursor;
  readonly #routine: Routine;
  readonly #onFault: (fault: Fault) => void;
  readonly #resync: boolean;
  readonly #looksAhead: boolean;
  readonly #skipsZeros: boolean;
  readonly #fileHeaderBytes: number;
  /** The offset of the next frame. */
  #at = 0;
  /** The offset that the input must reach before it is worth looking again. */
  #wanted = 0;
  #search: Search | undefined;
  /** What the last search decided and is still to be read, last first. */
  #legs: Leg[] = [];
  #gap: (Skip & { readonly fault: FramingFault }) | undefined;
  /** The end of the last damage. */
  #resumedAt = -1;
  #stoppedAt: number | undefined;
  #fileHeader: Uint8Array | undefined;
  #skippedBytes = 0;
  #fillBytes = 0;
  /** The bytes of the inputs before this one, and how many of them were left unread. */
  readonly #earlier = { bytes: 0, unread: 0 };

  /** @throws {@link CcsdsError} `CCSDS_ARGUMENT` for a size out of range. */
  constructor(options: ParserOptions = {}) {
    const { fileHeaderBytes: headerBytes = 0, resync = false } = options;
    this.#fileHeaderBytes = wholeNumber('the file header size', headerBytes, 0, MAX_WRAPPING_BYTES);
    this.#framing = framingOf(options);
    this.#frames = new Frames(this.#window, this.#framing);
    this.#onFault = options.onFault ?? throwFault;
    this.#resync = resync;
    this.#skipsZeros = options.zeroFill === 'skip';
    this.#looksAhead = options.lookAhead ?? (resync || this.#skipsZeros);
    const { prefixBytes, suffixBytes } = this.#framing;
    this.#routine = new Routine(this.#history, prefixBytes + suffixBytes);
    this.#packet = new PacketCursor(this.#window.bytes, prefixBytes, suffixBytes);
  }

  /** The header of the input, once it has arrived. */
  get fileHeader(): Uint8Array | undefined {
    return this.#fileHeader;
  }

  /** How many packets have been delivered. */
  get packets(): number {
    return this.#packet.index + 1;
  }

  /** How many bytes have been pushed. */
  get inputBytes(): number {
    return this.#earlier.bytes + this.#window.total;
  }

  /** The damaged bytes that resynchronisation has passed over. */
  get skippedBytes(): number {
    return this.#skippedBytes;
  }

  /** The zeros passed over with `zeroFill: 'skip'`. */
  get fillBytes(): number {
    return this.#fillBytes;
  }

  /** The bytes left unread at the end: a cut-off packet, or all that followed a stop. */
  get trailingBytes(): number {
    return this.#earlier.unread + this.#window.total - (this.#stoppedAt ?? this.#window.total);
  }

  /** Whether a fault has ended the reading. Later chunks are only counted. */
  get stopped(): boolean {
    return this.#stoppedAt !== undefined;
  }

  /**
   * Whether the last packet lies in a chunk as it was pushed. Its bytes then stay as long as the
   * chunk does. Otherwise it lay across two chunks, and its copy lasts only until the next call.
   */
  get isInPlace(): boolean {
    return this.#window.isInPlace;
  }

  /** Gives the parser the next chunk. Leave the chunk as it is until `next` gives `undefined`. */
  push(chunk: Uint8Array): void {
    if (this.#window.closed) throw new CcsdsError('CCSDS_ARGUMENT', 'push() came after end()');
    this.#leaveRoutine();
    if (this.stopped) this.#window.total += chunk.length;
    else this.#window.push(chunk, this.#at);
  }

  /** Says that no more chunks will come. Call `next` for the packets still held. */
  end(): void {
    this.#window.closed = true;
  }

  /**
   * Starts on another input, such as the next file of a pass, once `end` has been called and all
   * packets are read. Offsets start again from 0. Indices and totals run on, and so does what the
   * parser has learnt of the packets.
   */
  nextInput(): void {
    this.#leaveRoutine();
    Object.assign(this.#earlier, { bytes: this.inputBytes, unread: this.trailingBytes });
    this.#window.reset();
    this.#at = this.#wanted = 0;
    this.#legs = [];
    this.#resumedAt = -1;
    this.#search = this.#gap = this.#stoppedAt = this.#fileHeader = undefined;
  }

  /** The next packet, valid until the next call; or `undefined` when more input is needed. */
  next(): Packet | undefined {
    const packet = this.#packet;
    return this.#routine.step(packet) || this.#stepWithCare() ? packet : undefined;
  }

  /**
   * Moves on by up to `most` packets that have the last one's APID, flags and size, and tells how
   * many it passed. They lie evenly spaced in its buffer, and the packet becomes the last of them.
   * This serves readers that work a column at a time. It may pass fewer than there are.
   */
  skipAlike(most: number): number {
    return this.#routine.skipAlike(this.#packet, most);
  }

  /** @internal */
  skipInOrder(counts: Int16Array): number {
    return this.#routine.skipInOrder(this.#packet, counts);
  }

  /** The packets that are ready, as copies that can be kept. */
  take(): Packet[] {
    return Array.from(this, (packet) => packet.copy());
  }

  /** Iterates over what {@link PacketParser.next} gives: one moving packet, so never spread it. */
  *[Symbol.iterator](): Generator<Packet, void> {
    for (let packet = this.next(); packet; packet = this.next()) yield packet;
  }

  #leaveRoutine(): void {
    if (!this.#routine.close(this.#packet)) return;
    this.#at = this.#packet.base + this.#routine.start - this.#framing.prefixBytes;
  }

  #stepWithCare(): boolean {
    const window = this.#window;
    const frames = this.#frames;
    this.#leaveRoutine();
    while (!this.stopped) {
      if (window.end >= this.#wanted || window.isFinal) {
        frames.wanted = 0;
        if (this.#fileHeader === undefined) this.#takeFileHeader();
        else if (this.#legs.length > 0) {
          if (this.#follow()) return this.#deliver();
        } else if (this.#search) this.#searchOn(this.#search);
        else if (frames.endsAt(this.#at) && !frames.wanted) {
          this.#closeGap();
          break;
        } else if (!frames.wanted && this.#examine()) return this.#deliver();
        if (!frames.wanted) continue;
        this.#wanted = frames.wanted;
      }
      if (!window.extend(this.#at, this.#wanted)) break;
    }
    return false;
  }

  #takeFileHeader(): void {
    const size = this.#fileHeaderBytes;
    if (this.#frames.reaches(size)) {
      this.#fileHeader = this.#window.bytes.slice(0, size);
      this.#at = size;
    } else if (!this.#frames.wanted) {
      const { length } = this.#window;
      const message = `the input ends ${counted(length, 'byte')} into its ${size}-byte header`;
      this.#stop({ kind: 'truncated', offset: 0, length, message });
    }
  }

  /** Whether a whole packet is at hand. If not, it waits, stops or starts a search. */
  #examine(): boolean {
    const frames = this.#frames;
    const at = this.#at;
    const isLegal = !this.#gap && frames.isLegal(at);
    const isWhole = isLegal && frames.reaches(frames.after(at));
    if (frames.wanted) return false;
    const isBelieved = isWhole && (!this.#looksAhead || isBeyondDoubt(frames, this.#history, at));
    if (isBelieved || frames.wanted) return !frames.wanted;
    if (isLegal ? this.#looksAhead : this.#resync || this.#skipsZeros) {
      this.#search = new Search(frames, this.#history, at, this.#gap);
    } else if (isLegal || !frames.hasHeader(at)) {
      this.#stop(describeTail(frames, at, this.#window.end - at));
    } else this.#stop(describeBreak(frames, at));
    return false;
  }

  #searchOn(search: Search): void {
    const legs = search.advance();
    if (!legs) return;
    this.#legs = legs;
    this.#search = undefined;
  }

  /** Takes the next leg, and tells whether it is a packet to deliver. */
  #follow(): boolean {
    const legs = this.#legs;
    if (!legs.at(-1)!.isPacket) this.#skip(legs.pop()!.end);
    else if (this.#gap) this.#closeGap();
    else {
      legs.length = this.#looksAhead ? legs.length - 1 : 0;
      this.#history.noteAdvance(this.#frames.word(this.#at));
      return true;
    }
    return false;
  }

  #deliver(): true {
    const frames = this.#frames;
    const window = this.#window;
    const at = this.#at;
    const packet = this.#packet;
    const { prefixBytes, marker, checks } = this.#framing;
    packet.buffer = window.bytes;
    packet.view = window.view;
    packet.base = window.base;
    // Offsets past 2 GiB are not small integers, and one such would slow every use of this field.
    packet.start = (at - window.base + prefixBytes) | 0;
    packet.length = frames.size(at);
    packet.word = frames.word(at);
    packet.index++;
    packet.failedCheck = frames.passesCheck(at) === false;
    // One packet after damage may be false, and would then vouch for its like in every payload.
    if (at !== this.#resumedAt || this.#history.knows(packet.word))
      this.#history.learn(packet.word, packet.length);
    this.#at = frames.after(at);
    if (!marker && !checks && this.#legs.length === 0) this.#routine.open(packet, window.length);
    if (packet.failedCheck) {
      const { apid, offset, length, sequenceCount } = packet;
      const message = `packet ${sequenceCount} of APID ${apid} fails its checksum`;
      this.#onFault({ kind: 'checksum', apid, offset, length, message });
    }
    return true;
  }

  /** Passes over the bytes up to `end`, or stops at them if they are damage and it may not. */
  #skip(end: number): void {
    const frames = this.#frames;
    const start = this.#at;
    const isTail = !frames.hasHeader(start) || (frames.isLegal(start) && frames.after(start) > end);
    const gap = (this.#gap ??= {
      start,
      zerosEnd: start,
      fault:
        isTail && frames.endsAt(end)
          ? describeTail(frames, start, end - start)
          : describeBreak(frames, start),
    });
    if (gap.zerosEnd === start) gap.zerosEnd = frames.endOfZeros(start, end);
    this.#at = end;
    if (this.#skipsZeros && gap.zerosEnd === end) return;
    if (this.#resync && gap.fault.kind !== 'truncated') return;
    if (!this.#skipsZeros || gap.fault.kind !== 'zero-fill') return this.#stop(gap.fault);
    this.#fillBytes += gap.zerosEnd - gap.start;
    const message = 'no packet follows the zero fill';
    this.#stop({ kind: 'out-of-step', offset: gap.zerosEnd, length: 0, message });
  }

  #closeGap(): void {
    if (!this.#gap) return;
    const { start, zerosEnd, fault } = this.#gap;
    const length = this.#at - start;
    const isZeros = zerosEnd === this.#at;
    this.#gap = undefined;
    if (isZeros && this.#skipsZeros) this.#fillBytes += length;
    else {
      const what = isZeros ? 'they are all zeros' : fault.message;
      const message = `skipped ${counted(length, 'byte')}, up to offset ${this.#at}: ${what}`;
      this.#skippedBytes += length;
      this.#resumedAt = this.#at;
      this.#onFault({ kind: 'skipped', offset: start, length, message });
    }
  }

  #stop(fault: FramingFault): void {
    this.#stoppedAt = fault.offset;
    this.#onFault(fault);
  }
}
