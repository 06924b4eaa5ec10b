import { FieldsError, listNames } from '../error.js';
import type { Frame } from './frame.js';
import { Claim, type ContainerNode } from './node.js';
import type { Tree } from './tree.js';

/** The values of a packet's first two bytes, given that its version is 0. */
export const IDENTITIES = 1 << 13;

/** Leads each packet from a root to its container, placing the fields on the way. */
export class Router {
  /** The node that the last packet got to, whether or not it fitted. */
  reached: ContainerNode | undefined;
  readonly #tree: Tree;
  readonly #warn: (message: string) => void;
  /** By identity: the deepest node that the identity alone leads to. */
  readonly #starts = new Array<ContainerNode | undefined>(IDENTITIES).fill(undefined);
  /** By identity: the roots that it leaves to choose from. */
  readonly #candidates = new Map<number, readonly ContainerNode[]>();

  constructor(tree: Tree, warn: (message: string) => void) {
    this.#tree = tree;
    this.#warn = warn;
  }

  /** Whether every packet of this identity ends in the node. */
  isSettled(identity: number, node: ContainerNode): boolean {
    return this.#starts[identity] === node && node.choosesByIdentity;
  }

  /** The last container of the loaded packet, if it has any. */
  route(frame: Frame, identity: number): ContainerNode | undefined {
    this.reached = undefined;
    let node = this.#starts[identity] ?? this.#chooseRoot(frame, identity);
    for (let isFirst = true; node; isFirst = false) {
      const { plan } = (this.reached = node);
      if (plan.problem) throw plan.problem;
      if (isFirst) plan.placeAll(frame);
      else plan.place(frame);
      if (node.children.length === 0) break;
      const candidates = node.candidates(frame);
      const child = node.choose(frame, candidates);
      if (!child) this.#weighDoubts(node, frame);
      // A choice among several may rest on more than the identity.
      else if (candidates.length === 1 && this.isSettled(identity, node))
        this.#starts[identity] = child;
      node = child;
    }
    return this.reached;
  }

  /** A packet that no child takes may still be meant for one whose condition cannot be tested. */
  #weighDoubts(node: ContainerNode, frame: Frame): void {
    for (const suspect of node.suspects(frame)) {
      const { cause, restHolds } = suspect.criteria.doubt!;
      if (restHolds || node.container.abstract) {
        this.reached = suspect;
        throw cause;
      }
      const doubt = `packets of ${suspect.container.name} cannot be told from those of ${node.container.name}`;
      this.#warn(`${doubt}, and are decoded as that: ${cause.message}`);
    }
  }

  #chooseRoot(frame: Frame, identity: number): ContainerNode | undefined {
    const { roots } = this.#tree;
    const candidates = roots.length === 1 ? roots : this.#candidatesFor(identity);
    if (candidates.length === 1) return (this.#starts[identity] = candidates[0]);
    const claims = candidates.map((root) => root.claimBelow(frame));
    const best = claims.reduce((most, claim) => Math.max(most, claim), Claim.weak);
    const chosen = candidates.filter((_, index) => claims[index] === best);
    if (chosen.length === 1) return chosen[0];
    if (chosen.length === 0) {
      const concrete = roots.filter(({ container }) => !container.abstract);
      return concrete.length === 1 ? concrete[0] : undefined;
    }
    const wanted = chosen.filter(({ isWanted }) => isWanted);
    if (wanted.length < 2) return wanted[0] ?? chosen[0];
    const names = listNames(wanted.map(({ container }) => container.name));
    throw new FieldsError('FIELDS_PACKET', `it could start in each of ${names}. Choose a root`);
  }

  #candidatesFor(identity: number): readonly ContainerNode[] {
    let candidates = this.#candidates.get(identity);
    if (!candidates) {
      candidates = this.#tree.roots.filter((root) => root.admitsBelow(identity));
      this.#candidates.set(identity, candidates);
    }
    return candidates;
  }
}
