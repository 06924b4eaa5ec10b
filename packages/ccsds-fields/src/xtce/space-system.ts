import type { Element } from './xml.js';

const SETS = {
  type: 'ParameterTypeSet',
  parameter: 'ParameterSet',
  container: 'ContainerSet',
} as const;

export type Kind = keyof typeof SETS;

/** A type, parameter or container, with the system against which its own references resolve. */
export interface Item {
  readonly element: Element;
  readonly system: SpaceSystem;
  readonly name: string;
}

/** A parameter, and the path to one of its members: empty, or such as `.x.y`. */
export interface Member {
  readonly parameter: Item;
  readonly path: string;
}

/** A `SpaceSystem`: the scope of XTCE names. */
export class SpaceSystem {
  readonly #name: string;
  readonly #parent: SpaceSystem | undefined;
  readonly #children = new Map<string, SpaceSystem>();
  readonly #items = new Map<string, Item>();
  /** How many systems of the document use each key of `#items`. */
  readonly #uses: Map<string, number>;
  /** The containers of the whole document. */
  readonly containers: Item[];

  constructor(element: Element, parent?: SpaceSystem) {
    this.#name = element.attribute('name') ?? '';
    this.#parent = parent;
    this.#uses = parent ? parent.#uses : new Map<string, number>();
    this.containers = parent?.containers ?? [];
    for (const telemetry of element.all('TelemetryMetaData')) {
      for (const kind of Object.keys(SETS) as Kind[]) {
        const members = telemetry.all(SETS[kind]).flatMap((set) => set.significant());
        for (const member of members) if (member.name !== 'ParameterRef') this.#add(kind, member);
      }
    }
    for (const child of element.all('SpaceSystem')) {
      this.#children.set(child.required('name'), new SpaceSystem(child, this));
    }
  }

  /** Follows the reference in an attribute. */
  resolve(kind: Kind, from: Element, attribute: string): Item {
    const reference = from.required(attribute);
    const found = this.#find(kind, reference);
    return found ?? from.fail(`the ${kind} ${reference} is not defined. Check the ${attribute}.`);
  }

  /** Follows a `parameterRef` that may go on into an aggregate. Names can contain dots too. */
  resolveMember(from: Element): Member {
    const parts = from.required('parameterRef').split('.');
    for (let count = parts.length; count > 0 && parts.length - count < 16; count--) {
      const parameter = this.#find('parameter', parts.slice(0, count).join('.'));
      if (parameter) return { parameter, path: ['', ...parts.slice(count)].join('.') };
    }
    return { parameter: this.resolve('parameter', from, 'parameterRef'), path: '' };
  }

  /** The name that users see: qualified only if another system has the same. */
  displayName(kind: Kind, name: string): string {
    return this.#uses.get(`${kind} ${name}`) === 1 ? name : `${this.#path()}/${name}`;
  }

  #path(): string {
    return `${this.#parent ? this.#parent.#path() : ''}/${this.#name}`;
  }

  #add(kind: Kind, element: Element): void {
    const name = element.required('name');
    const key = `${kind} ${name}`;
    const earlier = this.#items.get(key)?.element;
    // Generated files repeat shared definitions word for word.
    if (earlier && sameElement(earlier, element)) return;
    if (earlier) element.fail(`the ${kind} ${name} differs from that on line ${earlier.line}.`);
    const item = { element, system: this, name };
    this.#items.set(key, item);
    this.#uses.set(key, (this.#uses.get(key) ?? 0) + 1);
    if (kind === 'container') this.containers.push(item);
  }

  #find(kind: Kind, reference: string): Item | undefined {
    const here = this.#items.get(`${kind} ${reference}`) ?? this.#follow(kind, reference);
    return here ?? (this.#parent && this.#parent.#find(kind, reference));
  }

  #follow(kind: Kind, reference: string): Item | undefined {
    const steps = reference.split('/');
    const name = steps.pop();
    if (steps[0] === '') {
      if (this.#parent || steps[1] !== this.#name) return undefined;
      steps.splice(0, 2);
    }
    const system = steps.reduce<SpaceSystem | undefined>((from, step) => {
      if (!from || step === '.') return from;
      return step === '..' ? from.#parent : from.#children.get(step);
    }, this);
    return system && system.#items.get(`${kind} ${name}`);
  }
}

function sameElement(left: Element, right: Element): boolean {
  const summary = (element: Element): string => {
    const attributes = Object.entries(element.attributes).filter(
      ([key]) => !/description/i.test(key),
    );
    return JSON.stringify([element.name, element.text.trim(), attributes.sort()]);
  };
  const [ours, theirs] = [left.significant(), right.significant()];
  return (
    summary(left) === summary(right) &&
    ours.length === theirs.length &&
    ours.every((child, index) => sameElement(child, theirs[index]!))
  );
}
