/**
 * The bit of each privilege. Only the hub's `grants` make one obtainable, except that anybody may
 * hear system messages.
 *
 * @remarks C: `QPRIV_KILLCLIENTS`, `QPRIV_ADMIN`, `QPRIV_GETSYSMESSAGES`, `QPRIV_SENDSYSMESSAGES`,
 * `QPRIV_ALL`
 * @group Errors and constants
 */
export const Privilege = {
  /** Disconnect other clients. */
  KILL_CLIENTS: 1,
  /** Change the hub's parameters. */
  ADMIN: 2,
  /** Hear system messages. */
  GET_SYSTEM_MESSAGES: 4,
  /** Send system messages. */
  SEND_SYSTEM_MESSAGES: 8,
  /** All four. */
  ALL: 15,
} as const;

/**
 * A client's standing with its hub or its direct peer.
 *
 * @remarks C: `QRunInfo`
 * @group Batches and messages
 */
export interface RunInfo {
  /** The bytes that the client may use. */
  readonly allowed: number;
  /** The bytes that it uses. */
  readonly allocated: number;
  /** The bytes that it can still get. */
  readonly available: number;
  /** The {@link Privilege} bits that it holds. */
  readonly privileges: number;
  /** The bits that it would be given if it asked. */
  readonly obtainable: number;
}
