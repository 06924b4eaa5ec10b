import fc from 'fast-check';
import { expect, it } from 'vitest';
import { flip, makeRun, receive, swap } from './helpers.js';

const RUNS = 120;
const place = fc.nat(1000);
const faults = fc.array(
  fc.oneof(
    fc.record({ kind: fc.constant('lose'), at: place }),
    fc.record({
      kind: fc.constant('repeat'),
      at: place,
      to: place,
      count: fc.integer({ min: 1, max: 14 }),
    }),
    fc.record({ kind: fc.constant('swap'), at: place, by: fc.oneof(fc.constant(1), place) }),
    fc.record({ kind: fc.constant('flipCount'), at: place, bit: fc.oneof(fc.nat(2), fc.nat(13)) }),
    fc.record({
      kind: fc.constant('flipAny'),
      at: place,
      byte: fc.oneof(fc.nat(15), place),
      bit: fc.nat(7),
    }),
  ),
  { maxLength: 10, size: 'max' },
);
const span = fc.oneof(
  fc.constant([0, 1000]),
  fc.tuple(place, place).map((ends) => ends.sort((a, b) => a - b)),
);
const passes = fc.array(fc.record({ span, faults }), { minLength: 1, maxLength: 3 });

/** Gives the packets of a pass, each with the index of the one that it stands for if it arrived. */
function spoil(packets: Buffer[], { span, faults }) {
  const [from, to] = span.map((end) => Math.round((end * packets.length) / 1000));
  let sent = packets.map((bytes, index) => ({ bytes, index, flipped: false })).slice(from, to);
  for (const fault of faults) {
    const at = fault.at % sent.length;
    const packet = sent[at];
    if (!packet) break;
    if (fault.kind === 'lose') sent = sent.toSpliced(at, 1);
    if (fault.kind === 'swap') sent = swap(sent, at, (at + fault.by) % sent.length);
    if (fault.kind === 'repeat')
      sent = sent.toSpliced(fault.to % sent.length, 0, ...sent.slice(at, at + fault.count));
    if (fault.kind === 'flipCount' && !packet.flipped) {
      const bytes = flip(packet.bytes, 3 - (fault.bit >> 3), fault.bit & 7);
      sent = sent.with(at, { ...packet, bytes, flipped: true });
    }
    if (fault.kind === 'flipAny' && !packet.flipped) {
      const bytes = flip(packet.bytes, fault.byte % packet.bytes.length, fault.bit);
      sent = sent.with(at, { bytes, index: -1, flipped: true });
    }
  }
  return sent;
}

/** The only sound first packet has a wrong count, and repeats fill the slots of every count near it. */
const CROWDED_START = [
  {
    span: [0, 1000],
    faults: [
      { kind: 'flipCount', at: 0, bit: 1 },
      { kind: 'repeat', at: 263, to: 929, count: 7 },
    ],
  },
  {
    span: [0, 1000],
    faults: [
      { kind: 'flipAny', at: 0, byte: 16, bit: 0 },
      { kind: 'repeat', at: 185, to: 600, count: 13 },
      { kind: 'repeat', at: 728, to: 0, count: 1 },
    ],
  },
  {
    span: [18, 328],
    faults: [
      { kind: 'repeat', at: 0, to: 121, count: 8 },
      { kind: 'flipCount', at: 0, bit: 0 },
    ],
  },
];
/** A wrong length reaches exactly to a later packet, over a copy of itself. */
const TWO_WRONG_LENGTHS = [
  {
    run: 1,
    span: [328, 807],
    joined: true,
    faults: [
      { kind: 'repeat', at: 174, to: 923, count: 13 },
      { kind: 'lose', at: 384 },
      { kind: 'flipAny', at: 358, byte: 4, bit: 3 },
      { kind: 'repeat', at: 483, to: 700, count: 5 },
    ],
  },
];

/** The first packet of a pass has a wrong APID, with none before it to go by. */
const WRONG_FIRST_APID = [
  { run: 1, span: [118, 764], joined: true, faults: [] },
  { run: 0, span: [0, 1000], joined: false, faults: [{ kind: 'flipAny', at: 0, byte: 1, bit: 7 }] },
];

/** Two counts of a datagram are wrong, its first among them, so other first counts fit better. */
const TWO_WRONG_COUNTS = [
  { span: [92, 635], faults: [{ kind: 'lose', at: 181 }] },
  {
    span: [0, 1000],
    faults: [
      { kind: 'flipCount', at: 600, bit: 5 },
      { kind: 'flipCount', at: 77, bit: 0 },
      { kind: 'repeat', at: 49, to: 788, count: 7 },
      { kind: 'repeat', at: 633, to: 984, count: 7 },
      { kind: 'flipAny', at: 594, byte: 996, bit: 3 },
    ],
  },
];
/** The same, beside another run's packets with its time stamp and length. */
const WRONG_COUNTS_AND_A_RIVAL = [
  { run: 1, span: [0, 1000], faults: [{ kind: 'swap', at: 508, by: 612 }], joined: true },
  {
    run: 1,
    span: [17, 643],
    faults: [
      { kind: 'flipAny', at: 22, byte: 794, bit: 7 },
      { kind: 'flipAny', at: 585, byte: 880, bit: 0 },
    ],
    joined: true,
  },
  {
    run: 0,
    span: [279, 932],
    faults: [
      { kind: 'flipCount', at: 66, bit: 10 },
      { kind: 'repeat', at: 870, to: 592, count: 8 },
      { kind: 'lose', at: 449 },
      { kind: 'flipCount', at: 649, bit: 1 },
      { kind: 'repeat', at: 789, to: 516, count: 2 },
    ],
    joined: false,
  },
];

function wholeDatagrams({ parts }, sent: { index: number }[]) {
  const arrived = new Set(sent.map(({ index }) => index));
  let index = 0;
  return parts.flatMap((packets, number) =>
    packets.map(() => arrived.has(index++)).every(Boolean) ? [number] : [],
  );
}

it.each([
  ['with tallies', makeRun()],
  ['as first released', makeRun({ tally: false })],
  ['with one time stamp throughout', makeRun({ timed: false })],
])('gives every event whose bytes arrived, once and in order: a run %s', async (kind, run) => {
  await fc.assert(
    fc.asyncProperty(passes, async (plans) => {
      const sent = plans.map((plan) => spoil(run.packets, plan)).filter((pass) => pass.length > 3);
      fc.pre(sent.length > 0);
      const got = await receive(sent.map((pass) => pass.map(({ bytes }) => bytes)));
      const delivered = new Set(got.names);
      expect(got.names).toEqual(run.names.filter((name) => delivered.has(name)));
      expect(got.names).toEqual(
        expect.arrayContaining(run.namesOf(...wholeDatagrams(run, sent.flat()))),
      );
      expect(got.events).toBe(got.names.length);

      const sentUpToLast = (got.names.at(-1) ?? -1) + 1;
      const lost = sentUpToLast - got.events;
      expect(got.lostEvents).toBe(lost > 0 && kind === 'as first released' ? undefined : lost);
      expect(got.complete).toBe(sentUpToLast === run.names.length);
      if (lost > 0) expect(got.damaged).toBeGreaterThan(0);
      const isOnlyMuddled = sent.flat().every(({ index }) => index >= 0);
      if (
        isOnlyMuddled &&
        got.complete &&
        lost === 0 &&
        kind !== 'with one time stamp throughout'
      ) {
        expect(got.details).toEqual([]);
      }
    }),
    { numRuns: RUNS, examples: [[CROWDED_START], [TWO_WRONG_COUNTS]] },
  );
});

it('keeps runs with equal ids apart, however their passes are mixed', async () => {
  const runs = [makeRun({ seed: 1 }), makeRun({ seed: 2 })];
  const mixed = fc.array(fc.record({ run: fc.nat(1), span, faults, joined: fc.boolean() }), {
    minLength: 2,
    maxLength: 5,
  });
  await fc.assert(
    fc.asyncProperty(mixed, async (plans) => {
      const files: Buffer[][] = [];
      const sent = [[], []];
      for (const plan of plans) {
        const packets = spoil(runs[plan.run].packets, plan);
        if (packets.length <= 3) continue;
        sent[plan.run].push(...packets);
        if (!plan.joined || files.length === 0) files.push([]);
        files.at(-1).push(...packets.map(({ bytes }) => bytes));
      }
      fc.pre(files.length > 0);
      const { names } = await receive(files);
      const delivered = new Set(names);
      const order = names[0] < 2000 ? runs : runs.toReversed();
      expect(names).toEqual(
        order.flatMap((run) => run.names.filter((name) => delivered.has(name))),
      );
      const whole = runs.flatMap((run, index) => run.namesOf(...wholeDatagrams(run, sent[index])));
      expect(names).toEqual(expect.arrayContaining(whole));
    }),
    {
      numRuns: RUNS,
      examples: [[TWO_WRONG_LENGTHS], [WRONG_FIRST_APID], [WRONG_COUNTS_AND_A_RIVAL]],
    },
  );
});

it('reads the same however the bytes are cut into chunks', async () => {
  const run = makeRun();
  await fc.assert(
    fc.asyncProperty(faults, fc.integer({ min: 1, max: 300 }), async (faults, size) => {
      const bytes = Buffer.concat(
        spoil(run.packets, { span: [0, 1000], faults }).map(({ bytes }) => bytes),
      );
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      expect(await receive([chunks])).toEqual(await receive([[bytes]]));
    }),
    { numRuns: RUNS / 3 },
  );
});
