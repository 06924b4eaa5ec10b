import type { Element } from './xml.js';

const SETS = {
  type: 'ParameterTypeSet',
  parameter: 'ParameterSet',
  container: 'ContainerSet',
} as const;
/** The most steps into an aggregate that a reference can take. */
const MEMBER_STEPS = 16;

export type Kind = keyof typeof SETS;

/** A type, parameter or container. */
export interface Item {
  readonly element: Element;
  /** The name that users see: with its path only if another system has the same. */
  name: string;
  /** Another of its kind that has the same name in the same system. */
  rival?: Element;
}

/** A parameter, and the steps from it to one of its members. */
export interface Member {
  readonly parameter: Item;
  readonly steps: readonly string[];
}

/** A `SpaceSystem`, or what lies above the top ones. */
class System {
  readonly children = new Map<string, System>();
  readonly items = new Map<string, Item>();

  constructor(
    readonly path: string,
    readonly parent?: System,
  ) {}

  /** Looks a reference up from here alone. */
  find(kind: Kind, reference: string): Item | undefined {
    const steps = reference.split('/');
    const name = steps.pop();
    const system = steps.reduce<System | undefined>((from, step, index) => {
      if (step === '' && index === 0) return this.parent ? undefined : from;
      if (step === '.' || step === '') return from;
      return step === '..' ? from?.parent : from?.children.get(step);
    }, this);
    return this.items.get(`${kind} ${reference}`) ?? system?.items.get(`${kind} ${name}`);
  }
}

/** What the names in XTCE documents stand for. Their top systems lie side by side. */
export class Names {
  /** Every container, in the order of the documents. */
  readonly containers: Item[] = [];
  /** The system of each element that can hold a reference. */
  readonly #homes = new Map<Element, System>();
  readonly #namesakes = new Map<string, { item: Item; path: string }[]>();

  constructor(tops: readonly Element[]) {
    const above = new System('');
    for (const top of tops) this.#addSystem(top, above);
    for (const namesakes of this.#namesakes.values()) {
      if (namesakes.length > 1) for (const { item, path } of namesakes) item.name = path;
    }
  }

  /** Follows the reference in an attribute, if it leads anywhere. */
  find(kind: Kind, from: Element, attribute: string): Item | undefined {
    const reference = from.attribute(attribute);
    return reference === undefined
      ? undefined
      : this.#search(from, (system) => system.find(kind, reference));
  }

  /** Follows the reference in an attribute. */
  resolve(kind: Kind, from: Element, attribute: string): Item {
    const reference = from.required(attribute);
    const item = this.find(kind, from, attribute);
    return item
      ? unrivalled(item)
      : from.fail(
          `the ${kind} ${reference} is not defined. Check the ${attribute}, or add the file that has it.`,
        );
  }

  /** Follows a `parameterRef` that may go on into an aggregate. Names can contain dots too. */
  resolveMember(from: Element): Member {
    const reference = from.required('parameterRef');
    const cuts = [...reference.matchAll(/(?<=[^./])[./]/g)].map(({ index }) => index);
    const member = this.#search(from, (system) => {
      for (const cut of [reference.length, ...cuts.slice(-MEMBER_STEPS).reverse()]) {
        const parameter = system.find('parameter', reference.slice(0, cut));
        if (!parameter) continue;
        const steps = reference.slice(cut).split(/[./]/).slice(1);
        const type = this.find('type', parameter.element, 'parameterTypeRef')?.element.name;
        if (steps.length === 0 || /^(Aggregate|Array)/.test(type ?? ''))
          return { parameter: unrivalled(parameter), steps };
      }
      return undefined;
    });
    if (!member && reference.includes('[')) from.unsupported('an index into an array');
    return member ?? { parameter: this.resolve('parameter', from, 'parameterRef'), steps: [] };
  }

  /** Tries the system of an element, and then each above it. */
  #search<Found>(from: Element, look: (system: System) => Found | undefined): Found | undefined {
    for (let system = this.#homes.get(from); system; system = system.parent) {
      const found = look(system);
      if (found) return found;
    }
    return undefined;
  }

  #addSystem(element: Element, parent: System): void {
    const name = element.attribute('name') ?? '';
    const system = parent.children.get(name) ?? new System(`${parent.path}/${name}`, parent);
    parent.children.set(name, system);
    const membersOf = (part: string, kind: Kind): Element[] =>
      element
        .all(part)
        .flatMap((data) => data.all(SETS[kind]))
        .flatMap((set) => set.significant())
        .filter((member) => member.attribute('name') !== undefined);
    for (const kind of Object.keys(SETS) as Kind[]) {
      for (const member of membersOf('TelemetryMetaData', kind)) this.#add(kind, member, system);
    }
    // Telemetry may use what was declared for commands.
    for (const kind of ['type', 'parameter'] as const) {
      for (const member of membersOf('CommandMetaData', kind)) {
        const key = `${kind} ${member.required('name')}`;
        if (system.items.has(key)) continue;
        system.items.set(key, {
          element: member,
          name: `${system.path}/${member.required('name')}`,
        });
        this.#settle(member, system);
      }
    }
    for (const child of element.all('SpaceSystem')) this.#addSystem(child, system);
  }

  #add(kind: Kind, element: Element, system: System): void {
    const name = element.required('name');
    const key = `${kind} ${name}`;
    const earlier = system.items.get(key);
    // Generated files repeat shared definitions word for word.
    if (earlier && sameElement(earlier.element, element)) return;
    const item = { element, name };
    this.#settle(element, system);
    if (kind === 'container') this.containers.push(item);
    if (earlier) {
      earlier.rival = element;
      item.name = `${system.path}/${name} (${this.containers.length})`;
      return;
    }
    system.items.set(key, item);
    const namesake = { item, path: `${system.path}/${name}` };
    if (!this.#namesakes.get(key)?.push(namesake)) this.#namesakes.set(key, [namesake]);
  }

  #settle(element: Element, system: System): void {
    const { attributes, children } = element;
    if (Object.keys(attributes).some((name) => name.endsWith('Ref') || name === 'baseType')) {
      this.#homes.set(element, system);
    }
    for (const child of children) this.#settle(child, system);
  }
}

function unrivalled(item: Item): Item {
  const { element, rival, name } = item;
  return rival?.fail(`${name} differs from that of ${element.place}. Remove one.`) ?? item;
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
