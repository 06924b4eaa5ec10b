import { attempt, LIMITS, problemOf } from '../error.js';
import { entryProblem } from '../model/check.js';
import type { Condition } from '../model/conditions.js';
import type { Container } from '../model/definition.js';
import { fieldsOf, isGroup } from '../model/entries.js';
import type { Entry } from '../model/fields.js';
import { readCriteria, readSize } from './conditions.js';
import type { Context } from './context.js';
import { type Families, hasEntries } from './families.js';
import { type End, locate, withOpenEnd, withTrailers } from './locations.js';
import type { Item } from './names.js';
import { describe, ParameterReader, repeated, unwrapped } from './parameters.js';
import type { Element } from './xml.js';

const ENTRY_PARTS = ['LocationInContainerInBits', 'IncludeCondition', 'RepeatEntry'];

/** Where the entries being read lie. */
interface Setting {
  readonly end: End;
  /** The containers that have been included on the way here. */
  readonly within: readonly Item[];
}

/** Reads sequence containers, with the ones that they include as groups. */
export class ContainerReader {
  readonly #context: Context;
  readonly #families: Families;
  readonly #parameters: ParameterReader;

  constructor(context: Context, families: Families) {
    this.#context = context;
    this.#families = families;
    this.#parameters = new ParameterReader(context);
  }

  /** Reads a container up to its first problem, which it then notes. */
  read(item: Item): Container {
    const { element, name } = item;
    const { file, line } = element;
    const base = this.#families.baseOf(item);
    const read: Entry[] = [];
    let abstract = false;
    const error = attempt(() => {
      abstract = element.flag('abstract', false);
      this.#families.checkBase(item);
      this.#addEntries(item, { end: 'packet', within: [item] }, read);
    });
    const listed = read.flatMap(unwrapped);
    const opened = error ? listed : withOpenEnd(listed);
    const entries = opened === listed || this.#families.isContinued(item) ? listed : opened;
    return {
      name,
      base: base?.name,
      when: base && this.#criteria(item),
      abstract,
      fields: fieldsOf(entries),
      ...(entries.some(isGroup) && { entries }),
      ...(error && { problem: problemOf(error) }),
      description: describe(element),
      file,
      line,
    };
  }

  #criteria({ element }: Item): Condition | undefined {
    this.#context.enclosures.length = 0;
    const criteria = element.child('BaseContainer')?.child('RestrictionCriteria');
    return criteria?.significant().length ? readCriteria(criteria, this.#context) : undefined;
  }

  #addEntries({ element }: Item, setting: Setting, entries: Entry[]): void {
    if (element.name !== 'SequenceContainer') element.unsupported();
    element.allowOnly('EntryList', 'BaseContainer', 'BinaryEncoding');
    element.child('BaseContainer')?.allowOnly('RestrictionCriteria');
    element.child('BinaryEncoding')?.allowOnly('ToBinaryTransformAlgorithm', 'SizeInBits');
    const sources = element.all('EntryList').flatMap((list) => list.significant());
    const own: Entry[] = [];
    try {
      for (const source of sources) {
        const isLast = source === sources.at(-1) && !source.child('RepeatEntry');
        const end = isLast && setting.end === 'packet' ? 'packet' : undefined;
        own.push(this.#entry(source, { ...setting, end }));
      }
    } finally {
      // The entries before a problem still tell which packets are this container's.
      for (const entry of withTrailers(own, sources, setting.end)) entries.push(entry);
    }
  }

  #entry(source: Element, setting: Setting): Entry {
    const context = this.#context;
    let entry: Entry;
    if (source.name === 'ContainerRefEntry')
      entry = this.#include(source.allowOnly(...ENTRY_PARTS), setting);
    else if (!/^(Array)?ParameterRefEntry$/.test(source.name)) return source.unsupported();
    else entry = this.#parameters.read(source.allowOnly(...ENTRY_PARTS, 'DimensionList'));

    const repeat = source.child('RepeatEntry')?.allowOnly('Count', 'Offset');
    if (repeat) {
      const gap = repeat.child('Offset');
      // XTCE 1.1 has this attribute, and does not say what it means.
      gap?.choice('offsetSizeInBits', { 1: true });
      const size = readSize(repeat.requiredChild('Count'), context);
      entry = repeated(entry, [{ first: 0, size }], gap && readSize(gap, context));
    }
    const problem = entryProblem(entry);
    if (problem !== undefined) source.fail(`field ${entry.name}: ${problem}.`);
    const criteria = source.child('IncludeCondition');
    entry = locate(entry, source, context);
    return criteria ? { ...entry, when: readCriteria(criteria, context) } : entry;
  }

  #include(source: Element, { end, within }: Setting): Entry {
    const item = this.#context.names.resolve('container', source, 'containerRef');
    const { name, element } = item;
    if (within.includes(item) || within.length > LIMITS.depth) {
      source.fail(`${name} includes itself, or has over ${LIMITS.depth} levels.`);
    }
    this.#parameters.count(source);
    const size = element.child('BinaryEncoding')?.child('SizeInBits');
    const bits = size && readSize(size, this.#context);
    const setting = {
      end: typeof bits === 'number' ? bits : bits ? undefined : end,
      within: [...within, item],
    };
    const entries: Entry[] = [];
    for (const ancestor of this.#families.lineOf(item))
      this.#addEntries(ancestor, setting, entries);
    if (element.flag('abstract', false)) entries.push(...this.#variants(item, setting));
    const { file, line } = source;
    return { name, entries: entries.flatMap(unwrapped), bits, isContainer: true, file, line };
  }

  /** An abstract container that is included stands for the descendant whose criteria hold. */
  #variants(item: Item, setting: Setting): Entry[] {
    return this.#families.variantsOf(item).flatMap((child): Entry[] => {
      const when = this.#criteria(child);
      if (!when) {
        const below = this.#variants(child, setting);
        if (below.length === 0 || !hasEntries(child)) return below;
        return child.element.unsupported('entries and no criteria, above variants that have some');
      }
      this.#parameters.count(child.element);
      const entries: Entry[] = [];
      this.#addEntries(child, setting, entries);
      return [{ name: child.name, when, entries: [...entries, ...this.#variants(child, setting)] }];
    });
  }
}
