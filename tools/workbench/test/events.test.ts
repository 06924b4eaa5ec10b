import { compileConfig, CONFIGS, VETOES } from '@glast/gfc';
import { simulateEvents } from '@glast/sim';
import { flightPlan } from '@glast/xfc';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reachOf } from '../page/worker/events/change.js';
import { judgeAll } from '../page/worker/events/judge.js';
import { EventStore } from '../page/worker/events/store.js';
import { LIMITS, sliderOf, textOf, withSlider, withText } from '../page/ui/events/limits.js';

const limits = Object.values(LIMITS).flat();

describe('judging again', () => {
  const store = new EventStore();
  for (const { words } of simulateEvents(1200, { trigger: 'flight2008' }))
    store.add(words, 0, words.length, 0);

  const edit = fc.oneof(
    fc
      .constantFrom(10, ...VETOES.map(({ bit }) => bit))
      .map((bit) => (config) => compileConfig({ ...config, mask: config.mask ^ (1 << bit) })),
    fc.tuple(fc.constantFrom(...limits), fc.nat(60)).map(
      ([limit, place]) =>
        (config) =>
          withSlider(config, limit, place),
    ),
  );
  const prescaled = {
    filter: 'gamma',
    config: { prescale: { input: 7, passThrough: 11, vetoes: { TOP: 3 } } },
  };
  const modes = {
    normal: [prescaled, 'mip'],
    targetOfOpportunity: [{ filter: 'gamma', config: 'legacy2004' }],
  };
  const changes = [
    { event: 500, mode: 'targetOfOpportunity' },
    { event: 700, mode: 'normal' },
  ];

  it.each(['default', 'flight2008', { modes, changes }])(
    'gives what judging afresh gives: %#',
    async (source) => {
      const base = flightPlan(source);
      const judge = (config, last?) =>
        judgeAll(
          store,
          { config },
          { base, plan: flightPlan(base, { config }) },
          last,
          async () => {},
        );
      const property = fc.asyncProperty(
        fc.array(edit, { minLength: 8, maxLength: 8 }),
        async (edits) => {
          let config = base.configOf(1);
          let last = await judge(config);
          for (const change of edits) last = await judge((config = change(config)), last);
          const fresh = await judge(config);
          expect(last.outcome).toEqual(fresh.outcome);
          for (const key of ['fates', 'kept', 'statuses'])
            expect(last[key].join()).toBe(fresh[key].join());
        },
      );
      await fc.assert(property, { numRuns: 8 });
    },
  );

  it('reaches only the events that a switch or a limit can touch', () => {
    const changed = compileConfig({
      mask: CONFIGS.default.mask ^ (1 << 25),
      zbottom: { emin: 900 },
    });
    expect(reachOf(CONFIGS.default, changed)).toEqual({ bits: 1 << 25, low: 400, high: 900 });
    expect(reachOf(CONFIGS.default, compileConfig({ acd: { splashCount: 9 } }))).toBeUndefined();
  });
});

describe('the limits', () => {
  it('are all the numbers of the configuration’s groups', () => {
    const paths = ['acd', 'atf', 'zbottom', 'cal', 'tkr'].flatMap((group) =>
      Object.entries(CONFIGS.default[group]).flatMap(([key, value]) =>
        typeof value === 'number' ? `${group}.${key}` : [],
      ),
    );
    expect(limits.map(({ group, key }) => `${group}.${key}`).sort()).toEqual(paths.sort());
  });

  it('read back as they are shown, at every stop of their sliders', () => {
    for (const limit of limits.slice(0, 2)) {
      for (let place = 0; place <= sliderOf(CONFIGS.default, limit).max; place++) {
        const config = withSlider(CONFIGS.default, limit, place);
        expect(withText(CONFIGS.default, limit, textOf(config, limit))).toEqual(config);
        expect(sliderOf(config, limit).value).toBe(place);
      }
    }
  });

  it.each([
    [' 350 ', '350 MeV'],
    ['2.5gev', '2.5 GeV'],
    ['OFF', 'off'],
    ['0.25', '0.25 MeV'],
  ])('take %s as %s', (typed, shown) => {
    expect(textOf(withText(CONFIGS.default, LIMITS.TOP[0], typed), LIMITS.TOP[0])).toBe(shown);
  });

  it.each(['1,5', '', 'much', '0.1'])('refuse "%s"', (typed) => {
    expect(() => withText(CONFIGS.default, LIMITS.TOP[0], typed)).toThrow('atf.emax');
  });
});
