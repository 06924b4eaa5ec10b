import { encodeEvent } from '@glast/eds';
import { pulseRegister, TONE_FLAGS } from '@glast/time';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EventTracker, MAX_CORRECTION_WORDS, STATE_WORDS, StateCoder } from '../src/index.js';

const SECOND = 20_000_000;

/** The event that an instrument with a perfect clock would make at `ticks`. */
function eventAt(sequence: number, ticks: number, livetime = 0) {
  const second = Math.floor(ticks / SECOND);
  const gem = {
    triggerTime: ticks % 2 ** 25,
    ppsSeconds: second % 128,
    ppsTime: (second * SECOND) % 2 ** 25,
    livetime: livetime % 2 ** 24,
  };
  return encodeEvent({ sequence: sequence % 2 ** 17, gem });
}

const word = fc.nat(0xffff_ffff);
const tone = fc.record({ seconds: word, pulse: word, flags: word });
const anyEvent = fc
  .record({
    sequence: fc.nat(2 ** 17 - 1),
    gem: fc.option(
      fc.record({
        triggerTime: fc.nat(2 ** 25 - 1),
        ppsSeconds: fc.nat(127),
        ppsTime: fc.constantFrom(0, 2 ** 25 - 1),
        livetime: word,
        prescaled: word,
        discarded: word,
        deadZone: fc.nat(255),
      }),
    ),
  })
  .map((draft) => encodeEvent(draft));
const anyRun = fc.array(
  fc.record({
    words: anyEvent,
    kept: fc.boolean(),
    tones: fc.option(fc.record({ current: tone, previous: tone }), { nil: undefined, freq: 2 }),
  }),
);

describe('EventTracker', () => {
  it.each([
    [
      [0, 1, 0, 1, 2],
      [0, 1, 0, 1, 2],
    ],
    [
      [0, 1, 2, 3, 0, 3, 4],
      [0, 1, 2, 3, 128, 3, 4],
    ],
  ])('lets no late event shift the clock of those after it: seconds %j', (seconds, elapsed) => {
    const tracker = new EventTracker({ startTime: 100 });
    const seen = seconds.map((second, sequence) => {
      tracker.update(eventAt(sequence, second * SECOND + 500));
      return [tracker.time.seconds - 100, Math.round(tracker.elapsed / SECOND)];
    });
    expect(seen).toEqual(elapsed.map((second) => [second, second]));
    expect(tracker.elapsed).toBe(seconds.at(-1) * SECOND + 500);
  });

  it('recovers the true counters and time across every wrap', () => {
    const steps = fc.array(
      fc.tuple(fc.nat(2 ** 17 - 1), fc.nat(127 * SECOND), fc.nat(2 ** 24 - 1)),
    );
    fc.assert(
      fc.property(steps, (run) => {
        const tracker = new EventTracker({ startTime: 1000 });
        let [sequence, elapsed, livetime] = [0, 0, 0];
        for (const step of [[0, 0, 0], ...run]) {
          [sequence, elapsed, livetime] = [
            sequence + step[0],
            elapsed + step[1],
            livetime + step[2],
          ];
          tracker.update(eventAt(sequence, elapsed, livetime));
          expect(tracker.counters).toMatchObject({ sequence, elapsed, livetime });
          expect(tracker.time).toMatchObject({
            seconds: 1000 + Math.floor(elapsed / SECOND),
            nanoseconds: 50 * (elapsed % SECOND),
            stale: false,
          });
        }
      }),
    );
  });

  it('keeps rising where files were joined', () => {
    const tracker = new EventTracker();
    const seen = [5, 8, 9, 5, 6].map((sequence) => {
      tracker.update(eventAt(sequence, sequence * SECOND));
      return [tracker.sequence, tracker.time.seconds];
    });
    expect(seen).toEqual([
      [5, 0],
      [8, 3],
      [9, 4],
      [2 ** 17 + 5, 128],
      [2 ** 17 + 6, 129],
    ]);
  });

  it('gives an event without a GEM its own sequence and the last time', () => {
    const tracker = new EventTracker({ startTime: 9 });
    tracker.update(encodeEvent({ sequence: 1, gem: null }));
    expect(tracker.time).toMatchObject({ seconds: 9, nanoseconds: 0 });
    tracker.update(eventAt(2, 100));
    tracker.update(encodeEvent({ sequence: 3, gem: null }));
    expect([tracker.sequence, tracker.time.seconds, tracker.time.ticks]).toEqual([3, 9, 100]);
  });

  it("follows a file's tones and counters, then emulates on from them", () => {
    const tracker = new EventTracker();
    const flags = TONE_FLAGS.sourceIsGps;
    const current = { seconds: 500, pulse: pulseRegister(0, 0), flags };
    const previous = { seconds: 499, pulse: pulseRegister(-1, -SECOND), flags };
    const counters = { ...tracker.counters, sequence: 3 * 2 ** 17 + 7, elapsed: 12_345 };
    tracker.update(eventAt(7, 10), 0, undefined, { tones: { current, previous }, counters });
    expect(tracker.counters).toMatchObject({ sequence: 3 * 2 ** 17 + 7, elapsed: 10 });
    tracker.update(eventAt(8, 2 * SECOND));
    expect(tracker.tones.current).toMatchObject({
      seconds: 502,
      flags: flags | TONE_FLAGS.emulated,
    });
  });

  it('goes on from a saved state as the saver does', () => {
    fc.assert(
      fc.property(anyRun, (run) => {
        const tracker = new EventTracker({ startTime: 77 });
        const saved = new Uint32Array(1 + STATE_WORDS);
        for (const { words, tones } of run) {
          const other = new EventTracker({ startTime: 77 });
          tracker.save(saved, 1);
          other.restore(saved, 1);
          for (const each of [tracker, other]) each.update(words, 0, words.length, { tones });
          expect(other.words).toEqual(tracker.words);
        }
      }),
    );
  });
});

describe('StateCoder', () => {
  function carry(run: { words: Uint32Array; kept?: boolean; tones?: object }[]) {
    const [tracker, writer, reader] = [new EventTracker(), new StateCoder(), new StateCoder()];
    const side = new Uint32Array(MAX_CORRECTION_WORDS);
    const corrections: number[][] = [];
    for (const { words, kept = true, tones } of run) {
      tracker.update(words, 0, words.length, { tones });
      if (!kept) continue;
      for (const coder of corrections.length === 0 ? [writer, reader] : []) {
        coder.state.fromBytes(tracker.toBytes());
        coder.start();
      }
      const sent = side.slice(0, writer.encode(words, 0, words.length, tracker, side, 0));
      reader.decode(words, 0, words.length, sent, 0, sent.length);
      expect(reader.state.toBytes()).toEqual(tracker.toBytes());
      corrections.push([...sent]);
    }
    return corrections;
  }

  it("gives the reader the writer's state, whichever events are dropped", () => {
    fc.assert(fc.property(anyRun, (run) => void carry(run)));
  });

  it('sends nothing but a new second, and the wraps that dropped events hid', () => {
    const corrections = carry([
      { words: eventAt(0, 5) },
      { words: eventAt(1, 900) },
      { words: eventAt(2, 3 * SECOND) },
      { words: eventAt(100_000, 3 * SECOND), kept: false },
      { words: eventAt(200_000, 3 * SECOND) },
    ]);
    expect(corrections).toEqual([[], [], [2], [0, 0, 0, 0, 0, 0, 0, 2]]);
  });

  it('sends one word when two pairs of tones take turns', () => {
    const pair = (seconds: number) => {
      const current = { seconds, pulse: seconds, flags: 0 };
      return { words: eventAt(0, 0), tones: { current, previous: current } };
    };
    expect(carry([1, 9, 1, 9].map(pair)).slice(2)).toEqual([[1], [1]]);
  });
});
