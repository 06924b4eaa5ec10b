import type { Names } from '../path.js';
import { MarqueeError } from '../status.js';
import { Decoder } from '../wire/decoder.js';
import {
  encode,
  type Frame,
  MAX_DATA_BYTES,
  Operation,
  operationName,
  PREFACE,
  Report,
} from '../wire/frame.js';
import { OwnNodes } from './own-nodes.js';

interface Subscription {
  readonly operation: Frame;
  /** The nodes that its reader believes to exist, each with whether this connection has said so. */
  readonly nodes: Map<string, boolean> | undefined;
}

/** What the hub holds for a client, learnt from the frames that pass, so that it can be set up again. */
export class Standing {
  readonly #makesParents: boolean;
  readonly #decoder = new Decoder(MAX_DATA_BYTES);
  readonly #nodes = new OwnNodes();
  readonly #subscriptions = new Map<number, Subscription>();
  /** The latest operation of each kind that sets an access rule. */
  readonly #rules = new Map<number, Frame>();
  /** The pings and the like that the hub has yet to answer. */
  readonly #questions = new Set<number>();
  #privileges = 0;

  constructor(makesParents: boolean) {
    this.#makesParents = makesParents;
    this.#decode(PREFACE);
  }

  /** Notes an operation. Gives it back, after any that make its parents. */
  leaving(bytes: Uint8Array, home: Names): Uint8Array[] {
    try {
      return [...(this.#follow(this.#decode(bytes)!, home) ?? []), bytes];
    } catch (error) {
      // The hub will refuse it too, and say why.
      if (error instanceof MarqueeError) return [bytes];
      throw error;
    }
  }

  heard({ kind, id, path, data }: Frame): void {
    this.#questions.delete(id);
    if (kind === Report.error) {
      this.#nodes.refused(id);
      this.unsubscribe(id);
    } else if (kind === Report.node) {
      const nodes = this.#subscriptions.get(id)?.nodes;
      if (data === null) nodes?.delete(path);
      else nodes?.set(path, true);
    }
  }

  unsubscribe(id: number): void {
    this.#subscriptions.delete(id);
  }

  /** Notes the loss of the connection. Gives the questions that will now get no answer. */
  lost(): number[] {
    for (const { nodes } of this.#subscriptions.values()) {
      nodes?.forEach((_, path) => nodes.set(path, false));
    }
    const unanswered = [...this.#questions];
    this.#questions.clear();
    return unanswered;
  }

  /** What sets all of it up on a new connection. The access rules go before what they guard. */
  *operations(): Generator<Buffer, void> {
    for (const rule of this.#rules.values()) yield encode(rule.kind, { ...rule, id: 0 });
    if (this.#privileges) yield encode(Operation.requestPrivileges, { value: this.#privileges });
    yield* this.#nodes.operations();
    for (const { operation } of this.#subscriptions.values())
      yield encode(operation.kind, operation);
  }

  /** Once those have run: the nodes that went while the client was away, by subscription. */
  *vanished(): Generator<[id: number, path: string], void> {
    for (const [id, { nodes }] of this.#subscriptions) {
      for (const [path, isThere] of nodes ?? [])
        if (!isThere && nodes!.delete(path)) yield [id, path];
    }
  }

  #decode(bytes: Uint8Array): Frame | undefined {
    this.#decoder.push(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return this.#decoder.next();
  }

  #follow(frame: Frame, home: Names): Buffer[] | void {
    const { kind, id, value } = frame;
    switch (operationName(kind)) {
      case 'set':
      case 'stream':
        return this.#nodes.write(frame, home, this.#makesParents);
      case 'delete':
        return this.#nodes.delete(frame, home);
      case 'rename':
        return this.#nodes.rename(frame, home);
      case 'setKeyAccess':
        return this.#nodes.setKeyAccess(frame, home);
      case 'subscribe':
        return void this.#subscriptions.set(id, { operation: frame, nodes: undefined });
      case 'getAndSubscribe':
        return void this.#subscriptions.set(id, { operation: frame, nodes: new Map() });
      case 'unsubscribe':
        return value === 0 ? this.#subscriptions.clear() : this.unsubscribe(value);
      case 'setAccess':
      case 'setMessageAccess':
        return void this.#rules.set(kind, frame);
      case 'requestPrivileges':
        return void (this.#privileges |= value);
      case 'releasePrivileges':
        return void (this.#privileges &= ~value);
      case 'ping':
      case 'info':
      case 'getParameter':
        return void this.#questions.add(id);
      default:
        return undefined;
    }
  }
}
