import { builderWord, encodeEvent } from '@glast/eds';
import {
  DatagramNumbering,
  EventTracker,
  HandlerSet,
  PASSED,
  PhysicsWriter,
  type PhysicsWriterOptions,
  type PostedPhysics,
  STATE_WORDS,
  verdict,
  VETOED,
} from '@glast/lsew';
import { DatagramBuilder, sealDatagram } from '@glast/lsf';
import { GlastError } from '@glast/status';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PhysicsReader, readDatagram } from '../src/index.js';

const LEVELS = [0, 1, 2] as const;

/** Every counter wraps many times over these, and one in seven has no GEM. */
const events = Array.from({ length: 60 }, (_, index) => {
  const ticks = index * 13_000_001;
  const second = Math.floor(ticks / 2e7);
  const gem = {
    triggerTime: ticks % 2 ** 25,
    ppsSeconds: (120 + second) % 128,
    ppsTime: (second * 2e7) % 2 ** 25,
    livetime: (index * 9_000_000) % 2 ** 24,
    deadZone: (index * 100) % 256,
  };
  return encodeEvent({
    sequence: (index * 50_000) % 2 ** 17,
    gem: index % 7 === 3 ? null : gem,
    cal: [{ tower: index % 16, layer: 1, column: 2, readouts: [[0, 600 + index, 0, 590]] }],
  });
});

const lengthHandler = (keeps: (words: Uint32Array) => boolean) => ({
  id: 9,
  configuration: 4,
  summaryWords: 2,
  handle(words: Uint32Array, start: number, end: number, summary: Uint32Array) {
    summary.set([end - start, 0xffff_ffff]);
    return keeps(words) ? PASSED : VETOED;
  },
});

function write(options: Partial<PhysicsWriterOptions>, feed: (writer: PhysicsWriter) => void) {
  const posted: PostedPhysics[] = [];
  const writer = new PhysicsWriter({ ...options, post: (datagram) => posted.push(datagram) });
  writer.start({ runId: 3, startTime: 1000 });
  feed(writer);
  writer.flush();
  return posted;
}

const addAll = (writer: PhysicsWriter) => events.forEach((event) => writer.add(event));
const eventsOf = (posted: PostedPhysics[]) =>
  posted.flatMap(({ bytes }) => readDatagram(bytes).events);

describe.each(LEVELS)('at level %i', (level) => {
  it('gives back each event with its true sequence, time and results', () => {
    const received = eventsOf(write({ level, handlers: [lengthHandler(() => true)] }, addAll));
    expect(received.map(({ words }) => words)).toEqual(events);
    expect(received[58]).toMatchObject({
      sequence: 2_900_000,
      time: { seconds: 1037, nanoseconds: 700_002_900 },
      counters: { elapsed: 754_000_058, deadZone: 5800 },
      results: [
        { id: 9, configuration: 4, state: 'passed', summary: [events[58].length, 0xffff_ffff] },
      ],
    });
  });

  it('reports the same of an event wherever datagrams are cut and whatever is dropped', () => {
    const all = eventsOf(write({ level, handlers: [lengthHandler(() => true)] }, addAll));
    fc.assert(
      fc.property(
        fc.subarray(events),
        fc.integer({ min: 200, max: 4000 }),
        (kept, datagramBytes) => {
          const handlers = [lengthHandler((words) => kept.includes(words))];
          expect(eventsOf(write({ level, handlers, datagramBytes }, addAll))).toEqual(
            all.filter((_, index) => kept.includes(events[index])),
          );
        },
      ),
      { numRuns: 8 },
    );
  });

  it('carries any words at all', () => {
    fc.assert(
      fc.property(fc.array(fc.uint32Array({ maxLength: 50 }), { maxLength: 5 }), (run) => {
        const posted = write({ level }, (writer) => run.forEach((words) => writer.add(words)));
        expect(eventsOf(posted).map(({ words }) => words)).toEqual(run);
      }),
      { numRuns: 30 },
    );
  });

  it('gives no event of a damaged datagram, and only typed errors for a forged one', () => {
    const [{ bytes }] = write({ level }, (writer) =>
      events.slice(0, 4).map((event) => writer.add(event)),
    );
    const reader = new PhysicsReader();
    fc.assert(
      fc.property(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), (at, change) => {
        const damaged = bytes.with(at, bytes[at] ^ change);
        reader.open(bytes);
        expect(() => reader.open(damaged)).toThrow(GlastError);
        expect(reader.next()).toBe(false);
        sealDatagram(damaged);
        try {
          readDatagram(damaged);
        } catch (error) {
          expect(error).toBeInstanceOf(GlastError);
        }
      }),
      { numRuns: 200 },
    );
  });
});

describe('a run', () => {
  it('changes level, mode, handlers and keys between datagrams', () => {
    const leaky = {
      id: 31,
      configuration: 255,
      summaryWords: 0,
      handle: () => verdict('leaked', { prescaler: 5 }),
    };
    const posted = write({ level: 1, keys: { software: 8 } }, (writer) => {
      writer.add(events[0]);
      expect([writer.setLevel(2), writer.setLevel(0)]).toEqual([1, 0]);
      writer.add(events[1]);
      writer.notify({
        mode: 'solar',
        handlers: [leaky, lengthHandler(() => false)],
        keys: { calibration: 6 },
      });
      writer.add(events[2]);
      writer.notify({ handlers: [] });
      expect(writer.add(events[3])).toBe('vetoed');
    });
    expect(posted.map(({ bytes }) => readDatagram(bytes))).toMatchObject([
      {
        level: 1,
        closeReason: 'automatic',
        handlers: [{ id: 0 }],
        keys: { software: 8, calibration: 0 },
      },
      { level: 0, closeReason: 'modeChange', modeChanges: 0 },
      {
        mode: 'solar',
        modeChanges: 1,
        keys: { software: 8, calibration: 6 },
        events: [
          {
            results: [
              { state: 'vetoed' },
              { id: 31, state: 'leaked', prescaler: 5, summary: undefined },
            ],
          },
        ],
      },
      { mode: 'solar', modeChanges: 2, closeReason: 'stop', handlers: [], eventCount: 0 },
    ]);
  });

  it('is the same bytes when two writers share it', () => {
    const handlers = new HandlerSet([lengthHandler(() => true)]);
    const tracker = new EventTracker({ startTime: 1000 });
    const stride = STATE_WORDS + handlers.results.length;
    const table = new Uint32Array(stride * events.length);
    events.forEach((event, index) => {
      tracker.update(event);
      tracker.save(table, stride * index);
      handlers.run(event);
      handlers.save(table, stride * index + STATE_WORDS);
    });
    const [[first], [second]] = [0, 30].map((from) =>
      write({ handlers: handlers.active }, (writer) => {
        for (let index = from; index < from + 30; index++) {
          const at = stride * index;
          writer.addTracked(
            events[index],
            0,
            events[index].length,
            table,
            at,
            table,
            at + STATE_WORDS,
          );
        }
      }),
    );
    const numbering = new DatagramNumbering();
    numbering.adopt(first.bytes, first.events, 'count');
    numbering.adopt(second.bytes, second.events);

    const alone = write({ handlers: [lengthHandler(() => true)] }, (writer) =>
      events.forEach((event, index) => {
        if (index === 30) writer.flush('count');
        writer.add(event);
      }),
    );
    expect([first, second]).toEqual(alone);
  });

  it('carries the largest event that the hardware can build, unless told to refuse it', () => {
    const largest = Uint32Array.from({ length: 18 * 1020 }, (_, index) =>
      index % 1020
        ? Math.imul(index, 0x9e3779b1)
        : builderWord(index / 1020, 1020, index === 17 * 1020),
    );
    const feed = (outcome: string) => (writer: PhysicsWriter) =>
      expect([events[0], largest, events[1]].map((event) => writer.add(event))).toEqual([
        'kept',
        outcome,
        'kept',
      ]);
    for (const level of LEVELS)
      expect(eventsOf(write({ level }, feed('kept')))[1].words).toEqual(largest);
    expect(eventsOf(write({ level: 0, oversizeBytes: 0 }, feed('refused')))).toHaveLength(2);
  });
});

it('says when a datagram is of another kind', () => {
  expect(() => readDatagram(new DatagramBuilder(0xd0002).finish())).toThrow(
    'holds no physics events',
  );
  expect(() => readDatagram(new DatagramBuilder(0xd0001).finish())).toThrow(
    'standard context once',
  );
});

it('places a fault in the event stream within its datagram', () => {
  // After the header, the standard context, the physics context and the header of the events.
  const stream = 8 + 84 + 28 + 8;
  const [{ bytes }] = write({ level: 0 }, (writer) => writer.add(events[0]));
  for (const [at, code] of [
    [stream, 'QDF_VERSION'],
    [stream + 3, 'QDF_DAMAGED'],
  ] as const) {
    const forged = bytes.with(at, 9);
    sealDatagram(forged);
    expect(() => readDatagram(forged)).toThrow(expect.objectContaining({ code, offset: stream }));
  }
});
