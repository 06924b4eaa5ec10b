import { Pool, Ring } from '@glast/imm';
import { Queue, QueueNode } from '@glast/pbs';
import { MemPool } from '@thi.ng/malloc';
import Denque from 'denque';
import { compare, target } from '../harness.js';

// Each contender has a loop of its own. A shared one would be compiled for all of them at once.

const PAIRS = 2 ** 20;
const work = { amount: PAIRS, unit: 'pairs', rounds: 9 };

class Item extends QueueNode {
  readonly weight = 1;
}

function check(holds: boolean): void {
  if (!holds) throw new Error('a contender lost or refused something');
}

/** Fills a queue to `depth` and drains it, over and over. */
async function compareQueues(depth: number): Promise<void> {
  const items = Array.from({ length: depth }, () => new Item());
  const queue = new Queue<Item>();
  const denque = new Denque<Item>();
  const rates = await compare(`Insert and remove, ${depth} at a time`, work, {
    Queue() {
      let total = 0;
      for (let done = 0; done < PAIRS; done += depth) {
        for (let i = 0; i < depth; i++) queue.insert(items[i]!);
        for (let i = 0; i < depth; i++) total += queue.remove()!.weight;
      }
      check(total === PAIRS);
    },
    denque() {
      let total = 0;
      for (let done = 0; done < PAIRS; done += depth) {
        for (let i = 0; i < depth; i++) denque.push(items[i]!);
        for (let i = 0; i < depth; i++) total += denque.shift()!.weight;
      }
      check(total === PAIRS);
    },
  });
  target('Queue / denque', rates.Queue / rates.denque, { atLeast: 0.8 });
}

/** Keeps `live` packets of 16 to 1024 bytes, freeing the oldest before each allocation. */
async function compareAllocators(live: number, shared = false): Promise<void> {
  const sizes = Int32Array.from({ length: 1024 }, (_, i) => 16 + ((i * i * 7919 + i) % 1009));
  const classes = [64, 256, 1024].map((size) => ({ size, count: 512 }));
  const size = 2 ** 20;
  const held = new Int32Array(live);
  const slot = live - 1;

  const ofPool = (pool: Pool) => (): void => {
    for (let i = 0; i < live; i++) held[i] = pool.tryAllocate(sizes[i]!)!;
    for (let i = 0; i < PAIRS; i++) {
      pool.free(held[i & slot]!);
      held[i & slot] = pool.tryAllocate(sizes[i & 1023]!) ?? -1;
    }
    for (const offset of held) pool.free(offset);
  };
  const ofRing = (ring: Ring) => (): void => {
    for (let i = 0; i < live; i++) held[i] = ring.tryAllocate(sizes[i]!)!;
    for (let i = 0; i < PAIRS; i++) {
      ring.free(held[i & slot]!);
      held[i & slot] = ring.tryAllocate(sizes[i & 1023]!) ?? -1;
    }
    for (const offset of held) ring.free(offset);
  };
  const heap = new MemPool({ size });

  const title = `Allocate and free, ${live} live, one thread${shared ? ', shared memory' : ''}`;
  const rates = await compare(title, work, {
    Pool: ofPool(Pool.create({ name: 'bench', classes, shared }).start()),
    Ring: ofRing(Ring.create({ name: 'bench', size, shared }).start()),
    '@thi.ng/malloc'() {
      for (let i = 0; i < live; i++) held[i] = heap.malloc(sizes[i]!);
      for (let i = 0; i < PAIRS; i++) {
        check(heap.free(held[i & slot]!));
        held[i & slot] = heap.malloc(sizes[i & 1023]!);
      }
      for (const address of held) check(heap.free(address));
    },
  });
  target('Pool / malloc', rates.Pool / rates['@thi.ng/malloc'], { atLeast: 1 });
  target('Ring / malloc', rates.Ring / rates['@thi.ng/malloc'], { atLeast: 1 });
}

await compareQueues(16);
await compareQueues(1024);
for (const live of [1, 4, 32]) await compareAllocators(live);
await compareAllocators(32, true);
