import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Queue, QueueNode } from '../src/index.js';

class Item extends QueueNode {
  constructor(readonly id: number) {
    super();
  }
}

const step = fc.record({
  action: fc.constantFrom('insert', 'jam', 'insert', 'remove', 'unlink', 'append', 'prepend'),
  to: fc.nat(2),
  from: fc.nat(2),
  id: fc.nat(11),
});

it('behaves as three arrays do', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const items = Array.from({ length: 12 }, (_, id) => new Item(id));
      const queues = [new Queue<Item>(), new Queue<Item>(), new Queue<Item>()];
      const models: number[][] = [[], [], []];
      for (const { action, to, from, id } of steps) {
        const [queue, model, item] = [queues[to], models[to], items[id]];
        const home = models.find((ids) => ids.includes(id));
        expect(item.isLinked).toBe(home !== undefined);
        if (action === 'remove') {
          expect(queue.remove()?.id).toBe(model.shift());
        } else if (action === 'unlink') {
          expect(item.unlink()).toBe(home && items[home[home.indexOf(id) + 1]]);
          home?.splice(home.indexOf(id), 1);
        } else if (action === 'append' || action === 'prepend') {
          queue[action](queues[from]);
          model[action === 'append' ? 'push' : 'unshift'](...models[from].splice(0));
        } else if (home) {
          expect(() => queue[action](item)).toThrow(/already on a queue/);
        } else {
          expect(queue[action](item)).toBe(model.length === 0);
          model[action === 'insert' ? 'push' : 'unshift'](id);
        }
        expect(
          queues.map((q) => [[...q].map((i) => i.id), q.first?.id, q.last?.id, q.isEmpty]),
        ).toEqual(models.map((ids) => [ids, ids[0], ids.at(-1), ids.length === 0]));
      }
    }),
  );
});

it('lets a loop move the node it is on', () => {
  const [all, odd] = [new Queue<Item>(), new Queue<Item>()];
  for (let id = 0; id < 6; id++) all.insert(new Item(id));
  for (const item of all) {
    if (item.id % 2 === 0) continue;
    item.unlink();
    odd.insert(item);
  }
  expect([...all, ...odd].map(({ id }) => id)).toEqual([0, 2, 4, 1, 3, 5]);
});
