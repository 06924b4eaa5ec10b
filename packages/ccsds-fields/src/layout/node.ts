import { isGlastError } from '@glast/status';
import { FieldsError, listNames } from '../error.js';
import type { Container, Definition } from '../model.js';
import { compileLeniently, type Scope, type Test } from './conditions.js';
import { Frame } from './frame.js';
import { Placer, tooShort } from './placer.js';
import { Slot } from './slot.js';

/** The version, type, secondary header flag and APID. */
const IDENTITY_BITS = 16;

/** A container in the tree of a definition. It is compiled when the first packet reaches it. */
export class ContainerNode {
  readonly container: Container;
  readonly parent: ContainerNode | undefined;
  readonly children: ContainerNode[] = [];
  readonly #definition: Definition;
  #plan: Plan | FieldsError | undefined;

  constructor(definition: Definition, container: Container, parent?: ContainerNode) {
    this.#definition = definition;
    this.container = container;
    this.parent = parent;
  }

  /** Every node of a definition, parents first. */
  static treeOf(definition: Definition): ContainerNode[] {
    const children = new Map<string | null | undefined, Container[]>();
    for (const container of definition.containers) {
      const { base } = container;
      if (!children.get(base)?.push(container)) children.set(base, [container]);
    }
    const root = definition.containers.find(({ name }) => name === definition.root)!;
    const nodes = [new ContainerNode(definition, root)];
    for (const node of nodes) {
      for (const child of children.get(node.container.name) ?? []) {
        node.children.push(new ContainerNode(definition, child, node));
        nodes.push(node.children.at(-1)!);
      }
    }
    return nodes;
  }

  /** The nodes from the root to this one. */
  get path(): ContainerNode[] {
    return [...(this.parent?.path ?? []), this];
  }

  /** @throws `FIELDS_DEFINITION` if a condition or a size refers to what the packet lacks. */
  get plan(): Plan {
    try {
      this.#plan ??= new Plan(this, this.#definition);
    } catch (error) {
      if (!isGlastError(error)) throw error;
      this.#plan = error as FieldsError;
    }
    if (this.#plan instanceof Plan) return this.#plan;
    throw this.#plan;
  }
}

/** How to find the fields of one container, and which child comes next. */
export class Plan {
  /** The container's own fields. */
  readonly placers: Placer[] = [];
  /** Whether every field up to the end of this container is fixed. */
  readonly isFixed: boolean;
  /** Whether the first two bytes of a packet settle the choice of a child. */
  readonly choosesByIdentity: boolean;
  /** How things stand after the fixed fields, inherited ones included. */
  readonly fixed = new Frame();
  readonly #node: ContainerNode;
  readonly #parent: Plan | undefined;
  readonly #file: string | undefined;
  readonly #slots = new Map<string, Slot>();
  readonly #variable: Placer[] = [];
  readonly #tests: (Test | undefined)[];

  constructor(node: ContainerNode, { startBit, file }: Definition) {
    const parent = node.parent?.plan;
    this.#node = node;
    this.#parent = parent;
    this.#file = file;
    const { cursor, reach, weight } = parent?.fixed ?? {
      cursor: startBit,
      reach: startBit,
      weight: 0,
    };
    Object.assign(this.fixed, { cursor, reach, weight, bits: Infinity });

    let isFixed = parent?.isFixed ?? true;
    const { fields } = node.container;
    fields.forEach((field, index) => {
      const scope = this.scope(`field ${field.name}`, field.line);
      const placer = new Placer(new Slot(field, scope), scope, () => fields.slice(index + 1));
      isFixed &&= placer.isStatic;
      if (isFixed) this.#fix(placer, scope);
      else this.#variable.push(placer);
      this.placers.push(placer);
      this.#slots.set(field.name, placer.slot);
    });
    this.isFixed = isFixed;

    const tested: Slot[] = [];
    this.#tests = node.children.map(({ container: { name, when, line } }) => {
      return when && compileLeniently(when, this.scope(`container ${name}`, line, tested));
    });
    this.choosesByIdentity = tested.every(
      ({ isFixed, isSelfContained, start, bits }) =>
        isFixed && isSelfContained && start + bits <= IDENTITY_BITS,
    );
  }

  /** The fields up to here, for the conditions and sizes of `owner`. Notes those `used`. */
  scope(owner: string, line?: number, used?: Slot[]): Scope {
    const refuse = (detail: string): never => {
      throw new FieldsError('FIELDS_DEFINITION', `${owner}: ${detail}.`, {
        file: this.#file,
        line,
      });
    };
    const find = (name: string): Slot => {
      const slot =
        this.#find(name) ?? refuse(`it depends on ${name}, which does not come before it`);
      used?.push(slot);
      return slot;
    };
    return { refuse, find };
  }

  /** Places the container's own fields, after those of its parent. */
  place(frame: Frame): void {
    if (this.#parent?.isFixed ?? true) {
      const { cursor, reach, weight } = this.fixed;
      frame.cursor = cursor;
      frame.reach = reach;
      frame.weight = weight;
      if (reach > frame.bits) {
        const passesEnd = ({ slot }: Placer): boolean =>
          slot.start + slot.bits * slot.count > frame.bits;
        throw tooShort(this.placers.find(passesEnd)!.slot, frame);
      }
    }
    for (const placer of this.#variable) placer.place(frame);
  }

  /** Places inherited fields too. */
  placeAll(frame: Frame): void {
    this.#parent?.placeAll(frame);
    this.place(frame);
  }

  /** The one child whose condition holds, if any does. */
  choose(frame: Frame): ContainerNode | undefined {
    const matches = this.#node.children.filter((_, index) => this.#tests[index]?.(frame) ?? true);
    if (matches.length < 2) return matches[0];
    const names = listNames(matches.map(({ container }) => container.name));
    throw new FieldsError('FIELDS_PACKET', `the conditions of several containers hold: ${names}`);
  }

  #find(name: string): Slot | undefined {
    return this.#slots.get(name) ?? (this.#parent && this.#parent.#find(name));
  }

  #fix(placer: Placer, scope: Scope): void {
    try {
      placer.place(this.fixed);
    } catch (error) {
      if (!isGlastError(error)) throw error;
      scope.refuse(error.detail.replace(`field ${placer.slot.field.name}`, 'it'));
    }
    placer.slot.fix();
  }
}
