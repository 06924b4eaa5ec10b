import { viewOf } from '@glast/io';
import type { DatagramBuilder } from '../datagram/builder.js';
import type { Datagram } from '../datagram/parse.js';
import { CONTRIBUTION_TYPES, FORMAT_VERSION, HEADER_BYTES } from '../datagram/layout.js';

/**
 * What lets the ground tell runs apart, and count the events of datagrams that never came.
 *
 * @group Reading
 */
export interface Tally {
  /** The same in all datagrams of a run: a checksum of its first. */
  readonly mark: number;
  /** How often the datagram's number has wrapped. */
  readonly wraps: number;
  /** The events in the run's earlier datagrams. */
  readonly eventsBefore: number;
}

const BLANK = new Uint8Array(12);
const FILLED = 1;

/**
 * The bytes that {@link tryAddTally} adds.
 *
 * @group Building
 */
export const TALLY_BYTES: number = HEADER_BYTES + BLANK.length;

/**
 * Adds a blank tally, for a {@link DatagramNumbering} to fill in.
 *
 * @returns Whether it fitted.
 * @group Building
 */
export function tryAddTally(builder: DatagramBuilder): boolean {
  return builder.tryAddContribution(CONTRIBUTION_TYPES.tally, BLANK);
}

/**
 * Reads a datagram's tally. Those of the first release have none.
 *
 * @group Reading
 */
export function readTally({ contributions }: Datagram): Tally | undefined {
  const tally = contributions.find(
    ({ type, version }) => type === CONTRIBUTION_TYPES.tally && version === FORMAT_VERSION,
  );
  if (tally?.bridge !== FILLED || tally.body.length !== BLANK.length) return undefined;
  const view = viewOf(tally.body);
  return {
    mark: view.getUint32(0),
    wraps: view.getUint16(4),
    eventsBefore: view.getUint16(6) * 2 ** 32 + view.getUint32(8),
  };
}

/** Fills in the tally whose header is at `offset`, or makes it blank. */
export function writeTally(view: DataView, offset: number, tally: Tally | undefined): void {
  const events = tally?.eventsBefore ?? 0;
  const body = offset + HEADER_BYTES;
  view.setUint16(offset + 4, tally ? FILLED : 0);
  view.setUint32(body, tally?.mark ?? 0);
  view.setUint16(body + 4, tally?.wraps ?? 0);
  view.setUint16(body + 6, events / 2 ** 32);
  view.setUint32(body + 8, events);
}
