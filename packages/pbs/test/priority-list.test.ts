import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { PriorityList, PriorityNode } from '../src/index.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

class Job extends PriorityNode {
  constructor(readonly id = 0) {
    super();
  }
}

const PRIORITIES = [0, 1, 30, 31];
const step = fc.record({
  action: fc.constantFrom(
    ...['insert', 'jam', 'unlink', 'tryRemove', 'remove', 'whenActive', 'abort', 'tick'],
  ),
  priority: fc.constantFrom(...PRIORITIES),
  wanted: fc.subarray(PRIORITIES, { minLength: 1 }),
  timeout: fc.constantFrom(0, 10, 20, Infinity),
  pick: fc.nat(),
});
const maskOf = (priorities: number[]) => priorities.reduce((mask, p) => mask + 2 ** p, 0);

it('behaves as arrays and a list of waiters do', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), async (steps) => {
      vi.clearAllTimers();
      const list = new PriorityList<Job>(32);
      const queues: Job[][] = Array.from({ length: 32 }, () => []);
      const filled = (among: number[]) => among.filter((p) => queues[p].length > 0);
      const [actual, expected] = [{}, {}];
      let waiters = [];
      let now = 0;

      for (const [id, { action, priority, wanted, timeout, pick }] of steps.entries()) {
        const mask = maskOf(wanted);
        const queue = queues[priority];
        if (action === 'insert' || action === 'jam') {
          const job = new Job(id);
          expect(list[action](priority, job)).toBe(queue.length === 0);
          expect(job.priority).toBe(priority);
          queue[action === 'insert' ? 'push' : 'unshift'](job);
        } else if (action === 'unlink') {
          queue.splice(pick % queue.length, 1)[0]?.unlink();
        } else if (action === 'tryRemove') {
          expect(list.tryRemove(mask)).toBe(queues[filled(wanted)[0]]?.shift());
        } else if (action === 'tick') {
          vi.advanceTimersByTime(10);
          now += 10;
        } else if (action === 'abort') {
          waiters[pick % waiters.length]?.controller.abort('aborted');
        } else {
          const controller = new AbortController();
          const record = (outcome) => (actual[id] = outcome);
          list[action]({ mask, timeout, signal: controller.signal }).then(record, record);
          waiters.push({ id, wanted, controller, takes: action === 'remove', end: now + timeout });
        }

        waiters = waiters.filter(({ id, wanted, controller, takes, end }) => {
          const [best] = filled(wanted);
          if (controller.signal.aborted) expected[id] = 'aborted';
          else if (best === undefined && now < end) return true;
          else if (takes) expected[id] = queues[best]?.shift();
          else expected[id] = best === undefined ? 0 : maskOf(filled(PRIORITIES));
          expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
          return false;
        });
        for (let turn = 0; turn < 5; turn++) await Promise.resolve();
        expect(actual).toStrictEqual(expected);
        expect(list.active).toBe(maskOf(filled(PRIORITIES)));
        expect(list.waiting).toBe(waiters.length);
        expect(vi.getTimerCount()).toBe(waiters.filter(({ end }) => end < Infinity).length);
      }
    }),
  );
});

it('wakes a waiter whose mask has changed', async () => {
  const list = new PriorityList(4);
  const job = new Job();
  let mask = 0;
  const removed = list.remove({ mask: () => mask });
  list.insert(2, job);
  mask = 0b100;
  expect([list.wake(0b011), list.waiting]).toEqual([0, 1]);
  expect([list.wake(0b110), list.waiting]).toEqual([0b100, 0]);
  expect(await removed).toBe(job);
});

it('fails only the wait whose mask function throws', async () => {
  const list = new PriorityList(1);
  const mask = vi.fn(() => 1);
  const [broken, sound] = [list.remove({ mask }), list.remove()];
  mask.mockImplementation(() => {
    throw new Error('no mask');
  });
  list.insert(0, new Job(7));
  await expect(broken).rejects.toThrow('no mask');
  expect(await sound).toMatchObject({ id: 7 });
});

it('delivers a node that came just before an abort, and takes none after it', async () => {
  const list = new PriorityList(1);
  const controller = new AbortController();
  const removed = list.remove(controller);
  list.insert(0, new Job(1));
  list.insert(0, new Job(2));
  controller.abort('late');
  expect(await removed).toMatchObject({ id: 1 });
  await expect(list.remove(controller)).rejects.toBe('late');
  expect(list.tryRemove()).toMatchObject({ id: 2 });
});

it('serves many waits on a signal with one listener', async () => {
  const list = new PriorityList(1);
  const controller = new AbortController();
  const waits = Array.from({ length: 50 }, () => list.remove(controller).catch((why) => why));
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort('enough');
  expect(await Promise.all(waits)).toEqual(Array(50).fill('enough'));
});

it('does not wait for queues that it does not have', async () => {
  const list = new PriorityList(2);
  expect(await list.remove({ mask: 0b100 })).toBeUndefined();
  expect(await list.whenActive({ mask: 0 })).toBe(0);
});

it('refuses counts, priorities and timeouts out of range', async () => {
  for (const count of [0, 33, 1.5]) expect(() => new PriorityList(count)).toThrow(/from 1 to 32/);
  const list = new PriorityList(2);
  expect(() => list.insert(2, new Job())).toThrow(/priority .* from 0 to 1, not 2/);
  for (const timeout of [-1, NaN, 2 ** 31]) {
    await expect(list.remove({ timeout })).rejects.toMatchObject({ code: 'PBS_RANGE' });
  }
});
