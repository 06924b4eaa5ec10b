import {
  CcsdsError,
  counted,
  type Fault,
  type FramingFault,
  throwFault,
  wholeNumber,
} from '../fault.js';
import { type Packet, PacketCursor } from '../packet.js';
import { describeBreak, describeTail } from './describe.js';
import { Frames } from './frames.js';
import { History } from './history.js';
import { Judge } from './judge.js';
import { type Framing, framingOf, MAX_WRAPPING_BYTES, type ParserOptions } from './options.js';
import { Routine } from './routine.js';
import { Search } from './search.js';
import { Window } from './window.js';

/**
 * Finds the packets in a stream of chunks, with the same result wherever the chunks are cut.
 *
 * Push a chunk, then call {@link PacketParser.next} until it gives `undefined`; the chunk's memory
 * is then yours again. After the last chunk call {@link PacketParser.end} and do the same.
 */
export class PacketParser {
  readonly #window = new Window();
  readonly #history = new History();
  readonly #framing: Framing;
  readonly #frames: Frames;
  readonly #judge: Judge | undefined;
  readonly #packet: PacketCursor;
  readonly #routine: Routine;
  readonly #onFault: (fault: Fault) => void;
  readonly #resync: boolean;
  readonly #skipsZeros: boolean;
  readonly #fileHeaderBytes: number;
  /** The index in the window of the next frame. */
  #at = 0;
  /** The offset that the input must reach before it is worth looking again. */
  #wanted = 0;
  #search: Search | undefined;
  /** The offset of a frame that a search has settled on. */
  #found = -1;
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
    const looksAhead = options.lookAhead ?? (resync || this.#skipsZeros);
    this.#judge = looksAhead ? new Judge(this.#frames, this.#history) : undefined;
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
    const offset = this.#window.base + this.#at;
    if (this.stopped) this.#window.total += chunk.length;
    else this.#window.push(chunk, offset);
    this.#at = offset - this.#window.base;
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
    this.#found = -1;
    this.#search = this.#stoppedAt = this.#fileHeader = undefined;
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

  /** Iterates over what {@link PacketParser.next} gives. */
  *[Symbol.iterator](): Generator<Packet, void> {
    for (let packet = this.next(); packet; packet = this.next()) yield packet;
  }

  #leaveRoutine(): void {
    if (this.#routine.close(this.#packet))
      this.#at = this.#routine.start - this.#framing.prefixBytes;
  }

  #stepWithCare(): boolean {
    const window = this.#window;
    const frames = this.#frames;
    this.#leaveRoutine();
    while (!this.stopped) {
      if (window.base + window.length >= this.#wanted || window.isFinal) {
        frames.wanted = 0;
        if (this.#fileHeader === undefined) this.#takeFileHeader();
        else if (this.#search) this.#searchOn(this.#search);
        else if (frames.endsAt(this.#at) && !frames.wanted) break;
        else if (!frames.wanted && this.#examine()) return this.#deliver();
        if (!frames.wanted) continue;
        this.#wanted = window.base + frames.wanted;
      }
      const offset = window.base + this.#at;
      const grew = window.extend(offset, this.#wanted);
      this.#at = offset - window.base;
      if (!grew) break;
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
    const offset = this.#window.base + at;
    const isLegal = frames.isLegal(at);
    const isWhole = isLegal && frames.reaches(frames.after(at));
    if (frames.wanted) return false;
    const isBelieved = isLegal && (offset === this.#found || (this.#judge?.believes(at) ?? true));
    if (frames.wanted) return false;
    if (isBelieved && isWhole) return true;
    if (isBelieved || !frames.hasHeader(at)) {
      if (this.#skipsZeros && this.#window.bytes.subarray(at, this.#window.length).every(isZero)) {
        this.#fillBytes += this.#window.length - at;
        this.#at = this.#window.length;
      } else this.#stop(describeTail(frames, at, offset, this.#window.length - at));
      return false;
    }
    const fault = describeBreak(frames, at, offset);
    if (this.#resync || this.#skipsZeros) {
      this.#search = new Search(this.#window, frames, this.#history, fault);
    } else this.#stop(fault);
    return false;
  }

  #deliver(): true {
    const frames = this.#frames;
    const at = this.#at;
    const packet = this.#packet;
    const { prefixBytes, marker, checks } = this.#framing;
    this.#history.learn(frames.shape(at), frames.size(at));
    packet.buffer = this.#window.bytes;
    packet.view = this.#window.view;
    packet.base = this.#window.base;
    packet.start = at + prefixBytes;
    packet.length = frames.size(at);
    packet.word = packet.view.getInt32(packet.start);
    this.#history.noteCount(packet.word);
    packet.index++;
    packet.failedCheck = frames.passesCheck(at) === false;
    this.#at = frames.after(at);
    if (!marker && !checks) this.#routine.open(packet, this.#window.length);
    if (packet.failedCheck) {
      const { apid, offset, length, sequenceCount } = packet;
      const message = `packet ${sequenceCount} of APID ${apid} fails its checksum`;
      this.#onFault({ kind: 'checksum', apid, offset, length, message });
    }
    return true;
  }

  #searchOn(search: Search): void {
    const found = search.advance();
    this.#at = (found ?? search.oldestNeeded) - this.#window.base;
    if (found === undefined) return;
    this.#found = found;
    this.#search = undefined;
    this.#endSearch(search, found);
  }

  #endSearch({ fault, zerosEnd }: Search, to: number): void {
    const from = fault.offset;
    const length = to - from;
    if (zerosEnd >= to && this.#skipsZeros) this.#fillBytes += length;
    else if (this.#resync) {
      const what = zerosEnd >= to ? 'they are all zeros' : fault.message;
      const message = `skipped ${counted(length, 'byte')}, up to offset ${to}: ${what}`;
      this.#skippedBytes += length;
      this.#onFault({ kind: 'skipped', offset: from, length, message });
    } else if (fault.kind === 'zero-fill') {
      this.#fillBytes += zerosEnd - from;
      const message = 'no packet follows the zero fill';
      this.#stop({ kind: 'out-of-step', offset: zerosEnd, length: 0, message });
    } else this.#stop(fault);
  }

  #stop(fault: FramingFault): void {
    this.#stoppedAt = fault.offset;
    this.#onFault(fault);
  }
}

function isZero(byte: number): boolean {
  return byte === 0;
}
