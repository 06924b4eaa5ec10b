import { crc16 } from '@glast/ccsds';
import { viewOf } from '@glast/io';
import { FrameError } from '../error.js';
import { hasOcf, type Link } from '../link/settings.js';
import { encodeClcw } from './clcw.js';
import { headerCheckOf } from './header-check.js';
import { COUNT_RANGE, type FrameType, HEADER_BYTES, IDLE_CHANNEL } from './header.js';

/**
 * The parts of a frame that are the sender's own.
 *
 * @group Writing
 */
export interface FrameFields {
  /** AOS: as many bytes as the link's insert zone. Default zeros. */
  readonly insertZone?: Uint8Array;
  /** TM: the secondary header after its first byte, which is written for you. Default zeros. */
  readonly secondaryHeader?: Uint8Array;
  /** The operational control field. Default: a CLCW with nothing to report. */
  readonly ocf?: number;
  /** AOS: whether the frame is played back from a recorder. Default false. */
  readonly replay?: boolean;
}

/**
 * How a {@link LinkWriter} fills in its frames.
 *
 * @group Writing
 */
export interface WriterOptions {
  /** Each channel's first frame count. Default 0. */
  readonly firstCount?: number;
  /** Gives the sender's own parts of each frame, as it is finished. */
  readonly fields?: (virtualChannel: number, count: number) => FrameFields;
}

const PLAIN_CLCW = encodeClcw();

/** Puts the header and the trailer round a data field, and counts the frames. */
export class FrameBuilder {
  readonly #type: FrameType;
  readonly #link: Link;
  readonly #options: WriterOptions;
  readonly #frame: Uint8Array;
  readonly #view: DataView;
  readonly #counts: number[];
  #masterCount = 0;

  constructor(type: FrameType, link: Link, options: WriterOptions) {
    this.#type = type;
    this.#link = link;
    this.#options = options;
    this.#frame = new Uint8Array(link.frameLength);
    this.#view = viewOf(this.#frame);
    this.#counts = new Array<number>(IDLE_CHANNEL + 1).fill(options.firstCount ?? 0);
  }

  /** The bytes of data in a frame of a channel. */
  room(channel: number): number {
    const link = this.#link;
    const trailer = link.securityTrailer + (hasOcf(link, channel) ? 4 : 0) + (link.fecf ? 2 : 0);
    return link.frameLength - this.#dataStart(channel) - trailer;
  }

  /**
   * The next frame of a channel, which the next call overwrites.
   *
   * @param pointer - To the first header, or the last bit. A private channel has no use for it.
   */
  build(channel: number, data: Uint8Array, pointer: number): Uint8Array {
    const link = this.#link;
    const frame = this.#frame.fill(0);
    const count = this.#counts[channel]!;
    this.#counts[channel] = (count + 1) % COUNT_RANGE[this.#type];
    const fields = this.#options.fields?.(channel, count) ?? {};
    if (fields instanceof Promise) {
      throw new FrameError('FRAMES_ARGUMENT', 'fields returned a promise. Make it synchronous.');
    }
    if (this.#type === 'tm') this.#writeTmHeader(channel, count, pointer, fields);
    else this.#writeAosHeader(channel, count, pointer, fields);
    frame.set(data, this.#dataStart(channel));
    const end = link.frameLength - (link.fecf ? 2 : 0);
    if (hasOcf(link, channel)) this.#view.setUint32(end - 4, fields.ocf ?? PLAIN_CLCW);
    if (link.fecf) this.#view.setUint16(end, crc16(frame, 0, end));
    return frame;
  }

  #writeTmHeader(channel: number, count: number, pointer: number, fields: FrameFields): void {
    const link = this.#link;
    const view = this.#view;
    const { secondaryHeader } = link;
    const status = link.privateChannels.includes(channel) ? 0x4000 : 0x1800 | pointer;
    const id = link.spacecraftId ?? 0;
    view.setUint16(0, (id << 4) | (channel << 1) | Number(hasOcf(link, channel)));
    view.setUint8(2, this.#masterCount);
    this.#masterCount = (this.#masterCount + 1) % COUNT_RANGE.tm;
    view.setUint8(3, count);
    view.setUint16(4, (secondaryHeader > 0 ? 0x8000 : 0) | status);
    if (secondaryHeader > 0) view.setUint8(HEADER_BYTES, secondaryHeader - 1);
    this.#place(fields, 'secondaryHeader', HEADER_BYTES + 1, Math.max(0, secondaryHeader - 1));
  }

  #writeAosHeader(channel: number, count: number, pointer: number, fields: FrameFields): void {
    const link = this.#link;
    const view = this.#view;
    const id = link.spacecraftId ?? 0;
    view.setUint16(0, 0x4000 | ((id & 0xff) << 6) | channel);
    view.setUint32(2, (count << 8) | (fields.replay ? 0x80 : 0) | ((id >> 8) << 4));
    if (link.headerCheck) view.setUint16(HEADER_BYTES, headerCheckOf(this.#frame));
    this.#place(fields, 'insertZone', HEADER_BYTES + (link.headerCheck ? 2 : 0), link.insertZone);
    if (this.#hasPointerField(channel)) view.setUint16(this.#dataStart(channel) - 2, pointer);
  }

  #place(
    fields: FrameFields,
    name: 'insertZone' | 'secondaryHeader',
    start: number,
    length: number,
  ): void {
    const bytes = fields[name];
    if (bytes === undefined) return;
    if (bytes.length !== length) {
      const detail = `the link has room for ${length} bytes of ${name}, not ${bytes.length}.`;
      throw new FrameError('FRAMES_ARGUMENT', detail);
    }
    this.#frame.set(bytes, start);
  }

  #hasPointerField(channel: number): boolean {
    if (this.#type === 'tm' || channel === IDLE_CHANNEL) return false;
    return !this.#link.privateChannels.includes(channel);
  }

  #dataStart(channel: number): number {
    const { headerCheck, insertZone, secondaryHeader, securityHeader } = this.#link;
    const optional = (headerCheck ? 2 : 0) + insertZone + secondaryHeader + securityHeader;
    return HEADER_BYTES + optional + (this.#hasPointerField(channel) ? 2 : 0);
  }
}
