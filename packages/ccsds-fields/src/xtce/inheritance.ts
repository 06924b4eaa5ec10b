import { LIMITS } from '../error.js';
import type { Item, Names } from './names.js';
import type { Element } from './xml.js';

export const ENCODING_ELEMENTS = ['Integer', 'Float', 'String', 'Binary'].map(
  (kind) => `${kind}DataEncoding`,
);
/** Parts of an encoding that some tools write beside it. */
const STRAY_ELEMENTS = ['ByteOrderList', 'DefaultCalibrator', 'ContextCalibratorList'];
/** Ways to say one thing, so that stating either overrides both. */
const ALTERNATIVES = [
  ['SizeInBits', 'Variable'],
  ['byteOrder', 'ByteOrderList'],
  ['Fixed', 'FixedValue', 'DynamicValue', 'DiscreteLookupList'],
  ['TerminationChar', 'LeadingSize'],
];

/** A type with all that it inherits. */
export interface Type {
  readonly name: string;
  /** The type's element, without its encoding. */
  readonly element: Element;
  readonly encoding: Element | undefined;
  /** What states an array's `arrayTypeRef`, which is looked up from there. */
  readonly arrayOf?: Element;
}

/** Works out types on demand, so that one that no container uses cannot be in the way. */
export class Types {
  readonly #names: Names;
  readonly #known = new Map<Item, Type>();

  constructor(names: Names) {
    this.#names = names;
  }

  /** The type that an attribute refers to. */
  resolve(from: Element, attribute: string, depth = 0): Type {
    const item = this.#names.resolve('type', from, attribute);
    const { element, name } = item;
    let type = this.#known.get(item);
    if (type) return type;
    if (depth > LIMITS.depth) {
      element.fail(`the type ${name} contains itself, or has over ${LIMITS.depth} levels.`);
    }
    const hasBase = element.attribute('baseType') !== undefined;
    const base = hasBase ? this.resolve(element, 'baseType', depth + 1) : undefined;
    type = derive(item, base);
    this.#known.set(item, type);
    return type;
  }

  /** The `Member` of an aggregate, or of the aggregates in an array. */
  member(type: Type, name: string, depth = 0): Element | undefined {
    const { element } = type;
    if (element.name === 'ArrayParameterType' && depth < LIMITS.depth) {
      return this.member(this.resolve(type.arrayOf!, 'arrayTypeRef'), name, depth + 1);
    }
    const members = element.child('MemberList')?.all('Member');
    return members?.find((member) => member.attribute('name') === name);
  }
}

function derive({ element, name }: Item, base: Type | undefined): Type {
  if (/^(Array|Aggregate)/.test(element.name)) return deriveCompound({ element, name }, base);
  const isEncoding = ({ name }: Element): boolean => ENCODING_ELEMENTS.includes(name);
  const isStray = ({ name }: Element): boolean => STRAY_ELEMENTS.includes(name);
  const time = element.child('Encoding');
  const [stated, second] = [...element.children, ...(time?.children ?? [])].filter(isEncoding);
  second?.unsupported('another encoding beside it');
  let encoding =
    stated && base?.encoding ? override(base.encoding, stated) : (stated ?? base?.encoding);
  const strays = element.children.filter(isStray);
  if (encoding && strays.length > 0) encoding = merge(encoding, encoding.with({}, strays));

  // Tools write an empty UnitSet where they mean none at all.
  const kept = [...element.children, ...(time?.all('ReferenceTime') ?? [])]
    .filter((child) => !isEncoding(child) && !isStray(child))
    .filter((child) => child.name !== 'UnitSet' || child.children.length > 0)
    .map((child) =>
      child === time
        ? child.with(
            child.attributes,
            child.children.filter((one) => !isEncoding(one)),
          )
        : child,
    );
  const own = element.with(element.attributes, kept);
  if (!base) return { name, element: own, encoding };
  // A number that borrows the encoding of an enumeration is still a number.
  const passed = base.element.children.filter(
    (child) => child.name !== 'EnumerationList' || element.name === base.element.name,
  );
  return {
    name,
    element: merge(base.element.with(base.element.attributes, passed), own),
    encoding,
  };
}

function deriveCompound({ element, name }: Item, base: Type | undefined): Type {
  const type = { name, element, encoding: undefined, arrayOf: element };
  if (!base) return type;
  if (base.element.name !== element.name) element.unsupported('a baseType of another kind');
  const merged = merge(base.element, element);
  const namesOf = (aggregate: Element): (string | undefined)[] =>
    (aggregate.child('MemberList')?.all('Member') ?? []).map((one) => one.attribute('name'));
  const own = new Set(namesOf(merged));
  const lost = namesOf(base.element).find((member) => !own.has(member));
  // Nothing says whether such a list replaces that of the base or adds to it.
  if (lost) element.fail(`${name} leaves out the member ${lost} of its base. List every member.`);
  return {
    ...type,
    element: merged,
    arrayOf: states(element, 'arrayTypeRef') ? element : base.arrayOf,
  };
}

/** An encoding of another kind starts afresh, which is only clear if it restates the layout. */
function override(base: Element, own: Element): Element {
  if (base.name === own.name) return merge(base, own);
  const lacks = (key: string): boolean => states(base, key) && !states(own, key);
  const isBigEndian = base.attribute('byteOrder')?.startsWith('most');
  const isNumber = /^(Integer|Float)/.test(own.name);
  if (isNumber && (lacks('sizeInBits') || (lacks('byteOrder') && !isBigEndian))) {
    own.fail(
      `this ${own.name} replaces the ${base.name} of its base. State its size and byte order.`,
    );
  }
  return own;
}

function states(element: Element, key: string): boolean {
  const keys = ALTERNATIVES.find((group) => group.includes(key)) ?? [key];
  return keys.some((one) => Object.hasOwn(element.attributes, one) || element.child(one));
}

/** `own`, with each attribute and child of `base` that it does not restate. */
function merge(base: Element, own: Element): Element {
  const attributes = Object.entries(base.attributes).filter(([key]) => !states(own, key));
  const children = own.children.map((child) => {
    // The size of a string holds two things: its room, and how its text ends.
    const isStringSize =
      own.name === 'StringDataEncoding' && /^(SizeInBits|Variable)$/.test(child.name);
    const inherited = (child.name === 'Encoding' || isStringSize) && base.child(child.name);
    return inherited ? merge(inherited, child) : child;
  });
  return own.with({ ...Object.fromEntries(attributes), ...own.attributes }, [
    ...base.children.filter(({ name }) => !states(own, name)),
    ...children,
  ]);
}
