import { describe, expect, it } from 'vitest';
import { Budget } from '../../src/downlink/packets/budget.js';
import { findOrder } from '../../src/downlink/packets/search.js';
import { flip, makeRun, receive } from './helpers.js';

describe('runs of one datagram, with the same time stamp and counts', () => {
  const [one, other] = [1, 2].map((seed) =>
    makeRun({ seed, datagrams: 1, eventsEach: 40 + 9 * seed, timed: false, packetBytes: 64 }),
  );

  it.each([
    [one, other],
    [other, one],
  ])('do not hide the loss of one behind the other', async (sound, spoilt) => {
    const got = await receive([sound.packets, spoilt.packets.toSpliced(3, 1)]);
    expect(got.names).toEqual(sound.names);
    expect(got.details).toEqual([
      `a datagram of APID 956 lacks 1 of its ${spoilt.packets.length} packets. What it held is lost.`,
    ]);
  });

  it('are no loss where one is only a copy with a wrong bit in its length', async () => {
    const got = await receive([one.packets, one.packets.with(0, flip(one.packets[0], 23, 6))]);
    expect(got).toMatchObject({ names: one.names, details: [] });
  });

  it('are each filled in from their own passes', async () => {
    const passes = [3, 9].flatMap((lost) => [
      one.packets.toSpliced(lost, 1),
      other.packets.toSpliced(lost + 1, 1),
    ]);
    expect(await receive(passes)).toMatchObject({
      names: [...one.names, ...other.names],
      details: [],
    });
  });
});

describe('the work of mending', () => {
  it('is paid for by the input, and hopeless searches leave enough for an easy one', () => {
    const budget = new Budget();
    const start = budget.steps;
    const hopeless = Array.from({ length: 8 }, (_, slot) =>
      Array.from({ length: 8 }, (_, at) => ({ piece: 8 * slot + at, cost: 0, crc: +(slot === 7) })),
    );
    for (let round = 0; round < 600; round++) {
      budget.earn(32);
      expect(findOrder(hopeless, 16, 12, budget)).toBeUndefined();
    }
    expect(budget.steps).toBeLessThan(start / 100);
    const easy = ['head', 'tail'].map((piece) => [{ piece, cost: 0, crc: 0 }]);
    expect(findOrder(easy, 16, 12, budget)).toEqual(['head', 'tail']);
  });

  it('is not used up for a sound datagram by first packets that claim much', async () => {
    const junk = Array.from({ length: 2000 }, (_, index) => {
      const packet = Buffer.alloc(32);
      packet.writeUInt32BE(0x0bbc_4000 + (index % 16));
      packet.writeUInt16BE(25, 4);
      packet.writeUInt32BE(7919 * (index >> 4), 6);
      packet.writeUInt32BE(index % 2 ? 128 : 256 << 10, 20);
      packet.writeUInt32BE(index, 24);
      return packet;
    });
    const { packets, names } = makeRun();
    const got = await receive([junk, [packets[0], packets[2], packets[1], ...packets.slice(3)]]);
    expect(got.names).toEqual(names);
  });
});
