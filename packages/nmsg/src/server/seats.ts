import { Lobby } from '@glast/login';
import type { ServerLimits } from './options.js';

/** A connection, as far as its place at the server goes. */
export interface Guest {
  /** Whether a request has begun to arrive. */
  readonly isSpeaking: boolean;
  drop(reason: string): void;
}

/** Counts clients against `maxConnections`: at once or, with a lobby, from their first request. */
export class Seats {
  readonly #most: number;
  readonly #lobby: Lobby | undefined;
  readonly #seated = new Set<Guest>();
  /** Those in the lobby, each with its way out. */
  readonly #waiting = new Map<Guest, () => void>();

  constructor({ maxConnections, greetingTimeout: timeout }: ServerLimits) {
    this.#most = maxConnections;
    this.#lobby = timeout === undefined ? undefined : new Lobby({ timeout });
  }

  /** Why no further client can be seated, if none can. */
  get refusal(): string | undefined {
    if (this.#seated.size < this.#most) return undefined;
    return `the server is at its limit of ${this.#most} connections.`;
  }

  arrive(guest: Guest): void {
    const leave = this.#lobby?.enter(guest.drop.bind(guest), () => guest.isSpeaking);
    if (leave) this.#waiting.set(guest, leave);
    else this.#seated.add(guest);
  }

  /** Seats a client that has made its first request, or gives the reason why not. */
  claim(guest: Guest): string | undefined {
    if (this.#seated.has(guest)) return undefined;
    this.leave(guest);
    const { refusal } = this;
    if (refusal === undefined) this.#seated.add(guest);
    return refusal;
  }

  leave(guest: Guest): void {
    this.#waiting.get(guest)?.();
    this.#waiting.delete(guest);
    this.#seated.delete(guest);
  }
}
