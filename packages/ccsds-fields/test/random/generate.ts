// Random nested definitions as plain data, and the XTCE that says the same.

export type Count = number | { of: string; reference: string };
export type Type =
  | { kind: 'integer'; bits: number; signed: boolean; little: boolean; slope?: number }
  | { kind: 'text' }
  | { kind: 'blob' }
  | { kind: 'aggregate'; members: { name: string; type: Type }[] }
  | { kind: 'array'; of: Type; count: Count };
export type Test = { of: string; reference: string; operator: '==' | '!=' | '>'; value: number };
export type Entry = {
  when?: Test;
  repeat?: { count: Count; gap: number };
  at?: { from: 'previousEntry' | 'containerStart'; bits: number };
} & ({ name: string; type: Type } | { base: Entry[]; own: Entry[]; bits?: number });
export interface Container {
  name: string;
  abstract: boolean;
  when?: Test;
  entries: Entry[];
  trailer?: { name: string; type: Type };
  children: Container[];
}

const SMALL: Type = { kind: 'integer', bits: 2, signed: false, little: false };

/** Builds a definition from a list of choices, so that a shorter list gives a simpler one. */
export function generate(choices: number[]): Container {
  let [next, serial] = [0, 0];
  const below = (limit: number) => (choices[next++] ?? 0) % limit;
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)];
  const some = <Item>(most: number, make: () => Item) =>
    Array.from({ length: 1 + below(most) }, make);
  type Known = { of: string; reference: string }[];

  const count = (known: Known): Count => (known.length > 0 && below(2) ? pick(known) : below(4));
  const test = (known: Known): Test => ({
    ...pick(known),
    operator: pick(['==', '==', '!=', '>']),
    value: below(3),
  });

  /** `known` has the small numbers that come earlier, and gains those of this type. */
  function type(name: string, known: Known, depth: number): Type {
    const kind = below(depth < 3 ? 10 : 7);
    if (kind < 3) {
      known.push({ of: name, reference: name.replaceAll('.', pick(['.', '/'])) });
      return SMALL;
    }
    if (kind < 6) {
      const bits = pick([1, 3, 8, 12, 16, 27, 32, 40, 64]);
      return {
        kind: 'integer',
        bits,
        signed: !below(2),
        little: !below(2),
        slope: pick([undefined, undefined, 0.5]),
      };
    }
    if (kind === 6) return { kind: pick(['text', 'blob']) };
    if (kind === 7)
      return { kind: 'array', count: count(known), of: type(name, [...known], depth + 1) };
    const siblings: Known = [];
    const members = some(3, () => {
      const member = `m${serial++}`;
      const visible = [...known, ...siblings];
      const made = { name: member, type: type(`${name}.${member}`, visible, depth + 1) };
      if (made.type === SMALL) {
        known.push(visible.at(-1)!);
        siblings.push({ of: `${name}.${member}`, reference: member });
      }
      return made;
    });
    return { kind: 'aggregate', members };
  }

  function entry(known: Known, depth: number, isRepeated: boolean): Entry {
    const when = known.length > 0 && below(4) === 3 ? test(known) : undefined;
    const repeat = below(5) === 4 ? { count: count(known), gap: pick([0, 0, 3]) } : undefined;
    const from = pick([
      undefined,
      undefined,
      undefined,
      'previousEntry',
      'containerStart',
    ] as const);
    const at = from && { from, bits: below(24) - (from === 'previousEntry' ? 4 : 0) };
    const inside = repeat ? [...known] : known;
    if (depth < 3 && below(4) === 3) {
      const list = () => some(3, () => entry(inside, depth + 1, isRepeated || !!repeat));
      const base = below(3) === 2 ? list() : [];
      return { when, repeat, at, base, own: list(), bits: below(6) === 5 ? 100 : undefined };
    }
    // A parameter may come again, perhaps under another condition.
    const whole = known.filter(({ of }) => !of.includes('.') && again.has(of));
    if (!isRepeated && !repeat && whole.length > 0 && below(6) === 5)
      return { when, at, name: pick(whole).of, type: SMALL };
    const name = `p${serial++}`;
    if (!isRepeated && !repeat) again.add(name);
    return { when, repeat, at, name, type: type(name, inside, depth) };
  }
  const again = new Set<string>();

  function container(known: Known, depth: number, when?: Test): Container {
    const name = `C${serial++}`;
    const entries = some(4, () => entry(known, 0, false));
    const hasChildren = depth < 2 && known.length > 0 && below(2) === 1;
    const children = hasChildren
      ? some(2, () => container([...known], depth + 1, test(known)))
      : [];
    const trailer =
      depth === 1 && below(4) === 3
        ? { name: `p${serial++}`, type: { ...SMALL, bits: 16 } }
        : undefined;
    return { name, when, entries, children, trailer, abstract: hasChildren && below(3) === 2 };
  }
  const root = container([], 0);
  root.entries.unshift({ name: 'HEADER', type: { ...SMALL, bits: 48 } });
  return root;
}

export function toXtce(root: Container): string {
  const [types, containers] = [[] as string[], [] as string[]];
  const parameters = new Map<string, string>();
  let serial = 0;
  const tag = (name: string, attributes: object, ...inside: unknown[]) =>
    `<${name}${Object.entries(attributes)
      .map(([key, value]) => ` ${key}="${value}"`)
      .join('')}>${inside.filter(Boolean).join('')}</${name}>`;
  const fixed = (value: number) => tag('FixedValue', {}, `${value}`);
  const size = (count: Count, intercept = 0) =>
    typeof count === 'number'
      ? fixed(count + intercept)
      : tag(
          'DynamicValue',
          {},
          tag('ParameterInstanceRef', { parameterRef: count.reference }),
          tag('LinearAdjustment', { intercept }),
        );
  const comparison = ({ reference, operator, value }: Test) =>
    tag('Comparison', {
      parameterRef: reference,
      comparisonOperator: operator.replace('>', '&gt;'),
      value,
    });

  function typeName(type: Type): string {
    const name = `T${serial++}`;
    const add = (kind: string, attributes: object, inside: string) =>
      types.push(tag(`${kind}ParameterType`, { name, ...attributes }, inside));
    if (type.kind === 'integer' && type.slope) {
      const line = tag(
        'PolynomialCalibrator',
        {},
        tag('Term', { coefficient: type.slope, exponent: 1 }),
      );
      add(
        'Float',
        { baseType: typeName({ ...type, slope: undefined }) },
        tag('IntegerDataEncoding', {}, tag('DefaultCalibrator', {}, line)),
      );
    } else if (type.kind === 'integer') {
      const encoding = type.signed ? 'twosComplement' : 'unsigned';
      const byteOrder = `${type.little ? 'least' : 'most'}SignificantByteFirst`;
      add(
        'Integer',
        {},
        tag('IntegerDataEncoding', { sizeInBits: type.bits, encoding, byteOrder }),
      );
    } else if (type.kind === 'text') {
      add(
        'String',
        {},
        tag(
          'StringDataEncoding',
          { encoding: 'ISO-8859-1' },
          tag('SizeInBits', {}, tag('TerminationChar', {}, '00')),
        ),
      );
    } else if (type.kind === 'blob') {
      const algorithm = tag(
        'FromBinaryTransformAlgorithm',
        {},
        tag('AlgorithmText', {}, 'org.yamcs.algo.LeadingSizeBinaryDecoder(8)'),
      );
      add('Binary', {}, tag('BinaryDataEncoding', {}, algorithm));
    } else if (type.kind === 'array') {
      const dimension = tag(
        'Dimension',
        {},
        tag('StartingIndex', {}, fixed(0)),
        tag('EndingIndex', {}, size(type.count, -1)),
      );
      add('Array', { arrayTypeRef: typeName(type.of) }, tag('DimensionList', {}, dimension));
    } else {
      const members = type.members.map(({ name, type }) =>
        tag('Member', { name, typeRef: typeName(type) }),
      );
      add('Aggregate', {}, tag('MemberList', {}, ...members));
    }
    return name;
  }

  function parameter(name: string, type: Type, ...inside: unknown[]) {
    parameters.set(name, tag('Parameter', { name, parameterTypeRef: typeName(type) }));
    return tag('ParameterRefEntry', { parameterRef: name }, ...inside);
  }

  function entry(one: Entry): string {
    const { at, repeat, when } = one;
    const inside = [
      at && tag('LocationInContainerInBits', { referenceLocation: at.from }, fixed(at.bits)),
      repeat &&
        tag(
          'RepeatEntry',
          {},
          tag('Count', {}, size(repeat.count)),
          tag('Offset', {}, fixed(repeat.gap)),
        ),
      when && tag('IncludeCondition', {}, comparison(when)),
    ];
    if ('type' in one) return parameter(one.name, one.type, ...inside);
    const name = `I${serial++}`;
    const list = (entries: Entry[]) => tag('EntryList', {}, ...entries.map(entry));
    const room = one.bits && tag('BinaryEncoding', {}, tag('SizeInBits', {}, fixed(one.bits)));
    const base = one.base.length > 0 && tag('BaseContainer', { containerRef: `${name}Base` });
    if (base) containers.push(tag('SequenceContainer', { name: `${name}Base` }, list(one.base)));
    containers.push(tag('SequenceContainer', { name }, room, list(one.own), base));
    return tag('ContainerRefEntry', { containerRef: name }, ...inside);
  }

  function container(
    { name, abstract, entries, trailer, when, children }: Container,
    base?: string,
  ) {
    const end = tag('LocationInContainerInBits', { referenceLocation: 'containerEnd' }, fixed(16));
    const list = tag(
      'EntryList',
      {},
      ...entries.map(entry),
      trailer && parameter(trailer.name, trailer.type, end),
    );
    const criteria =
      when &&
      tag(
        'BaseContainer',
        { containerRef: base },
        tag('RestrictionCriteria', {}, comparison(when)),
      );
    containers.push(tag('SequenceContainer', { name, abstract }, list, criteria));
    for (const child of children) container(child, name);
  }
  container(root);
  const sets = [
    tag('ParameterTypeSet', {}, ...types),
    tag('ParameterSet', {}, ...parameters.values()),
    tag('ContainerSet', {}, ...containers),
  ];
  return tag('SpaceSystem', { name: 'Random' }, tag('TelemetryMetaData', {}, ...sets));
}
