import { lowestBit } from './bits.js';
import { checkRange } from './error.js';
import { Queue, QueueNode } from './queue.js';
import { checkWait, limitWait, type WaitOptions } from './wait.js';

/**
 * A set of queues: bit `n` stands for priority `n`. A function is asked afresh each time, so a
 * waiter's set can change while it waits; call {@link PriorityList.wake} after changing it.
 *
 * @remarks C: `PL_list`
 * @group Lists
 */
export type WaitMask = number | (() => number);

/**
 * The mask of every queue.
 *
 * @group Lists
 */
export const ALL_QUEUES: number = 0xffff_ffff;

/**
 * Which queues to wait on, and for how long.
 *
 * @group Lists
 */
export interface PriorityWaitOptions extends WaitOptions {
  /** Default {@link ALL_QUEUES}. */
  readonly mask?: WaitMask;
}

/**
 * Extend this to make objects that can be on a {@link PriorityList}.
 *
 * @remarks C: `PL_node`
 * @group Lists
 */
export class PriorityNode extends QueueNode {
  /** The queue that the node was last put on, and so the one it was removed from. */
  priority = 0;
}

class Waiter extends QueueNode {
  /** @param poll - Ends the wait if it can. */
  constructor(readonly poll: () => void) {
    super();
  }
}

/**
 * Up to 32 queues behind one wait. Priority 0 is the highest. Waiters are served in the order they
 * came, and a node is handed over as it is inserted, so a late timeout or abort cannot lose it.
 *
 * @remarks C: `PL_ctl`
 * @group Lists
 */
export class PriorityList<Node extends PriorityNode = PriorityNode> {
  readonly #queues: Queue<Node>[];
  readonly #waiters = new Queue<Waiter>();
  /** Queues that may hold nodes. A node can unlink itself, so a set bit has to be checked. */
  #candidates = 0;

  /** Makes `count` empty queues, 1 to 32. */
  constructor(count: number) {
    checkRange('the number of queues', count, 1, 32);
    this.#queues = Array.from({ length: count }, () => new Queue<Node>());
  }

  /** How many calls are waiting. */
  get waiting(): number {
    return [...this.#waiters].length;
  }

  /**
   * Adds a node at the tail of a queue.
   *
   * @remarks C: `PL__insert`
   * @returns Whether that queue was empty.
   */
  insert(priority: number, node: Node): boolean {
    const wasEmpty = this.#queue(priority).insert(node);
    this.#announce(priority, node);
    return wasEmpty;
  }

  /**
   * Adds a node at the head of a queue.
   *
   * @remarks C: `PL__jam`
   * @returns Whether that queue was empty.
   */
  jam(priority: number, node: Node): boolean {
    const wasEmpty = this.#queue(priority).jam(node);
    this.#announce(priority, node);
    return wasEmpty;
  }

  /**
   * Takes the head of the highest queue in `mask` that has one, without waiting.
   *
   * @remarks C: `PL__remove`
   */
  tryRemove(mask: number = ALL_QUEUES): Node | undefined {
    for (let rest = this.#candidates & mask; rest !== 0; rest &= rest - 1) {
      const priority = lowestBit(rest);
      const node = this.#queues[priority]!.remove();
      if (node !== undefined) return node;
      this.#candidates &= ~(1 << priority);
    }
    return undefined;
  }

  /**
   * Waits for a node on any queue in the mask, and takes it.
   *
   * @remarks C: `PL__removeW`, `PL__removeW_toc`
   * @returns `undefined` after the timeout, or at once if a fixed mask names none of the queues.
   */
  remove(options: PriorityWaitOptions = {}): Promise<Node | undefined> {
    return this.#wait(options, (mask) => this.tryRemove(mask));
  }

  /**
   * The mask of the queues that hold nodes.
   *
   * @remarks C: `PL__get`
   */
  get active(): number {
    for (let rest = this.#candidates; rest !== 0; rest &= rest - 1) {
      const priority = lowestBit(rest);
      if (this.#queues[priority]!.isEmpty) this.#candidates &= ~(1 << priority);
    }
    return this.#candidates >>> 0;
  }

  /**
   * Waits until a queue in the mask holds a node, and takes nothing.
   *
   * @remarks C: `PL__getW`, `PL__getW_toc`
   * @returns All the queues that were active at that moment; 0 after the timeout, or at once if a
   * fixed mask names none of the queues.
   */
  async whenActive(options: PriorityWaitOptions = {}): Promise<number> {
    const active = await this.#wait(options, (mask) =>
      (this.active & mask) === 0 ? undefined : this.active,
    );
    return active ?? 0;
  }

  /**
   * Makes the waiters look again, if a queue in `mask` is active.
   *
   * @remarks C: `PL__wake`
   * @returns The queues in `mask` that were active.
   */
  wake(mask: number = ALL_QUEUES): number {
    const active = (this.active & mask) >>> 0;
    if (active !== 0) this.#serve();
    return active;
  }

  #queue(priority: number): Queue<Node> {
    checkRange('priority', priority, 0, this.#queues.length - 1);
    return this.#queues[priority]!;
  }

  #announce(priority: number, node: Node): void {
    node.priority = priority;
    this.#candidates |= 1 << priority;
    if (!this.#waiters.isEmpty) this.#serve();
  }

  #serve(): void {
    for (const waiter of this.#waiters) {
      waiter.poll();
      if (this.active === 0) return;
    }
  }

  async #wait<Result>(
    options: PriorityWaitOptions,
    attempt: (mask: number) => Result | undefined,
  ): Promise<Result | undefined> {
    checkWait(options);
    const { mask = ALL_QUEUES, signal, timeout } = options;
    const look = (): Result | undefined => attempt(typeof mask === 'number' ? mask : mask());
    const atOnce = look();
    const hopeless = typeof mask === 'number' && mask << (32 - this.#queues.length) === 0;
    if (atOnce !== undefined || hopeless || timeout === 0) return atOnce;

    return new Promise((resolve, reject) => {
      const end = <Value>(settle: (value: Value) => void, value: Value): void => {
        callOff();
        waiter.unlink();
        settle(value);
      };
      const waiter = new Waiter(() => {
        try {
          const result = look();
          if (result !== undefined) end(resolve, result);
        } catch (error) {
          // A mask function that throws fails its own wait, not the insert that asked it.
          end(reject, error);
        }
      });
      const callOff = limitWait(options, () => {
        if (signal?.aborted) end(reject, signal.reason);
        else end(resolve, undefined);
      });
      this.#waiters.insert(waiter);
    });
  }
}
