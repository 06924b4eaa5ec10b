import { viewOf } from '@glast/io';
import {
  CONTRIBUTION_TYPES,
  crc32,
  type Datagram,
  DATAGRAM_NUMBER_PERIOD,
  DATAGRAM_TYPES,
  type DatagramContext,
  EventState,
  type EventTime,
  readContext,
  readTally,
  type Tally,
} from '@glast/lsf';
import type { Arrival } from '../packets/assembler.js';
import type { PacketLabel } from '../packets/header.js';

/**
 * When an event was triggered, and its number.
 *
 * @group Downlinks
 */
export interface EventMoment {
  /** Its extended sequence number. */
  readonly sequence: number;
  /** Its time. */
  readonly time: EventTime;
}

/** What says where a datagram belongs. */
export interface Entry {
  readonly type: number;
  readonly head: PacketLabel;
  readonly packets: number;
  readonly checksum: number;
  readonly context: DatagramContext;
  readonly tally: Tally | undefined;
  /** Its number, with the wraps that its tally tells of. */
  readonly number: number;
  /** The same for all datagrams of a run, and for those of other runs with the same id and start. */
  readonly runKey: string;
  /** The same for datagrams that were written under the same keys and handlers. */
  readonly setupKey: number;
  readonly events: number;
  readonly start: EventMoment;
}

const state = new EventState();

/** @throws A `DatagramError` if the datagram's context cannot be read. */
export function entryOf({ bytes, datagram, head, packets }: Arrival): Entry {
  const { type, contributions } = datagram;
  const context = readContext(datagram, state);
  const tally = readTally(datagram);
  const setup = isStandard(type) ? contributions[1] : undefined;
  return {
    type,
    head,
    packets,
    checksum: checksumIn(bytes),
    context,
    tally,
    number: context.number + (tally?.wraps ?? 0) * DATAGRAM_NUMBER_PERIOD,
    runKey: `${type} ${context.runId} ${context.startTime} ${context.cpu} ${context.origin}`,
    setupKey: setup ? crc32(setup.body) : 0,
    events: eventsIn(datagram),
    start: { sequence: state.sequence, time: state.time },
  };
}

export function isStandard(type: number): boolean {
  return type === DATAGRAM_TYPES.physics || type === DATAGRAM_TYPES.counters;
}

export function checksumIn(bytes: Uint8Array): number {
  return viewOf(bytes).getInt32(bytes.length - 4);
}

/** The count in the header of a physics datagram's event stream. */
export function eventsIn({ type, contributions }: Datagram): number {
  if (type !== DATAGRAM_TYPES.physics) return 0;
  const body = contributions.find((part) => part.type === CONTRIBUTION_TYPES.events)?.body;
  return ((body?.[2] ?? 0) << 8) | (body?.[3] ?? 0);
}

/** The events in the datagrams between two, if both have a tally. Below 0 they are of different runs. */
export function eventsBetween(earlier: Entry, later: Entry): number | undefined {
  if (!earlier.tally || !later.tally) return undefined;
  if (earlier.tally.mark !== later.tally.mark) return -1;
  return later.tally.eventsBefore - earlier.tally.eventsBefore - earlier.events;
}
