import { LIMITS } from '../error.js';
import { entryProblem } from '../model/check.js';
import type { Size } from '../model/conditions.js';
import { isGroup, sizesItself } from '../model/entries.js';
import type { Entry, Field } from '../model/fields.js';
import { addToSize, readFixedSize, readSize } from './conditions.js';
import type { Context } from './context.js';
import type { Type } from './inheritance.js';
import { readScalar } from './scalars.js';
import type { Element } from './xml.js';

/** A range of indices. */
export interface Dimension {
  readonly first: number;
  readonly size: Size;
}

/** What the fields of one parameter, or of one member, have in common. */
interface Naming {
  readonly name: string;
  readonly description: string | undefined;
}

export function describe(element: Element): string | undefined {
  return element.attribute('shortDescription') ?? element.child('LongDescription')?.text.trim();
}

/** Makes an array of an entry: a field with a shape where that will do, and else a group. */
export function repeated(entry: Entry, dimensions: readonly Dimension[], gap?: Size): Entry {
  const { name, file, line } = entry;
  const shape = dimensions.map(({ size }) => size);
  const origin = dimensions.map(({ first }) => first);
  if (isGroup(entry) || sizesItself(entry) || gap) {
    const isBare = isGroup(entry) && !entry.shape;
    return { ...(isBare ? entry : { name, file, line, entries: [entry] }), shape, origin, gap };
  }
  const inner = typeof entry.shape === 'object' ? entry.shape : [];
  return { ...entry, shape: [...shape, ...inner], origin: [...origin, ...(entry.origin ?? [])] };
}

/** Writes out parameters as the fields and groups that their types lay down. */
export class ParameterReader {
  readonly #context: Context;
  readonly #scalars = new Map<Type, Field>();
  #entries = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Counts one more entry of the definition. */
  count(source: Element): void {
    if (++this.#entries <= LIMITS.fields) return;
    source.fail(`there are over ${LIMITS.fields} fields. Split the definition.`, 'FIELDS_LIMIT');
  }

  /** Reads the parameter that an entry of a container refers to. */
  read(source: Element): Entry {
    const { names, types, enclosures } = this.#context;
    const { name, element } = names.resolve('parameter', source, 'parameterRef');
    const type = types.resolve(element, 'parameterTypeRef');
    const naming = { name, description: describe(element) ?? describe(type.element) };
    enclosures.length = 0;
    const list = source.child('DimensionList');
    return this.#lay(type, naming, list && this.#dimensions(list), source, 0);
  }

  /** `stated` are the dimensions that the entry gives, which replace those of the outer arrays. */
  #lay(
    type: Type,
    naming: Naming,
    stated: readonly Dimension[] | undefined,
    source: Element,
    depth: number,
  ): Entry {
    const { element } = type;
    if (depth > LIMITS.depth) {
      element.fail(`the type ${type.name} contains itself, or has over ${LIMITS.depth} levels.`);
    }
    if (element.name === 'ArrayParameterType')
      return this.#array(type, naming, stated, source, depth);
    this.count(source);
    const entry =
      element.name === 'AggregateParameterType'
        ? this.#aggregate(type, naming, source, depth)
        : { ...this.#scalar(type), ...naming, file: source.file, line: source.line };
    const problem = entryProblem(entry);
    if (problem !== undefined) (type.encoding ?? element).fail(`field ${naming.name}: ${problem}.`);
    return stated ? repeated(entry, stated) : entry;
  }

  /** A type that refers to no field is the same wherever it is used. */
  #scalar(type: Type): Field {
    const before = this.#context.references;
    const field = this.#scalars.get(type) ?? readScalar(type, this.#context);
    if (this.#context.references === before) this.#scalars.set(type, field);
    return field;
  }

  #aggregate(type: Type, { name, description }: Naming, source: Element, depth: number): Entry {
    const { types, enclosures } = this.#context;
    const members = type.element
      .allowOnly('MemberList')
      .requiredChild('MemberList')
      .listOf('Member');
    const reached = new Set<string>();
    enclosures.push({ name, type, reached });
    const entries = members.map((member) => {
      reached.add(member.required('name'));
      const naming = {
        name: `${name}.${member.required('name')}`,
        description: describe(member) ?? description,
      };
      return this.#lay(types.resolve(member, 'typeRef'), naming, undefined, source, depth + 1);
    });
    enclosures.pop();
    return { name, entries: entries.flatMap(unwrapped), file: source.file, line: source.line };
  }

  #array(
    { element, arrayOf }: Type,
    naming: Naming,
    stated: readonly Dimension[] | undefined,
    source: Element,
    depth: number,
  ): Entry {
    const list = element.allowOnly('DimensionList').child('DimensionList');
    // XTCE 1.1 leaves the dimensions to the entry.
    const rank =
      list?.significant().length ?? element.number('numberOfDimensions', stated?.length ?? 1);
    const own = stated?.slice(0, rank) ?? (list && this.#dimensions(list));
    if (!own) return source.fail('this array has no DimensionList. Add one here or to its type.');
    if (own.length !== rank || rank === 0)
      source.fail(`${naming.name} has ${rank} dimensions, not ${own.length}. Give each.`);
    const rest = stated && stated.length > rank ? stated.slice(rank) : undefined;
    const type = this.#context.types.resolve(arrayOf!, 'arrayTypeRef');
    return repeated(this.#lay(type, naming, rest, source, depth + 1), own);
  }

  #dimensions(list: Element): Dimension[] {
    const context = this.#context;
    return list
      .allowOnly('Dimension', 'Size')
      .significant()
      .map((dimension) => {
        if (dimension.name === 'Size') return { first: 0, size: readSize(dimension, context) };
        const first = readFixedSize(dimension.requiredChild('StartingIndex'), context);
        return {
          first,
          size: addToSize(readSize(dimension.requiredChild('EndingIndex'), context), 1 - first),
        };
      });
  }
}

/** The entries of a group that does nothing but hold them in a row, or else the entry itself. */
export function unwrapped(entry: Entry): readonly Entry[] {
  if (!isGroup(entry) || (entry.shape ?? entry.when ?? entry.offset ?? entry.bits) !== undefined)
    return [entry];
  return hasOffsets(entry.entries) ? [entry] : entry.entries;
}

function hasOffsets(entries: readonly Entry[]): boolean {
  return entries.some(
    (entry) => entry.offset !== undefined || (isGroup(entry) && hasOffsets(entry.entries)),
  );
}
