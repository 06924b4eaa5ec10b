import type { FaultKind } from './fault.js';
import type { CountSummary } from './frames/frame-counter.js';

/**
 * What the frames of one virtual channel held. The counts of AOS's idle channel are not followed.
 *
 * @group Reading
 */
export interface ChannelSummary extends CountSummary {
  /** The frames that only fill the link. */
  readonly idleFrames: number;
  /** The frames of private data or of a bit stream. */
  readonly privateFrames: number;
  /** The packets delivered. */
  readonly packets: number;
}

/**
 * What good frames held.
 *
 * @group Reading
 */
export interface ContentSummary {
  /** The frames that only fill the link. */
  readonly idleFrames: number;
  /** By channel. */
  readonly virtualChannels: Readonly<Record<number, ChannelSummary>>;
  /** The sum of the channels' gaps. */
  readonly gaps: number;
  /** The sum of the frames that the channels' counts show to be lost. */
  readonly lostFrames: number;
  /** TM: the count of all frames. */
  readonly masterChannel: CountSummary | undefined;
  /** The frames with each of the first 1,024 values of the OCF, by the value in hex. */
  readonly ocfValues: Readonly<Record<string, number>>;
  /** The packets delivered, which are whole and not idle. */
  readonly packets: number;
  /** Their bytes. */
  readonly packetBytes: number;
  /** The space packets among them, by APID. */
  readonly packetsPerApid: Readonly<Record<number, number>>;
  /** The encapsulation packets among them. */
  readonly encapsulationPackets: number;
  /** The whole idle packets. */
  readonly idlePackets: number;
  /** The packets of seven zero bytes, delivered or not. */
  readonly zeroPackets: number;
  /** The whole packets, idle or not, whose header lay in two frames. */
  readonly splitHeaders: number;
  /** The packets, idle or not, that were begun and given up. */
  readonly packetsDropped: number;
  /** The channels that hold an unfinished packet. */
  readonly unfinishedAtEnd: number;
}

/**
 * How the markers were found.
 *
 * @group Reading
 */
export interface SyncSummary {
  /** The position of the first block's marker, or `null` if there is none. */
  readonly firstBitOffset: number | null;
  /** The blocks that it took a search to find. */
  readonly locks: number;
  /** The blocks that came inverted. */
  readonly inverted: number;
  /** The blocks whose marker had a wrong bit. */
  readonly damagedMarkers: number;
}

/**
 * What has been read so far. It is plain JSON, and yours to keep.
 *
 * @group Reading
 */
export interface LinkSummary extends ContentSummary {
  /** The bytes of input. */
  readonly bytes: number;
  /** The blocks found: the sum of `uncorrectable`, `badCrc`, `foreign` and `frames`. */
  readonly blocks: number;
  /** How their markers were found. */
  readonly sync: SyncSummary;
  /** The bits in no block, whether or not they could have held one. */
  readonly skippedBits: number;
  /** Those of them that follow the last block. */
  readonly trailingBits: number;
  /** The blocks that are past mending. */
  readonly uncorrectable: number;
  /** The other blocks in which a byte was mended. */
  readonly framesCorrected: number;
  /** The bytes mended in them, check bytes included. */
  readonly symbolsCorrected: number;
  /** The blocks that fail the FECF. */
  readonly badCrc: number;
  /** The blocks of another version or spacecraft. */
  readonly foreign: number;
  /** The good frames, idle ones included. */
  readonly frames: number;
  /** How many faults of each kind there were. It is empty if nothing was lost. */
  readonly faults: Readonly<Partial<Record<FaultKind, number>>>;
}
