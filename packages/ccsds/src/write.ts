import { viewOf } from '@glast/io';
import { CHANNEL_COUNT, channelOf, channelsOf } from './channel.js';
import { crc16 } from './checksum.js';
import { wholeNumber } from './fault.js';
import {
  COUNT_MASK,
  HEADER_BYTES,
  type HeaderFields,
  IDLE_APID,
  MAX_PACKET_BYTES,
  type PacketType,
  SequenceFlags,
  writeHeader,
} from './header.js';

const CRC_BYTES = 2;

/**
 * What goes into a packet.
 *
 * @group Writing
 */
export interface PacketContent extends HeaderFields {
  /** The user data. */
  readonly data: Uint8Array;
  /** Bytes to put before the data. Giving them sets the secondary header flag, but for an idle packet. */
  readonly secondaryHeader?: Uint8Array;
  /** Whether to end the packet with a CRC-16. */
  readonly crc?: boolean;
}

/**
 * A message for a {@link PacketWriter}, which supplies the flags and the counts.
 *
 * @group Writing
 */
export type MessageContent = Omit<PacketContent, 'sequenceFlags' | 'sequenceCount'>;

/**
 * Builds one telemetry or command packet.
 *
 * @throws {@link CcsdsError} `CCSDS_ARGUMENT` for a field out of range, or unless the header is
 * followed by 1 to 65,536 bytes.
 * @group Writing
 */
export function encodePacket(content: PacketContent): Uint8Array {
  const { secondaryHeader, data, hasSecondaryHeader = secondaryHeader !== undefined } = content;
  const packet = new Uint8Array(overheadOf(content) + data.length);
  const view = viewOf(packet);
  writeHeader(view, 0, { ...content, hasSecondaryHeader }, packet.length);
  if (secondaryHeader) packet.set(secondaryHeader, HEADER_BYTES);
  packet.set(data, HEADER_BYTES + (secondaryHeader?.length ?? 0));
  const crcAt = packet.length - CRC_BYTES;
  if (content.crc) view.setUint16(crcAt, crc16(packet, 0, crcAt));
  return packet;
}

/**
 * Builds packets with a running count for each APID and type, and segments long messages.
 *
 * @group Writing
 */
export class PacketWriter {
  readonly #counts = new Uint16Array(CHANNEL_COUNT);
  readonly #maxPacketBytes: number;

  /** @param maxPacketBytes - The size of the longest packet to write. */
  constructor(maxPacketBytes: number = MAX_PACKET_BYTES) {
    this.#maxPacketBytes = wholeNumber('maxPacketBytes', maxPacketBytes, 7, MAX_PACKET_BYTES);
  }

  /** Sets the count of an APID's next packet, of one type or by default of both. Counts start at 0. */
  setSequenceCount(apid: number, count: number, type?: PacketType): void {
    wholeNumber('the APID', apid, 0, IDLE_APID);
    wholeNumber('the sequence count', count, 0, COUNT_MASK);
    for (const channel of channelsOf(apid, type)) this.#counts[channel] = count;
  }

  /** The packets of one message. Each segment gets the secondary header and its own CRC. */
  write(message: MessageContent): Uint8Array[] {
    const { data } = message;
    const channel = channelOf(message.apid, message.type);
    const room = this.#maxPacketBytes - overheadOf(message);
    wholeNumber('the room for data in a packet', room, 1, MAX_PACKET_BYTES);
    const segments = Math.max(1, Math.ceil(data.length / room));
    return Array.from({ length: segments }, (_, index) => {
      const sequenceCount = this.#counts[channel] ?? 0;
      const packet = encodePacket({
        ...message,
        data: data.subarray(index * room, (index + 1) * room),
        sequenceFlags: segmentFlags(index === 0, index === segments - 1),
        sequenceCount,
      });
      this.#counts[channel] = (sequenceCount + 1) & COUNT_MASK;
      return packet;
    });
  }
}

export function segmentFlags(isFirst: boolean, isLast: boolean): SequenceFlags {
  if (isFirst) return isLast ? SequenceFlags.unsegmented : SequenceFlags.first;
  return isLast ? SequenceFlags.last : SequenceFlags.continuation;
}

function overheadOf({ secondaryHeader, crc }: MessageContent): number {
  return HEADER_BYTES + (secondaryHeader?.length ?? 0) + (crc ? CRC_BYTES : 0);
}
