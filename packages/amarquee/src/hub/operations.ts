import {
  checkName,
  checkWritable,
  clientPattern,
  HOME_DEPTH,
  type Names,
  PathPattern,
  resolve,
} from '../path.js';
import { Privilege } from '../privileges.js';
import { MarqueeError, quote, Status } from '../status.js';
import { encode, type Frame, type OperationName, Report } from '../wire/frame.js';
import { dismissal, encodeData, encodeInfo, textOf } from '../wire/payloads.js';
import type { Member } from './member.js';
import type { TreeNode } from './node.js';
import type { Packer } from './packer.js';
import type { HubEvent, Settings } from './settings.js';
import type { Tree } from './tree.js';

/** Every new node is matched against every subscription, so their number has a limit of its own. */
const MAX_SUBSCRIPTIONS = 1024;

export interface HubContext {
  readonly tree: Tree;
  readonly settings: Settings;
  readonly packer: Packer;
  readonly report: (event: HubEvent) => void;
}

/** Long work yields now and then, so that the hub can serve others meanwhile. */
export type Work = Generator<void, void>;

type Handlers = Record<Exclude<OperationName, 'hello'>, (frame: Frame) => Work | void>;

/** Carries out one member's operations. Each throws a `MarqueeError` to refuse. */
export class Operations implements Handlers {
  readonly #hub: HubContext;
  readonly #tree: Tree;
  readonly #member: Member;
  /** Values come in runs for one node, whose path need be checked only once. */
  #lastWritten: { readonly path: string; readonly names: Names } | undefined;

  constructor(hub: HubContext, member: Member) {
    this.#hub = hub;
    this.#tree = hub.tree;
    this.#member = member;
  }

  set(frame: Frame): void {
    this.#write(frame, false);
  }

  stream(frame: Frame): void {
    this.#write(frame, true);
  }

  *get({ id, path, value: maxBytes }: Frame): Work {
    const pattern = new PathPattern(path, this.#member.home);
    for (const node of this.#tree.root.search(pattern)) {
      if (node?.isVisibleTo(this.#member, pattern)) {
        this.#answer(id, encodeData(Report.node, node.path, node.data, maxBytes));
      }
      yield;
    }
  }

  *delete({ path }: Frame): Work {
    const member = this.#member;
    const pattern = new PathPattern(path, member.home);
    let refused: TreeNode | undefined;
    for (const node of this.#tree.root.search(pattern)) {
      if (node?.owner === member && node.names.length > HOME_DEPTH) this.#tree.remove(node);
      // Refusing a hidden node would give away that it exists.
      else if (node?.isVisibleTo(member, pattern)) refused ??= node;
      yield;
    }
    if (refused) checkWritable(refused.names, member.home);
  }

  rename(frame: Frame): void {
    this.#tree.rename(this.#ownNode(frame.path), checkName(textOf(frame)));
  }

  subscribe({ id, path, value: maxBytes }: Frame): void {
    const member = this.#member;
    const pattern = new PathPattern(path, member.home);
    if (member.subscriptions.size >= MAX_SUBSCRIPTIONS) {
      const detail = `A client has at most ${MAX_SUBSCRIPTIONS} subscriptions. Use wider patterns.`;
      throw new MarqueeError(Status.NO_SERVER_MEM, detail);
    }
    member.account.exchange(member.subscriptions.get(id)?.pattern, pattern);
    member.subscriptions.set(id, { member, id, pattern, maxBytes });
    this.#tree.rulesChanged();
  }

  *getAndSubscribe(frame: Frame): Work {
    this.subscribe(frame);
    yield* this.get(frame);
  }

  unsubscribe({ value: which }: Frame): void {
    const { subscriptions, account } = this.#member;
    for (const id of which === 0 ? subscriptions.keys() : [which]) {
      account.exchange(subscriptions.get(id)?.pattern, undefined);
      subscriptions.delete(id);
    }
    this.#tree.rulesChanged();
  }

  confirm({ id }: Frame): void {
    this.#answer(id, encode(Report.confirmed));
  }

  ping({ id }: Frame): void {
    this.#answer(id, encode(Report.ping));
  }

  info({ id }: Frame): void {
    const { settings } = this.#hub;
    const { account, privileges, home } = this.#member;
    const info = {
      allowed: settings.limits.maxMemory,
      allocated: account.allocated,
      available: account.available,
      privileges,
      obtainable: settings.obtainableBy(home),
    };
    this.#answer(id, encodeInfo(id, info));
  }

  setAccess({ path }: Frame): void {
    this.#member.readers = clientPattern(path);
    this.#tree.rulesChanged();
  }

  setKeyAccess(frame: Frame): void {
    const node = this.#ownNode(frame.path);
    const readers = frame.data === null ? undefined : clientPattern(textOf(frame));
    this.#member.account.exchange(node.readers, readers);
    node.readers = readers;
    this.#tree.rulesChanged();
  }

  setMessageAccess({ path, value: maxBytes }: Frame): void {
    this.#member.messages = path === '' ? undefined : { senders: clientPattern(path), maxBytes };
  }

  message({ path, data }: Frame): void {
    const sender = this.#member;
    const takers = this.#others(path).filter(({ messages }) =>
      messages?.senders.matches(sender.home),
    );
    if (takers.length === 0) throw noTaker(path, 'allow this client with setMessageAccess');
    for (const { outbox, messages } of takers) {
      outbox.notify(
        encodeData(Report.message, sender.path, data ?? Buffer.of(0), messages!.maxBytes),
        0,
      );
    }
  }

  requestPrivileges({ value }: Frame): void {
    this.#member.privileges |= value & this.#hub.settings.obtainableBy(this.#member.home);
  }

  releasePrivileges({ value }: Frame): void {
    this.#member.privileges &= ~value;
  }

  kill({ path }: Frame): void {
    this.#require('KILL_CLIENTS');
    const reason = dismissal(this.#member.path);
    for (const victim of this.#others(path)) victim.dismiss(reason);
  }

  systemMessage({ path, data }: Frame): void {
    this.#require('SEND_SYSTEM_MESSAGES');
    const takers = this.#others(path).filter(
      ({ privileges }) => privileges & Privilege.GET_SYSTEM_MESSAGES,
    );
    if (takers.length === 0) throw noTaker(path, 'request GET_SYSTEM_MESSAGES');
    const frame = encodeData(Report.system, this.#member.path, data);
    for (const { outbox } of takers) outbox.notify(frame, 0);
  }

  setParameter(frame: Frame): void {
    this.#require('ADMIN');
    this.#hub.settings.setParameter(frame.path, textOf(frame));
  }

  getParameter({ id, path }: Frame): void {
    const value = Buffer.from(this.#hub.settings.getParameter(path));
    this.#answer(id, encodeData(Report.parameter, path, value));
  }

  debug(frame: Frame): void {
    this.#hub.report({ type: 'debug', client: this.#member.path, detail: textOf(frame) });
  }

  #answer(id: number, frame: Buffer): void {
    this.#member.outbox.answer(frame, id);
  }

  #write({ path, data }: Frame, streamed: boolean): void {
    if (this.#lastWritten?.path !== path) this.#lastWritten = { path, names: this.#ownNames(path) };
    const { names } = this.#lastWritten;
    if (data !== null) return this.#tree.write(names, data, streamed);
    const node = this.#tree.find(names);
    if (node) this.#tree.remove(node, streamed);
  }

  #ownNode(path: string): TreeNode {
    return this.#tree.demand(this.#ownNames(path));
  }

  #ownNames(path: string): Names {
    const { home } = this.#member;
    return checkWritable(resolve(path, home), home);
  }

  #others(clients: string): Member[] {
    const pattern = clientPattern(clients);
    return [...this.#tree.members].filter(
      (other) => other !== this.#member && pattern.matches(other.home),
    );
  }

  #require(privilege: keyof typeof Privilege): void {
    if (this.#member.privileges & Privilege[privilege]) return;
    const detail = `That needs the privilege ${privilege}. Request it, from a hub that grants it.`;
    throw new MarqueeError(Status.UNPRIVILEGED, detail);
  }
}

function noTaker(clients: string, remedy: string): MarqueeError {
  const detail = `No client that matches ${quote(clients)} takes the message. One must first ${remedy}.`;
  return new MarqueeError(Status.UNPRIVILEGED, detail);
}
