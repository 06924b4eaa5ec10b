import type { Timestamp } from '@glast/time';

/**
 * A finished datagram, with what its packets need.
 *
 * @group Building
 */
export interface PostedDatagram {
  /** The datagram. The bytes are yours to keep, and their buffer can be moved to another thread. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The application id for its packets. */
  readonly apid: number;
  /** The time of its last event. */
  readonly timestamp: Timestamp;
  /** The events that it holds, or for a counter sample those that it counts. */
  readonly events: number;
}
