/**
 * The limits of a {@link Lobby}.
 *
 * @group Guard a server
 */
export interface LobbyOptions {
  /** The milliseconds that a client has to speak. Default 5 s. */
  readonly timeout?: number;
  /** The most clients that wait at once. Default 256. */
  readonly capacity?: number;
}

/**
 * Holds the clients that have connected and not yet said who they are. A full lobby drops whoever
 * has waited longest, never the newcomer, so silent clients cannot keep others out.
 *
 * @group Guard a server
 */
export class Lobby {
  /** The most clients that wait at once. */
  readonly capacity: number;
  readonly #timeout: number;
  /** How to drop each client, oldest first. */
  readonly #waiting = new Set<(reason: string) => void>();

  /** Makes an empty lobby. */
  constructor({ timeout = 5000, capacity = 256 }: LobbyOptions = {}) {
    this.capacity = capacity;
    this.#timeout = timeout;
  }

  /**
   * Lets a client in.
   *
   * @param drop - Hangs up on it. The reason is worded to follow the client's name and a colon.
   * @param isSpeaking - Spares it when its time is up, say in the middle of a long first message.
   * @returns The function to call once it has spoken, or gone.
   */
  enter(drop: (reason: string) => void, isSpeaking?: () => boolean): () => void {
    const leave = (): void => {
      clearTimeout(timer);
      this.#waiting.delete(expel);
    };
    const expel = (reason: string): void => {
      if (!this.#waiting.has(expel)) return;
      leave();
      drop(reason);
    };
    const expire = (): void => {
      if (!isSpeaking?.()) expel(`dropped after ${this.#timeout / 1000} s of silence.`);
    };
    // If this process was the slow one, the client's words are there and the next poll reads them.
    const timer = setTimeout(() => setImmediate(expire), this.#timeout).unref();

    const [expelOldest] = this.#waiting;
    if (this.#waiting.size >= this.capacity) {
      expelOldest?.('dropped while silent, to make room for a newer connection.');
    }
    this.#waiting.add(expel);
    return leave;
  }
}
