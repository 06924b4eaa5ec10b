import type { Standing } from '../standing/standing.js';
import { callSafely, inRange, type MarqueeError, Status } from '../status.js';
import { encode, Operation } from '../wire/frame.js';
import { isDismissal } from '../wire/payloads.js';
import { Message } from './base-session.js';
import type { Conversation } from './conversation.js';

const FIRST_DELAY = 100;
/** The id of the confirm that follows a restoration. No operation has it. */
const RESTORED = -2;

/**
 * How a session gets over the loss of its hub.
 *
 * @group Join a hub
 */
export interface ReconnectOptions {
  /**
   * Connects again after a loss, and restores this client's subscriptions, nodes, access rules and
   * privileges. Calls made meanwhile wait; those under way fail with `NO_CONNECTION`. A client that
   * was killed, or fell too far behind, stays away. Default false.
   */
  readonly reconnect?: boolean;
  /** The longest pause between attempts, in milliseconds. They double from 100. Default 5 s. */
  readonly maxRetryDelay?: number;
  /** Hears of each loss. Values streamed until the hub is back are missed, so the default warns. */
  readonly onDisconnect?: (error: MarqueeError) => void;
  /** Hears of each attempt that fails. */
  readonly onRetry?: (error: MarqueeError) => void;
  /** Called each time that the session is back, and restored. */
  readonly onReconnect?: () => void;
}

interface Callbacks extends ReconnectOptions {
  readonly onWarning?: (message: string) => void;
}

/** Takes over a link's losses, dials again, and tells the hub what it has forgotten. */
export class Reconnector {
  readonly #conversation: Conversation;
  readonly #standing: Standing;
  readonly #connect: () => void;
  readonly #callbacks: Callbacks;
  readonly #maxDelay: number;
  readonly #awaitsFirstHub: boolean;
  #wasWelcomed = false;
  #failures = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    conversation: Conversation,
    connect: () => void,
    options: Callbacks,
    awaitsFirstHub: boolean,
  ) {
    this.#conversation = conversation;
    this.#standing = conversation.standing!;
    this.#connect = connect;
    this.#callbacks = options;
    this.#maxDelay = inRange('maxRetryDelay', options.maxRetryDelay ?? 5000, 1);
    this.#awaitsFirstHub = awaitsFirstHub;
    conversation.onWelcome = () => this.#restore();
    conversation.link.heal = (error) => this.#heal(error);
    conversation.link.onEnd(() => clearTimeout(this.#timer));
  }

  #heal(error: MarqueeError): boolean {
    const { link } = this.#conversation;
    const wasOpen = link.state === 'open';
    const isCurable = wasOpen
      ? error.number === Status.NO_CONNECTION && !isDismissal(error)
      : this.#wasWelcomed || (this.#awaitsFirstHub && error.number !== Status.ACCESS_DENIED);
    if (!isCurable) return false;

    link.suspend();
    const pause = Math.min(FIRST_DELAY * 2 ** this.#failures++, this.#maxDelay);
    // Jitter keeps the clients of a restarted hub from returning all at once.
    this.#timer = setTimeout(this.#connect, pause * (0.75 + Math.random() / 4));
    if (wasOpen) this.#interrupt(error);
    else callSafely('onRetry', () => this.#callbacks.onRetry?.(error));
    return true;
  }

  /** Fails whatever was waiting for an answer on the lost connection. */
  #interrupt(error: MarqueeError): void {
    const { link, routes } = this.#conversation;
    for (const id of this.#standing.lost()) if (!routes.has(id)) link.postError(id, error);
    for (const [id, route] of routes) {
      if (route.isLasting) continue;
      routes.delete(id);
      this.#standing.unsubscribe(id);
      route.ended(error);
    }
    const { onDisconnect, onWarning = (message) => process.emitWarning(message) } = this.#callbacks;
    const warning = `${error.detail} Reconnecting; changes until then are missed.`;
    callSafely('onDisconnect', () => (onDisconnect ? onDisconnect(error) : onWarning(warning)));
  }

  #restore(): void {
    const conversation = this.#conversation;
    const { link, routes, session } = conversation;
    const isFirst = !this.#wasWelcomed;
    this.#wasWelcomed = true;
    this.#failures = 0;
    if (isFirst) return;
    const confirmed = (): void => {
      routes.delete(RESTORED);
      for (const [id, path] of this.#standing.vanished()) {
        conversation.deliver(new Message(session, 'node', id, path));
      }
      callSafely('onReconnect', () => this.#callbacks.onReconnect?.());
    };
    routes.set(RESTORED, { confirmed, post() {}, ended() {} });
    const confirm = encode(Operation.confirm, { id: RESTORED });
    link.write(Buffer.concat([...this.#standing.operations(), confirm]));
  }
}
