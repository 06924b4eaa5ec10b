import { counted, formatCount } from '@glast/io';
import { DATAGRAM_TYPES } from '@glast/lsf';
import { formatMissionTime, formatUtc } from '@glast/time';
import { type EventMoment, eventsBetween } from './entry.js';
import type { Stretch } from './stretch.js';

/**
 * Datagrams of a run that no pass brought whole, although a later one came.
 *
 * @group Downlinks
 */
export interface Loss {
  /** The type of the datagrams: one of `DATAGRAM_TYPES`, or an application's own. */
  readonly type: number;
  /** The id of their run. */
  readonly runId: number;
  /** The number of the first. */
  readonly firstDatagram: number;
  /** How many there are. */
  readonly datagrams: number;
  /** The events that they held. Unknown for other types than physics, and for datagrams with no tally. */
  readonly events: number | undefined;
  /** The last event that came before them, if they are physics datagrams and not the run's first. */
  readonly after: EventMoment | undefined;
  /** The first event that came after them. */
  readonly before: EventMoment;
}

/** What is missing between two stretches of a run, or before its first. */
export function lossBetween(earlier: Stretch | undefined, { first, start }: Stretch): Loss {
  const isPhysics = first.type === DATAGRAM_TYPES.physics;
  const firstDatagram = earlier?.end ?? 0;
  const events = earlier ? eventsBetween(earlier.last, first) : first.tally?.eventsBefore;
  return {
    type: first.type,
    runId: first.context.runId,
    firstDatagram,
    datagrams: start - firstDatagram,
    events: isPhysics ? events : undefined,
    after: isPhysics ? earlier?.lastEvent : undefined,
    before: first.start,
  };
}

export function describeLoss(loss: Loss): string {
  const { runId, firstDatagram, datagrams, after, before } = loss;
  const next = firstDatagram + datagrams;
  const numbers =
    datagrams === 1 ? `datagram ${firstDatagram}` : `datagrams ${firstDatagram} to ${next - 1}`;
  const gap = firstDatagram === 0 ? `starts with datagram ${next}` : `lacks ${numbers}`;
  const span = after
    ? `between sequence ${after.sequence} at ${describeTime(after)} and sequence ${before.sequence} at ${describeTime(before)}`
    : `before sequence ${before.sequence} at ${describeTime(before)}`;
  return `${describeRun(loss.type, runId)} ${gap}: ${describeContent(loss)} lost, ${span}. Another pass may hold what is missing.`;
}

export function describeRun(type: number, runId: number): string {
  if (type === DATAGRAM_TYPES.physics) return `run ${runId}`;
  const kind =
    type === DATAGRAM_TYPES.counters ? 'counter stream' : `stream of type 0x${type.toString(16)}`;
  return `the ${kind} of run ${runId}`;
}

function describeContent({ type, datagrams, events }: Loss): string {
  if (type === DATAGRAM_TYPES.physics && events === undefined)
    return 'an unknown number of events is';
  const count = events ?? datagrams;
  const noun =
    events !== undefined ? 'event' : type === DATAGRAM_TYPES.counters ? 'sample' : 'datagram';
  return count === 1 ? `${counted(count, noun)} is` : `${formatCount(count)} ${noun}s are`;
}

function describeTime({ time }: EventMoment): string {
  return `MET ${formatMissionTime(time, 6)} (${formatUtc(time)})`;
}
