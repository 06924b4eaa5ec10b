import { encodePacket } from '@glast/ccsds';
import { IoError } from '@glast/io';
import { sealDatagram } from '@glast/lsf';
import { describe, expect, it } from 'vitest';
import { Downlink, isDownlink, startsLikeDownlink } from '../../src/index.js';
import { flip, makeRun, packetise, receive, swap } from './helpers.js';

const run = makeRun();
const { packets, parts, names } = run;
/** The index of the first packet of datagram 2, and its offset. */
const second = parts[0].length + parts[1].length;
const offsetOf = (index: number) => Buffer.concat(packets.slice(0, index)).length;
const whole = { names, details: [], lostEvents: 0, complete: true, datagrams: 6 };
const withCount = (packet: Buffer, count: number) => {
  const copy = Buffer.from(packet);
  copy.writeUInt16BE((packet.readUInt16BE(2) & 0xc000) | count, 2);
  return copy;
};

describe('a datagram whose payload all arrived', () => {
  it('is not called mended when nothing was wrong', async () => {
    const totals = {
      packets: packets.length,
      events: 30,
      mendedDatagrams: 0,
      repeatedDatagrams: 0,
      damaged: 0,
    };
    expect(await receive([packets])).toMatchObject({ ...whole, ...totals });
  });

  it('comes through any two neighbours being swapped', async () => {
    for (let at = second - 1; at < second + parts[2].length; at++) {
      const mendedDatagrams = at === second - 1 || at === second + parts[2].length - 1 ? 2 : 1;
      expect(await receive([swap(packets, at, at + 1)])).toMatchObject({
        ...whole,
        mendedDatagrams,
      });
    }
  });

  it('comes through all packets being reversed', async () => {
    expect(await receive([packets.toReversed()])).toMatchObject({ ...whole, mendedDatagrams: 6 });
  });

  it.each([0, 1, parts[2].length - 1])(
    'comes through any wrong bit in the header of its packet %d',
    async (slot) => {
      for (let bit = 0; bit < 128; bit++) {
        const spoilt = packets.with(second + slot, flip(packets[second + slot], bit >> 3, bit & 7));
        expect({ bit, ...(await receive([spoilt])) }).toMatchObject({ bit, ...whole });
      }
    },
  );

  it.each([0, 1, 3])(
    'comes through a wrong count or time in its packet %d, out of order too',
    async (slot) => {
      const packet = packets[second + slot];
      const wrong = [
        withCount(packet, 9999),
        ...[
          [3, 0],
          [3, 1],
          [2, 5],
          [9, 0],
          [13, 4],
          [1, 0],
        ].map(([byte, bit]) => flip(packet, byte, bit)),
      ];
      for (const [index, spoilt] of wrong.entries()) {
        const got = await receive([
          swap(packets.with(second + slot, spoilt), second + 1, second + 2),
        ]);
        expect({ index, ...got }).toMatchObject({ index, ...whole, mendedDatagrams: 1 });
      }
    },
  );

  it('is mended when two packets have each other’s counts, and their places too', async () => {
    const [one, other] = [second + 1, second + 2].map((at) => packets[at]);
    const counts = [one, other].map((packet) => packet.readUInt16BE(2) & 0x3fff);
    const even = counts[0] % 2 === 0 ? 0 : 1;
    const [a, b] = [second + 1 + even, second + 2 + even];
    const crossed = packets.with(a, flip(packets[b], 3, 0)).with(b, flip(packets[a], 3, 0));
    expect(await receive([crossed])).toMatchObject(whole);
  });

  it('is mended across the wrap of the count', async () => {
    const shifted = packets.map((packet, index) =>
      withCount(packet, (index - second - 2) & 0x3fff),
    );
    expect(await receive([swap(shifted, second + 1, second + 2)])).toMatchObject(whole);
  });

  it('counts a wrong count as mended', async () => {
    const spoilt = packets.with(second + 1, flip(packets[second + 1], 3, 4));
    expect(await receive([spoilt])).toMatchObject({ ...whole, mendedDatagrams: 1 });
  });

  it('is made of two passes that each lost, or spoilt, other packets of it', async () => {
    const lacking = [1, 2].map((slot) => packets.toSpliced(second + slot, 1));
    expect(await receive(lacking)).toMatchObject({
      ...whole,
      mendedDatagrams: 1,
      repeatedDatagrams: 5,
    });
    const spoilt = [0, 1].map((odd) =>
      packets.map((packet, index) => (index % 2 === odd ? flip(packet, 17, 1) : packet)),
    );
    expect(await receive(spoilt)).toMatchObject({
      ...whole,
      mendedDatagrams: 6,
      repeatedDatagrams: 0,
    });
  });

  it('counts as repeated when each of its packets came twice', async () => {
    const doubled = packets.flatMap((packet, index) =>
      parts[2].includes(packet) ? [packet, packets[index]] : [packet],
    );
    expect(await receive([doubled])).toMatchObject({ ...whole, repeatedDatagrams: 1 });
  });

  it('is mended from thousands of packets', async () => {
    const { packets, names } = makeRun({ datagrams: 1, packetBytes: 32, level: 0, eventsEach: 60 });
    expect(packets.length).toBeGreaterThan(2500);
    expect(await receive([packets.toReversed()])).toMatchObject({ names, details: [] });
  });
});

describe('a datagram that did not all arrive', () => {
  const count = parts[2].length;
  it.each([
    ['a later packet lost', packets.toSpliced(second + 1, 1), `lacks 1 of its ${count} packets`],
    [
      'its first packet lost',
      packets.toSpliced(second, 1),
      `lacks its start: only ${count - 1} later packets came`,
    ],
    [
      'a wrong byte',
      packets.with(second + 1, flip(packets[second + 1], 40, 0)),
      'fails its checksum: it was damaged after it was written',
    ],
  ])('is reported where it starts, with %s', async (_, spoilt, cause) => {
    const got = await receive([spoilt]);
    expect(got).toMatchObject({ names: run.namesOf(0, 1, 3, 4, 5), lostEvents: 5, damaged: 2 });
    const detail = `a datagram of APID 956 ${cause}. What it held is lost.`;
    expect(got.damage[0]).toEqual({
      file: 'pass 0',
      offset: offsetOf(second),
      detail,
      message: `pass 0, offset ${offsetOf(second)}: ${detail}`,
    });
  });

  it('is damage at the end too, even with the time stamp of a sound one', async () => {
    const got = await receive([makeRun({ timed: false }).packets.slice(0, -1)]);
    expect(got).toMatchObject({
      events: 25,
      complete: false,
      lostEvents: 0,
      details: [expect.stringContaining('lacks 1 of')],
    });
  });

  it('is refused by name if a later release wrote it, and counted if its stream is spoilt', async () => {
    const changed = (change: (bytes: Uint8Array) => void) => {
      const bytes = run.posted[2].bytes.slice();
      change(bytes);
      sealDatagram(bytes);
      return receive([packetise(run.posted.with(2, { ...run.posted[2], bytes })).flat()]);
    };
    const lost = { names: run.namesOf(0, 1, 3, 4, 5), lostEvents: 5, datagrams: 5, events: 25 };
    expect(await changed((bytes) => (bytes[1] |= 0x10))).toMatchObject({
      ...lost,
      details: [expect.stringMatching(/version 1.*upgrade to read it\. What/), expect.anything()],
    });
    expect(await changed((bytes) => (bytes[19] = 0x0f))).toMatchObject({
      ...lost,
      details: [expect.stringContaining('unknown processor'), expect.anything()],
    });
    expect(await changed((bytes) => (bytes[128] = 9))).toMatchObject({
      ...lost,
      details: [expect.stringContaining('version 9')],
    });
  });
});

describe('other bytes', () => {
  const housekeeping = (apid: number, size = 26) =>
    encodePacket({ apid, data: new Uint8Array(size).fill(7) });
  const nearMiss = packetise([
    { apid: 1020, bytes: new Uint8Array(48), timestamp: { seconds: 5, microseconds: 0 } },
  ]).flat();

  it('are passed over if they are packets, even LAT packets one bit off', async () => {
    const mixed = packets.flatMap((packet, index) => [
      packet,
      ...[[housekeeping(544)], [housekeeping(2047, 5000), housekeeping(3)], nearMiss, []][
        index % 4
      ],
    ]);
    expect(await receive([mixed])).toMatchObject({ ...whole, packets: mixed.length });
  });

  it.each([
    ['noise', Buffer.alloc(100, 0x5a), '100 bytes that no packet holds'],
    ['zeros', Buffer.alloc(70), '70 bytes that no packet holds'],
    [
      'a header that claims the packets after it',
      housekeeping(5, 300).subarray(0, 9),
      '9 bytes that no packet holds',
    ],
    [
      'a packet that is cut short',
      packets[1].subarray(0, 50),
      '50 bytes of a packet that is cut short or damaged',
    ],
  ])('cost nothing, and are reported: %s', async (_, stray, what) => {
    for (const index of [0, second + 1, packets.length]) {
      const got = await receive([packets.toSpliced(index, 0, Buffer.from(stray))]);
      expect(got).toMatchObject({
        names,
        damage: [{ offset: offsetOf(index), detail: `skipped ${what}.` }],
      });
    }
  });

  it('are thrown without a handler, after what came before them', async () => {
    const seen = [];
    const downlink = new Downlink(
      Buffer.concat(packets.toSpliced(second, 0, Buffer.alloc(9, 0xff))),
    );
    await expect(async () => {
      for await (const event of downlink) seen.push(event);
    }).rejects.toMatchObject({
      name: 'DownlinkError',
      code: 'DOWNLINK_DAMAGED',
      offset: offsetOf(second),
    });
    expect(seen).toHaveLength(10);
    await expect(downlink.datagrams().next()).rejects.toThrow('read once');
  });

  it.each([
    ['DOWNLINK_EMPTY', /it is empty\. Give the downlink/, []],
    ['DOWNLINK_FOREIGN', /no whole LAT science packet/, [Buffer.from('some notes\n'.repeat(50))]],
    [
      'DOWNLINK_FOREIGN',
      /other APIDs: 11, 12\. Give/,
      [11, 2047, 12].map((apid) => housekeeping(apid)),
    ],
  ])('alone are refused as %s, and beside a downlink are damage', async (code, message, chunks) => {
    await expect(receive([chunks], { onDamage: undefined })).rejects.toMatchObject({
      code,
      file: 'pass 0',
      message: expect.stringMatching(message),
    });
    await expect(receive([chunks, chunks])).rejects.toMatchObject({ code, file: 'pass 1' });
    expect(await receive([chunks, packets])).toMatchObject({
      names,
      damage: [{ file: 'pass 0', detail: expect.stringMatching(message) }],
    });
  });

  it('are told from a downlink by its first bytes', () => {
    const bytes = Buffer.concat(packets);
    const heads = [
      bytes.subarray(0, 2),
      bytes.subarray(50),
      bytes.subarray(0, 1),
      housekeeping(11),
    ];
    expect(heads.map(isDownlink)).toEqual([true, true, false, false]);
    expect(heads.map(startsLikeDownlink)).toEqual([true, false, false, false]);
  });
});

describe('a pass that cannot be read to its end', () => {
  function* failing(code: 'IO_GZIP' | 'IO_READ', count = second) {
    yield* packets.slice(0, count);
    throw new IoError(code, 'it broke.', { file: 'broken', offset: 7 });
  }

  it('is damage if it is spoilt, or one of several', async () => {
    expect(await receive([failing('IO_GZIP')])).toMatchObject({
      events: 10,
      damage: [{ message: 'broken, offset 7: it broke.' }],
    });
    expect(await receive([failing('IO_READ'), packets])).toMatchObject({
      names,
      details: ['it broke.'],
    });
  });

  it('is otherwise a failure', async () => {
    await expect(receive([failing('IO_READ')])).rejects.toMatchObject({ code: 'IO_READ' });
    await expect(receive([failing('IO_GZIP', 0)])).rejects.toMatchObject({ code: 'IO_GZIP' });
  });

  it('is no damage if a signal ended it, and what was read is delivered', async () => {
    const stop = new AbortController();
    function* interrupted() {
      yield* [...parts[0], ...parts[0], ...parts[1], parts[2][0]];
      stop.abort();
      yield parts[2][1].subarray(0, 60);
      yield* packets;
    }
    expect(await receive([interrupted(), packets], { signal: stop.signal })).toMatchObject({
      names: run.namesOf(0, 1),
      details: [],
    });
  });
});
