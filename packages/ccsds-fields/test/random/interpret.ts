// A slow interpreter that shares nothing with the package: it cuts up a string of ones and zeros.
import type { Container, Count, Entry, Test, Type } from './generate.js';

type Columns = Record<string, unknown>;

class Misfit extends Error {}

/** The names below a type or an entry, and whether each gives a list. */
function namesOf(node: Type | Entry, name = ''): [name: string, isList: boolean][] {
  const asLists = (names: [string, boolean][]) =>
    names.map(([one]): [string, boolean] => [one, true]);
  if ('kind' in node) {
    if (node.kind === 'array') return asLists(namesOf(node.of, name));
    if (node.kind !== 'aggregate') return [[name, false]];
    return node.members.flatMap((member) => namesOf(member.type, `${name}.${member.name}`));
  }
  const names =
    'type' in node
      ? namesOf(node.type, node.name)
      : [...node.base, ...node.own].flatMap((one) => namesOf(one));
  return node.repeat ? asLists(names) : names;
}

export function interpret(root: Container, packet: Uint8Array) {
  const bits = [...packet].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const mirrored = bits.replace(/.{8}/g, (byte) => [...byte].reverse().join(''));
  let [at, furthest, limit] = [0, 0, bits.length];
  let latest: Columns = {};
  let trailer: Columns = {};

  function cut(width: number, little = false) {
    if (at < 0 || at + width > bits.length) throw new Misfit();
    const digits = (little ? mirrored : bits).slice(at, (at += width));
    return BigInt(`0b${little ? [...digits].reverse().join('') : digits}`);
  }
  function countOf(count: Count) {
    const value = typeof count === 'number' ? count : latest[count.of];
    if (typeof value !== 'number') throw new Misfit();
    return value;
  }
  function holds({ of, operator, value }: Test) {
    const left = latest[of];
    return (
      typeof left === 'number' &&
      { '==': left === value, '!=': left !== value, '>': left > value }[operator]
    );
  }

  /** Joins what each round gives. A round sees nothing of the one before. */
  function repeat(names: [string, boolean][], count: number, gap: number, round: () => Columns) {
    const lists = Object.fromEntries(names.map(([name]) => [name, [] as unknown[]]));
    const outside = latest;
    for (let done = 0; done < count; done++) {
      latest = { ...outside };
      if (done > 0) at += gap;
      const columns = round();
      for (const [name, isList] of names) {
        lists[name].push(
          ...(isList ? ((columns[name] as unknown[]) ?? []) : [columns[name] ?? null]),
        );
      }
    }
    latest = outside;
    return lists;
  }

  function read(type: Type, name: string): Columns {
    switch (type.kind) {
      case 'integer': {
        const stored = BigInt[type.signed ? 'asIntN' : 'asUintN'](
          type.bits,
          cut(type.bits, type.little),
        );
        const value = type.slope
          ? type.slope * Number(stored)
          : type.bits > 53
            ? stored
            : Number(stored);
        return { [name]: (latest[name] = value) };
      }
      case 'text': {
        let text = '';
        for (let code = cut(8); code !== 0n; code = cut(8))
          text += String.fromCharCode(Number(code));
        return { [name]: text };
      }
      case 'blob':
        return { [name]: Uint8Array.from({ length: Number(cut(8)) }, () => Number(cut(8))) };
      case 'array':
        return repeat(namesOf(type.of, name), countOf(type.count), 0, () => read(type.of, name));
      case 'aggregate':
        return Object.assign(
          {},
          ...type.members.map((member) => read(member.type, `${name}.${member.name}`)),
        );
    }
  }

  /** Gives the columns, and the end of the furthest entry. */
  function run(entries: Entry[], start: number) {
    const columns: Columns = {};
    let end = at;
    for (const entry of entries) {
      if (entry.when && !holds(entry.when)) continue;
      if (entry.at) at = entry.at.bits + (entry.at.from === 'containerStart' ? start : at);
      if (at < 0 || at > bits.length) throw new Misfit();
      const once = () => {
        if ('type' in entry) return read(entry.type, entry.name);
        const from = at;
        const inner = run([...entry.base, ...entry.own], from);
        at = entry.bits ? from + entry.bits : inner.end;
        if (inner.end > at || at > bits.length) throw new Misfit();
        return inner.columns;
      };
      const names = namesOf({ ...entry, repeat: undefined });
      Object.assign(
        columns,
        entry.repeat ? repeat(names, countOf(entry.repeat.count), entry.repeat.gap, once) : once(),
      );
      end = Math.max(end, at);
      furthest = Math.max(furthest, at);
    }
    return { columns, end };
  }

  try {
    const fields: Columns = {};
    for (let container = root; ;) {
      for (const entry of container.entries)
        for (const [name] of namesOf(entry)) fields[name] ??= null;
      Object.assign(fields, run(container.entries, 0).columns);
      if (container.trailer) {
        const resume = at;
        at = limit = bits.length - 16;
        trailer = read(container.trailer.type, container.trailer.name);
        at = resume;
      }
      const children = container.children.filter(({ when }) => holds(when!));
      // Whether an abstract rival has a claim takes looking ahead, which is not modelled here.
      if (children.length > 1) return children.some((one) => one.abstract) ? 'open' : 'misfit';
      if (children.length === 1) container = children[0];
      else if (container.abstract) return undefined;
      else if (furthest > limit) return 'misfit';
      else
        return {
          container: container.name,
          fields: { ...fields, ...trailer },
          unusedBits: limit - furthest,
        };
    }
  } catch (error) {
    if (error instanceof Misfit) return 'misfit';
    throw error;
  }
}
