import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compilePlan, PASS_THROUGH, PlanAnalyser, PlanRun } from '../src/index.js';
import { Likeness } from '../src/running/likeness.js';
import { event, LIBRARY } from './library.js';

/** The same filters, which now say that their first word decides. */
const FORGETFUL = {
  ...LIBRARY,
  filters: LIBRARY.filters.map((kind) => ({
    ...kind,
    create: (...given) => ({ ...kind.create(...given), decidingWords: 1 }),
    statistics() {
      let seen = 0;
      return { add: (_, times) => (seen += times), totals: () => ({ seen }) };
    },
  })),
};

function rowsOf(plan, conditions: number[], { library = FORGETFUL, mode = 'normal' } = {}) {
  const [step, count] = [plan.findingWords + 1, conditions.length];
  const findings = new Uint32Array(2 + step * count);
  const analyser = new PlanAnalyser(plan.settings, library);
  conditions.map(event).forEach((words, index) => {
    analyser.analyse(words, 0, words.length, mode, findings, 2 + step * index);
  });
  return { findings, at: 2, step, count };
}

describe('counting events at once', () => {
  it('gives the totals that judging them does, and leaves the run ready for the next', () => {
    const plan = compilePlan('both', FORGETFUL);
    fc.assert(
      fc.property(fc.array(fc.nat(15), { size: 'medium' }), (conditions) => {
        const [singly, atOnce] = [new PlanRun(plan), new PlanRun(plan)];
        for (const each of conditions) singly.add(event(each));
        expect(atOnce.tryCount(rowsOf(plan, conditions))).toBe(true);
        expect(atOnce.totals()).toEqual(singly.totals());
        expect(() => atOnce.judgement()).toThrow(RangeError);
        expect(atOnce.add(event(2)).index).toBe(conditions.length);
      }),
    );
  });

  it('tells events of one trigger apart by what each filter found', () => {
    const run = new PlanRun(compilePlan('both', FORGETFUL));
    const rows = rowsOf(run.plan, [6, 6, 6, 6, 6]);
    for (const [number, word] of [
      [1, 1],
      [2, 1],
      [3, 3],
    ])
      rows.findings[2 + number * rows.step + word] = 0;
    run.tryCount(rows);
    expect(run.totals().handlers.map(({ kept }) => kept)).toEqual([3, 4]);
  });

  it.each([
    ['a filter that remembers', 'both', LIBRARY],
    ['a handler of another kind', { handlers: ['first', PASS_THROUGH] }, FORGETFUL],
  ])('is refused with %s', (_, source, library) => {
    const run = new PlanRun(compilePlan(source, library));
    expect(run.tryCount(rowsOf(run.plan, [2, 4], { library }))).toBe(false);
    expect(run.totals().events).toBe(0);
  });

  it('is refused across a change of mode, and for findings of another mode', () => {
    const source = {
      base: 'both',
      modes: { solar: ['first'] },
      changes: [{ event: 4, mode: 'solar' }],
    };
    const run = new PlanRun(compilePlan(source, FORGETFUL));
    run.add(event(2));
    expect(run.tryCount(rowsOf(run.plan, [2, 2, 2, 2]))).toBe(false);
    const mixed = rowsOf(run.plan, [2, 2]);
    mixed.findings.set(
      rowsOf(run.plan, [2], { mode: 'solar' }).findings.subarray(2),
      2 + mixed.step,
    );
    expect(run.tryCount(mixed)).toBe(false);
    expect(run.tryCount(rowsOf(run.plan, [2, 2, 2]))).toBe(true);
    expect(run.add(event(2))).toMatchObject({ index: 4, mode: 'solar' });
  });

  it('loses no event when there are more kinds than slots, and joins those that are alike', () => {
    const kinds = 9000;
    const findings = Uint32Array.from({ length: 3 * 2 * kinds }, (_, at) =>
      at % 3 === 1 ? at : Math.floor(at / 6) >> (at % 3 === 0 ? 6 : 0),
    );
    const [likeness, counts] = [new Likeness([0, 2]), new Array(kinds).fill(0)];
    let groups = 0;
    for (let round = 0; round < 2; round++) {
      likeness.group({ findings, at: 0, step: 3, count: 2 * kinds }, (at, times) => {
        counts[findings[at + 2]] += times;
        groups++;
      });
    }
    expect([new Set(counts), groups]).toEqual([new Set([4]), 2 * kinds]);
  });
});

it('lets its caller analyse for one filter', () => {
  const plan = compilePlan(
    { base: 'both', modes: { solar: ['second'], burst0: ['first'] } },
    LIBRARY,
  );
  const analyser = new PlanAnalyser(plan.settings, LIBRARY, 'second');
  const [alone] = rowsOf(plan, [0], { mode: 'solar' }).findings.subarray(2);
  expect(['normal', 'solar', 'burst0'].map((mode) => analyser.shareOf(mode))).toEqual([
    { config: { wants: 2 }, offset: 3, firstWord: undefined },
    { config: { wants: 2 }, offset: 1, firstWord: alone },
    undefined,
  ]);
  const [words, findings] = [event(6), new Uint32Array(5).fill(9)];
  analyser.analyse(words, 0, words.length, 'normal', findings);
  expect([...findings.subarray(1)]).toEqual([4, 601, 9, 9]);
});
