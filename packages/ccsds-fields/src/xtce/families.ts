import { attempt, type FieldsError, LIMITS } from '../error.js';
import type { Item, Names } from './names.js';

export function hasEntries({ element }: Item): boolean {
  return element.all('EntryList').some((list) => list.significant().length > 0);
}

/** Which containers continue and include which. */
export class Families {
  /** The containers that packets can start in. */
  roots: readonly Item[] = [];
  readonly #bases = new Map<Item, Item>();
  /** Why a container that names a base has none. */
  readonly #orphans = new Map<Item, FieldsError>();
  readonly #children = new Map<Item | undefined, Item[]>();
  readonly #included = new Set<Item | undefined>();

  constructor(names: Names) {
    const named = new Map<Item, Item>();
    for (const item of names.containers) {
      const base = item.element.child('BaseContainer');
      const error =
        base && attempt(() => named.set(item, names.resolve('container', base, 'containerRef')));
      if (error) this.#orphans.set(item, error);
      for (const entry of item.element
        .all('EntryList')
        .flatMap((list) => list.all('ContainerRefEntry'))) {
        this.#included.add(names.find('container', entry, 'containerRef'));
      }
    }
    for (const item of names.containers) {
      let [ancestor, depth] = [named.get(item), 1];
      for (; ancestor && depth < LIMITS.depth; depth++) ancestor = named.get(ancestor);
      const error =
        ancestor &&
        attempt(() =>
          item.element.fail(
            `${item.name} inherits from itself, or over ${depth} levels. Check its base.`,
          ),
        );
      if (error) this.#orphans.set(item, error);
      const base = error ? undefined : named.get(item);
      if (base) this.#bases.set(item, base);
      if (!this.#children.get(base)?.push(item)) this.#children.set(base, [item]);
    }
  }

  /** The containers that name no base. */
  get heads(): Item[] {
    return this.childrenOf(undefined).filter((item) => !this.#orphans.has(item));
  }

  /** The containers whose base cannot be found. */
  get orphans(): ReadonlyMap<Item, FieldsError> {
    return this.#orphans;
  }

  baseOf(item: Item): Item | undefined {
    return this.#bases.get(item);
  }

  checkBase(item: Item): void {
    const error = this.#orphans.get(item);
    if (error) throw error;
  }

  childrenOf(item: Item | undefined): readonly Item[] {
    return this.#children.get(item) ?? [];
  }

  /** Containers and all their descendants, parents first. */
  familyOf(heads: readonly Item[]): Item[] {
    const family = [...heads];
    for (const item of family) for (const child of this.childrenOf(item)) family.push(child);
    return family;
  }

  /** Whether any descendant adds an entry. */
  isContinued(item: Item): boolean {
    return this.familyOf(this.childrenOf(item)).some(hasEntries);
  }

  /** A container's ancestors from the first, and then itself. */
  lineOf(item: Item): Item[] {
    const base = this.baseOf(item);
    this.checkBase(item);
    return [...(base ? this.lineOf(base) : []), item];
  }

  /** The children that can stand for a container where it is included: none if they are packets. */
  variantsOf(item: Item): readonly Item[] {
    return this.roots.includes(this.lineOf(item)[0]!) ? [] : this.childrenOf(item);
  }

  /** Whether a container is there only to be included: itself, as a variant, or as a base. */
  isPart(item: Item): boolean {
    const isVariant = (one: Item | undefined): boolean =>
      one !== undefined && (this.#included.has(one) || isVariant(this.baseOf(one)));
    const isBase = (one: Item): boolean => {
      const children = this.childrenOf(one);
      return this.#included.has(one) || (children.length > 0 && children.every(isBase));
    };
    return isVariant(item) || isBase(item);
  }
}
