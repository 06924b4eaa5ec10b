import { Lobby } from '@glast/login';
import type { ServerLimits } from './options.js';

/** A connection, as far as its place at the server goes. */
export interface Guest {
  /** Whether a request is arriving or being answered. */
  readonly isBusy: boolean;
  drop(reason: string): void;
}

/**
 * Counts clients against `maxConnections`. With a `greetingTimeout` they count from their first
 * request, and one that has been silent for that long gives way to a newcomer.
 */
export class Seats {
  readonly #most: number;
  readonly #timeout: number | undefined;
  readonly #lobby: Lobby;
  /** Each with the time of its latest request. */
  readonly #seated = new Map<Guest, number>();
  /** Those in the lobby, each with its way out. */
  readonly #waiting = new Map<Guest, () => void>();

  constructor({ maxConnections, greetingTimeout: timeout }: ServerLimits) {
    this.#most = maxConnections;
    this.#timeout = timeout;
    this.#lobby = new Lobby({ timeout });
  }

  /** Why no further client can be seated, if none can. */
  get refusal(): string | undefined {
    if (this.#seated.size < this.#most || this.#sleeper) return undefined;
    return `the server is at its limit of ${this.#most} connections.`;
  }

  get #sleeper(): Guest | undefined {
    if (this.#timeout === undefined) return undefined;
    const since = performance.now() - this.#timeout;
    return [...this.#seated].find(([guest, asked]) => asked < since && !guest.isBusy)?.[0];
  }

  arrive(guest: Guest): void {
    if (this.#timeout === undefined) return void this.#seated.set(guest, 0);
    this.#waiting.set(
      guest,
      this.#lobby.enter(guest.drop.bind(guest), () => guest.isBusy),
    );
  }

  /** Notes a request, which seats a new client. Gives the reason if it cannot. */
  claim(guest: Guest): string | undefined {
    if (this.#timeout === undefined) return undefined;
    if (!this.#seated.has(guest) && this.#seated.size >= this.#most) {
      const sleeper = this.#sleeper;
      if (!sleeper) return this.refusal;
      this.leave(sleeper);
      sleeper.drop('dropped while silent, to make room for a client that speaks.');
    }
    this.leave(guest);
    this.#seated.set(guest, performance.now());
    return undefined;
  }

  leave(guest: Guest): void {
    this.#waiting.get(guest)?.();
    this.#waiting.delete(guest);
    this.#seated.delete(guest);
  }
}
