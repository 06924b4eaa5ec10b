import { GEM_ID } from '@glast/eds';
import { describe, expect, it } from 'vitest';
import {
  accepts,
  encodeEvent,
  type HandledEvent,
  type Handler,
  HANDLER_STATES,
  HandlerError,
  HandlerSet,
  hasSummary,
  isVerdict,
  PASS_THROUGH,
  resultWords,
  unpackResults,
  verdict,
} from '../src/index.js';
import { event } from './library.js';

describe('a verdict word', () => {
  it('has the state in bits 0 to 2, no summary in bit 3, and the prescaler above', () => {
    expect(HANDLER_STATES.map((state) => verdict(state))).toEqual([0, 1, 2, 3, 4]);
    expect(verdict('ignored', { prescaler: 'input', hasSummary: false })).toBe(0x1c);
    expect(verdict('suppressed', { prescaler: 'output' })).toBe(0x21);
    expect(verdict('passed', { prescaler: 'passThrough' })).toBe(0x30);
    expect([0, 31].map((prescaler) => verdict('leaked', { prescaler }))).toEqual([0x43, 0x233]);
    expect([0, 1, 2, 0x233, 4].map(accepts)).toEqual([true, false, false, true, false]);
    expect([0x17, 0x08].map(hasSummary)).toEqual([true, false]);
    expect([0x23c, 0x240, 5, 0.5, -16].map(isVerdict)).toEqual([true, false, false, false, false]);
  });

  it('refuses what it cannot hold', () => {
    expect(() => verdict('kept' as never)).toThrow('vetoed, leaked, ignored, not kept');
    expect(() => verdict('passed', { prescaler: 32 })).toThrow('prescaler must be');
    expect(() => verdict('passed', { prescaler: 'x' as never })).toThrow('no prescaler called x');
  });

  it('is unpacked with its summary', () => {
    const handlers = [2, 0, 1].map((summaryWords, id) => ({ id, configuration: 9, summaryWords }));
    expect(resultWords(handlers)).toBe(6);
    expect(unpackResults(handlers, Uint32Array.of(0x43, 7, 8, 0x30, 0x1c, 5))).toEqual([
      { id: 0, configuration: 9, state: 'leaked', prescaler: 0, summary: [7, 8] },
      { id: 1, configuration: 9, state: 'passed', prescaler: 'passThrough', summary: undefined },
      { id: 2, configuration: 9, state: 'ignored', prescaler: 'input', summary: undefined },
    ]);
    expect(() => unpackResults(handlers, Uint32Array.of(0, 7, 8, 5))).toThrow(
      new RangeError('handler 1 has an unknown verdict, 5'),
    );
  });
});

describe('a handler with keeps()', () => {
  it('keeps on true, and has its summary and its own state', () => {
    const handler = {
      id: 6,
      configuration: 3,
      summaryWords: 1,
      seen: 0,
      keeps(event: HandledEvent, summary: Uint32Array) {
        summary[0] = ++this.seen;
        return event.conditions === 2;
      },
    };
    const set = new HandlerSet([handler, { id: 7, keeps: () => false }]);
    expect([set.run(event(4)), set.run(event(2))]).toEqual([false, true]);
    expect([...set.results]).toEqual([0, 2, 2]);
    expect(set.active).toEqual([
      { id: 6, configuration: 3, summaryWords: 1 },
      { id: 7, configuration: 0, summaryWords: 0 },
    ]);
  });

  it.each<[string, () => unknown]>([
    ['0', () => 0],
    ['1', () => 1],
    ['undefined', () => undefined],
    ['null', () => null],
    ['text', () => 'true'],
    ['an object', () => ({})],
    ['a promise', () => Promise.reject(new Error('late'))],
  ])('is refused if it gives %s', (given, keeps) => {
    expect(() => new HandlerSet([{ id: 6, keeps } as Handler]).run(event())).toThrow(
      `handler 6 gave ${given} for event 0. Its keeps() must return true or false, without waiting.`,
    );
  });

  it('is named, with the event, if it throws', () => {
    const cause = new Error('no luck');
    const keeps = ({ index }: HandledEvent) => {
      if (index > 0) throw cause;
      return true;
    };
    const set = new HandlerSet([{ id: 6, name: 'mine', keeps }]);
    set.run(event());
    const message = 'handler 6 (mine) failed on event 1: no luck';
    expect(() => set.run(event())).toThrow(
      expect.objectContaining({ name: HandlerError.name, code: 'EFC_HANDLER', message, cause }),
    );
  });
});

describe('the event that handlers see', () => {
  function look<Value>(read: (event: HandledEvent) => Value, ...others: Handler[]) {
    let value: Value;
    const set = new HandlerSet([
      { id: 20, keeps: (seen) => ((value = read(seen)), true) },
      ...others,
    ]);
    return (words = event(), start?: number, end?: number) => (set.run(words, start, end), value);
  }

  it('has its trigger, or no conditions if that is absent or cut off', () => {
    const trigger = look(({ conditions, engine, mode, packets }) => [
      conditions,
      engine,
      mode,
      packets,
    ]);
    expect(trigger(event(0x22))).toEqual([0x22, 3, 'normal', 1]);
    expect(trigger(Uint32Array.of(9, ...event(2)), 1)).toEqual([2, 7, 'normal', 1]);
    expect(trigger(encodeEvent({ gem: null })).slice(0, 2)).toEqual([0, 11]);
    expect(trigger(event(2), 0, 15)[0]).toBe(0);
    expect(trigger(event(2).subarray(0, 15), 0, 100)[0]).toBe(0);
  });

  it('is walked once, when a handler first asks', () => {
    const walk = look((seen) => [
      seen.knownDirectory,
      seen.directory.starts[GEM_ID],
      seen.directory.complete,
      seen.knownDirectory === seen.directory,
    ]);
    expect(walk()).toEqual([undefined, 0, true, true]);
    expect(walk(Uint32Array.of(9, ...event()), 1, 40)).toEqual([undefined, 1, false, true]);
  });

  it('has the results of earlier handlers only', () => {
    const early = { id: 3, summaryWords: 1, keeps: (_, summary) => !summary.fill(8) };
    const results = look((seen) => [3, 4, 20, 21].map((id) => seen.resultOf(id)), early, {
      id: 21,
      keeps: () => true,
    });
    results();
    expect(results()).toEqual([
      { id: 3, configuration: 0, state: 'vetoed', prescaler: undefined, summary: [8] },
      ...Array(3).fill(undefined),
    ]);
  });

  it('has the first energy and tracks that were shared, of this event only', () => {
    const sharer = (id: number, findings: object): Handler => ({
      id,
      keeps(seen) {
        if (seen.conditions === 2) seen.share(id, findings);
        return false;
      },
    });
    const shared = look(
      (seen) => [seen.energyMeV, seen.projections(), seen.findingsOf(1)],
      sharer(1, { mine: true }),
      sharer(2, { projections: () => [] }),
      sharer(5, { energyMeV: 0, projections: () => ['track'] }),
      sharer(6, { energyMeV: 9, projections: () => ['other'] }),
    );
    expect(shared(event(2))).toEqual([0, ['track'], { mine: true }]);
    expect(shared(event(4))).toEqual([undefined, [], undefined]);
  });
});

it('has a handler that keeps everything, and checks the room for results from elsewhere', () => {
  const set = new HandlerSet([PASS_THROUGH]);
  expect([set.resultOf(0), set.run(event()), set.resultOf(0).state]).toEqual([
    undefined,
    true,
    'passed',
  ]);
  const elsewhere = new HandlerSet(set.active);
  expect([elsewhere.load(Uint32Array.of(0, 3), 1), elsewhere.resultOf(0).state]).toEqual([
    true,
    'leaked',
  ]);
  for (const at of [-1, 2]) expect(() => set.load(new Uint32Array(2), at)).toThrow('need 1 words');
  expect(() => new HandlerSet([{ ...PASS_THROUGH, configuration: 256 }])).toThrow('of handler 0');
});
