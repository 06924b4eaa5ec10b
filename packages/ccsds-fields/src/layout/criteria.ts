import { attempt, type FieldsError } from '../error.js';
import type { Comparison, Condition } from '../model/conditions.js';
import type { Container } from '../model/definition.js';
import { compileCondition, simplify, type Stand, type Test } from './conditions.js';
import { equalitiesOf, type Equality } from './equalities.js';
import { Frame } from './frame.js';
import type { Plan } from './plan.js';
import type { Scope } from './scope.js';

/** The version, type, secondary header flag and APID. */
const IDENTITY_BITS = 16;

const header = new Uint8Array(4);
const headerRange = { buffer: header, view: new DataView(header.buffer), start: 0, end: 4 };
const headerFrame = new Frame();

/** A frame for a packet of which only the first two bytes are known. */
function frameOf(identity: number): Frame {
  headerRange.view.setUint16(0, identity);
  headerFrame.load(headerRange);
  return headerFrame;
}

/** A part of a condition that cannot be tested, and so might hold. */
export interface Doubt {
  readonly cause: FieldsError;
  /** Whether the condition holds if that part does. Undefined if nothing else is left to test. */
  readonly restHolds: Test | undefined;
}

/** What a packet must satisfy to continue in a container. A faulty part costs no other container. */
export class Criteria {
  /** Whether it holds for certain. */
  readonly holds: Test;
  /** Why it can never be known to hold. */
  readonly problem: FieldsError | undefined;
  readonly doubt: Doubt | undefined;
  readonly equalities: readonly Equality[];
  /** Whether the first two bytes of a packet settle it. */
  readonly needsIdentityOnly: boolean;
  readonly #container: Container;
  readonly #when: Condition;
  readonly #base: Plan;
  readonly #scope: Scope;
  /** The bits of the identity that its equalities fix, and their values. */
  readonly #pattern = { mask: 0, bits: 0 };
  #admits: Test | undefined;

  constructor(container: Container, base: Plan) {
    const { name, when = { all: [] } } = container;
    const scope = base.scope(`container ${name}`, container);
    this.#container = container;
    this.#when = when;
    this.#base = base;
    this.#scope = scope;
    const errors: FieldsError[] = [];
    let needsIdentityOnly = true;
    const find: Scope['find'] = (field) => {
      needsIdentityOnly &&= this.#isInIdentity(field);
      if (!this.#isOwn(field)) return scope.find(field);
      return scope.refuse(
        `its criteria test ${field}, a field of its own, and so never hold. Move the field to its base`,
      );
    };
    const holds = simplify(when, { ...scope, find }, (error) => {
      errors.push(error);
      return false;
    });
    this.holds = typeof holds === 'boolean' ? () => holds : holds;
    this.problem = holds === false ? errors[0] : undefined;
    this.needsIdentityOnly = needsIdentityOnly;
    this.doubt = errors.length > 0 ? this.#findDoubt() : undefined;
    this.equalities = equalitiesOf(when, scope);
    for (const equality of this.equalities) this.#addToPattern(equality);
  }

  /** Whether it might hold for a packet that starts with these two bytes. */
  admits(identity: number): boolean {
    if ((identity & this.#pattern.mask) !== this.#pattern.bits) return false;
    return (this.#admits ??= this.#compileAdmission())(frameOf(identity));
  }

  #compileAdmission(): Test {
    const find: Scope['find'] = (field) =>
      this.#isInIdentity(field) ? this.#scope.find(field) : this.#scope.refuse('it comes later');
    return compileCondition(this.#when, { ...this.#scope, find }, () => true);
  }

  #addToPattern({ field, raw, constant }: Equality): void {
    const slot = this.#base.slotOf(field);
    if (!slot || !this.#isInIdentity(field) || typeof constant !== 'number') return;
    const isPlain = slot.field.type === 'uint' && slot.windows[0]?.isLittle === false;
    if (!isPlain || slot.problem || (slot.isConverted && !raw)) return;
    const shift = IDENTITY_BITS - slot.start - slot.bits;
    this.#pattern.mask |= (2 ** slot.bits - 1) << shift;
    this.#pattern.bits |= constant << shift;
  }

  #isInIdentity(name: string): boolean {
    const slot = this.#base.slotOf(name);
    return !slot || (slot.isFixed && slot.depth === 0 && slot.start + slot.bits <= IDENTITY_BITS);
  }

  #isMissing(name: string): boolean {
    return attempt(() => this.#scope.find(name)) !== undefined;
  }

  #isOwn(name: string): boolean {
    const { fields } = this.#container;
    return !this.#base.problem && this.#isMissing(name) && fields.some((one) => one.name === name);
  }

  /** A test of a field of the container itself, or for a value that cannot be, is simply false. */
  #findDoubt(): Doubt | undefined {
    const isUnknown = (name: string): boolean =>
      this.#isMissing(name) ? !this.#isOwn(name) : this.#base.slotOf(name)?.problem !== undefined;
    const isDoubtful = ({ field, value }: Comparison): boolean =>
      isUnknown(field) || (typeof value === 'object' && isUnknown(value.field));
    let cause: FieldsError | undefined;
    const stand: Stand = (error, part) => {
      if (part && !isDoubtful(part)) return false;
      cause ??= error;
      return true;
    };
    const rest = simplify(this.#when, this.#scope, stand);
    if (!cause || rest === false) return undefined;
    return { cause, restHolds: rest === true ? undefined : rest };
  }
}
