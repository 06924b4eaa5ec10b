import { LAT_HEADER_BYTES, LAT_MAX_PACKET_BYTES } from '@glast/ccsds';
import { counted, viewOf } from '@glast/io';
import {
  apidAt,
  type HeaderJudge,
  isOneBit,
  isUsualLength,
  PAD_UNIT,
  startsStandardDatagram,
  statedLength,
  timeAt,
} from './header.js';

const PRIMARY_HEADER_BYTES = 6;
const IDLE_APID = 0x7ff;
/** What a step gives when it needs more input. */
const WAIT = -1;

/** What a {@link PacketFinder} tells of. The bytes of a packet are valid only during the call. */
export interface FinderListener {
  packet(view: DataView, at: number, length: number, apid: number, offset: number): void;
  stray(offset: number, detail: string): void;
}

/**
 * Cuts one pass into science packets, and passes over packets of other kinds.
 *
 * A parser for any mission must weigh lengths and counts, which are what a bad pass gets wrong. A
 * science packet's header is unmistakable, so here no damage costs a packet that it did not touch.
 */
export class PacketFinder {
  /** The packets found, of any APID. */
  packets = 0;
  /** The APIDs of those that were passed over. */
  readonly otherApids: Set<number> = new Set();
  /** Whether the input starts as a science packet does, or has two in a row. */
  recognised = false;

  readonly #judge: HeaderJudge;
  readonly #listener: FinderListener;
  readonly #live: boolean;
  #window = new Uint8Array(0);
  #view = viewOf(this.#window);
  /** The offset of the window in the input. */
  #base = 0;
  #filled = 0;
  #at = 0;
  #ended = false;
  /** Where the stray bytes that are being passed over began. */
  #strayFrom: number | undefined;
  #strayIsCut = false;
  #lastApid: number | undefined;
  #lastTime = NaN;

  /** @param live - Whether a packet that ends with the input so far is taken without waiting for the next. */
  constructor(judge: HeaderJudge, live: boolean, listener: FinderListener) {
    this.#live = live;
    this.#judge = judge;
    this.#listener = listener;
  }

  get inputBytes(): number {
    return this.#base + this.#filled;
  }

  push(chunk: Uint8Array): void {
    const left = this.#window.subarray(this.#at, this.#filled);
    if (this.#filled + chunk.length > this.#window.length) {
      if (2 * left.length + chunk.length > this.#window.length) {
        this.#window = new Uint8Array(2 * (left.length + chunk.length));
        this.#view = viewOf(this.#window);
      }
      this.#window.set(left);
      this.#base += this.#at;
      this.#filled = left.length;
      this.#at = 0;
    }
    this.#window.set(chunk, this.#filled);
    this.#filled += chunk.length;
    if (this.#base === 0 && this.#filled >= 2) {
      this.recognised ||= this.#judge.hasScienceId(this.#view, 0);
    }
    this.#scan();
  }

  end(isCutOff: boolean): void {
    this.#ended = true;
    this.#scan();
    if (!isCutOff) this.#endStray();
  }

  #scan(): void {
    while (this.#at < this.#filled) {
      const next = this.#strayFrom === undefined ? this.#step(this.#at) : this.#skip(this.#at);
      if (next === WAIT) return;
      this.#at = next;
    }
  }

  #step(at: number): number {
    if (this.#lacks(at + 2 * LAT_HEADER_BYTES)) return WAIT;
    return this.#isScience(at) ? this.#takeScience(at) : this.#passOther(at);
  }

  /** A header that is one bit off the science APIDs may be another's, unless it fits what came before. */
  #isScience(at: number): boolean {
    const view = this.#view;
    if (this.#flawsAt(at) > 1) return false;
    if (this.#judge.hasScienceId(view, at) || timeAt(view, at) === this.#lastTime) return true;
    return startsStandardDatagram(view, at, this.#filled - at);
  }

  #takeScience(at: number): number {
    const view = this.#view;
    const length = this.#lengthOf(at);
    if (length === WAIT) return WAIT;
    if (length < LAT_HEADER_BYTES) return this.#beginStray(at);
    const time = timeAt(view, at);
    const stated = apidAt(view, at);
    const apid = this.#judge.hasScienceId(view, at) ? stated : (this.#lastApid ?? stated);
    this.#lastApid = apid;
    this.#lastTime = time;
    this.packets++;
    this.#listener.packet(view, at, length, apid, this.#base + at);
    return at + length;
  }

  /** The true length of the science packet at `at`, or 0 if it is cut short. */
  #lengthOf(at: number): number {
    const stated = statedLength(this.#view, at);
    const end = at + stated;
    const isLatest = this.#live && end === this.#filled;
    if (!isLatest && this.#lacks(end + LAT_HEADER_BYTES)) return WAIT;
    if (isUsualLength(stated) && (end === this.#filled || this.#flawsAt(end) <= 1)) {
      this.recognised ||= end < this.#filled;
      return this.#lengthBeforeSwallowed(at, stated);
    }
    const reach = Math.max(end, at + LAT_MAX_PACKET_BYTES);
    if (this.#lacks(reach + LAT_HEADER_BYTES)) return WAIT;
    const next = this.#nextHeader(at + 1, reach + 1);
    const found = next - at;
    const lengthFlipped = isUsualLength(found) && isOneBit((found - 7) ^ (stated - 7));
    if (lengthFlipped && !this.#leadsTo(end, next)) return found;
    return next < end ? 0 : stated;
  }

  /** A wrong bit can make a short packet reach exactly to a later one. */
  #lengthBeforeSwallowed(at: number, stated: number): number {
    for (let bit = 1 << (31 - Math.clz32(stated - 7)); bit >= PAD_UNIT; bit >>= 1) {
      const next = at + stated - bit;
      const swallows = (stated - 7) & bit && this.#flawsAt(next) === 0;
      if (!swallows) continue;
      // A swallowed packet may have a wrong length too, so two sound headers will also do.
      const after = next + statedLength(this.#view, next);
      const isFollowed = after < at + stated && this.#flawsAt(after) === 0;
      if (isFollowed || this.#leadsTo(next, at + stated)) return stated - bit;
    }
    return stated;
  }

  /** Whether packets of any kind lie end to end from `at` up to `end`. */
  #leadsTo(at: number, end: number): boolean {
    while (at < end && this.#mayStartPacket(at)) at += statedLength(this.#view, at);
    return at === end;
  }

  #passOther(at: number): number {
    const view = this.#view;
    if (!this.#mayStartPacket(at) || this.#judge.hasScienceId(view, at))
      return this.#beginStray(at);
    const end = at + statedLength(view, at);
    if (this.#lacks(end + LAT_HEADER_BYTES)) return WAIT;
    const isFollowed = end === this.#filled || this.#mayStartPacket(end) || this.#flawsAt(end) <= 1;
    if (!isFollowed || this.#nextHeader(at + 1, end) < end) return this.#beginStray(at);
    this.packets++;
    if (apidAt(view, at) !== IDLE_APID) this.otherApids.add(apidAt(view, at));
    return end;
  }

  /** Zero fill would read as packets of APID 0. */
  #mayStartPacket(at: number): boolean {
    if (at + PRIMARY_HEADER_BYTES > this.#filled) return false;
    return this.#window[at]! >> 5 === 0 && this.#view.getUint32(at) !== 0;
  }

  #beginStray(at: number): number {
    this.#strayFrom = this.#base + at;
    this.#strayIsCut = at + 2 <= this.#filled && this.#judge.hasScienceId(this.#view, at);
    return at + 1;
  }

  #skip(at: number): number {
    const limit = this.#ended ? this.#filled : this.#filled - LAT_HEADER_BYTES;
    if (at >= limit) return WAIT;
    const next = (this.#at = this.#nextHeader(at, limit));
    if (next < limit) this.#endStray();
    return next;
  }

  #endStray(): void {
    const from = this.#strayFrom;
    if (from === undefined) return;
    this.#strayFrom = undefined;
    const bytes = counted(this.#base + this.#at - from, 'byte');
    const what = this.#strayIsCut
      ? 'of a packet that is cut short or damaged'
      : 'that no packet holds';
    this.#listener.stray(from, `skipped ${bytes} ${what}.`);
  }

  /** The first flawless header from `at` on, or else `limit` or the end of the input. */
  #nextHeader(at: number, limit: number): number {
    const end = Math.min(limit, this.#filled);
    while (at < end && this.#flawsAt(at) !== 0) at++;
    return at;
  }

  #flawsAt(at: number): number {
    return at + LAT_HEADER_BYTES > this.#filled ? 2 : this.#judge.flaws(this.#view, at);
  }

  #lacks(end: number): boolean {
    return end > this.#filled && !this.#ended;
  }
}
