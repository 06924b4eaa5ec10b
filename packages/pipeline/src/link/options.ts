/**
 * How long a sender waits for the ground unless told otherwise, in seconds.
 *
 * @group Live link
 */
export const DEFAULT_GIVE_UP_SECONDS = 30;

/**
 * Where to send a downlink, and how patiently.
 *
 * @group Live link
 */
export interface LinkOptions {
  /** The ground station's host. Default `127.0.0.1`. */
  readonly host?: string;
  /** Its port. */
  readonly port: number;
  /**
   * How long the ground may take nothing before the run stops. Time in which the sender itself is
   * suspended does not count. Default {@link DEFAULT_GIVE_UP_SECONDS}.
   */
  readonly giveUpSeconds?: number;
  /** Logs in to a ground that has the same secret, and encrypts the link. */
  readonly secret?: string | Uint8Array;
  /** Told once of each spell in which the ground takes nothing, and why. */
  readonly onTrouble?: (reason: string) => void;
  /** Told if the ground holds the first `bytes` already, from an earlier attempt. */
  readonly onResume?: (bytes: number) => void;
  /** Told each time that more of the downlink is safely on the ground's disk. */
  readonly onStored?: (bytes: number) => void;
}

/**
 * Something that happened at a ground station.
 *
 * @group Live link
 */
export interface GroundEvent {
  /**
   * A run was `started`, `interrupted` by the loss of its connection, `resumed` after that or a
   * restart, or `finished`; or its half-written tail was `repaired`.
   */
  readonly kind: 'started' | 'interrupted' | 'resumed' | 'finished' | 'repaired';
  /** The run's file. */
  readonly file: string;
  /** The bytes in the file; or, for a repair, those cut off. */
  readonly bytes: number;
}

/**
 * How to set up a ground station.
 *
 * @group Live link
 */
export interface GroundOptions {
  /** The port to listen on; 0 picks a free one. */
  readonly port: number;
  /** The address to listen on. Default `127.0.0.1`. Without a `secret`, whoever can connect can store files. */
  readonly host?: string;
  /** Admits only senders that have the same secret, and encrypts their links. */
  readonly secret?: string | Uint8Array;
  /** Where to store runs: the first as `downlink.ccsds`, later ones as `downlink-2.ccsds` and so on. */
  readonly folder: string;
  /** Told of the runs as they come and go. */
  readonly onEvent?: (event: GroundEvent) => void;
  /** Told of a bad, silent or refused peer, and once of each spell of failed writes. The station goes on. */
  readonly onError?: (error: Error) => void;
}
