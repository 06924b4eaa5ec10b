import { FrameError, USLP_REFUSAL } from '../error.js';
import { resolveLink } from '../link/resolve.js';
import { hasOcf, type Link, type LinkSettings } from '../link/settings.js';
import {
  channelOf,
  countOf,
  type FrameType,
  hasWideId,
  HEADER_BYTES,
  IDLE_CHANNEL,
  noPacketStart,
  secondaryHeaderLength,
  spacecraftOf,
  typeOf,
} from './header.js';

/**
 * A TM or AOS transfer frame. Its parts are views of `bytes`.
 *
 * @group Reading
 */
export interface Frame {
  /** The kind of frame. */
  readonly type: 'tm' | 'aos';
  /** The whole frame. */
  readonly bytes: Uint8Array;
  /** The sender. */
  readonly spacecraftId: number;
  /** 0 to 7 in TM, 0 to 63 in AOS. */
  readonly virtualChannel: number;
  /** The count of its channel's frames: 8 bits in TM, 24 in AOS. */
  readonly count: number;
  /** TM: the count of all the spacecraft's frames. */
  readonly masterCount: number | undefined;
  /** AOS: whether it is played back from a recorder. */
  readonly replay: boolean;
  /** AOS: four more high bits of the count, where they are in use. */
  readonly countCycle: number | undefined;
  /** What `data` holds. */
  readonly content: 'packets' | 'bitstream' | 'private' | 'idle';
  /** Where in `data` the first packet begins, as sent: all ones means that none does. */
  readonly firstHeaderPointer: number | undefined;
  /** In a bit stream, how many bits of `data` are valid. */
  readonly validBits: number | undefined;
  /** AOS: the insert zone, if the link has one. */
  readonly insertZone: Uint8Array | undefined;
  /** TM: the secondary header with its first byte, if there is one. */
  readonly secondaryHeader: Uint8Array | undefined;
  /** The data field, without any pointer. */
  readonly data: Uint8Array;
  /** The operational control field, if there is one. {@link decodeClcw} reads it. */
  readonly ocf: number | undefined;
}

export const ALL_BITS_VALID = 0x3fff;
export const NO_BITS_VALID = 0x3ffe;

/**
 * Reads the fields of one bare frame, without copying it or checking its FECF. The type and the
 * length come from the frame, unless they are given.
 *
 * @throws {@link FrameError} `FRAMES_USLP` for a USLP frame, and `FRAMES_ARGUMENT` for other bytes
 * that are no frame of the link.
 * @group Single layers
 */
export function decodeFrame(bytes: Uint8Array, settings: LinkSettings = {}): Frame {
  const type = typeOf(bytes[0] ?? 0xff);
  if (type === 'uslp') throw new FrameError('FRAMES_USLP', USLP_REFUSAL);
  if (type === undefined || (settings.type ?? type) !== type) {
    const wanted = settings.type?.toUpperCase() ?? 'TM or AOS';
    throw new FrameError('FRAMES_ARGUMENT', `these bytes do not begin as a ${wanted} frame does.`);
  }
  const link = resolveLink({ frameLength: bytes.length, ...settings, type });
  if (link.frameLength === bytes.length) return frameOf(type, bytes, link);
  const detail = `the link's frames have ${link.frameLength} bytes, and this has ${bytes.length}.`;
  throw new FrameError('FRAMES_ARGUMENT', detail);
}

/** The fields of bytes that are known to be a frame of the link. */
export function frameOf(type: FrameType, bytes: Uint8Array, link: Link): Frame {
  const isTm = type === 'tm';
  const virtualChannel = channelOf(type, bytes);
  const ocfBytes = (isTm ? bytes[1]! & 1 : hasOcf(link, virtualChannel)) ? 4 : 0;
  const ocfStart = bytes.length - (link.fecf ? 2 : 0) - ocfBytes;
  const zoneStart = HEADER_BYTES + (link.headerCheck ? 2 : 0);
  const zoneEnd = zoneStart + (isTm ? secondaryHeaderLength(bytes) : link.insertZone);
  const zone = zoneEnd > zoneStart ? bytes.subarray(zoneStart, zoneEnd) : undefined;
  let start = zoneEnd + link.securityHeader;

  let content = contentOf(type, bytes, virtualChannel, link);
  let pointer = isTm ? pairAt(bytes, 4) : undefined;
  if (!isTm && (content === 'packets' || content === 'bitstream')) {
    pointer = pairAt(bytes, start);
    start += 2;
  }
  const data = bytes.subarray(start, Math.max(0, ocfStart - link.securityTrailer));
  const noStart = noPacketStart(bytes.length);
  const isBits = content === 'bitstream';
  const firstHeaderPointer = pointer === undefined || isBits ? undefined : pointer & noStart;
  const validBits = isBits ? validBitsOf(pointer! & ALL_BITS_VALID, data) : undefined;
  if ((content === 'packets' && firstHeaderPointer === noStart - 1) || validBits === 0) {
    content = 'idle';
  }
  return {
    type,
    bytes,
    spacecraftId: spacecraftOf(type, bytes, hasWideId(link)),
    virtualChannel,
    count: countOf(type, bytes),
    masterCount: isTm ? bytes[2] : undefined,
    replay: !isTm && (bytes[5]! & 0x80) !== 0,
    countCycle: !isTm && bytes[5]! & 0x40 ? bytes[5]! & 15 : undefined,
    content,
    firstHeaderPointer,
    validBits,
    insertZone: isTm ? undefined : zone,
    secondaryHeader: isTm ? zone : undefined,
    data,
    ocf: ocfBytes ? pairAt(bytes, ocfStart) * 0x1_0000 + pairAt(bytes, ocfStart + 2) : undefined,
  };
}

function contentOf(
  type: FrameType,
  bytes: Uint8Array,
  channel: number,
  link: Link,
): Frame['content'] {
  if (channel === IDLE_CHANNEL) return 'idle';
  if (link.privateChannels.includes(channel) || (type === 'tm' && bytes[4]! & 0x40)) {
    return 'private';
  }
  return link.bitstreamChannels.includes(channel) ? 'bitstream' : 'packets';
}

function validBitsOf(lastBit: number, data: Uint8Array): number {
  if (lastBit === NO_BITS_VALID) return 0;
  return Math.min(lastBit === ALL_BITS_VALID ? Infinity : lastBit + 1, 8 * data.length);
}

function pairAt(bytes: Uint8Array, at: number): number {
  return (bytes[at]! << 8) | bytes[at + 1]!;
}
