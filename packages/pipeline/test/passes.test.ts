import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { LatOutputStream } from '@glast/ccsds';
import { GLAST_LINK, LinkWriter, NoisyChannel } from '@glast/ccsds-frames';
import { PacketFileWriter } from '@glast/eds';
import { PhysicsWriter } from '@glast/lsew';
import { DatagramBuilder, sealDatagram } from '@glast/lsf';
import { describe, expect, it, vi } from 'vitest';
import { Spool } from '../src/ground/spool.js';
import {
  convertDownlink,
  DOWNLINK_COLUMNS,
  decodeDownlink,
  downlinkEvents,
  readDownlink,
} from '../src/index.js';
import { fileOf, land, packetFile, packetsOf, synthetic, texts } from './helpers.js';

// Written by the first release: 60 events in datagrams of 2 KiB, and three samples. Never write it again.
const released = readFileSync(new URL('fixtures/downlink-0.ccsds', import.meta.url));
const DIGEST = 'c0faa7f4de40677051eb4752b416581d411f0676b64e8f92aa18c341b43d0bc5';

const split = (bytes: Uint8Array) =>
  packetsOf(bytes).map(({ offset, length }) => bytes.subarray(offset, offset + length));
const file = (packets: Uint8Array[]) => fileOf(Buffer.concat(packets));
const digestOf = (events: { words: Uint32Array }[]) =>
  events
    .reduce((hash, { words }) => hash.update(`${words.join()};`), createHash('sha256'))
    .digest('hex');

function write(
  fill: (writer: PhysicsWriter, post: (datagram) => void) => void,
  change: (bytes: Uint8Array, number: number) => void = () => {},
) {
  const packets: Uint8Array[] = [];
  const stream = new LatOutputStream({ apid: 956, post: (packet) => packets.push(packet.slice()) });
  let count = 0;
  const post = ({ bytes, timestamp }) => {
    change(bytes, count++);
    stream.write(bytes, timestamp);
  };
  const writer = new PhysicsWriter({ post, datagramBytes: 8000 });
  fill(writer, post);
  writer.flush();
  return packets;
}

describe('a downlink of the first release', () => {
  const packets = split(released);

  it('opens whole, as events that are the caller’s to keep', async () => {
    const downlink = downlinkEvents(fileOf(released));
    const events = [];
    for await (const event of downlink) events.push(event);
    expect(digestOf(events)).toBe(DIGEST);
    expect(events[59]).toMatchObject({ sequence: 59, header: { runId: 0, closeReason: 'stop' } });
    expect(downlink.summary).toMatchObject({
      events: 60,
      samples: 3,
      lostEvents: 0,
      damaged: 0,
      complete: true,
      counters: { events: 60 },
    });
  });

  it('is merged from passes that each lack every third packet, with no sample twice', async () => {
    const passes = [2, 0].map((lost) => packets.filter((_, index) => index % 3 !== lost));
    const downlink = downlinkEvents([
      file(passes[0].slice(4)),
      fileOf(gzipSync(Buffer.concat(passes[1]))),
      file(packets.slice(0, 9)),
    ]);
    const events = [];
    for await (const event of downlink) events.push(event);
    expect(digestOf(events)).toBe(DIGEST);
    expect(downlink.summary).toMatchObject({
      samples: 3,
      counters: { events: 60 },
      damaged: 0,
      complete: true,
    });
  });

  it('gives the span of a loss, which it cannot count', async () => {
    const { summary, events, damage } = await land(Buffer.concat(packets.toSpliced(5, 1)));
    const gap = events.findIndex(({ sequence }, index) => sequence !== index);
    expect(summary.lostEvents).toBeUndefined();
    expect(damage.at(-1).detail).toMatch(`between sequence ${gap - 1} at MET 0.`);
    expect(damage.at(-1).detail).toMatch(`and sequence ${events[gap].sequence} at MET 0.`);
  });
});

it("counts a user's datagram, offers it to a callback and awaits that", async () => {
  const builder = new DatagramBuilder(0x42);
  builder.tryAddContribution(7, Uint8Array.of(1, 2, 3, 4));
  const packets = write((writer, post) => {
    post({ bytes: builder.finish(), timestamp: { seconds: 1, microseconds: 2 } });
    writer.add(synthetic(1)[0]);
  });
  const seen = [];
  const summary = await readDownlink(file(packets), {
    async onDatagram({ type, contributions, apid }) {
      await new Promise(setImmediate);
      seen.push([type, apid, ...contributions[0].body]);
    },
    onEvent: () => void seen.push('event'),
  });
  expect(seen).toEqual([[0x42, 956, 1, 2, 3, 4], 'event']);
  expect(summary).toMatchObject({ userDatagrams: 1, datagrams: 2, damaged: 0 });
});

it('shows changes of mode in its summary and its rows', async () => {
  const packets = write((writer) =>
    synthetic(9).forEach((words, index) => {
      if (index === 2 || index === 6) writer.notify({ mode: index === 2 ? 'solar' : 'normal' });
      if (index === 4) writer.flush('time');
      writer.add(words);
    }),
  );
  const rows = [];
  const { modes } = await convertDownlink(file(packets), { rows: (some) => rows.push(...some) });
  expect(modes.map(({ mode, modeChanges, events }) => [mode, modeChanges, events])).toEqual([
    ['normal', 0, 2],
    ['solar', 1, 4],
    ['normal', 2, 3],
  ]);
  const named = rows.map((row) =>
    Object.fromEntries(DOWNLINK_COLUMNS.map(({ name }, at) => [name, row[at]])),
  );
  expect(rows[0]).toHaveLength(DOWNLINK_COLUMNS.length);
  expect(named[5]).toMatchObject({
    index: 5,
    sequence: 5,
    mode: 'solar',
    modeChanges: 1,
    datagram: 2,
    level: 2,
    keptBy: 1,
    state: undefined,
  });
});

describe('decodeDownlink', () => {
  const events = synthetic(700);

  async function decoded(path: string, options = {}) {
    const parts = [];
    const summary = await decodeDownlink(
      path,
      async (bytes) => void parts.push(bytes.slice()),
      options,
    );
    return { summary, text: Buffer.concat(parts).toString('base64') };
  }

  it('writes the packet file that one writer would, with a callback or without', async () => {
    const path = file(write((writer) => events.forEach((words) => writer.add(words))));
    const onEvent = vi.fn();
    const expected = Buffer.from(packetFile(events)).toString('base64');
    expect([
      (await decoded(path)).text === expected,
      (await decoded(path, { onEvent })).text === expected,
    ]).toEqual([true, true]);
    expect(onEvent).toHaveBeenCalledTimes(700);
  });

  it('joins the files of several writers, long events and all', () => {
    const long = Uint32Array.from({ length: 2500 }, (_, at) => at);
    const parts = [[long, events[0]], [events[1], long, long], [events[2]]];
    const whole = new PacketFileWriter();
    expect(
      Buffer.concat(parts.map((part) => whole.adopt(packetFile(part)))).equals(
        packetFile(parts.flat()),
      ),
    ).toBe(true);
  });

  it('counts as lost the events of a datagram whose stream was written wrongly', async () => {
    const spoil = (bytes: Uint8Array, number: number) => {
      if (number !== 1) return;
      bytes[129] = 7;
      sealDatagram(bytes);
    };
    const path = file(write((writer) => events.forEach((words) => writer.add(words)), spoil));
    for (const onEvent of [undefined, () => {}]) {
      const { summary } = await decoded(path, { onEvent, onDamage() {} });
      expect([
        summary.damaged,
        summary.events + summary.lostEvents,
        summary.lostEvents > 0,
      ]).toEqual([1, 700, true]);
    }
  });
});

describe('a downlink in frames', () => {
  const events = synthetic(500);
  const packets = Buffer.concat(write((writer) => events.forEach((words) => writer.add(words))));
  const link = new LinkWriter(GLAST_LINK);
  const frames = Buffer.concat([link.write(packets), link.flush()]);

  it('is known by its content, and mended with no damage', async () => {
    const channel = new NoisyChannel({ errorRate: 1e-3, seed: 1, invert: true, shiftBits: 13 });
    const { words, summary, damage } = await land(
      Buffer.concat([channel.push(frames), channel.end()]),
    );
    expect([texts(words), damage]).toEqual([texts(events), []]);
    expect(summary.frames).toBe(link.frames);
    expect(summary.mendedBytes / channel.flippedBits).toBeCloseTo(1, 1);
  });

  it('counts what the code cannot mend, at offsets in its file, and takes it from another pass', async () => {
    const burnt = Buffer.from(frames).fill(0x55, 20_000, 20_400);
    const { words, summary, damage } = await land(burnt);
    expect(texts(events)).toEqual(expect.arrayContaining(texts(words)));
    expect([summary.events + summary.lostEvents, summary.lostEvents > 0]).toEqual([500, true]);
    for (const { offset } of damage) expect(Math.abs(offset - 20_000)).toBeLessThan(11_000);
    expect(damage.at(-1).offset).toBeGreaterThan(20_000);
    const merged = await readDownlink([fileOf(burnt), fileOf(packets)], { onDamage() {} });
    expect(merged).toMatchObject({ events: 500, lostEvents: 0 });
  });
});

describe('the spool', () => {
  const block = (index: number) => new Uint8Array(200_000 + index).fill(index);

  it('gives back what it was given, from memory and from its file', () => {
    const spool = new Spool();
    const handles = Array.from({ length: 100 }, (_, index) => spool.put(block(index)));
    expect(handles.map((handle, index) => Buffer.compare(spool.get(handle), block(index)))).toEqual(
      Array(100).fill(0),
    );
    spool.close();
  });

  it('says what to do when it has no folder', () => {
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, '/no/such/folder');
    const spool = new Spool();
    expect(() => Array.from({ length: 100 }, (_, index) => spool.put(block(index)))).toThrow(
      /no.such.folder: cannot write.*set TMPDIR/,
    );
    vi.unstubAllEnvs();
  });
});
