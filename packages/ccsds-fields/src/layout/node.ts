import { FieldsError, listNames } from '../error.js';
import type { Container } from '../model/definition.js';
import { Criteria } from './criteria.js';
import type { Frame } from './frame.js';
import { Plan, type Settings } from './plan.js';
import { compileShortlist, type Shortlist } from './shortlist.js';

/** How well a packet matches: not at all, only for lack of a test that says no, or by a test. */
export const Claim = { none: 0, weak: 1, strong: 2 } as const;

const NO_NODES: readonly ContainerNode[] = [];

/** A container in the tree of a definition. It is compiled when it is first needed. */
export class ContainerNode {
  readonly container: Container;
  readonly parent: ContainerNode | undefined;
  readonly children: ContainerNode[] = [];
  /** Whether the caller wants the packets of this container, or of one that continues it. */
  isWanted = true;
  readonly #settings: Settings;
  #plan: Plan | undefined;
  #criteria: Criteria | undefined;
  #choosesByIdentity: boolean | undefined;
  #shortlist: Shortlist<ContainerNode> | undefined;
  #doubted: readonly ContainerNode[] | undefined;

  constructor(container: Container, parent: ContainerNode | undefined, settings: Settings) {
    this.container = container;
    this.parent = parent;
    this.#settings = settings;
    parent?.children.push(this);
  }

  /** The nodes from the root to this one. */
  get path(): ContainerNode[] {
    return [...(this.parent?.path ?? []), this];
  }

  get plan(): Plan {
    return (this.#plan ??= new Plan(this.container, this.parent?.plan, this.#settings));
  }

  /** A root has none. */
  get criteria(): Criteria {
    return (this.#criteria ??= new Criteria(this.container, this.parent!.plan));
  }

  /** Why no packet can be decoded with it. */
  get problem(): FieldsError | undefined {
    return this.parent?.problem ?? (this.parent && this.criteria.problem) ?? this.plan.problem;
  }

  /** Whether the first two bytes of a packet settle the choice of a child. */
  get choosesByIdentity(): boolean {
    return (this.#choosesByIdentity ??= this.children.every(
      ({ criteria }) => criteria.needsIdentityOnly,
    ));
  }

  #matches(frame: Frame): readonly ContainerNode[] {
    this.#shortlist ??= compileShortlist(
      this.children,
      ({ criteria }) => criteria.equalities,
      this.plan.scope('a child'),
    );
    const listed = this.#shortlist(frame);
    if (listed.length === 1) return listed[0]!.criteria.holds(frame) ? listed : NO_NODES;
    return listed.filter(({ criteria }) => criteria.holds(frame));
  }

  /** The children whose conditions hold. Of several, only those that the caller wants. */
  candidates(frame: Frame): readonly ContainerNode[] {
    const matches = this.#matches(frame);
    if (matches.length < 2) return matches;
    const wanted = matches.filter(({ isWanted }) => isWanted);
    return wanted.length > 0 ? wanted : matches.slice(0, 1);
  }

  /** The candidate that has the best claim to the packet, if there is any. */
  choose(
    frame: Frame,
    rivals: readonly ContainerNode[] = this.candidates(frame),
  ): ContainerNode | undefined {
    if (rivals.length < 2) return rivals[0];
    const claims = rivals.map((child) => child.#claim(frame));
    const best = claims.reduce((most, claim) => Math.max(most, claim));
    const chosen = rivals.filter((_, index) => claims[index] === best);
    if (chosen.length === 1 || best === Claim.none) return chosen[0];
    const names = listNames(chosen.map(({ container }) => container.name).sort());
    throw new FieldsError('FIELDS_PACKET', `the conditions of several containers hold: ${names}`);
  }

  /** The children that may be meant although their conditions cannot be tested in full. */
  suspects(frame: Frame): readonly ContainerNode[] {
    this.#doubted ??= this.children.filter(({ isWanted, criteria }) => isWanted && criteria.doubt);
    if (this.#doubted.length === 0) return NO_NODES;
    return this.#doubted.filter(({ criteria }) => criteria.doubt!.restHolds?.(frame) ?? true);
  }

  /** Whether a packet that starts with these two bytes could end below this node. */
  admitsBelow(identity: number): boolean {
    return this.children.some(
      (child) =>
        child.criteria.admits(identity) &&
        (!child.container.abstract || child.admitsBelow(identity)),
    );
  }

  /** How well the packet matches the containers below this one, even if it is too short for them. */
  claimBelow(frame: Frame): number {
    this.plan.placeSome(frame);
    let best: number = this.suspects(frame).length > 0 ? Claim.weak : Claim.none;
    for (const child of this.#matches(frame)) best = Math.max(best, child.#claim(frame));
    return best;
  }

  /** How well a packet that meets its condition matches it. The frame is left as it was. */
  #claim(frame: Frame): number {
    const { abstract, when } = this.container;
    const { cursor, reach, weight, trailer } = frame;
    const claim = Math.max(abstract ? Claim.none : Claim.weak, this.claimBelow(frame));
    frame.resume({ cursor, reach, weight });
    frame.trailer = trailer;
    return when && claim !== Claim.none ? Claim.strong : claim;
  }
}
