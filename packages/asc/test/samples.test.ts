import { deflateSync, inflateSync } from 'node:zlib';
import { encodeEvent } from '@glast/eds';
import { CONTRIBUTION_TYPES, DatagramBuilder, parseDatagram, sealDatagram } from '@glast/lsf';
import { GlastError } from '@glast/status';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  AcdCounters,
  CounterReader,
  COUNTERS,
  CounterWriter,
  type CounterWriterOptions,
  EventState,
  EventTracker,
  expandSample,
  type PostedDatagram,
} from '../src/index.js';

function run(events: number, options: Partial<CounterWriterOptions> = {}) {
  const posted: PostedDatagram[] = [];
  const writer = new CounterWriter({ ...options, post: (datagram) => posted.push(datagram) });
  const tracker = new EventTracker({ startTime: 40 });
  for (let sequence = 0; sequence < events; sequence++) {
    const event = encodeEvent({ sequence, gem: { tiles: ['000'], triggerTime: 20 * sequence } });
    tracker.update(event);
    writer.add(event, 0, event.length, tracker);
  }
  writer.flush();
  return { writer, posted };
}

function datagramOf(values: Float64Array, encoding: 'raw' | 'zlib') {
  const { writer, posted } = run(0, { encoding });
  writer.write(new AcdCounters(values), new EventState(), new EventState());
  return posted[0].bytes;
}

describe.each(['raw', 'zlib'] as const)('%s samples', (encoding) => {
  it('come back one by one, and add up', () => {
    const { writer, posted } = run(5, {
      encoding,
      sampleEvents: 3,
      run: { runId: 6 },
      keys: { hardware: 2 },
    });
    expect(posted[1]).toMatchObject({
      apid: 985,
      events: 2,
      timestamp: { seconds: 40, microseconds: 4 },
    });
    const reader = new CounterReader();
    expect(posted.map(({ bytes }) => reader.read(bytes))).toMatchObject([
      {
        first: { sequence: 0 },
        last: { sequence: 2 },
        context: { number: 0, closeReason: 'count' },
      },
      {
        first: { sequence: 3 },
        last: { sequence: 4 },
        context: { number: 1, closeReason: 'stop' },
      },
    ]);
    expect(reader.latest).toMatchObject({
      encoding,
      context: { runId: 6, cpu: 'siu0' },
      keys: { hardware: 2 },
    });
    expect([
      reader.samples,
      reader.latest!.counters.events,
      reader.cumulative.tiles()[0].veto,
    ]).toEqual([2, 2, 5]);
    expect(reader.cumulative).toEqual(writer.total);
  });

  it('hold any 32-bit counters, and no more', () => {
    fc.assert(
      fc.property(fc.uint32Array({ minLength: COUNTERS, maxLength: COUNTERS }), (words) => {
        const values = Float64Array.from(words);
        expect(new CounterReader().read(datagramOf(values, encoding)).counters.values).toEqual(
          values,
        );
      }),
      { numRuns: 5 },
    );
    expect(() => datagramOf(new Float64Array(COUNTERS).fill(2 ** 32), encoding)).toThrow(
      'sample more often',
    );
  });

  it('are refused with a typed error when changed, leaving the sum alone', () => {
    const [{ bytes }] = run(3, { encoding }).posted;
    fc.assert(
      fc.property(
        fc.nat(Math.min(400, bytes.length - 1)),
        fc.integer({ min: 1, max: 255 }),
        (at, change) => {
          const reader = new CounterReader();
          const damaged = bytes.with(at, bytes[at] ^ change);
          expect(() => reader.read(damaged)).toThrow(GlastError);
          sealDatagram(damaged);
          try {
            reader.read(damaged);
          } catch (error) {
            expect(error).toBeInstanceOf(GlastError);
            expect([reader.samples, reader.cumulative.events]).toEqual([0, 0]);
          }
        },
      ),
    );
  });
});

it('lays counters out as the specification says', () => {
  const values = new Float64Array(COUNTERS).with(1, 0x01020304);
  const packed = (encoding: 'raw' | 'zlib') =>
    parseDatagram(datagramOf(values, encoding)).contributions[2].body.subarray(64);
  expect([...packed('raw').subarray(0, 9)]).toEqual([0, 0, 0, 0, 1, 2, 3, 4, 0]);
  const planes = inflateSync(packed('zlib'));
  expect([0, 1, 2, 3].map((plane) => planes[plane * 4136 + 1])).toEqual([1, 2, 3, 4]);
});

it('ends a run with an empty sample if the last was full, and says nothing of no events', () => {
  expect(run(4, { sampleEvents: 2 }).posted.map(({ events }) => events)).toEqual([2, 2, 0]);
  expect(run(0).posted).toEqual([]);
});

it('tells the ground of a pause between samples, once, and of a new mode', () => {
  const reader = new CounterReader();
  const samples = [];
  const writer = new CounterWriter({ post: ({ bytes }) => samples.push(reader.read(bytes)) });
  const [event, tracker] = [encodeEvent(), new EventTracker()];
  writer.add(event, 0, event.length, tracker);
  writer.flush('time');
  writer.flush('pauseOperator');
  writer.flush('pauseOperator');
  writer.notify({ mode: 'solar', modeChanges: 1, keys: { configuration: 9 } });
  writer.add(event, 0, event.length, tracker);
  writer.flush();
  expect(samples).toMatchObject([
    { context: { closeReason: 'time', mode: 'normal' } },
    { context: { closeReason: 'pauseOperator' }, counters: { events: 0 } },
    { context: { openReason: 'resumeOperator', mode: 'solar' }, keys: { configuration: 9 } },
  ]);
});

describe('statuses', () => {
  // The keys start at byte 92 and the sample at 116.
  it.each([
    ['QASC_STATUS_DGM_UNKNOWN_TYPEID', -2, 3, 0x01],
    ['QASC_STATUS_DGM_UNKNOWN_VER', -3, 0, 0x01],
    ['QASC_STATUS_CTB_UNKNOWN_VER', -4, 116, 0x01],
    ['QASC_STATUS_CTB_BAD_LEN32', -5, 119, 0x05],
    ['QASC_STATUS_CTB_UNKNOWN_TYPEID', -6, 119, 0x77],
    ['QASC_STATUS_CTB_WRONG_TYPEID', -7, 119, 0x04],
    ['QASC_STATUS_CTB_INFLATE_FAIL', -8, 188, 0x00],
  ])('%s is %i', (code, number, at, value) => {
    const bytes = run(1).posted[0].bytes.with(at, value);
    sealDatagram(bytes);
    expect(() => new CounterReader().read(bytes)).toThrow(
      expect.objectContaining({ code, number }),
    );
  });

  it.each([4 * COUNTERS - 1, 4 * COUNTERS + 1, 1e7])(
    'a stream of %i bytes does not inflate',
    (size) => {
      const body = Buffer.concat([new Uint8Array(64), deflateSync(new Uint8Array(size))]);
      const builder = new DatagramBuilder(1);
      builder.tryAddContribution(CONTRIBUTION_TYPES.zlibSample, body, -body.length & 3);
      expect(() => expandSample(parseDatagram(builder.finish()).contributions[0])).toThrow(
        'does not inflate',
      );
    },
  );
});
