import { checkName, checkWritable, HOME_DEPTH, type Names, PathPattern, resolve } from '../path.js';
import { encode, type Frame, Operation } from '../wire/frame.js';
import { textOf } from '../wire/payloads.js';

const EMPTY = new Uint8Array(0);

class OwnNode {
  readonly children = new Map<string, OwnNode>();
  data: Uint8Array = EMPTY;
  readers: string | undefined;
  /** Set if the hub may have refused to make it. */
  isInDoubt = false;
  /** The id of its latest write. */
  id = 0;
}

/**
 * A copy of the nodes below a client's home. Nobody else can change them, so it is kept by following
 * the client's own operations under the hub's rules. Each method throws where the hub would refuse.
 */
export class OwnNodes {
  readonly #root = new OwnNode();
  /** How to take back the latest write of each node, should the hub lack the memory for it. */
  readonly #undoings = new Map<number, () => void>();

  /** Follows a set or a stream. Gives the operations that must come first, to make its parents. */
  write({ id, path, data }: Frame, home: Names, makesParents: boolean): Buffer[] {
    const names = belowHome(path, home);
    const name = names.at(-1)!;
    if (data === null) {
      this.#remove(this.#find(names.slice(0, -1)), name);
      return [];
    }
    const made: OwnNode[] = [];
    const operations: Buffer[] = [];
    let parent = this.#root;
    for (const [depth, level] of names.slice(0, -1).entries()) {
      const known = parent.children.get(level);
      if (!known && !makesParents) return [];
      const node = known ?? new OwnNode();
      if (makesParents && (!known || known.isInDoubt)) {
        const path = names.slice(0, depth + 1).join('/');
        operations.push(encode(Operation.set, { id, path, data: node.data }));
        made.push(Object.assign(node, { isInDoubt: false }));
      }
      parent.children.set(level, node);
      parent = node;
    }

    const known = parent.children.get(name);
    const node = known ?? new OwnNode();
    const before = node.data;
    this.#undoings.delete(node.id);
    this.#undoings.set(id, () => {
      for (const other of made) other.isInDoubt = true;
      if (known) node.data = before;
      else if (parent.children.get(name) === node) this.#remove(parent, name);
    });
    parent.children.set(name, Object.assign(node, { id, data: new Uint8Array(data) }));
    return operations;
  }

  delete({ path }: Frame, home: Names): void {
    const { levels } = new PathPattern(path, home);
    if (levels.length <= HOME_DEPTH || !home.every((name, at) => levels[at]!.matches(name))) return;
    const prune = (parent: OwnNode, depth: number): void => {
      const level = levels[depth]!;
      for (const name of level.isLiteral ? [level.source] : parent.children.keys()) {
        const child = parent.children.get(name);
        if (!child || !level.matches(name)) continue;
        if (depth + 1 < levels.length) prune(child, depth + 1);
        else this.#remove(parent, name);
      }
    };
    prune(this.#root, HOME_DEPTH);
  }

  rename(frame: Frame, home: Names): void {
    const names = belowHome(frame.path, home);
    const [siblings, node] = [this.#find(names.slice(0, -1))?.children, this.#find(names)];
    const name = checkName(textOf(frame));
    if (node && !siblings!.has(name)) siblings!.set(name, node).delete(names.at(-1)!);
  }

  setKeyAccess(frame: Frame, home: Names): void {
    const node = this.#find(belowHome(frame.path, home));
    if (node) node.readers = frame.data === null ? undefined : textOf(frame);
  }

  refused(id: number): void {
    this.#undoings.get(id)?.();
    this.#undoings.delete(id);
  }

  /** The operations that make all the nodes anew. */
  *operations(parent = this.#root, prefix = ''): Generator<Buffer, void> {
    for (const [name, node] of parent.children) {
      const path = prefix + name;
      if (node.readers !== undefined) {
        // A filter needs a node, and the value must not be seen without the filter.
        yield encode(Operation.set, { path, data: EMPTY });
        yield encode(Operation.setKeyAccess, { path, data: Buffer.from(node.readers) });
      }
      yield encode(Operation.set, { path, data: node.data });
      yield* this.operations(node, `${path}/`);
    }
  }

  #find(names: Names): OwnNode | undefined {
    let node: OwnNode | undefined = this.#root;
    for (const name of names) node = node?.children.get(name);
    return node;
  }

  #remove(parent: OwnNode | undefined, name: string): void {
    const node = parent?.children.get(name);
    if (!node) return;
    for (const child of node.children.keys()) this.#remove(node, child);
    this.#undoings.delete(node.id);
    parent!.children.delete(name);
  }
}

function belowHome(path: string, home: Names): Names {
  return checkWritable(resolve(path, home), home).slice(HOME_DEPTH);
}
