import { expect, it } from 'vitest';
import { Countdown, type Prescale, Prescalers, readPrescale, Setting } from '../src/index.js';

const OFF: Prescale = { input: 0, passThrough: 0, output: 0, vetoes: {} };
const CUTS = [
  { name: 'A', bit: 30 },
  { name: 'B', bit: 2 },
  { name: 'C', bit: 1 },
];
const make = (prescale: Partial<Prescale>) =>
  new Prescalers({ mask: 0x4000_0004, prescale: { ...OFF, ...prescale } }, CUTS);

function fates(prescale: Partial<Prescale>, ...statuses: number[]) {
  const prescalers = make(prescale);
  return statuses.map((status) => {
    const { state, prescaler } = prescalers.decide(status, prescalers.admit());
    return prescaler ? `${state} ${prescaler}` : state;
  });
}

it.each([
  [0, false, '0000000'],
  [0, true, '0000000'],
  [1, false, '1111111'],
  [3, false, '0010010'],
  [3, undefined, '0010010'],
  [3, true, '1001001'],
])('counts down from %i, on the first tick: %s', (refresh, firstTick, expected) => {
  const countdown = new Countdown(refresh, firstTick);
  expect([...expected].map(() => Number(countdown.tick())).join('')).toBe(expected);
});

it('is active if any one prescaler is on', () => {
  const settings = [
    {},
    { vetoes: { A: 0 } },
    { input: 1 },
    { passThrough: 1 },
    { output: 1 },
    { vetoes: { A: 1 } },
  ];
  expect(settings.map((prescale) => make(prescale).active)).toEqual([
    false,
    false,
    true,
    true,
    true,
    true,
  ]);
  expect(make({ input: 1, passThrough: 1 }).active).toBe(true);
  expect(make({ input: 1, output: 1 }).active).toBe(true);
});

it('leaves the verdict to bit 31, signed or not', () => {
  expect(fates({}, 0, 0x4000_0000, 0xc000_0000, 0x8000_0004 | 0)).toEqual([
    'passed',
    'passed',
    'vetoed',
    'vetoed',
  ]);
});

it('ticks the veto of each bit that is set and in the mask, and names the first', () => {
  expect(
    fates(
      { vetoes: { A: 2, B: 2, C: 1 } },
      0xc000_0004,
      0x4000_0004,
      0x8000_0002,
      0xc000_0004,
      0x8000_0004,
      0x8000_0004,
    ),
  ).toEqual(['vetoed', 'passed', 'vetoed', 'leaked A', 'vetoed', 'leaked B']);
  expect(make({ vetoes: { C: 1 } }).decide(0x8000_0002, 'analyse', 2).prescaler).toBe('C');
});

it('drops, passes through and reverses', () => {
  const no = 0xc000_0000;
  expect(fates({ input: 2, passThrough: 4, output: 2 }, no, no, no, no, 0, 0, 0)).toEqual([
    'vetoed',
    'ignored input',
    'leaked output',
    'passed passThrough',
    'passed',
    'ignored input',
    'suppressed output',
  ]);
  expect(fates({ output: 1, vetoes: { A: 1 } }, no)).toEqual(['leaked A']);
});

it.each([
  [{ input: 9 }, true, { kept: false, verdict: 0x1c }],
  [{ passThrough: 9 }, true, { kept: true, verdict: 0x30 }],
  [{ output: 9 }, false, { kept: false, verdict: 0x21 }],
  [{ output: 9 }, true, { kept: true, verdict: 0x23 }],
  [{ vetoes: { B: 9 } }, true, { kept: true, verdict: 0x63 }],
  [{}, true, { kept: false, verdict: 0x02 }],
  [{}, false, { kept: true, verdict: 0x00 }],
])('has %j expire on its first tick, with a verdict word', (prescale, rejected, expected) => {
  const prescalers = make({ ...prescale, firstTick: true });
  const ruling = prescalers.decide(rejected ? 0x8000_0004 : 0, prescalers.admit());
  expect({ kept: ruling.kept, verdict: ruling.verdict }).toEqual(expected);
  expect(Object.keys(ruling)).toEqual(['kept', 'state', 'prescaler']);
});

it('reads changes to a base', () => {
  const base = { input: 1, passThrough: 2, output: 3, vetoes: { A: 4, B: 5 }, firstTick: true };
  const read = (value: unknown) => readPrescale(new Setting(value), base, ['A', 'B']);
  expect(read({})).toStrictEqual(base);
  expect(
    read({ input: 0, passThrough: 7, output: 2 ** 31 - 1, vetoes: { b: 0 }, firstTick: false }),
  ).toStrictEqual({
    input: 0,
    passThrough: 7,
    output: 2 ** 31 - 1,
    vetoes: { A: 4, B: 0 },
  });
  expect(() => read({ vetoes: { A: 2 ** 31 } })).toThrow('"vetoes.A" must be a whole number');
});
