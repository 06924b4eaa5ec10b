import { setTimeout as sleep } from 'node:timers/promises';
import { openSession, type Session } from '@glast/amarquee';
import { isGlastError, messageOf } from '@glast/status';
import type { Address } from '../options/values.js';
import { warn } from '../terminal/print.js';

interface HubAccess extends Address {
  readonly secret?: Uint8Array;
}

const NAME = 'ground';
const RETRY_MILLISECONDS = 1000;
/** With this much unsent, the hub is not reading, and only the latest values are worth sending. */
const MAX_UNSENT_BYTES = 64 * 1024;

/**
 * Keeps counters on a hub, as `/HOST/ground/NAME`. The hub is a convenience: its absence costs one
 * warning, and the counters appear when it does.
 */
export class CounterPublisher {
  readonly #latest = new Map<string, string>();
  /** What the current session has been sent. */
  readonly #sent = new Map<string, string>();
  readonly #stop = new AbortController();
  readonly #running: Promise<void>;
  #session: Session | undefined;
  #warned = false;

  constructor(hub: HubAccess) {
    this.#running = this.#keepConnected(hub);
  }

  /** Never waits or throws. Watchers hear only of the counters that have changed. */
  publish(counters: Record<string, number | string>): void {
    for (const [name, value] of Object.entries(counters)) this.#latest.set(name, String(value));
    this.#sendChanges();
  }

  /** Lets the last values leave, and hangs up. */
  async close(): Promise<void> {
    await this.#session?.close();
    this.#stop.abort();
    await this.#running;
  }

  #sendChanges(): void {
    const session = this.#session;
    if (session?.state !== 'open' || session.queuedBytes > MAX_UNSENT_BYTES) return;
    for (const [name, value] of this.#latest) {
      if (this.#sent.get(name) !== value) session.queue.set(name, value);
      this.#sent.set(name, value);
    }
    if (session.queuedOperations > 0) session.go();
  }

  async #keepConnected(hub: HubAccess): Promise<void> {
    const { signal } = this.#stop;
    while (!signal.aborted) {
      try {
        await this.#serve(await join(hub, signal));
      } catch (error) {
        this.#warnOnce(messageOf(error));
      }
      await sleep(RETRY_MILLISECONDS, undefined, { signal }).catch(() => {});
    }
  }

  /** Publishes through a session until it ends. */
  async #serve(session: Session): Promise<void> {
    this.#session = session;
    this.#warned = false;
    this.#sent.clear();
    this.#sendChanges();
    for await (const { error } of session) if (error) this.#warnOnce(error.message);
  }

  #warnOnce(problem: string): void {
    if (this.#warned || this.#stop.signal.aborted) return;
    this.#warned = true;
    warn(`counters are not reaching the hub: ${problem} Carrying on, and retrying quietly.`);
  }
}

/** A second ground on the same host finds the name taken, and adds its process id. */
async function join(hub: HubAccess, signal: AbortSignal): Promise<Session> {
  try {
    return await openSession({ ...hub, name: NAME, signal });
  } catch (error) {
    if (!isGlastError(error, 'QERROR_ACCESS_DENIED')) throw error;
    return openSession({ ...hub, name: `${NAME}-${process.pid}`, signal });
  }
}
