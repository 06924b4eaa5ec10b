import { FieldsError, listNames } from '../error.js';
import type { Container } from '../model/definition.js';
import { Criteria } from './criteria.js';
import type { Frame } from './frame.js';
import { Plan, type Settings } from './plan.js';

/** How well a packet matches: not at all, only for lack of a test that says no, or by a test. */
export const Claim = { none: 0, weak: 1, strong: 2 } as const;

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

  /** The one child whose condition holds, if any does. */
  choose(frame: Frame): ContainerNode | undefined {
    const matches = this.children.filter(({ criteria }) => criteria.holds(frame));
    if (matches.length < 2) return matches[0];
    const wanted = matches.filter(({ isWanted }) => isWanted);
    if (wanted.length < 2) return wanted[0] ?? matches[0];
    const names = listNames(wanted.map(({ container }) => container.name));
    throw new FieldsError('FIELDS_PACKET', `the conditions of several containers hold: ${names}`);
  }

  /** The children that may be meant although their conditions cannot be tested in full. */
  suspects(frame: Frame): ContainerNode[] {
    return this.children.filter(
      ({ isWanted, criteria: { doubt } }) =>
        isWanted && doubt && (doubt.restHolds?.(frame) ?? true),
    );
  }

  /** Whether a packet that starts with the frame's first two bytes could end below this node. */
  admitsBelow(frame: Frame): boolean {
    return this.children.some(
      (child) =>
        child.criteria.admits(frame) && (!child.container.abstract || child.admitsBelow(frame)),
    );
  }

  /** How well the packet matches the containers below this one, even if it is too short for them. */
  claimBelow(frame: Frame): number {
    this.plan.placeSome(frame);
    let best: number = this.suspects(frame).length > 0 ? Claim.weak : Claim.none;
    const after = { cursor: frame.cursor, reach: frame.reach, weight: frame.weight };
    for (const child of this.children.filter(({ criteria }) => criteria.holds(frame))) {
      const { abstract, when } = child.container;
      frame.resume(after);
      const claim = Math.max(abstract ? Claim.none : Claim.weak, child.claimBelow(frame));
      best = Math.max(best, when && claim !== Claim.none ? Claim.strong : claim);
    }
    return best;
  }
}
