import { LIMITS } from '../error.js';
import type { Condition, Container, Field, FieldBase, StringField } from '../model.js';
import { readCriteria, readFixedSize, readSize } from './conditions.js';
import type { Item, SpaceSystem } from './space-system.js';
import { arrayOf, readDimensions, TypeReader } from './types.js';
import type { Element } from './xml.js';

/** The list that entries are being added to. */
interface Target {
  readonly fields: Field[];
  /** What `containerStart` means here. */
  readonly start: FieldBase['offsetFrom'];
  /** The conditions on the entries that led here. */
  readonly conditions: readonly Condition[];
  readonly depth: number;
}

type Placement = Pick<FieldBase, 'offset' | 'offsetFrom' | 'when' | 'line'>;

export function containerName({ system, name }: Item): string {
  return system.displayName('container', name);
}

export function baseOf({ element, system }: Item): Item | undefined {
  const base = element.child('BaseContainer');
  return base && system.resolve('container', base, 'containerRef');
}

function describe(element: Element): string | undefined {
  return element.attribute('shortDescription') ?? element.child('LongDescription')?.text.trim();
}

/** Reads sequence containers, writing out the ones that they include. */
export class ContainerReader {
  readonly #types = new TypeReader();
  readonly #lengthUnit: StringField['lengthUnit'];
  #entries = 0;

  constructor(lengthUnit: StringField['lengthUnit']) {
    this.#lengthUnit = lengthUnit;
  }

  read(item: Item, base: Item | undefined): Container {
    const { element, system } = item;
    const criteria = element.child('BaseContainer')?.allowOnly('RestrictionCriteria').significant();
    const fields: Field[] = [];
    this.#addEntries(item, { fields, start: 'packet', conditions: [], depth: 0 });
    return {
      name: containerName(item),
      base: base && containerName(base),
      when: base && criteria?.[0] && readCriteria(criteria[0], system),
      abstract: element.flag('abstract', false),
      fields,
      description: describe(element),
      line: element.line,
    };
  }

  #addEntries({ element, system }: Item, target: Target): void {
    if (element.name !== 'SequenceContainer') element.unsupported();
    element.allowOnly('EntryList', 'BaseContainer', 'BinaryEncoding');
    // The size of an included container would move what follows it.
    const harmless = ['ToBinaryTransformAlgorithm', ...(target.depth === 0 ? ['SizeInBits'] : [])];
    element.child('BinaryEncoding')?.allowOnly(...harmless);
    for (const entry of element.all('EntryList').flatMap((list) => list.significant())) {
      if (entry.name === 'ContainerRefEntry') this.#addContainer(entry, system, target);
      else if (/^(Array)?ParameterRefEntry$/.test(entry.name)) {
        this.#addParameter(entry, system, target);
      } else entry.unsupported();
    }
  }

  #addContainer(entry: Element, system: SpaceSystem, target: Target): void {
    entry.allowOnly('LocationInContainerInBits', 'IncludeCondition');
    const included = system.resolve('container', entry, 'containerRef');
    if (target.depth === LIMITS.depth) {
      entry.fail(`${included.name} includes itself, or has over ${LIMITS.depth} levels.`);
    }
    // An empty field marks the place, for entries that count from the container's start.
    const name = `the start of ${included.name} (${this.#entries})`;
    const placement = readPlacement(entry, system, target);
    this.#add({ name, type: 'fill', bits: 0, ...placement }, entry, target);
    const conditions = placement.when ? [placement.when] : [];
    const { fields, depth } = target;
    this.#addEntries(included, { fields, start: { field: name }, conditions, depth: depth + 1 });
  }

  #addParameter(entry: Element, system: SpaceSystem, target: Target): void {
    entry.allowOnly(
      'LocationInContainerInBits',
      'IncludeCondition',
      'RepeatEntry',
      'DimensionList',
    );
    const parameter = system.resolve('parameter', entry, 'parameterRef');
    const type = parameter.system.resolve('type', parameter.element, 'parameterTypeRef');
    const name = parameter.system.displayName('parameter', parameter.name);
    const description = describe(parameter.element) ?? describe(type.element);
    let placement = readPlacement(entry, system, target);
    for (const member of applyRepeats(this.#types.fieldsOf(type), entry, system)) {
      const field = { ...member, ...placement, name: name + member.name, description };
      const lengthUnit = this.#lengthUnit;
      this.#add(field.type === 'string' ? { ...field, lengthUnit } : field, entry, target);
      placement = { when: placement.when, line: entry.line };
    }
  }

  #add(field: Field, entry: Element, target: Target): void {
    if (++this.#entries > LIMITS.fields) {
      entry.fail(`there are over ${LIMITS.fields} fields. Split the definition.`, 'FIELDS_LIMIT');
    }
    target.fields.push(field);
  }
}

function readPlacement(entry: Element, system: SpaceSystem, target: Target): Placement {
  const criteria = entry.child('IncludeCondition');
  const all = criteria ? [...target.conditions, readCriteria(criteria, system)] : target.conditions;
  const common = { when: all.length > 1 ? { all } : all[0], line: entry.line };
  const location = entry.child('LocationInContainerInBits');
  if (!location) return common;
  const origins = { previousentry: 'previous', containerstart: target.start } as const;
  const offsetFrom = location.choice('referenceLocation', origins) ?? 'previous';
  return { ...common, offset: readFixedSize(location, system), offsetFrom };
}

/** Applies the dimensions and the repeat count that an entry gives. */
function applyRepeats(
  type: readonly Field[],
  entry: Element,
  system: SpaceSystem,
): readonly Field[] {
  let fields = type;
  const dimensions = entry.child('DimensionList');
  if (dimensions) {
    const elements = fields.map((field) => ({ ...field, shape: undefined }));
    fields = [arrayOf(elements, readDimensions(dimensions, system), dimensions)];
  }
  if (fields.some(({ shape }) => shape?.length === 0)) {
    entry.fail('this array has no DimensionList. Add one here or to its type.');
  }
  const repeat = entry.child('RepeatEntry')?.allowOnly('Count', 'Offset');
  if (!repeat) return fields;
  const gap = repeat.child('Offset');
  if (gap && readFixedSize(gap, system) !== 0) repeat.unsupported('an Offset');
  return [arrayOf(fields, [readSize(repeat.requiredChild('Count'), system)], repeat)];
}
