import { describe, expect, it } from 'vitest';
import { HandlerSet, PASSED, verdict, VETOED } from '../src/index.js';

const event = new Uint32Array(4);
const handler = (id: number, word: unknown, summaryWords = 1) => ({
  id,
  configuration: 0,
  summaryWords,
  handle(_words: Uint32Array, _start: number, _end: number, summary: Uint32Array) {
    summary.fill(100 + id);
    return word as number;
  },
});

describe('HandlerSet', () => {
  it('runs every handler, by id, and keeps what any accepts', () => {
    const silent = verdict('ignored', { hasSummary: false });
    const set = new HandlerSet([handler(31, VETOED, 2), handler(0, PASSED), handler(4, silent)]);
    expect(set.run(event)).toBe(true);
    const saved = new Uint32Array(8).fill(7);
    set.save(saved, 1);
    expect([...saved]).toEqual([7, 0, 100, 12, 0, 2, 131, 131]);

    const elsewhere = new HandlerSet(set.active);
    expect([elsewhere.load(saved, 1), elsewhere.load(saved.with(1, VETOED), 1)]).toEqual([
      true,
      false,
    ]);
    expect(() => elsewhere.run(event)).toThrow('give its results');
  });

  it('gives a handler a blank summary for each event, and checks results from elsewhere', () => {
    const handle = (_words, start, _end, summary) => ((summary[start] = 9), PASSED);
    const set = new HandlerSet([{ id: 6, configuration: 0, summaryWords: 2, handle }]);
    set.run(event, 0);
    set.run(event, 1);
    expect([...set.results]).toEqual([PASSED, 0, 9]);
    expect(() => set.load(Uint32Array.of(7, 0, 0))).toThrow('handler 6 gave 7');
  });

  it.each([
    [[handler(1, PASSED), handler(1, PASSED)], 'two handlers have the id 1'],
    [[handler(32, PASSED)], 'from 0 to 31'],
    [[handler(1, PASSED, 64)], 'from 0 to 63'],
    [[handler(1, true)], 'handler 1 gave true'],
    [[handler(1, -1)], 'handler 1 gave -1'],
    [[handler(1, NaN)], 'handler 1 gave NaN'],
    [[handler(1, 7)], 'handler 1 gave 7'],
    [[handler(1, undefined)], 'handler 1 gave undefined'],
  ])('names what is wrong with set %#', (handlers, message) => {
    expect(() => new HandlerSet(handlers).run(event)).toThrow(message);
  });
});
