import { HOME_DEPTH, join, type Names, type PathPattern } from '../path.js';
import type { Member } from './member.js';

/** Roughly what a node costs beyond its path and its data. */
const NODE_OVERHEAD = 768;

export class TreeNode {
  readonly parent: TreeNode | undefined;
  readonly names: Names;
  readonly path: string;
  /** The root and the hosts belong to nobody. */
  readonly owner: Member | undefined;
  readonly children = new Map<string, TreeNode>();
  data: Uint8Array = new Uint8Array(0);
  /** Who may read this node and those below it, within those who may read its owner's. */
  readers: PathPattern | undefined;

  constructor(parent?: TreeNode, name = '', owner = parent?.owner) {
    this.parent = parent;
    this.names = parent ? [...parent.names, name] : [];
    this.path = join(this.names);
    this.owner = owner;
  }

  get name(): string {
    return this.names.at(-1) ?? '';
  }

  /** What its owner is charged, apart from its filter. A home is free. */
  get cost(): number {
    return this.names.length <= HOME_DEPTH ? 0 : costOf(this.path, this.data);
  }

  /** Hosts and homes are public. A client's own access rule does not bind its relative reads. */
  isVisibleTo(reader: Member, { isRelative }: PathPattern): boolean {
    if (this.names.length <= HOME_DEPTH) return true;
    if (!isRelative && !this.owner!.readers.matches(reader.home)) return false;
    return this.#admits(reader);
  }

  /** This node and all below it, each parent before its children. */
  *subtree(): Generator<TreeNode, void> {
    yield this;
    for (const child of this.children.values()) yield* child.subtree();
  }

  /** The nodes below that match. It yields `undefined` for each miss, so that a search can pause. */
  *search(pattern: PathPattern): Generator<TreeNode | undefined, void> {
    const level = pattern.levels[this.names.length];
    if (level === undefined) {
      yield this;
      return;
    }
    const candidates = level.isLiteral ? [this.children.get(level.source)] : this.children.values();
    for (const child of candidates) {
      if (child && level.matches(child.name)) yield* child.search(pattern);
      else yield undefined;
    }
  }

  #admits(reader: Member): boolean {
    if (this.readers && !this.readers.matches(reader.home)) return false;
    return this.parent === undefined || this.parent.#admits(reader);
  }
}

/** The path is held twice: as text, and in the encoded frame that holds the data. */
export function costOf(path: string, data: Uint8Array): number {
  return NODE_OVERHEAD + 3 * Buffer.byteLength(path) + data.length;
}
