import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Pool, Ring } from '../src/index.js';
import { statusOf } from './support.js';

const classes = [
  { size: 16, count: 2 },
  { size: 64, count: 2 },
  { size: 128, count: 1 },
];

/** Stacks of free offsets. The largest class comes first in memory. */
class PoolModel {
  static create = (options) => Pool.create({ ...options, classes });
  static levelsOf = (statistics) => statistics.classes;
  strict = false;
  stacks = [[256, 272], [128, 192], [0]];

  take(size) {
    return this.stacks.find((stack, i) => classes[i].size >= size && stack.length > 0)?.shift();
  }
  give(offset) {
    this.stacks[[256, 128, 0].findIndex((base) => offset >= base)].unshift(offset);
  }
  available() {
    return this.stacks.map((stack) => stack.length);
  }
}

/** The live offsets, oldest first, in a ring of 96 bytes with 32 of overflow. */
class RingModel {
  static create = (options) => Ring.create({ ...options, size: 96, overflow: 32, alignment: 4 });
  static levelsOf = (statistics) => [statistics];
  strict = true;
  live = [];
  head = 0;

  take(size) {
    const bytes = Math.ceil((size || 1) / 4) * 4;
    const tail = this.live[0] ?? 0;
    const wrapped = this.head <= this.live[0];
    if (wrapped && this.head + bytes > tail) return undefined;
    if (this.head >= 96 || this.head + bytes > 128) {
      if (bytes > tail) return undefined;
      this.head = 0;
    }
    this.live.push(this.head);
    this.head += bytes;
    return this.live.at(-1);
  }
  give(offset) {
    this.live = this.live.filter((other) => other !== offset);
    if (this.live.length === 0) this.head = 0;
  }
  available() {
    const ahead = this.head <= this.live[0] ? -this.head : Math.max(96 - this.head, 0);
    return [(this.live[0] ?? 0) + ahead];
  }
}

const step = fc.record({
  action: fc.constantFrom('try', 'wait', 'wait', 'free', 'free', 'stray', 'abort', 'reset'),
  size: fc.oneof(fc.nat(20), fc.nat(128)),
  priority: fc.constantFrom(0, 128, 255),
  pick: fc.nat(1000),
});

it.each(
  [PoolModel, RingModel].flatMap((Model) =>
    ['first-come', 'priority'].flatMap((order) =>
      [false, true].map((shared) => ({ name: Model.name, Model, order, shared })),
    ),
  ),
)('follows $name, $order, shared $shared', async ({ Model, order, shared }) => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
      const memory = Model.create({ name: 'model', order, shared }).start();
      const model = new Model();
      const counts = { allocations: 0, frees: 0, dry: 0, waits: 0, abandoned: 0, misses: 0 };
      const marks = () => model.available().map((free) => ({ high: free, low: free }));
      const sinceStart = marks();
      let sinceReset = marks();
      const live = [];
      const line = [];

      const note = () =>
        model.available().forEach((free, i) => {
          for (const mark of [sinceStart[i], sinceReset[i]]) {
            Object.assign(mark, { high: Math.max(mark.high, free), low: Math.min(mark.low, free) });
          }
        });
      const take = (size) => {
        const offset = model.take(size);
        if (offset === undefined) return undefined;
        live.push(offset);
        counts.allocations++;
        note();
        return offset;
      };
      const request = (size, rank) => {
        const blocked = model.strict && line[0]?.rank <= rank;
        const offset = blocked ? undefined : take(size);
        if (offset === undefined) counts.dry++;
        return offset;
      };

      for (const { action, size, priority, pick } of steps) {
        if (action === 'try') {
          expect(memory.tryAllocate(size)).toBe(request(size, 128));
        } else if (action === 'wait') {
          const rank = order === 'priority' ? priority : 128;
          const controller = new AbortController();
          const outcome = memory.allocate(size, { priority, signal: controller.signal });
          const offset = request(size, rank);
          if (offset !== undefined) {
            expect(await outcome).toBe(offset);
          } else {
            counts.waits++;
            line.push({ size, rank, controller, outcome });
            line.sort((a, b) => a.rank - b.rank);
          }
        } else if (action === 'free' && live.length > 0) {
          const [offset] = live.splice(pick % live.length, 1);
          memory.free(offset);
          model.give(offset);
          counts.frees++;
          note();
        } else if (action === 'stray' && !live.includes(4 * size)) {
          expect(statusOf(() => memory.free(4 * size))).toMatch(/MISS$/);
          counts.misses++;
        } else if (action === 'abort' && line.length > 0) {
          const [{ controller, outcome }] = line.splice(pick % line.length, 1);
          controller.abort('enough');
          await expect(outcome).rejects.toBe('enough');
          counts.abandoned++;
        } else if (action === 'reset') {
          memory.statistics({ reset: true });
          sinceReset = marks();
        }

        for (const waiter of [...line]) {
          const offset = take(waiter.size);
          if (offset === undefined && model.strict) break;
          if (offset === undefined) continue;
          line.splice(line.indexOf(waiter), 1);
          expect(await waiter.outcome).toBe(offset);
        }
        const statistics = memory.statistics();
        expect(statistics).toMatchObject({ ...counts, waiting: line.length });
        expect(Model.levelsOf(statistics)).toMatchObject(
          model.available().map((available, i) => ({
            available,
            sinceStart: sinceStart[i],
            sinceReset: sinceReset[i],
          })),
        );
      }

      memory.stop();
      for (const { status, reason } of await Promise.allSettled(line.map((w) => w.outcome))) {
        expect(`${status} ${reason.code}`).toMatch(/^rejected \w+STAT$/);
      }
      for (const offset of live) memory.free(offset);
      memory.delete();
    }),
    { numRuns: 40 },
  );
});
