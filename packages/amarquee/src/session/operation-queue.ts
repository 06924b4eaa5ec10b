import { clientPattern, MAX_PATH_BYTES } from '../path.js';
import { inRange, MarqueeError, quote, Status } from '../status.js';
import { encode, Operation } from '../wire/frame.js';
import { type Batch, bytesOf } from '../connection/batch.js';
import type { Data } from '../connection/contents.js';

interface Arguments {
  readonly path?: string;
  readonly data?: Data | null;
  readonly value?: number;
  /** A pattern for clients that is among the other arguments, and is checked before it is queued. */
  readonly clients?: string | null;
}

const { get, subscribe, getAndSubscribe, message, systemMessage } = Operation;
const BY_PATTERN = new Set<number>([
  get,
  subscribe,
  getAndSubscribe,
  Operation.delete,
  message,
  systemMessage,
]);

/**
 * Operations that wait until `session.go()` sends them as a batch. Each gives an id, rising from 1,
 * that its results and errors carry; or 0 if it was not queued, and `session.lastError` says why.
 *
 * A path without a leading slash starts at the client's home. `clients` is a pattern shaped
 * `/host/program`. `maxBytes` cuts the data that are delivered, and -1 leaves them whole.
 *
 * @group Batches and messages
 */
export class OperationQueue {
  readonly #batch: Batch;
  readonly #peer: { readonly maxData: number };
  readonly #checkPattern: ((pattern: string) => void) | undefined;

  /** @internal */
  constructor(
    batch: Batch,
    peer: { readonly maxData: number },
    checkPattern?: (pattern: string) => void,
  ) {
    this.#checkPattern = checkPattern;
    this.#batch = batch;
    this.#peer = peer;
  }

  /**
   * Creates or replaces a node, whose parent must exist unless the session has `makeParents`; null
   * deletes it. A slow watcher may get only the latest value.
   *
   * @remarks C: `QSetOp`
   */
  set(path: string, data: Data | null): number {
    return this.#add(Operation.set, { path, data });
  }

  /**
   * As `set`, but each watcher gets every value, or is told that it fell behind and disconnected.
   *
   * @remarks C: `QStreamOp`
   */
  stream(path: string, data: Data | null): number {
    return this.#add(Operation.stream, { path, data });
  }

  /**
   * Asks for a message for each readable node that matches. Follow it with a ping to find the end.
   *
   * @remarks C: `QGetOp`
   */
  get(pattern: string, maxBytes = -1): number {
    return this.#add(Operation.get, { path: pattern, value: maxBytes });
  }

  /**
   * Deletes the client's own nodes that match, with all below them.
   *
   * @remarks C: `QDeleteOp`
   */
  delete(pattern: string): number {
    return this.#add(Operation.delete, { path: pattern });
  }

  /**
   * Gives a node another name under the same parent. The name must be free.
   *
   * @remarks C: `QRenameOp`
   */
  rename(path: string, name: string): number {
    return this.#add(Operation.rename, { path, data: name });
  }

  /**
   * Asks for a message, with this operation's id, for each later change to a node that matches.
   *
   * @remarks C: `QSubscribeOp`
   */
  subscribe(pattern: string, maxBytes = -1): number {
    return this.#add(Operation.subscribe, { path: pattern, value: maxBytes });
  }

  /**
   * As `subscribe`, beginning with the nodes that match now.
   *
   * @remarks C: `QGetAndSubscribeOp`
   */
  getAndSubscribe(pattern: string, maxBytes = -1): number {
    return this.#add(Operation.getAndSubscribe, { path: pattern, value: maxBytes });
  }

  /**
   * Ends the subscription with this id, or every one if none is given.
   *
   * @remarks C: `QClearSubscriptionsOp`
   */
  unsubscribe(id = 0): number {
    return this.#add(Operation.unsubscribe, { value: id });
  }

  /**
   * Asks for a `ping` message, which comes after the results of all earlier operations.
   *
   * @remarks C: `QPingOp`
   */
  ping(): number {
    return this.#add(Operation.ping, {});
  }

  /**
   * As `ping`, but the message has an `info`.
   *
   * @remarks C: `QInfoOp`
   */
  info(): number {
    return this.#add(Operation.info, {});
  }

  /**
   * Says who may read this client's nodes, at first everybody. The rest see only its home.
   *
   * @remarks C: `QSetAccessOp`
   */
  setAccess(clients: string): number {
    return this.#add(Operation.setAccess, { path: clients, clients });
  }

  /**
   * Narrows who may read one node and those below it, the owner included; null lifts that.
   *
   * @remarks C: `QSetKeyAccessOp`
   */
  setKeyAccess(path: string, clients: string | null): number {
    return this.#add(Operation.setKeyAccess, { path, data: clients, clients });
  }

  /**
   * Says who may message this client. At first, and after null, nobody may.
   *
   * @remarks C: `QSetMessageAccessOp`
   */
  setMessageAccess(clients: string | null, maxBytes = -1): number {
    return this.#add(Operation.setMessageAccess, { path: clients ?? '', value: maxBytes, clients });
  }

  /**
   * Sends data, unstored, to the other clients that match and allow it; null sends one zero byte.
   * If none does, the error is `UNPRIVILEGED`.
   *
   * @remarks C: `QMessageOp`
   */
  message(clients: string, data: Data | null): number {
    return this.#add(Operation.message, { path: clients, data });
  }

  /**
   * Takes those of the {@link Privilege} bits that the hub grants. `info` tells the outcome.
   *
   * @remarks C: `QRequestPrivilegesOp`
   */
  requestPrivileges(bits: number): number {
    return this.#add(Operation.requestPrivileges, { value: bits });
  }

  /**
   * Gives privileges back.
   *
   * @remarks C: `QReleasePrivilegesOp`
   */
  releasePrivileges(bits: number): number {
    return this.#add(Operation.releasePrivileges, { value: bits });
  }

  /**
   * Disconnects the other clients that match. Needs `KILL_CLIENTS`.
   *
   * @remarks C: `QKillClientsOp`
   */
  kill(clients: string): number {
    return this.#add(Operation.kill, { path: clients, clients });
  }

  /**
   * Sends text to the others that match and hold `GET_SYSTEM_MESSAGES`. Needs `SEND_SYSTEM_MESSAGES`.
   *
   * @remarks C: `QSysMessageOp`
   */
  systemMessage(clients: string, text: string): number {
    return this.#add(Operation.systemMessage, { path: clients, data: text });
  }

  /**
   * Changes `MAXMEM` or `MINFREE` (in KiB), `MAXCONN` or `TOTALMAXCONN`. Needs `ADMIN`.
   *
   * @remarks C: `QSetParameterOp`
   */
  setParameter(name: string, value: string | number): number {
    return this.#add(Operation.setParameter, { path: name, data: String(value) });
  }

  /**
   * Asks for a `parameter` message with the value of a hub parameter.
   *
   * @remarks C: `QGetParameterOp`
   */
  getParameter(name: string): number {
    return this.#add(Operation.getParameter, { path: name });
  }

  /**
   * Hands text to the hub's `onEvent`.
   *
   * @remarks C: `QDebugOp`
   */
  debug(text: string): number {
    return this.#add(Operation.debug, { data: text });
  }

  #add(kind: number, { path = '', data = null, value = 0, clients }: Arguments): number {
    return this.#batch.add((id) => {
      if (Buffer.byteLength(path) > MAX_PATH_BYTES) {
        const detail = `Bad path ${quote(path)}: it is over ${MAX_PATH_BYTES} bytes long.`;
        throw new MarqueeError(Status.MALFORMED_KEY, detail);
      }
      if (typeof clients === 'string') clientPattern(clients);
      const pattern = clients ?? (BY_PATTERN.has(kind) ? path : undefined);
      if (pattern !== undefined) this.#checkPattern?.(pattern);
      const bytes = data === null ? null : bytesOf(data);
      const { maxData } = this.#peer;
      if (bytes !== null && bytes.length > maxData) {
        const detail = `${bytes.length} bytes of data are over the limit of ${maxData}. Split them.`;
        throw new MarqueeError(Status.NO_SERVER_MEM, detail);
      }
      return encode(kind, { id, path, data: bytes, value: inRange('The number', value, -1) });
    });
  }
}
