import { ReusedBytes } from '@glast/io';
import { checkRange } from '@glast/status';
import { checksumOf, sealDraft, verifyChecksum } from '../datagram/checksum.js';
import {
  CONTEXT_BYTES,
  DATAGRAM_NUMBER_PERIOD,
  type DatagramPlace,
  readContext,
  writePlace,
} from './standard.js';
import { parseDatagram } from '../datagram/parse.js';
import { DatagramError } from '../error.js';
import { CHECKSUM_BYTES, CONTRIBUTION_TYPES, HEADER_BYTES } from '../datagram/layout.js';
import {
  CLOSE_REASONS,
  type CloseReason,
  codeOf,
  OPEN_REASONS,
  type OpenReason,
  openReasonAfter,
} from './names.js';
import { TALLY_BYTES, writeTally } from './tally.js';

/**
 * Gives the datagrams of one run their numbers, open reasons and tallies, in the order in which they
 * go down. This is how the datagrams of several writers become one run.
 *
 * @group Building
 */
export class DatagramNumbering {
  readonly #tally = { mark: 0, wraps: 0, eventsBefore: 0 };
  #number = 0;
  #openReason: OpenReason;

  /** Starts a run, whose first datagram opens for `reason`. */
  constructor(reason: OpenReason = 'start') {
    codeOf(OPEN_REASONS, reason);
    this.#openReason = reason;
  }

  /** The number that the next datagram gets. */
  get number(): number {
    return this.#number;
  }

  /** Why the next datagram opens. */
  get openReason(): OpenReason {
    return this.#openReason;
  }

  /**
   * Makes another writer's finished datagram the next of this run, in place.
   *
   * @param events - How many it holds.
   * @param closeReason - Replaces its own.
   * @throws {@link DatagramError} if the datagram is damaged, which a new checksum would hide.
   */
  adopt(bytes: Uint8Array, events: number, closeReason?: CloseReason): void {
    verifyChecksum(bytes);
    this.stamp(new ReusedBytes(bytes), events, closeReason);
  }

  /** Like {@link DatagramNumbering.adopt}, for a builder's `draft`, which has no checksum to check. */
  stamp(draft: ReusedBytes, events: number, closeReason?: CloseReason): void {
    checkRange('events', events, 0, 0xffff_ffff);
    const { bytes, view } = draft;
    const context = locate(draft, CONTRIBUTION_TYPES.context, CONTEXT_BYTES);
    if (context < 0) throw new DatagramError('LSF_CONTENT', 'the datagram has no standard context');
    closeReason ??= CLOSE_REASONS[bytes[context + 4]! & 0xf]!;
    writePlace(view, context, this.#number, this.#openReason, closeReason);

    const tally = this.#tally;
    const place = locate(draft, CONTRIBUTION_TYPES.tally, TALLY_BYTES);
    if (place >= 0 && this.#number === 0 && tally.wraps === 0) {
      writeTally(view, place, undefined);
      tally.mark = checksumOf(draft);
    }
    if (place >= 0) writeTally(view, place, tally);
    sealDraft(draft);

    tally.eventsBefore += events;
    this.#number = (this.#number + 1) % DATAGRAM_NUMBER_PERIOD;
    if (this.#number === 0) tally.wraps++;
    this.#openReason = openReasonAfter(closeReason);
  }
}

/**
 * Gives a finished datagram another number or other reasons, in place, and a checksum to match.
 * A number blanks its tally, which a {@link DatagramNumbering} would keep right.
 *
 * @throws {@link DatagramError} if the datagram is damaged, which a new checksum would hide.
 * @group Building
 */
export function renumberDatagram(bytes: Uint8Array, place: Partial<DatagramPlace>): void {
  const old = readContext(parseDatagram(bytes));
  const { number = old.number, openReason = old.openReason, closeReason = old.closeReason } = place;
  const draft = new ReusedBytes(bytes);
  const { view } = draft;
  const context = locate(draft, CONTRIBUTION_TYPES.context, CONTEXT_BYTES);
  writePlace(view, context, number, openReason, closeReason);
  const tally = locate(draft, CONTRIBUTION_TYPES.tally, TALLY_BYTES);
  if (tally >= 0 && place.number !== undefined) writeTally(view, tally, undefined);
  sealDraft(draft);
}

/** The offset of the contribution of this identity and size, or -1. */
function locate({ view, length }: ReusedBytes, identity: number, bytes: number): number {
  const last = length - CHECKSUM_BYTES - bytes;
  for (let offset = HEADER_BYTES, size = 1; offset <= last && size > 0; offset += size) {
    size = 4 * view.getUint16(offset + 6);
    if (view.getUint32(offset) === identity && size === bytes) return offset;
  }
  return -1;
}
