/**
 * Counts since a client, a server or one of its connections began. Bytes include the headers.
 *
 * @remarks C: `nmsgStats_t`, `nmsgStats_s`. `nMsg` is split by direction.
 * @group Messages
 */
export interface Statistics {
  /** Connections that were made and accepted. */
  readonly connects: number;
  /** How many of those have ended. */
  readonly disconnects: number;
  /** Requests or replies sent. */
  readonly messagesSent: number;
  /** Requests or replies received. */
  readonly messagesReceived: number;
  /** The bytes of the messages sent. */
  readonly bytesSent: number;
  /** The bytes of the messages received. */
  readonly bytesReceived: number;
}

export type Counters = { -readonly [Name in keyof Statistics]: number };

export function newCounters(): Counters {
  return {
    connects: 0,
    disconnects: 0,
    messagesSent: 0,
    messagesReceived: 0,
    bytesSent: 0,
    bytesReceived: 0,
  };
}

export function addCounters(total: Counters, part: Statistics): Counters {
  for (const name of Object.keys(total) as (keyof Statistics)[]) total[name] += part[name];
  return total;
}
