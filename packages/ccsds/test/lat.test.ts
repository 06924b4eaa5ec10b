import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LatInputStream, LatOutputStream } from '../src/index.js';
import { fromHex, hex, join, noise } from './helpers.js';

const TIME = { seconds: 0x0b79_b7fb, microseconds: 547_192 };

// One 21-byte datagram in 32-byte packets. Stored downlinks look like this: never change it.
const FROZEN = [
  '0bbc 7fff 0019 0b79b7fb 00085978 0000 000102030405060708090a0b0c0d0e0f',
  '0bbc 8000 0019 0b79b7fb 00085978 000b 1011121314 0000000000000000000000',
].map(fromHex);
const COUNTING = Uint8Array.from({ length: 21 }, (_, index) => index);

function send(datagrams, options = {}) {
  const packets = [];
  const stream = new LatOutputStream({
    apid: 956,
    post: (p) => packets.push(p.slice()),
    ...options,
  });
  for (const datagram of datagrams) stream.write(datagram, TIME);
  return packets;
}

function receive(packets, descriptor = {}) {
  const faults = [];
  const stream = new LatInputStream({ resync: true, onFault: (fault) => faults.push(fault) });
  stream.register(956, descriptor);
  stream.register(985);
  stream.push(join(...packets));
  stream.end();
  const datagrams = Array.from(stream, ({ data }) => hex(data));
  return { datagrams, faults, kinds: faults.map(({ kind }) => kind), stream };
}

describe('the output stream', () => {
  it('writes hand-computed packets', () => {
    expect(send([COUNTING], { maxPacketBytes: 32, sequenceCount: 16_383 })).toEqual(FROZEN);
  });

  it('sends words big-endian', () => {
    expect(hex(send([Uint32Array.of(0x01020304, 0xfffefdfc)])[0].subarray(14, 24))).toBe(
      '000801020304fffefdfc',
    );
  });

  it('cuts 64 KiB into 17 packets of at most 4064 bytes', () => {
    const sizes = send([noise(65_536)]).map(({ length }) => length);
    expect(sizes).toEqual([...Array(16).fill(4064), 784]);
  });

  it('rounds the packet size up to 16, then caps it', () => {
    const longest = (maxPacketBytes) => send([noise(9000)], { maxPacketBytes })[0].length;
    expect([33, 4063, 9999].map(longest)).toEqual([48, 4064, 4064]);
    expect(() => longest(31)).toThrow(/from 32/);
  });
});

describe('the input stream', () => {
  it('reads the frozen sample', () => {
    const stream = new LatInputStream();
    stream.register(956);
    stream.push(join(...FROZEN));
    const datagram = { apid: 956, offset: 0, packets: 2, data: COUNTING, time: TIME, bridge: 11 };
    expect(stream.next()).toEqual(datagram);
  });

  it('undoes the output stream', () => {
    const anyDatagrams = fc.array(fc.uint8Array({ maxLength: 300, size: 'max' }));
    const anyOptions = fc.record({
      maxPacketBytes: fc.integer({ min: 32, max: 200 }),
      sequenceCount: fc.nat(16_383),
    });
    fc.assert(
      fc.property(anyDatagrams, anyOptions, (datagrams, options) => {
        const result = receive(send(datagrams, options));
        expect(result).toMatchObject({ datagrams: datagrams.map(hex), faults: [] });
      }),
    );
  });

  it.each([
    ['payload', '000daabbcc' + '00'.repeat(13)],
    ['header', 'aabbcc' + '00'.repeat(13)],
    ['pad', 'aabbcc'],
  ])('treats the bridge word as %s', (bridge, payload) => {
    expect(receive(send([fromHex('aabbcc')]), { bridge }).datagrams).toEqual([payload]);
  });

  it('swaps whole words, and refuses part of one', () => {
    const packets = send([fromHex('0102030405060708'), fromHex('0102')]);
    expect(receive(packets, { swap: 16 }).datagrams).toEqual(['0201040306050807', '0201']);
    expect(receive(packets, { swap: 32 })).toMatchObject({
      datagrams: ['0403020108070605'],
      kinds: ['malformed'],
    });
  });

  it('lets hooks drop and stop', () => {
    const packets = send(['01', '02', '03', '04'].map(fromHex));
    const seen = [];
    const checker = ({ sequenceCount }, status) => {
      seen.push(status);
      return sequenceCount === 1 ? 'drop' : undefined;
    };
    const processor = ({ data }) => (data[0] === 3 ? 'stop' : undefined);
    const { datagrams, stream } = receive(packets, { checker, processor });
    expect(datagrams).toEqual(['01', '03']);
    expect(seen).toEqual(['first', 'in-order', 'in-order']);
    expect(stream.stopped).toBe(true);
  });

  it('gives bytes that last: from cut, to an async post, and when asked to', async () => {
    const datagrams = [noise(40), noise(40, 2)];
    const options = { apid: 956, maxPacketBytes: 32 };
    const cutter = new LatOutputStream(options);
    const packets = datagrams.flatMap((datagram) => cutter.cut(datagram, TIME));
    expect(() => cutter.write(datagrams[0], TIME)).toThrow('call cut');

    const late = [];
    const poster = new LatOutputStream({
      ...options,
      post: (packet) => Promise.resolve().then(() => late.push(hex(packet))),
    });
    for (const datagram of datagrams) poster.write(datagram, TIME);
    await Promise.resolve();
    expect(late).toEqual(packets.map(hex));

    const stream = new LatInputStream();
    stream.register(956, { lasting: true });
    stream.push(join(...packets));
    expect([...stream].map(({ data }) => hex(data))).toEqual(datagrams.map(hex));
  });

  it('shows a checker gaps and repeats, with no fault handler', () => {
    const [a, b, , d, e, f] = send([noise(20), noise(20, 2), noise(20, 3)], { maxPacketBytes: 32 });
    const seen = [];
    const stream = new LatInputStream();
    stream.register(956, {
      checker: ({ sequenceCount }, status) => void seen.push(`${sequenceCount} ${status}`),
    });
    stream.push(join(a, a, b, d, e, f, b));
    stream.end();
    expect([...stream]).toHaveLength(2);
    expect(seen).toEqual([
      '0 first',
      '0 repeat',
      '1 in-order',
      '3 gap',
      '4 in-order',
      '5 in-order',
      '1 repeat',
    ]);
  });

  it('still throws for a loss that no checker has seen', () => {
    const [a, b, , d] = send([noise(20), noise(20, 2)], { maxPacketBytes: 32 });
    const read = (packets, options) => {
      const stream = new LatInputStream();
      stream.register(956, options);
      stream.push(join(...packets));
      stream.end();
      stream.drain();
    };
    expect(() => read([a, b, d], {})).toThrow(/1 packet of APID 956 missing/);
    expect(() => read([a], { checker() {} })).toThrow(/last segment is missing/);
  });

  it('forgets a half-read datagram on a reset', () => {
    const [a, b, c, d] = send([noise(20), noise(20, 2)], { maxPacketBytes: 32 });
    const faults = [];
    const stream = new LatInputStream({ onFault: (fault) => faults.push(fault) });
    const descriptor = stream.register(956);
    stream.push(a);
    stream.drain();
    descriptor.reset();
    stream.push(join(b, c, d));
    expect([...stream].map(({ offset }) => offset)).toEqual([64]);
    expect(faults).toMatchObject([{ kind: 'incomplete-group', reason: 'no-first', offset: 32 }]);
  });

  it('checks from a count that is set, and not after a reset', () => {
    const faults = [];
    const stream = new LatInputStream({ onFault: (fault) => faults.push(fault) });
    const descriptor = stream.register(956);
    const arrive = (sequenceCount) => {
      stream.push(send([noise(4)], { sequenceCount })[0]);
      stream.drain();
    };
    descriptor.setSequence(4);
    arrive(8);
    descriptor.resetSequence();
    arrive(100);
    expect(faults).toMatchObject([{ kind: 'sequence', missing: 3 }]);
    expect(stream.find(956)).toBe(descriptor);
  });

  it('refuses bad registrations, pad counts and sizes', () => {
    const { stream, kinds } = receive([send([noise(4)])[0].with(15, 99)]);
    expect(kinds).toEqual(['malformed']);
    expect(() => stream.register(956)).toThrow(/already/);
    expect(() => stream.register(1, { bridge: 2 })).toThrow(/bridge mode/);
    const sizes = [100, 101, 9000].map((size) => noise(size));
    expect(receive(send(sizes), { maxDatagramBytes: 100 }).datagrams).toEqual([hex(sizes[0])]);
  });

  it('counts packets of other APIDs', () => {
    expect([...receive(send([noise(9000)], { apid: 957 })).stream.unregistered]).toEqual([
      [957, 3],
    ]);
  });

  it('takes downlinks joined end to end', () => {
    const runs = [[noise(5)], [noise(6), noise(9000)], [noise(6), noise(9000)]];
    const result = receive(runs.flatMap((run) => send(run)));
    expect(result).toMatchObject({ datagrams: runs.flat().map(hex), faults: [] });
  });

  describe('on damage', () => {
    // Half are like compressed data, and half like raw events, which are mostly small numbers.
    const datagrams = [9000, 300, 30_000, 12_144, 16_600, 20_000, 700].map((size, index) =>
      noise(size, index + 1).map((byte) => (index % 2 ? byte : byte < 160 ? 0 : byte & 15)),
    );
    const packets = [];
    const owners = [];
    let owner;
    const post = (packet) => {
      packets.push(packet.slice());
      owners.push(owner);
    };
    const streams = [956, 985].map((apid) => new LatOutputStream({ apid, post }));
    for (owner of datagrams.keys()) streams[owner === 4 ? 1 : 0].write(datagrams[owner], TIME);
    const all = datagrams.map(hex);

    it.each([
      ['is lost', () => []],
      ['loses its end', (packet) => [packet.subarray(0, 100)]],
      ['loses its start', (packet) => [packet.subarray(9)]],
      ['has a bad version', (packet) => [packet.with(0, 0xeb)]],
      ['claims more bytes', (packet) => [packet.with(4, packet[4] + 0x20)]],
    ])('a packet that %s costs only its datagram', (_, spoil) => {
      packets.forEach((packet, index) => {
        const result = receive(packets.toSpliced(index, 1, ...spoil(packet)));
        const lost = all.flatMap((each, number) =>
          result.datagrams.includes(each) ? [] : [number],
        );
        expect({ index, lost }).toEqual({ index, lost: [owners[index]] });
        expect(result.datagrams).toHaveLength(all.length - 1);
        // Nothing can show that the very last datagram is missing.
        if (index < packets.length - 1) expect(result.faults).not.toEqual([]);
      });
    });

    it.each([
      ['stray bytes', (packet) => [noise(100), packet], 'skipped'],
      ['a duplicate', (packet) => [packet, packet], 'duplicate'],
    ])('%s cost nothing', (_, spoil, kind) => {
      packets.forEach((packet, index) => {
        const result = receive(packets.toSpliced(index, 1, ...spoil(packet)));
        expect({ index, kinds: result.kinds }).toEqual({ index, kinds: [kind] });
        expect(result.datagrams).toEqual(all);
      });
    });
  });
});
