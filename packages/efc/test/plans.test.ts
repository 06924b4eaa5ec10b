import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  compilePlan,
  contentKey,
  FilterError,
  FLIGHT_ENGINES,
  loadParts,
  MAX_MODE_CHANGES,
  MODES,
  PASS_THROUGH,
  Plan,
  type PlanFiles,
  type PlanSource,
} from '../src/index.js';
import { LIBRARY } from './library.js';

const plan = (source: string | PlanSource) => compilePlan(source, LIBRARY);
const first = (config?: string | object) => ({ filter: 'first', config });
const NO_KEYS = { software: 0, hardware: 0, configuration: 0, calibration: 0 };
const ALL_ENGINE_0 = { conditions: Array(32).fill(0), engines: Array(16).fill(0) };

describe('a plan', () => {
  it('opens this frozen sample of version 1', () => {
    const sample = plan({
      version: 1,
      about: 'Two modes',
      base: 'both',
      modes: { solar: ['passThrough', first({ wants: 8 })] },
      mode: 'solar',
      changes: [
        { event: 10, mode: 'normal' },
        { time: '2001-01-01T00:01:40.5Z', mode: 'solar' },
        { after: '2.5', mode: 'burst0' },
        { time: 200, mode: 'normal' },
      ],
      calibration: 'double',
      engines: 'flight2008',
    });
    expect(sample).toMatchObject({
      name: 'plan',
      modes: MODES,
      startMode: 'solar',
      timed: true,
      calibration: 200,
      engines: FLIGHT_ENGINES,
      findingWords: 5,
      maxResultWords: 6,
      handlers: [
        { id: 0, name: 'passThrough' },
        { id: 1, name: 'first' },
        { id: 5, name: 'second' },
      ],
    });
    expect(sample.parts.changes).toEqual([
      { mode: 'normal', by: 'event', from: 10 },
      { mode: 'solar', by: 'time', from: 100.5 },
      { mode: 'burst0', by: 'after', from: 2.5 },
      { mode: 'normal', by: 'time', from: 200 },
    ]);
    expect(sample.setupOf('solar')).toMatchObject({
      mode: 'solar',
      resultWords: 4,
      handlers: [
        { id: 0, configuration: 0, summaryWords: 0 },
        { id: 1, configuration: 2, summaryWords: 2 },
      ],
    });
    expect([sample.configOf(1), sample.configOf(1, 'normal'), sample.configOf(5)]).toEqual([
      { wants: 8 },
      { wants: 4 },
      undefined,
    ]);
  });

  it('may be a name, and its own keys replace those of its base', () => {
    expect(plan('BOTH')).toMatchObject({ name: 'both', startMode: 'normal', timed: false });
    expect(plan({ base: 'both', handlers: ['second'] }).handlers).toEqual([
      { id: 5, name: 'second' },
    ]);
  });

  it('needs no library for handlers of your own', () => {
    const handlers = [{ id: 9, configuration: 4, summaryWords: 3, keeps: () => true }];
    const own = compilePlan({ modes: { normal: handlers } });
    expect(own.handlers).toEqual([{ id: 9, name: 'handler 9' }]);
    expect(own.setupOf('normal').handlers).toEqual([{ id: 9, configuration: 4, summaryWords: 3 }]);
    expect([own.configOf(1, 'solar'), own.headerKeys.configuration]).toEqual([
      undefined,
      undefined,
    ]);
    expect(() => own.setupOf('solar')).toThrow(
      'plan has no handlers for mode solar. Its modes are normal.',
    );
  });

  it('takes extra handlers in every mode, once', () => {
    const { parts } = plan({ handlers: ['first'], modes: { solar: ['passThrough'] } });
    const extended = new Plan({ ...parts, extras: [PASS_THROUGH] });
    const ids = (mode) => extended.setupOf(mode).handlers.map(({ id }) => id);
    expect([ids('normal'), ids('solar'), extended.setupOf('normal').keys]).toEqual([
      [0, 1],
      [0],
      NO_KEYS,
    ]);
    expect(() => new Plan({ ...parts, extras: [{ id: 1, keeps: () => true }] })).toThrow(
      'two handlers',
    );
  });

  const changes = (...list: object[]) => ({ base: 'both', changes: list });
  it.each<[unknown, string]>([
    [{}, 'the top level needs "handlers", "modes" or a "base" plan.'],
    [{ version: 2, unheard: 1 }, 'Upgrade glast.'],
    ['none', 'must be one of both'],
    [{ modes: { solar: ['first'] } }, 'has no handlers for mode normal.'],
    [{ modes: { normal: ['first'] }, mode: 'solar' }, '"mode" is solar, which has no handlers.'],
    [{ handlers: [] }, '"handlers" is empty, which would lose every event.'],
    [{ handlers: ['third'] }, '"handlers[0]" must be one of first, second, passThrough'],
    [{ handlers: ['first', first('low')] }, '"handlers[1]" has the id 1, as has first before it.'],
    [{ handlers: ['passThrough', 'passThrough'] }, 'as has passThrough before it.'],
    [{ handlers: [{}] }, '"handlers[0]" needs either a "filter" or a "module".'],
    [{ handlers: [null] }, '"handlers[0]" must be an object'],
    [{ handlers: [{ filter: 'first', module: 'a' }] }, 'needs either'],
    [{ handlers: [{ module: true }] }, '"handlers[0].module" must be a path or a file id'],
    [
      { handlers: [{ module: 'a' }] },
      'cannot be loaded here. Only a plan that is loaded from a file',
    ],
    [{ handlers: [{ filter: 'passThrough', config: {} }] }, '"handlers[0].config" is of no use'],
    [{ handlers: [first('lo')] }, '"handlers[0].config" must be an object or one of default, low.'],
    [{ handlers: [first(' ')] }, '"handlers[0].config" must be an object with keys'],
    [{ handlers: [first({ wants: -1 })] }, '"handlers[0].config.wants" must be a whole number'],
    [{ base: 'both', devices: {} }, '"devices" cannot be mounted here.'],
    [{ base: 'both', engines: { engines: [] } }, '"engines" needs both'],
    [{ base: 'both', engines: { conditions: [] } }, '"engines" needs both'],
    [{ base: 'both', engines: { ...ALL_ENGINE_0, engines: [0] } }, 'a list of 16 items'],
    [changes({ event: 1 }), '"changes[0]" needs a "mode", and just one of'],
    [changes({ mode: 'solar' }), 'just one of "event", "time" and "after".'],
    [changes({ mode: 'solar', event: 1, time: 1 }), 'just one of'],
    [changes({ mode: 'solar', event: 1.5 }), '"changes[0].event" must be a whole number'],
    [
      changes({ mode: 'solar', time: -1 }),
      'must be seconds, 0 or more, or a UTC date and time, not -1',
    ],
    [changes({ mode: 'solar', time: '-1' }), 'must be seconds'],
    [changes({ mode: 'solar', time: Infinity }), 'must be seconds'],
    [changes({ mode: 'solar', after: '2008-08-04' }), 'must be seconds, 0 or more, not "2008'],
    [changes({ mode: 'solar', time: 'noon' }), '"changes[0].time" is not a time: '],
    [
      changes({ mode: 'solar', event: 5 }, { mode: 'normal', event: 5 }),
      '"changes[1].event" is not later',
    ],
    [changes(...Array(MAX_MODE_CHANGES + 1).fill({})), 'a list of at most 10000 items'],
  ])('refuses source %#', (source, message) => {
    expect(() => plan(source)).toThrow(message);
  });

  it('compiles any JSON, or refuses it with its own error', () => {
    const leaf = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom('first', 'both', 'solar', 'low'),
    );
    const some =
      (...keys: string[]) =>
      (value: fc.Arbitrary<unknown>) =>
        fc.dictionary(fc.constantFrom(...keys), value);
    const item = fc.oneof(leaf, some('filter', 'config', 'module', 'mode', 'event', 'time')(leaf));
    const top = some('base', 'handlers', 'changes', 'mode', 'modes', 'engines');
    fc.assert(
      fc.property(top(fc.oneof(item, fc.array(item, { maxLength: 2 }))), (source) => {
        let outcome: unknown;
        try {
          outcome = plan({ base: 'both', ...source });
        } catch (error) {
          outcome = error;
        }
        expect(outcome instanceof Plan || outcome instanceof FilterError).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});

describe('keys', () => {
  const keysOf = (source: PlanSource) => plan(source).setupOf('normal').keys;

  it('are 0 for the defaults, however they are spelt', () => {
    const source = { handlers: [first({ wants: 2 })], calibration: { gain: 100 } };
    expect([keysOf(source), plan(source).keys]).toEqual([NO_KEYS, []]);
  });

  it('come from content, and each is explained', () => {
    const source = { handlers: [first('low')], calibration: { gain: 7 }, engines: ALL_ENGINE_0 };
    const keys = keysOf(source);
    const key = contentKey({ wants: 4 });
    const hardware = contentKey(plan(source).engines);
    expect(keys).toEqual({ software: 0, hardware, configuration: key, calibration: contentKey(7) });
    expect(plan(source).keys).toEqual([
      {
        ...{ key, kind: 'configuration', source: 'low', modes: MODES },
        handlers: [
          { id: 1, name: 'first', configuration: 1, key, source: 'low', settings: { wants: 4 } },
        ],
      },
      { key: keys.calibration, kind: 'calibration', source: 'calibration' },
      { key: hardware, kind: 'hardware', source: 'engines' },
    ]);
  });

  it('differ with any handler or configuration, but not with their order', () => {
    const own = (configuration: number) => ({ id: 6, configuration, keeps: () => true });
    const lineups = [
      ['second'],
      ['passThrough'],
      ['first', 'second'],
      [first('low'), 'second'],
      [first({ wants: 9 }), 'second'],
      ['first', { filter: 'second', config: 'low' }],
      [own(0)],
      [own(1)],
    ];
    const keys = lineups.map((handlers) => keysOf({ handlers }).configuration);
    expect(new Set([0, ...keys]).size).toBe(lineups.length + 1);
    expect(keysOf({ handlers: ['second', first({ wants: 4 })] }).configuration).toBe(keys[3]);
  });

  it('tell modes apart, and number the configurations of each handler', () => {
    const modes = {
      normal: [first('low')],
      burst0: ['first'],
      burst1: [first({ wants: 9 })],
      solar: [first('low')],
    };
    const several = plan({ modes });
    expect(several.modes.map((mode) => several.setupOf(mode).handlers[0].configuration)).toEqual([
      1, 0, 2, 1,
    ]);
    expect(several.keys.map(({ source, modes }) => [source, modes])).toEqual([
      ['low', ['normal', 'solar']],
      ['modes.burst1.0.config', ['burst1']],
    ]);
  });

  it("yield to a header's, and that to the caller's", () => {
    const { parts } = plan({ modes: { normal: [first('low')], solar: ['second'] } });
    const headed = new Plan({ ...parts, name: 'file', headerKey: 42 });
    expect(headed.keys.map(({ key, source, modes }) => [key, source, modes])).toEqual([
      [42, 'file', ['normal']],
      [42, 'file', ['solar']],
    ]);
    expect(headed.headerKeys.configuration).toBe(42);
    const keys = { software: 1, hardware: 2, configuration: 3, calibration: 4 };
    expect(new Plan({ ...headed.parts, keys }).setupOf('solar').keys).toEqual(keys);
  });
});

it('asks a loader for each file that a plan names, devices first', async () => {
  const asked: unknown[] = [];
  const give = (value: unknown, headerKey: number) => async (file, place, kind?) => {
    asked.push([file, place.path.join('.'), kind?.name]);
    return { value, source: `file ${file}`, headerKey };
  };
  const files: PlanFiles = {
    mount: async ({ value }) => void asked.push(value),
    config: give({ wants: 1 }, 11),
    calibration: give(5, 12),
    engines: give(FLIGHT_ENGINES, 13) as PlanFiles['engines'],
    module: async (file, _place, config) => ({
      handler: { id: 6, name: 'mine', keeps: () => true },
      module: { source: String(file), key: 14, config },
    }),
  };
  const source = {
    modes: {
      normal: [first('0x40400002')],
      burst0: [{ module: 'm' }],
      solar: [{ module: 7, config: [1] }],
    },
    calibration: ' cal.json ',
    engines: 0,
    devices: { '/ee0': 'bank' },
  };
  const loaded = new Plan(await loadParts(source, LIBRARY, files));
  expect(asked).toEqual([
    { '/ee0': 'bank' },
    [0x4040_0002, 'modes.normal.0.config', 'first'],
    ['cal.json', 'calibration', undefined],
    [0, 'engines', undefined],
  ]);
  expect(loaded.setupOf('normal').keys).toEqual({
    software: 0,
    configuration: 11,
    calibration: 12,
    hardware: 13,
  });
  expect(loaded.headerKeys).toEqual({ configuration: 11, calibration: 12 });
  expect(loaded.keys.slice(1, 3).map(({ handlers }) => handlers[0])).toEqual([
    { id: 6, name: 'mine', configuration: 1, key: 14, source: 'm' },
    {
      id: 6,
      name: 'mine',
      configuration: 2,
      key: contentKey([14, [1]]),
      source: '7',
      settings: [1],
    },
  ]);
});
