import { join, type Names } from '../path.js';
import { MarqueeError, quote, Status } from '../status.js';
import { Report } from '../wire/frame.js';
import { encodeData } from '../wire/payloads.js';
import { Audiences } from './audiences.js';
import type { Member } from './member.js';
import { costOf, TreeNode } from './node.js';

/** The shared tree and its members. Every change goes out to the subscriptions that may see it. */
export class Tree {
  readonly root = new TreeNode();
  readonly members = new Set<Member>();
  readonly #audiences = new Audiences(this.members);

  /** Call after any change to who subscribes to what, or who may read what. */
  rulesChanged(): void {
    this.#audiences.clear();
  }

  find(names: Names): TreeNode | undefined {
    let node: TreeNode | undefined = this.root;
    for (const name of names) node = node?.children.get(name);
    return node;
  }

  /** The node at `names`, which must exist. */
  demand(names: Names): TreeNode {
    const node = this.find(names);
    if (node) return node;
    const detail = `There is no node ${quote(join(names))}. Set it first.`;
    throw new MarqueeError(Status.MALFORMED_KEY, detail);
  }

  admit(member: Member, address: string): void {
    const [hostName, program] = member.home as [string, string];
    const host =
      this.root.children.get(hostName) ??
      this.#add(new TreeNode(this.root, hostName), Buffer.alloc(0));
    this.#add(new TreeNode(host, program, member), Buffer.from(address));
    this.members.add(member);
  }

  expel(member: Member): void {
    this.members.delete(member);
    member.subscriptions.clear();
    this.rulesChanged();
    const home = this.demand(member.home);
    this.remove(home.parent!.children.size === 1 ? home.parent! : home);
  }

  /** Creates or replaces a node. A slow watcher may miss the value unless it is `streamed`. */
  write(names: Names, data: Uint8Array, streamed: boolean): void {
    const parent = this.demand(names.slice(0, -1));
    const existing = parent.children.get(names.at(-1)!);
    const node = existing ?? new TreeNode(parent, names.at(-1));
    const growth = existing ? data.length - existing.data.length : costOf(node.path, data);
    node.owner!.account.charge(growth);
    this.#add(node, data, streamed);
  }

  /** Removes a node and all below it, children first. */
  remove(node: TreeNode, streamed = false): void {
    for (const { owner, cost, readers } of node.subtree()) {
      owner?.account.charge(-cost);
      owner?.account.exchange(readers, undefined);
    }
    this.#unlink(node, streamed);
  }

  /** Watchers see the old nodes go, and then the new ones come. */
  rename(node: TreeNode, name: string): void {
    if (name === node.name) return;
    if (node.parent!.children.has(name)) {
      const detail = `Cannot rename ${quote(node.path)}: ${quote(name)} exists. Delete that first.`;
      throw new MarqueeError(Status.MALFORMED_KEY, detail);
    }
    const copies = new Map<TreeNode, TreeNode>();
    let growth = 0;
    for (const old of node.subtree()) {
      const parent = copies.get(old.parent!);
      const copy = parent ? new TreeNode(parent, old.name) : new TreeNode(old.parent, name);
      copies.set(old, Object.assign(copy, { data: old.data, readers: old.readers }));
      growth += copy.cost - old.cost;
    }
    node.owner!.account.charge(growth);
    this.#unlink(node, false);
    for (const copy of copies.values()) this.#add(copy, copy.data);
  }

  #unlink(node: TreeNode, streamed: boolean): void {
    for (const child of node.children.values()) this.#unlink(child, streamed);
    node.parent!.children.delete(node.name);
    this.#publish(node, null, streamed);
    this.#audiences.forget(node);
  }

  #add(node: TreeNode, data: Uint8Array, streamed = false): TreeNode {
    node.parent!.children.set(node.name, node);
    const frame = this.#publish(node, data, streamed);
    // The frame has a copy of the data already, free of the chunk that they arrived in.
    node.data = frame.subarray(frame.length - data.length);
    return node;
  }

  #publish(node: TreeNode, data: Uint8Array | null, streamed: boolean): Buffer {
    const whole = encodeData(Report.node, node.path, data);
    const topic = streamed ? undefined : node.path;
    for (const { member, id, maxBytes } of this.#audiences.of(node)) {
      const isCut = data !== null && maxBytes >= 0 && maxBytes < data.length;
      const frame = isCut ? encodeData(Report.node, node.path, data, maxBytes) : whole;
      member.outbox.notify(frame, id, topic);
    }
    return whole;
  }
}
