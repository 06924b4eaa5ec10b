import type { Datagram } from '@glast/lsf';
import { GlastError } from '@glast/status';
import type { PhysicsHeader, ReceivedEvent } from '../reader.js';
import type { Loss } from './runs/loss.js';
import type { HoldingStore } from './store.js';

/**
 * The packets of one contact with the ground, or of any number end to end.
 *
 * @group Downlinks
 */
export interface Pass {
  /** What to call it in messages. */
  readonly name?: string;
  /** Its bytes, cut anywhere. A chunk may be reused once the next is asked for. */
  readonly chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** Turns the offset of a packet that has just been read into one for messages, such as its frame's. */
  readonly locate?: (offset: number) => number;
}

/**
 * A place where a downlink is damaged, or goes on after a loss.
 *
 * @group Downlinks
 */
export interface DownlinkDamage {
  /** The name of the pass. */
  readonly file: string | undefined;
  /** The offset in it. */
  readonly offset: number | undefined;
  /** What is wrong, without the place. */
  readonly detail: string;
  /** The place and the detail, ready to show. */
  readonly message: string;
}

/**
 * How a {@link Downlink} reads.
 *
 * @group Downlinks
 */
export interface MergeOptions {
  /** Told of each damaged place and each loss. Without it the first is thrown, as `DOWNLINK_DAMAGED`. */
  readonly onDamage?: (damage: DownlinkDamage) => void;
  /** APIDs to read besides the mission's for events and counters, 955 to 958 and 985 to 989. */
  readonly apids?: readonly number[];
  /** Delivers each datagram as soon as it is whole. One that fills a gap then comes out of order. */
  readonly live?: boolean;
  /** Holds what comes after a gap. Memory, unless given. */
  readonly store?: HoldingStore;
  /** Ends the reading early. That is no damage, and what was read is still delivered. */
  readonly signal?: AbortSignal;
}

/**
 * A datagram whose checksum holds. Its bytes are yours to keep.
 *
 * @group Downlinks
 */
export interface DownlinkDatagram extends Datagram {
  /** All of it. */
  readonly bytes: Uint8Array;
  /** The events in it, if it is a physics datagram, or else 0. */
  readonly events: number;
  /** Counts the runs that have datagrams of its type from 0, and so tells apart those with equal ids. */
  readonly run: number;
  /** The APID that it came on. */
  readonly apid: number;
  /** The name of the pass that its first packet came in. */
  readonly file: string | undefined;
  /** Where that packet starts. */
  readonly offset: number;
}

/**
 * An event of a downlink. It is yours to keep.
 *
 * @group Downlinks
 */
export interface DownlinkEvent extends ReceivedEvent {
  /** Its run, mode and datagram. */
  readonly header: PhysicsHeader;
}

/**
 * The datagrams of one type that one run sent.
 *
 * @group Downlinks
 */
export interface RunTotals {
  /** One of `DATAGRAM_TYPES`, or an application's own. */
  readonly type: number;
  /** The run's id. Different runs may have the same. */
  readonly runId: number;
  /** When it started, in whole mission seconds. */
  readonly startTime: number;
  /** Whether the datagram that ends it came. */
  readonly complete: boolean;
}

/**
 * What has been read of a downlink. Repeats, losses and runs are known only at its end.
 *
 * @group Downlinks
 */
export interface MergeTotals {
  /** The packets, of any APID. */
  readonly packets: number;
  /** The sound datagrams of any type, each counted once. */
  readonly datagrams: number;
  /** The events in them. */
  readonly events: number;
  /**
   * The events of all the {@link MergeTotals.losses}, or `undefined` if one has no tally to count them
   * by. What is lost after the last datagram that came cannot be known: see {@link MergeTotals.complete}.
   */
  readonly lostEvents: number | undefined;
  /** The gaps in the runs. */
  readonly losses: readonly Loss[];
  /** The copies of datagrams that were dropped. They are no damage. */
  readonly repeatedDatagrams: number;
  /** The datagrams whose packets were out of order, miscounted or in several passes. They are no damage. */
  readonly mendedDatagrams: number;
  /** The runs, with one entry for each type of datagram. */
  readonly runs: readonly RunTotals[];
  /** The damaged places and losses. */
  readonly damaged: number;
  /** Whether there is a run of events, and each has the datagram that ends it. */
  readonly complete: boolean;
}

/**
 * Why a downlink cannot be read.
 *
 * - `DOWNLINK_EMPTY`, `DOWNLINK_FOREIGN`: the input is no downlink.
 * - `DOWNLINK_DAMAGED`: there was damage, and no handler for it.
 *
 * @group Errors
 */
export type DownlinkStatus = 'DOWNLINK_EMPTY' | 'DOWNLINK_FOREIGN' | 'DOWNLINK_DAMAGED';

/**
 * A downlink that cannot be read.
 *
 * @group Errors
 */
export class DownlinkError extends GlastError<DownlinkStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'DownlinkError';
}
