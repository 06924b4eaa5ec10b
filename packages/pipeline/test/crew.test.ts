import { EventEmitter } from 'node:events';
import { expect, it, vi } from 'vitest';
import { Crew } from '../src/threads/crew.js';
import { takeWorker } from '../src/threads/spares.js';

vi.mock('../src/threads/spares.js');

/** A crew of three, whose two workers do a job only when told to. */
function setUp() {
  const workers = [];
  vi.mocked(takeWorker).mockImplementation(() => {
    let done: Int32Array;
    const worker = Object.assign(new EventEmitter(), {
      postMessage: (message) => (done ??= message.done),
      finishJob: () => Atomics.add(done, 0, 1),
    });
    workers.push(worker);
    return worker as never;
  });
  const module = new URL('data:,');
  const crew = new Crew({ threads: 3, module, settings: {}, local: { work() {} } });
  return { crew, workers, picked: (enough) => crew.everyone.indexOf(crew.pick(enough)) };
}

it('picks the worker with the least effort ahead of it, not the fewest jobs', () => {
  const { crew, picked } = setUp();
  const [, first, second] = crew.everyone;
  void first.run('work', undefined, 10);
  for (let job = 0; job < 3; job++) void second.run('work', undefined);
  expect([picked(Infinity), picked(3.5), picked(3)]).toEqual([2, 2, 0]);
});

it('counts a job as done once, whether its count or its reply is seen first', () => {
  const { crew, workers, picked } = setUp();
  const [, first, second] = crew.everyone;
  void second.run('work', undefined, 99);
  for (const effort of [8, 4, 2]) void first.run('work', undefined, effort);
  const backlogIs = (effort) => expect([picked(effort), picked(effort + 0.5)]).toEqual([0, 1]);
  backlogIs(14);
  workers[0].finishJob();
  backlogIs(6);
  workers[0].emit('message');
  backlogIs(6);
  workers[0].emit('message');
  backlogIs(2);
  workers[0].finishJob();
  backlogIs(2);
});
