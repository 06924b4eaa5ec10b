import { viewOf } from '@glast/io';
import { CHANNEL_MASK } from './channel.js';
import { CcsdsError } from './fault.js';
import {
  HEADER_BYTES,
  IDLE_APID,
  MIN_PACKET_BYTES,
  type PacketType,
  type SequenceFlags,
} from './header.js';

/**
 * A space packet: a range of a buffer, and the fields of its header.
 *
 * A parser moves one `Packet` along its input, so that reading allocates nothing. Call
 * {@link Packet.copy} to keep one.
 *
 * @group Reading
 */
export interface Packet {
  /** The buffer that holds the packet, from `start` to `end`, and usually others. */
  readonly buffer: Uint8Array;
  /** The same bytes as `buffer`, at the same indices. */
  readonly view: DataView;
  /** The index in `buffer` of the primary header. */
  readonly start: number;
  /** The index in `buffer` just past the packet. */
  readonly end: number;
  /** The position of the primary header in the input. */
  readonly offset: number;
  /** How many packets came before this one. */
  readonly index: number;
  /** The size in bytes, with the primary header. */
  readonly length: number;
  /** The version number, which is 0 for a space packet. */
  readonly version: number;
  /** The packet type. */
  readonly type: PacketType;
  /** Whether the data field starts with a secondary header. */
  readonly hasSecondaryHeader: boolean;
  /** The application process identifier. */
  readonly apid: number;
  /** Where the packet stands in a segmented group. */
  readonly sequenceFlags: SequenceFlags;
  /** The count of its APID's packets, 0 to 16383. */
  readonly sequenceCount: number;
  /** Whether it only fills the link. */
  readonly isIdle: boolean;
  /** Whether it failed the check given for its APID. */
  readonly failedCheck: boolean;
  /** A view of the whole packet. */
  readonly bytes: Uint8Array;
  /** A view of all that follows the primary header. */
  readonly data: Uint8Array;
  /** A view of the marker or prefix before the packet. */
  readonly prefix: Uint8Array;
  /** A view of the suffix after the packet. */
  readonly suffix: Uint8Array;
  /** A packet that owns its bytes and stays as it is. */
  copy(): Packet;
}

// Fields that start with a value of their final type spare the engine a check at every use.
const NOTHING = new Uint8Array(0);
const NO_VIEW = viewOf(NOTHING);

export class PacketCursor implements Packet {
  buffer: Uint8Array = NOTHING;
  view: DataView = NO_VIEW;
  start = 0;
  length = 0;
  index = -1;
  failedCheck = false;
  /** The position of `buffer` in the input. */
  base = 0;
  /** The first 32 bits of the header. */
  word = 0;
  readonly #prefixBytes: number;
  readonly #suffixBytes: number;

  constructor(buffer: Uint8Array, prefixBytes = 0, suffixBytes = 0) {
    this.buffer = buffer;
    this.view = viewOf(buffer);
    this.#prefixBytes = prefixBytes;
    this.#suffixBytes = suffixBytes;
  }

  get offset(): number {
    return this.base + this.start;
  }

  get end(): number {
    return this.start + this.length;
  }

  get version(): number {
    return this.word >>> 29;
  }

  get type(): PacketType {
    return this.word & (1 << 28) ? 'command' : 'telemetry';
  }

  get hasSecondaryHeader(): boolean {
    return (this.word & (1 << 27)) !== 0;
  }

  get apid(): number {
    return (this.word >>> 16) & 0x7ff;
  }

  get channel(): number {
    return (this.word >>> 16) & CHANNEL_MASK;
  }

  get sequenceFlags(): SequenceFlags {
    return ((this.word >>> 14) & 3) as SequenceFlags;
  }

  get sequenceCount(): number {
    return this.word & 0x3fff;
  }

  get isIdle(): boolean {
    return this.apid === IDLE_APID;
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(this.start, this.end);
  }

  get data(): Uint8Array {
    return this.buffer.subarray(this.start + HEADER_BYTES, this.end);
  }

  get prefix(): Uint8Array {
    return this.buffer.subarray(this.start - this.#prefixBytes, this.start);
  }

  get suffix(): Uint8Array {
    return this.buffer.subarray(this.end, this.end + this.#suffixBytes);
  }

  copy(): Packet {
    const from = this.start - this.#prefixBytes;
    const frame = this.buffer.slice(from, this.end + this.#suffixBytes);
    const copy = new PacketCursor(frame, this.#prefixBytes, this.#suffixBytes);
    copy.start = this.start - from;
    copy.length = this.length;
    copy.base = this.base + from;
    copy.word = this.word;
    copy.index = this.index;
    copy.failedCheck = this.failedCheck;
    return copy;
  }
}

/**
 * Views one packet, such as a UDP message, without copying it.
 *
 * @param options - With `anyVersion`, the version bits need not be 0.
 * @throws {@link CcsdsError} `CCSDS_DAMAGED` unless the bytes are exactly one packet.
 * @group Reading
 */
export function decodePacket(
  bytes: Uint8Array,
  options: { readonly anyVersion?: boolean } = {},
): Packet {
  const packet = new PacketCursor(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
  const refuse = (why: string): never => {
    throw new CcsdsError('CCSDS_DAMAGED', `these ${bytes.length} bytes are not a packet: ${why}`);
  };
  if (bytes.length < MIN_PACKET_BYTES) refuse(`the shortest has ${MIN_PACKET_BYTES}`);
  packet.word = packet.view.getInt32(0);
  packet.length = packet.view.getUint16(4) + MIN_PACKET_BYTES;
  packet.index = 0;
  if (packet.version !== 0 && !options.anyVersion)
    refuse(`the version is ${packet.version}, not 0`);
  if (packet.length !== bytes.length) refuse(`the header states ${packet.length}`);
  return packet;
}
