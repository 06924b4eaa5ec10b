import { DatagramWriter, encodeEvent, type PostedDatagram } from '@glast/lsew';
import { DATAGRAM_TYPES, DatagramBuilder, sealDatagram } from '@glast/lsf';
import { describe, expect, it } from 'vitest';
import { Downlink, type HoldingStore } from '../../src/index.js';
import { makeRun, packetise, receive } from './helpers.js';

const pick = ({ parts }, ...numbers: number[]): Buffer[] =>
  numbers.flatMap((number) => parts[number]);

async function datagramsOf(passes: Buffer[][], options = {}) {
  const details: string[] = [];
  const downlink = new Downlink(
    passes.map((chunks) => ({ chunks })),
    { onDamage: ({ message }) => details.push(message), ...options },
  );
  const datagrams = [];
  for await (const datagram of downlink.datagrams()) datagrams.push(datagram);
  return { ...downlink.totals, datagrams, details };
}

describe.each([
  ['with tallies', true],
  ['as first released', false],
])('runs %s', (_, tally) => {
  const [one, other] = [1, 2].map((seed) => makeRun({ seed, tally }));
  const sound = { details: [], lostEvents: 0, complete: true };

  it('come once when a pass is replayed from its start', async () => {
    const replayed = [...pick(one, 0, 1, 2, 3), one.parts[4][0], ...one.packets];
    expect(await receive([replayed])).toMatchObject({
      ...sound,
      names: one.names,
      repeatedDatagrams: 4,
      datagrams: 6,
    });
  });

  it('come in order from passes in any order, which overlap or only meet', async () => {
    const passes = [pick(one, 4, 5), pick(one, 0, 1, 2), pick(one, 1), pick(one, 2, 3)];
    expect(await receive(passes)).toMatchObject({
      ...sound,
      names: one.names,
      repeatedDatagrams: 2,
      runs: [{ runId: 0, startTime: 1000 }],
    });
    expect(await receive([pick(one, 0, 1), pick(one, 2, 3, 4, 5)])).toMatchObject({
      ...sound,
      names: one.names,
    });
  });

  it('stay apart, in the order in which they were first seen', async () => {
    const passes = [
      pick(other, 2, 3, 4, 5),
      [...one.packets, ...pick(other, 0, 1, 2)],
      pick(one, 3),
    ];
    expect(await receive(passes)).toMatchObject({
      ...sound,
      names: [...other.names, ...one.names],
      repeatedDatagrams: 2,
    });
    const { datagrams } = await datagramsOf([
      one.packets,
      other.packets,
      one.packets,
      makeRun({ seed: 3, tally }).packets,
    ]);
    expect(datagrams.map(({ run }) => run).join('')).toBe('000000111111222222');
  });

  it('stay apart when each has a gap at the same place', async () => {
    const got = await receive([[...pick(one, 0, 1, 4, 5), ...pick(other, 0, 1, 4, 5)]]);
    expect(got.names).toEqual([one, other].flatMap((run) => run.namesOf(0, 1, 4, 5)));
    expect(got).toMatchObject({ lostEvents: tally ? 20 : undefined, damaged: 2, complete: true });
  });

  it('stay whole when they begin with the same datagrams', async () => {
    const longer = makeRun({ seed: 1, tally, datagrams: 8 });
    expect(await receive([one.packets, longer.packets])).toMatchObject({
      ...sound,
      names: [...one.names, ...longer.names],
      repeatedDatagrams: 0,
    });
  });

  it('never go on after their end, nor under other keys', async () => {
    const short = makeRun({ seed: 1, tally, datagrams: 2 });
    for (const rest of [
      [2, 3, 4, 5],
      [3, 4, 5],
    ]) {
      expect((await receive([[...short.packets, ...pick(other, ...rest)]])).runs).toHaveLength(2);
    }
    const rekeyed = makeRun({ seed: 2, tally, key: 5 });
    expect(await receive([pick(one, 0, 1), pick(rekeyed, 2, 3, 4, 5)])).toMatchObject({
      complete: false,
      runs: [{ complete: false }, { complete: true }],
    });
  });

  it('find their own second halves by the sequence numbers', async () => {
    const [dense, sparse] = [2, 3].map((step) => makeRun({ seed: step, tally, step }));
    const passes = [
      pick(dense, 0, 1, 2),
      pick(sparse, 0, 1, 2),
      pick(sparse, 3, 4, 5),
      pick(dense, 3, 4, 5),
    ];
    expect(await receive(passes)).toMatchObject({
      ...sound,
      names: [...dense.names, ...sparse.names],
    });
    expect((await receive([passes[1], passes[3]])).runs).toHaveLength(2);
  });

  it('say what is lost between two datagrams, and before the first', async () => {
    const got = await receive([pick(one, 1, 4, 5)]);
    const [first, later] = tally
      ? ['5 events are', '10 events are']
      : Array(2).fill('an unknown number of events is');
    const at = (index: number) =>
      `sequence ${2 * index} at MET 1000.0${String(index).padStart(2, '0')}000 (2001-01-01T00:16:40.0${String(index).padStart(2, '0')}000Z)`;
    expect(got.details).toEqual([
      `run 0 starts with datagram 1: ${first} lost, before ${at(5)}. Another pass may hold what is missing.`,
      `run 0 lacks datagrams 2 to 3: ${later} lost, between ${at(9)} and ${at(20)}. Another pass may hold what is missing.`,
    ]);
    expect(got.damage.map(({ offset }) => offset)).toEqual([0, Buffer.concat(one.parts[1]).length]);
    expect(got.lostEvents).toBe(tally ? 15 : undefined);
    expect(got.losses[1]).toMatchObject({
      type: DATAGRAM_TYPES.physics,
      firstDatagram: 2,
      datagrams: 2,
      events: tally ? 10 : undefined,
      after: { sequence: 18 },
      before: { sequence: 40 },
    });
    expect((await receive([pick(one, 0, 2)])).details).toEqual([
      expect.stringContaining(`lacks datagram 1: ${first} lost, between ${at(4)} and`),
    ]);
  });

  it('are delivered as they come when live, and still only once', async () => {
    const got = await datagramsOf([[...pick(one, 0, 2, 2, 1, 3, 5), ...other.packets]], {
      live: true,
    });
    expect(got.datagrams.map(({ bytes, run }) => `${run}.${bytes[23]}`).join(' ')).toBe(
      '0.0 0.2 0.1 0.3 0.5 1.0 1.1 1.2 1.3 1.4 1.5',
    );
    expect(got).toMatchObject({
      repeatedDatagrams: 1,
      losses: [{ firstDatagram: 4, datagrams: 1 }],
    });
  });
});

describe('what is held', () => {
  const [one, other] = [1, 2].map((seed) => makeRun({ seed }));
  const refusing: HoldingStore = { put: () => expect.fail('put'), get: () => expect.fail('get') };

  it('is nothing for sound runs, in one pass or cut into several, or side by side on two APIDs', async () => {
    const passes = [pick(one, 0, 1), [...pick(one, 2, 3, 4, 5), ...other.packets]];
    expect((await receive(passes, { store: refusing })).names).toEqual([
      ...one.names,
      ...other.names,
    ]);
    const beside = makeRun({ seed: 2, apid: 957 });
    const { datagrams } = await datagramsOf(
      [one.parts.flatMap((part, number) => [...part, ...beside.parts[number]])],
      { store: refusing },
    );
    expect(datagrams.map(({ apid }) => apid)).toEqual(Array(6).fill([956, 957]).flat());
  });

  it('is not waited for after a swap', async () => {
    let read = 0;
    function* chunks() {
      for (const packet of [...one.parts[0].toReversed(), ...pick(one, 1, 2, 3, 4, 5)])
        yield (read++, packet);
    }
    await new Downlink([{ chunks: chunks() }]).datagrams().next();
    expect(read).toBeLessThan(pick(one, 0, 1, 2).length);
  });

  it('does not include the latest packet, when live', async () => {
    function* chunks() {
      yield* one.parts[0];
      expect.fail('waited for more');
    }
    const { value } = await new Downlink([{ chunks: chunks() }], { live: true }).datagrams().next();
    expect(value).toMatchObject({ events: 5 });
  });

  it('keeps its order across the wrap of the datagram numbers', async () => {
    const posted = one.posted.map((datagram, index) => {
      const bytes = datagram.bytes.slice();
      const [view, number] = [new DataView(bytes.buffer), 2 ** 20 - 3 + index];
      view.setUint32(20, number % 2 ** 20);
      view.setUint16(bytes.length - 12, number >> 20);
      sealDatagram(bytes);
      return { ...datagram, bytes };
    });
    const wrapped = { parts: packetise(posted) };
    const got = await receive([pick(wrapped, 4, 5), pick(wrapped, 0, 1, 2, 3)]);
    expect(got).toMatchObject({
      names: one.names,
      losses: [{ firstDatagram: 0, datagrams: 2 ** 20 - 3 }],
    });
  });
});

describe('datagrams of other types', () => {
  const { posted: physics, names } = makeRun();

  function written(type: number, apid: number) {
    const posted: PostedDatagram[] = [];
    const writer = new DatagramWriter({
      type,
      apid,
      event: () => true,
      post: (datagram) => posted.push(datagram),
    });
    writer.start({ runId: 4 });
    for (let sequence = 0; sequence < 5; sequence++) {
      writer.add(encodeEvent({ sequence, gem: { triggerTime: 777 * sequence } }));
      writer.flush(sequence < 4 ? 'count' : 'stop');
    }
    return posted;
  }

  it("are no damage if they are a user's, with a context or without, and come once", async () => {
    const bare = {
      bytes: new DatagramBuilder(0x43).finish(),
      apid: 956,
      timestamp: { seconds: 9, microseconds: 0 },
    };
    const [, ...own] = written(0x42, 956);
    const packets = packetise([physics[0], bare, ...own, bare, ...physics.slice(1)]).flat();
    const got = await datagramsOf([packets, packets]);
    expect(
      got.datagrams.filter(({ type }) => type < 0x100).map(({ type, events }) => [type, events]),
    ).toEqual([0x43, 0x43, 0x42, 0x42, 0x42, 0x42].map((type) => [type, 0]));
    expect(got).toMatchObject({ details: [], repeatedDatagrams: 12, events: 30 });
    expect((await receive([packets])).names).toEqual(names);
  });

  it('are read from another APID only if that is given', async () => {
    const packets = packetise([...physics, ...written(0x42, 100).toSpliced(1, 1)]).flat();
    expect((await datagramsOf([packets])).datagrams).toHaveLength(6);
    const got = await datagramsOf([packets], { apids: [100] });
    expect(got).toMatchObject({
      lostEvents: 0,
      details: [
        expect.stringContaining(
          'the stream of type 0x42 of run 4 lacks datagram 1: 1 datagram is lost, before sequence 2',
        ),
      ],
    });
    expect(() => new Downlink([], { apids: [2047] })).toThrow(RangeError);
  });

  it('are counted as samples if they are counters, whose end is missed once the events have ended', async () => {
    const [, , ...samples] = written(DATAGRAM_TYPES.counters, 985).slice(0, -1);
    const got = await datagramsOf([packetise([...samples, ...physics]).flat()]);
    expect(got).toMatchObject({ lostEvents: 0, complete: true });
    expect(got.details).toEqual([
      expect.stringMatching(
        /^offset 0: the counter stream of run 4 starts with datagram 2: 2 samples are lost/,
      ),
      expect.stringMatching(/the counter stream of run 4 ends here, before its run does/),
    ]);
    expect((await datagramsOf([packetise([...samples, physics[0]]).flat()])).details).toHaveLength(
      1,
    );
  });
});
