import { PbsError } from './error.js';

/**
 * Extend this to make objects that can be on a {@link Queue}, one queue at a time.
 *
 * @remarks C: `Q_node`
 * @group Lists
 */
export class QueueNode {
  /** @internal */
  queueNext: QueueNode | undefined = undefined;
  /** @internal */
  queuePrevious: QueueNode | undefined = undefined;

  /** Whether the node is on a queue. */
  get isLinked(): boolean {
    return this.queueNext !== undefined;
  }

  /**
   * Takes the node off whichever queue it is on, if any.
   *
   * @remarks C: `Q__unlink`
   * @returns The node that followed it, if there was one.
   */
  unlink(): QueueNode | undefined {
    const next = this.queueNext;
    if (next === undefined) return undefined;
    join(this.queuePrevious!, next);
    this.queueNext = this.queuePrevious = undefined;
    return next instanceof Anchor ? undefined : next;
  }
}

/** Closes a queue's nodes into a circle, so that a node can leave without knowing its queue. */
class Anchor extends QueueNode {
  constructor() {
    super();
    join(this, this);
  }
}

function join(first: QueueNode, second: QueueNode): void {
  first.queueNext = second;
  second.queuePrevious = first;
}

function refuseLinked(): never {
  throw new PbsError('PBS_LINKED', 'the node is already on a queue: unlink it first');
}

/**
 * A doubly linked list whose links live in its nodes. Every operation takes constant time and
 * allocates nothing.
 *
 * @remarks C: `Q_head`, `Q__init`
 * @group Lists
 */
export class Queue<Node extends QueueNode = QueueNode> implements Iterable<Node> {
  readonly #anchor: QueueNode = new Anchor();

  /**
   * Whether the queue has no nodes.
   *
   * @remarks C: `Q__empty`
   */
  get isEmpty(): boolean {
    return this.#anchor.queueNext === this.#anchor;
  }

  /** The node at the head, left in place. */
  get first(): Node | undefined {
    return this.isEmpty ? undefined : (this.#anchor.queueNext as Node);
  }

  /** The node at the tail, left in place. */
  get last(): Node | undefined {
    return this.isEmpty ? undefined : (this.#anchor.queuePrevious as Node);
  }

  /**
   * Adds a node at the tail.
   *
   * @remarks C: `Q__insert`
   * @returns Whether the queue was empty.
   * @throws {@link PbsError} `PBS_LINKED` if the node is on a queue.
   */
  insert(node: Node): boolean {
    if (node.queueNext !== undefined) refuseLinked();
    const anchor = this.#anchor;
    const last = anchor.queuePrevious!;
    join(last, node);
    join(node, anchor);
    return last === anchor;
  }

  /**
   * Adds a node at the head.
   *
   * @remarks C: `Q__jam`
   * @returns Whether the queue was empty.
   * @throws {@link PbsError} `PBS_LINKED` if the node is on a queue.
   */
  jam(node: Node): boolean {
    if (node.queueNext !== undefined) refuseLinked();
    const anchor = this.#anchor;
    const first = anchor.queueNext!;
    join(anchor, node);
    join(node, first);
    return first === anchor;
  }

  /**
   * Takes the node at the head, if there is one.
   *
   * @remarks C: `Q__remove`
   */
  remove(): Node | undefined {
    const anchor = this.#anchor;
    const node = anchor.queueNext!;
    if (node === anchor) return undefined;
    join(anchor, node.queueNext!);
    node.queueNext = node.queuePrevious = undefined;
    return node as Node;
  }

  /**
   * Moves all the nodes of `source` behind this queue's own.
   *
   * @remarks C: `Q__append`
   */
  append(source: Queue<Node>): void {
    this.#splice(source, this.#anchor.queuePrevious!, this.#anchor);
  }

  /**
   * Moves all the nodes of `source` ahead of this queue's own.
   *
   * @remarks C: `Q__prepend`
   */
  prepend(source: Queue<Node>): void {
    this.#splice(source, this.#anchor, this.#anchor.queueNext!);
  }

  /** Visits the nodes from head to tail. The loop may unlink or move the current node, no other. */
  *[Symbol.iterator](): Iterator<Node> {
    let node = this.#anchor.queueNext;
    while (node !== undefined && !(node instanceof Anchor)) {
      const next = node.queueNext;
      yield node as Node;
      node = next;
    }
  }

  #splice(source: Queue<Node>, before: QueueNode, after: QueueNode): void {
    if (source === this || source.isEmpty) return;
    const anchor = source.#anchor;
    join(before, anchor.queueNext!);
    join(anchor.queuePrevious!, after);
    join(anchor, anchor);
  }
}
