import { counted } from '@glast/io';
import { CHANNEL_COUNT, channelOf, channelsOf } from '../channel.js';
import {
  type Fault,
  type FaultOptions,
  type GroupFault,
  throwFault,
  wholeNumber,
} from '../fault.js';
import {
  countStep,
  HEADER_BYTES,
  MAX_PACKET_BYTES,
  type PacketType,
  SequenceFlags,
} from '../header.js';
import type { Packet } from '../packet.js';

/**
 * The user data of one unsegmented packet, or of a whole group.
 *
 * @group Counts and segments
 */
export interface Message {
  /** The APID of its packets. */
  readonly apid: number;
  /** The position of its first packet in the input. */
  readonly offset: number;
  /** How many packets carried it. */
  readonly packets: number;
  /** The joined bytes. From {@link Reassembler.add} they last only until the next packet is read. */
  readonly data: Uint8Array;
}

/**
 * How segments are joined.
 *
 * @group Counts and segments
 */
export interface ReassemblerOptions extends FaultOptions {
  /**
   * `'count'` (default) wants consecutive counts. `'flags'` is for missions that give all segments
   * one count; it cannot notice a lost middle segment.
   */
  readonly by?: 'count' | 'flags';
  /** The bytes to leave out at the start of each segment that has a secondary header. */
  readonly secondaryHeaderBytes?: number;
  /** The bytes to leave out at the end of each segment, such as 2 for a CRC. */
  readonly trailerBytes?: number;
  /** The most memory that open groups may take, all APIDs together. Default 16 MiB. */
  readonly maxHeldBytes?: number;
}

interface Group {
  readonly apid: number;
  readonly offset: number;
  packets: number;
  /** The size of its packets. */
  length: number;
  lastCount: number;
  /** Once set, the rest of the group is only counted. */
  flaw: GroupFault['reason'] | undefined;
  store: Uint8Array;
  filled: number;
}

const EMPTY = new Uint8Array(0);

/**
 * Joins segmented groups. Each group that cannot be completed is one fault; nothing is joined
 * across a hole, nor commands to telemetry. To let a group span files, give one reassembler the packets of them all.
 *
 * @group Counts and segments
 */
export class Reassembler {
  readonly #groups = new Array<Group | undefined>(CHANNEL_COUNT).fill(undefined);
  readonly #byCount: boolean;
  readonly #secondaryHeaderBytes: number;
  readonly #trailerBytes: number;
  readonly #maxHeldBytes: number;
  readonly #onFault: (fault: Fault) => void;
  #heldBytes = 0;
  /** The store of the last message, which the next group takes over. */
  #spare: Uint8Array = EMPTY;

  /** @throws {@link CcsdsError} `CCSDS_ARGUMENT` for a size out of range. */
  constructor(options: ReassemblerOptions = {}) {
    const { secondaryHeaderBytes: header = 0, trailerBytes = 0, maxHeldBytes = 1 << 24 } = options;
    this.#byCount = options.by !== 'flags';
    this.#secondaryHeaderBytes = wholeNumber('secondaryHeaderBytes', header, 0, MAX_PACKET_BYTES);
    this.#trailerBytes = wholeNumber('trailerBytes', trailerBytes, 0, MAX_PACKET_BYTES);
    this.#maxHeldBytes = wholeNumber('maxHeldBytes', maxHeldBytes, 0, 2 ** 31);
    this.#onFault = options.onFault ?? throwFault;
  }

  /**
   * Takes the next packet, and gives the message that it completes, if any. A packet that failed its
   * check counts as lost.
   *
   * @param start - Where the user data start in the packet's buffer, if not where the options say.
   * @param end - Where they end.
   */
  add(
    packet: Packet,
    start: number = this.#dataStart(packet),
    end: number = packet.end - this.#trailerBytes,
  ): Message | undefined {
    const { apid, offset, length, sequenceFlags } = packet;
    if (packet.isIdle) return undefined;
    const channel = channelOf(apid, packet.type);
    if (start > end) {
      const message = `a packet of APID ${apid} is too short for its secondary header and trailer`;
      this.#onFault({ kind: 'malformed', apid, offset, length, message });
    }
    if (packet.failedCheck || start > end) {
      this.lose(apid, packet.type);
      return undefined;
    }
    if (sequenceFlags === SequenceFlags.unsegmented) {
      this.#abandon(channel);
      return { apid, offset, packets: 1, data: packet.buffer.subarray(start, end) };
    }
    const group = this.#groupFor(packet, channel);
    if (!group.flaw) this.#append(group, packet.buffer.subarray(start, end));
    if (sequenceFlags !== SequenceFlags.last) return undefined;
    if (group.flaw) {
      this.#abandon(channel);
      return undefined;
    }
    const data = group.store.subarray(0, group.filled);
    this.#close(channel);
    return { apid, offset: group.offset, packets: group.packets, data };
  }

  /** Says that a packet was lost here, which spoils the open group of its APID: of one type, or both. */
  lose(apid: number, type?: PacketType): void {
    for (const channel of channelsOf(apid, type)) {
      const group = this.#groups[channel];
      if (group) group.flaw ??= 'hole';
    }
  }

  /** Drops an APID's open group without a fault: of one type, or both. */
  reset(apid: number, type?: PacketType): void {
    for (const channel of channelsOf(apid, type)) this.#close(channel);
  }

  /** Whether a group of this APID has begun and not ended: of one type, or either. */
  isOpen(apid: number, type?: PacketType): boolean {
    return channelsOf(apid, type).some((channel) => this.#groups[channel] !== undefined);
  }

  /** Reports the groups that are still open. Call it after the last packet of the last file. */
  end(): void {
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) this.#abandon(channel);
  }

  #dataStart({ start, hasSecondaryHeader }: Packet): number {
    return start + HEADER_BYTES + (hasSecondaryHeader ? this.#secondaryHeaderBytes : 0);
  }

  #groupFor(
    { apid, offset, length, sequenceFlags, sequenceCount }: Packet,
    channel: number,
  ): Group {
    const isFirst = sequenceFlags === SequenceFlags.first;
    if (isFirst) this.#abandon(channel);
    let group = this.#groups[channel];
    if (!group) {
      const flaw = isFirst ? undefined : 'no-first';
      group = { apid, offset, packets: 0, length: 0, lastCount: 0, flaw, store: EMPTY, filled: 0 };
      this.#groups[channel] = group;
    } else if (this.#byCount && countStep(group.lastCount, sequenceCount) !== 1) {
      group.flaw ??= 'hole';
    }
    group.packets++;
    group.length += length;
    group.lastCount = sequenceCount;
    return group;
  }

  #append(group: Group, data: Uint8Array): void {
    const filled = group.filled + data.length;
    if (filled > group.store.length) {
      const room = this.#maxHeldBytes - this.#heldBytes + group.store.length;
      if (filled > room) {
        group.flaw = 'too-large';
        this.#replaceStore(group, EMPTY);
        return;
      }
      const reuses = this.#spare.length >= filled && this.#spare.length <= room / 16;
      const store = reuses ? this.#spare : new Uint8Array(Math.min(room, 2 * filled));
      if (reuses) this.#spare = EMPTY;
      store.set(group.store.subarray(0, group.filled));
      this.#replaceStore(group, store);
    }
    group.store.set(data, group.filled);
    group.filled = filled;
  }

  #replaceStore(group: Group, store: Uint8Array): void {
    this.#heldBytes += store.length - group.store.length;
    group.store = store;
  }

  #close(channel: number): Group | undefined {
    const group = this.#groups[channel];
    if (!group) return undefined;
    this.#groups[channel] = undefined;
    this.#heldBytes -= group.store.length;
    this.#spare = group.store;
    return group;
  }

  #abandon(channel: number): void {
    const group = this.#close(channel);
    if (!group) return;
    const { apid, offset, length, flaw: reason = 'no-last' } = group;
    const why = {
      'no-first': 'its first segment is missing',
      'no-last': 'its last segment is missing',
      hole: 'a segment is missing or damaged',
      'too-large': `open groups would take more than the limit of ${this.#maxHeldBytes} bytes`,
    }[reason];
    const message = `dropped a group of ${counted(group.packets, 'packet')} of APID ${apid}: ${why}`;
    this.#onFault({ kind: 'incomplete-group', apid, reason, offset, length, message });
  }
}
