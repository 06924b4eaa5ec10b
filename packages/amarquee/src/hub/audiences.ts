import type { Member, Subscription } from './member.js';
import type { TreeNode } from './node.js';

/** Nodes × subscriptions can be vast, and is charged to nobody, so only this many pairs are kept. */
export const MAX_REMEMBERED = 2 ** 20;

/** Knows which subscriptions see a node, so that patterns need not be matched for every value. */
export class Audiences {
  readonly #members: ReadonlySet<Member>;
  readonly #known = new Map<TreeNode, readonly Subscription[]>();
  #size = 0;

  constructor(members: ReadonlySet<Member>) {
    this.#members = members;
  }

  /** How many pairs of a node and a subscription are remembered. */
  get size(): number {
    return this.#size;
  }

  of(node: TreeNode): readonly Subscription[] {
    const known = this.#known.get(node);
    if (known) return known;
    const audience = this.#find(node);
    if (this.#size + audience.length > MAX_REMEMBERED) this.clear();
    this.#known.set(node, audience);
    this.#size += audience.length;
    return audience;
  }

  forget(node: TreeNode): void {
    this.#size -= this.#known.get(node)?.length ?? 0;
    this.#known.delete(node);
  }

  clear(): void {
    this.#known.clear();
    this.#size = 0;
  }

  #find(node: TreeNode): Subscription[] {
    const audience: Subscription[] = [];
    for (const member of this.#members) {
      for (const subscription of member.subscriptions.values()) {
        const { pattern } = subscription;
        if (pattern.matches(node.names) && node.isVisibleTo(member, pattern)) {
          audience.push(subscription);
        }
      }
    }
    return audience;
  }
}
