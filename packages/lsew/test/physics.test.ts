import { Pool, Ring } from '@glast/imm';
import { EVENT_PARTS, parseDatagram, readContext, readPhysicsContext, readTally } from '@glast/lsf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  DatagramWriter,
  encodeEvent,
  EventState,
  EventTracker,
  MIN_PHYSICS_DATAGRAM_BYTES,
  PASSED,
  PhysicsWriter,
  type PhysicsWriterOptions,
  type PostedPhysics,
  STATE_WORDS,
  VETOED,
} from '../src/index.js';
import { soundEvents } from './compression/corpus.js';

const events = soundEvents(60);
const eventAt = (sequence: number) =>
  encodeEvent({ sequence, gem: { triggerTime: 20 * sequence } });

function setUp(options: Partial<PhysicsWriterOptions> = {}) {
  const posted: PostedPhysics[] = [];
  const writer = new PhysicsWriter({ post: (datagram) => posted.push(datagram), ...options });
  const read = () =>
    posted.map(({ bytes, events }) => {
      const datagram = parseDatagram(bytes);
      const level = datagram.contributions[2].body[1];
      return {
        ...readContext(datagram),
        ...readPhysicsContext(datagram),
        ...readTally(datagram),
        level,
        events,
      };
    });
  return { writer, posted, read };
}

describe('PhysicsWriter', () => {
  it('has the bytes of the specification', () => {
    const { writer, posted } = setUp({ level: 0, keys: { software: 1, calibration: 4 } });
    writer.start({ runId: 9, startTime: 50, keys: { hardware: 2 } });
    expect(writer.add(Uint32Array.of(0xaabb_ccdd))).toBe('kept');
    writer.flush();
    const words = Buffer.from(posted[0].bytes).toString('hex').match(/.{8}/g);
    expect(words.slice(0, 7).join(' ')).toBe(
      '000d0001 000000a8 000c0001 00000015 00000930 00000000 00000032',
    );
    expect(words.slice(23, 39).join(' ')).toBe(
      // The keys and handler 0; the stream, with one event of a verdict and a word; the tally's start.
      '000c0002 00000007 00000001 00000002 00000000 00000004 06000000 ' +
        '000c0003 00000006 01000001 00010001 00000000 aabbccdd' +
        ` 000c0007 00010005 ${words[38]}`,
    );
    expect(words.slice(39, 41)).toEqual(['00000000', '00000000']);
  });

  it.each([MIN_PHYSICS_DATAGRAM_BYTES, 3000])(
    'counts the events before each datagram of %d bytes',
    (datagramBytes) => {
      const { writer, posted, read } = setUp({ datagramBytes });
      for (const event of events) writer.add(event);
      writer.flush();
      let before = 0;
      const datagrams = read();
      for (const [number, datagram] of datagrams.entries()) {
        expect(datagram).toMatchObject({ number, eventsBefore: before, mark: datagrams[0].mark });
        if (datagram.events > 1)
          expect(posted[number].bytes.length).toBeLessThanOrEqual(datagramBytes);
        before += datagram.events;
      }
      expect([before, posted.length > 5]).toEqual([60, true]);
    },
  );

  it('fills a datagram to its last word', () => {
    const sizes = [0, -4].map((spare) => {
      const { writer, posted } = setUp({ level: 0, datagramBytes: 156 + 3 * 12 + spare });
      for (let count = 0; count < 3; count++) writer.add(Uint32Array.of(1));
      writer.flush();
      return posted.map(({ bytes }) => bytes.length);
    });
    expect(sizes).toEqual([[192], [180, 168]]);
  });

  it('starts the count afresh with each run, under another mark', () => {
    const { writer, read } = setUp();
    for (const sequence of [1, 2]) {
      writer.start({ keys: { software: sequence } });
      writer.add(eventAt(sequence));
    }
    writer.flush();
    expect(read()).toMatchObject(
      [1, 2].map((software) => ({ number: 0, eventsBefore: 0, keys: { software } })),
    );
    expect(read()[0].mark).not.toBe(read()[1].mark);
  });

  it('tells the ground of a pause that follows a flush, once, and of the resumption', () => {
    const { writer, read } = setUp();
    writer.flush('pause');
    writer.add(eventAt(1));
    writer.flush('time');
    writer.flush('pauseOperator');
    writer.flush('pauseOperator');
    writer.add(eventAt(2));
    writer.flush();
    expect(read()).toMatchObject([
      { openReason: 'start', closeReason: 'time', events: 1 },
      { openReason: 'time', closeReason: 'pauseOperator', events: 0 },
      { openReason: 'resumeOperator', closeReason: 'stop', events: 1, eventsBefore: 1 },
    ]);
  });

  it('clamps a level to its highest, and posts the datagram only if that is a change', () => {
    const { writer, read } = setUp({ level: 1 });
    const levels = [2, 0, 0, 8].map((level, sequence) => {
      writer.add(eventAt(sequence));
      return [writer.setLevel(level), writer.level];
    });
    writer.flush();
    expect(levels).toEqual([1, 0, 0, 1].map((level) => [level, level]));
    expect(read()).toMatchObject([
      { level: 1, events: 2, closeReason: 'automatic' },
      { level: 0, events: 2 },
      { level: 1, events: 0 },
    ]);
    expect(() => writer.setLevel(-1)).toThrow('must be 0, 1 or 2, not -1');
    expect(() => setUp({ level: 3 as never })).toThrow(RangeError);
  });

  it('announces changes of mode, handlers and keys', () => {
    const { writer, read } = setUp();
    const own = { id: 7, configuration: 3, summaryWords: 0, handle: () => PASSED };
    const changes = [
      { mode: 'solar' as const, handlers: [own] },
      { keys: { hardware: 5 } },
      { modeChanges: 9 },
    ];
    changes.forEach((change, sequence) => {
      writer.add(eventAt(sequence));
      writer.notify(change);
    });
    writer.flush();
    expect(writer.run).toMatchObject({ mode: 'solar', modeChanges: 9 });
    expect(writer.handlers.active).toMatchObject([{ id: 7 }]);
    expect(read()).toMatchObject([
      { mode: 'normal', modeChanges: 0, handlers: [{ id: 0 }], closeReason: 'modeChange' },
      {
        mode: 'solar',
        modeChanges: 1,
        handlers: [{ id: 7, configuration: 3 }],
        keys: { hardware: 0 },
      },
      { mode: 'solar', modeChanges: 2, handlers: [{ id: 7 }], keys: { hardware: 5 } },
      { modeChanges: 9, keys: { hardware: 5 } },
    ]);
  });

  it('says what became of each event, and tracks them all', () => {
    const { writer } = setUp({
      handlers: [{ id: 6, keeps: ({ end, start }) => end - start !== 3 }],
      datagramBytes: 300,
      oversizeBytes: 0,
    });
    const noise = Uint32Array.from({ length: 200 }, (_, at) => Math.imul(at + 1, 0x9e37_79b9));
    const outcomes = [new Uint32Array(3), noise, new Uint32Array(0x1_0000), eventAt(8)].map(
      (words) => writer.add(words),
    );
    expect(outcomes).toEqual(['vetoed', 'refused', 'refused', 'kept']);
    expect(writer.tracker.sequence % 2 ** 17).toBe(8);
  });

  it('takes the state and the verdicts of an event that was tracked elsewhere', () => {
    const event = eventAt(40);
    const tracker = new EventTracker({ startTime: 70 });
    const table = new Uint32Array(1 + STATE_WORDS + 2).fill(PASSED, -2).fill(VETOED, -1);
    tracker.update(event);
    tracker.save(table, 1);
    const { writer, posted } = setUp({ oversizeBytes: 0 });
    const add = (...results: [Uint32Array?, number?]) =>
      writer.addTracked(event, 0, event.length, table, 1, ...results);
    expect([add(), add(table, 1 + STATE_WORDS), add(table, 2 + STATE_WORDS)]).toEqual([
      'kept',
      'kept',
      'vetoed',
    ]);
    writer.flush();
    expect(posted).toMatchObject([{ events: 2, timestamp: { seconds: 70, microseconds: 40 } }]);
  });
});

describe('a writer with a sink', () => {
  const copies = setUp({ datagramBytes: 3000 });
  for (const event of events) copies.writer.add(event);
  copies.writer.flush();
  const expected = copies.posted.map(({ bytesByPart, timestamp, ...rest }) => ({
    ...rest,
    ...timestamp,
    bytes: rest.bytes.join(),
    bits: EVENT_PARTS.map((part) => 8 * bytesByPart[part]),
  }));

  function writeTo(buffers, { wait = false, keep = (offset) => buffers.free(offset) } = {}) {
    const placed = [];
    const post = ({ offset, length, bitsByPart, ...rest }) => {
      placed.push({
        ...rest,
        bytes: buffers.bytes.slice(offset, offset + length).join(),
        bits: [...bitsByPart],
      });
      keep(offset);
    };
    return {
      placed,
      writer: new PhysicsWriter({ datagramBytes: 3000, sink: { buffers, post, wait } }),
    };
  }

  it.each([
    ['pool', () => Pool.create({ name: 'roomy', classes: [{ size: 8192, count: 2 }] })],
    ['ring', () => Ring.create({ name: 'roomy', size: 32_768 })],
  ])('puts the same datagrams in a %s', (_, make) => {
    const { writer, placed } = writeTo(make().start());
    for (const event of events) writer.add(event);
    writer.flush();
    expect(placed).toEqual(expected);
  });

  it.each([0, 1, 2] as const)(
    'makes no view, copy or record for a datagram at level %i',
    (level) => {
      const records = new Set();
      const buffers = { bytes: new Uint8Array(9000), tryAllocate: () => 0 };
      const sink = { buffers, post: (placed) => void records.add(placed) };
      const writer = new PhysicsWriter({ level, datagramBytes: 3000, sink });
      const makers = [
        vi.spyOn(Uint8Array.prototype, 'subarray'),
        vi.spyOn(Uint8Array.prototype, 'slice'),
        // Every DataView is made from it.
        vi.spyOn(Uint8Array.prototype, 'buffer', 'get'),
        vi.spyOn(EventState.prototype, 'time', 'get'),
      ];
      const placing = vi.spyOn(buffers, 'tryAllocate');
      onTestFinished(() => void vi.restoreAllMocks());
      const countCalls = () => {
        // A run's context is packed at its first event.
        writer.start();
        writer.add(events[0]);
        vi.clearAllMocks();
        for (const event of events) writer.add(event);
        writer.flush();
        return makers.map(({ mock }) => mock.calls.length);
      };
      // Buffers grow in the first run, which leaves views to be made in the second.
      expect(countCalls()[0]).toBeGreaterThan(0);
      countCalls();
      expect(countCalls()).toEqual([0, 0, 0, 0]);
      expect(placing.mock.calls.length).toBeGreaterThan(2);
      expect(records.size).toBe(1);
    },
  );

  it('loses and repeats nothing when its memory runs dry', () => {
    const pool = Pool.create({ name: 'scarce', classes: [{ size: 8192, count: 1 }] }).start();
    const taken = [];
    const { writer, placed } = writeTo(pool, { keep: (offset) => taken.push(offset) });
    let refusals = 0;
    const insist = (call: () => unknown) => {
      try {
        call();
      } catch (error) {
        expect(error).toMatchObject({
          name: 'WriterError',
          code: 'LSEW_NO_BUFFER',
          message: expect.stringMatching(/no room for a datagram of \d+ bytes/),
        });
        refusals++;
        pool.free(taken.pop());
        insist(call);
      }
    };
    for (const event of events) insist(() => writer.add(event));
    insist(() => writer.flush());
    expect(placed).toEqual(expected);
    expect(refusals).toBe(expected.length - 1);
  });

  it('waits for memory if told to', () => {
    const buffers = {
      bytes: new Uint8Array(9000),
      tryAllocate: () => undefined,
      allocateSync: () => 16,
      free() {},
    };
    const { writer, placed } = writeTo(buffers, { wait: true });
    for (const event of events) writer.add(event);
    writer.flush();
    expect(placed).toEqual(expected);
    expect(() => writeTo({ ...buffers, allocateSync: undefined }, { wait: true })).toThrow(
      'allocateSync',
    );
  });

  it('refuses a promise from its post, since the record is reused', () => {
    const buffers = { bytes: new Uint8Array(999), tryAllocate: () => 0 };
    const writer = new PhysicsWriter({ sink: { buffers, post: async () => {} } });
    writer.start();
    expect(() => writer.flush()).toThrow("a sink's post returned a promise");
  });

  it('needs somewhere to post', () => {
    expect(() => new DatagramWriter({ type: 1, event: () => true } as never)).toThrow(
      'a post callback or a sink',
    );
    expect(() => new PhysicsWriter({} as never)).toThrow('a post callback or a sink');
  });
});
