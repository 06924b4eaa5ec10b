import { encodeEvent } from '@glast/eds';
import {
  EventState,
  EventTracker,
  parseDatagram,
  parseRecords,
  type PostedDatagram,
  readContext,
} from '@glast/lsf';
import { describe, expect, it } from 'vitest';
import { DatagramWriter, type DatagramWriterOptions } from '../src/index.js';

// The header, the standard context, an empty contribution and the checksum.
const OVERHEAD = 8 + 84 + 8 + 4;

/** A writer that turns each event into a record of as many bytes as its sequence number. */
function setUp(options: Partial<DatagramWriterOptions> = {}) {
  const posted: PostedDatagram[] = [];
  const writer = new DatagramWriter({
    type: 1,
    datagramBytes: OVERHEAD + 100,
    oversizeBytes: 0,
    begin: (datagram) => datagram.tryAddContribution(2),
    event: (datagram, _words, _start, _end, state) =>
      datagram.tryAddRecord(3, new Uint8Array(state.sequence % 2 ** 17)),
    user: (datagram, bytes) => datagram.tryAddRecord(4, bytes),
    post: (datagram) => posted.push(datagram),
    ...options,
  });
  const add = (size: number, triggerTime = 0) =>
    writer.add(encodeEvent({ sequence: size, gem: { triggerTime } }));
  const read = () =>
    posted.map(({ bytes }) => {
      const datagram = parseDatagram(bytes);
      const first = new EventState();
      const sizes = parseRecords(datagram.contributions[1].body).map(({ body }) => body.length);
      const types = datagram.contributions.map(({ type }) => type);
      return { ...readContext(datagram, first), first: first.sequence, sizes, types };
    });
  return { writer, posted, add, read };
}

describe('DatagramWriter', () => {
  it('closes a full datagram and tries the event again', () => {
    const { writer, posted, add, read } = setUp({ apid: 957, cpu: 'epu1', origin: 'orbit' });
    writer.start({ runId: 0x1_000_007, startTime: 50, reason: 'startOperator' });
    expect([add(44, 20), add(48, 60), add(52, 80)]).toEqual([true, true, true]);
    writer.flush('stopOperator');
    const run = { runId: 7, startTime: 50, cpu: 'epu1', origin: 'orbit' };
    expect(read()).toMatchObject([
      {
        ...run,
        number: 0,
        openReason: 'startOperator',
        closeReason: 'full',
        first: 44,
        sizes: [44, 48],
      },
      {
        ...run,
        number: 1,
        openReason: 'full',
        closeReason: 'stopOperator',
        first: 52,
        sizes: [52],
      },
    ]);
    expect(posted[0]).toMatchObject({
      apid: 957,
      events: 2,
      timestamp: { seconds: 50, microseconds: 3 },
    });
    expect(posted[0].bytes).toHaveLength(OVERHEAD + 100);
  });

  it('refuses an event too large for any datagram, and goes on', () => {
    const { writer, add, read } = setUp();
    expect([add(4), add(100), add(8)]).toEqual([true, false, true]);
    writer.flush();
    expect(read()).toMatchObject([
      { number: 0, sizes: [4] },
      { number: 1, sizes: [8] },
    ]);
  });

  it('gives an oversize event a datagram to itself', () => {
    const { writer, add, read } = setUp({ oversizeBytes: 1000 });
    expect([add(4), add(500), add(8), add(1000)]).toEqual([true, true, true, false]);
    writer.flush();
    expect(read().map(({ sizes }) => sizes)).toEqual([[4], [500], [8], []]);
  });

  it('counts mode changes, and resumes after a pause', () => {
    const { writer, add, read } = setUp();
    add(4);
    writer.changeMode('burst0');
    add(4);
    writer.flush('pauseOperator');
    writer.flush('count');
    add(4);
    writer.start({ runId: 2 });
    add(4);
    writer.flush();
    writer.flush();
    expect(read()).toMatchObject([
      { number: 0, mode: 'normal', modeChanges: 0, closeReason: 'modeChange' },
      { number: 1, mode: 'burst0', modeChanges: 1, openReason: 'modeChange' },
      { number: 2, openReason: 'resumeOperator', closeReason: 'stop' },
      { number: 0, runId: 2, mode: 'normal', modeChanges: 0, openReason: 'start' },
    ]);
  });

  it('tells the ground of a run that kept nothing', () => {
    const { writer, read } = setUp();
    writer.start({ runId: 5 });
    writer.flush('count');
    writer.flush();
    expect(read()).toMatchObject([
      { runId: 5, openReason: 'start', closeReason: 'stop', sizes: [] },
    ]);
  });

  it('tells the ground of such a run when the next one starts', () => {
    const { writer, read } = setUp();
    writer.start({ runId: 5 });
    writer.start({ runId: 6 });
    expect(read()).toMatchObject([{ runId: 5, closeReason: 'stop', sizes: [] }]);
  });

  it('ends a run at the time of its last event, when that was tracked elsewhere', () => {
    const { writer, posted, read } = setUp();
    const event = encodeEvent({ sequence: 8, gem: { triggerTime: 60 } });
    const tracker = new EventTracker({ startTime: 50 });
    tracker.update(event);
    writer.addTracked(event, 0, event.length, tracker);
    writer.flush('count');
    writer.flush();
    expect(read()[1]).toMatchObject({ first: 8, sizes: [] });
    expect(posted[1].timestamp).toEqual({ seconds: 50, microseconds: 3 });
  });

  it("adds the user's records while words are left", () => {
    const { writer, add } = setUp();
    expect([writer.wordsLeft, writer.addUser(new Uint8Array(4))]).toEqual([0, false]);
    add(16);
    expect(writer.wordsLeft).toBe(20);
    expect([writer.addUser(new Uint8Array(80)), writer.addUser(new Uint8Array(76))]).toEqual([
      false,
      true,
    ]);
    expect(writer.wordsLeft).toBe(0);
  });

  it('keeps room for the end contribution', () => {
    const { writer, add, read } = setUp({
      endBytes: 8,
      end: (datagram) => datagram.tryAddContribution(9),
    });
    expect([add(92), add(88)]).toEqual([false, true]);
    writer.flush();
    expect(read()[0].types).toEqual([0xc0001, 2, 9]);
  });

  it('leaves a datagram open when its end does not fit, until it is aborted', () => {
    const { writer, add, read } = setUp({ end: (datagram) => datagram.tryAddContribution(9) });
    add(96);
    expect(() => writer.flush()).toThrow(expect.objectContaining({ code: 'LSEW_NO_ROOM' }));
    writer.flush('abort');
    expect(read()).toMatchObject([{ closeReason: 'abort', sizes: [96], types: [0xc0001, 2] }]);
  });

  it.each(['begin', 'event', 'user', 'end'])('refuses a promise from %s', (callback) => {
    const { writer, add } = setUp({ [callback]: () => Promise.resolve(true) });
    expect(() => [add(4), writer.addUser(new Uint8Array(4)), writer.flush()]).toThrow(
      `${callback} returned a promise`,
    );
  });

  it('loses nothing to a misspelt reason', () => {
    const { writer, add, read } = setUp();
    add(4);
    expect(() => writer.flush('done' as never)).toThrow('expected one of stop');
    writer.flush();
    expect(read()).toMatchObject([{ sizes: [4] }]);
  });
});
