import {
  CLOCK_PERIOD,
  NOMINAL_RATE,
  PULSE_PERIOD,
  pulsesBetween,
  ticksBetween,
  TimeEmulator,
  type TimeServices,
  TONE_FLAGS,
} from '@glast/time';
import {
  advance,
  COUNTER_NAMES,
  COUNTER_PERIODS,
  counterIn,
  CURRENT_TONE,
  ELAPSED,
  EventState,
  type ExtendedCounters,
  HARDWARE,
  PREVIOUS_TONE,
  PULSE,
  setCounter,
  setTones,
  STARTED,
  TONE_PULSE,
  TONE_SECONDS,
  WRAPS,
} from './event-state.js';
import type { RecordedState } from './recorded.js';
import { readTrigger, TRIGGER_WORDS } from './trigger.js';

/**
 * Where an {@link EventTracker} gets tones for events that come without.
 *
 * @group Counters and time
 */
export interface TrackerOptions {
  /** The mission time of the pulse before the first event. 0 unless given. */
  readonly startTime?: number;
  /** Replaces the standard emulation, and with it `startTime`. */
  readonly time?: TimeServices;
}

/**
 * Follows the extended counters and time tones through a run. Show it every event in order, kept or
 * not: it reads a few words of each and allocates only when a second passes.
 *
 * Where files were joined and a counter jumps, it is taken to have wrapped. So counters never go back,
 * but for `elapsed` at an event that the emulated tones show to be late.
 *
 * @group Counters and time
 */
export class EventTracker extends EventState {
  readonly #time: TimeServices;
  readonly #trigger = new Uint32Array(TRIGGER_WORDS);
  /** Whether the tones held came from elsewhere than the time services. */
  #foreignTones = false;

  /** Starts before the first event of a run. */
  constructor({ startTime = 0, time }: TrackerOptions = {}) {
    super();
    this.#time = time ?? new TimeEmulator({ seconds: startTime });
    const current = { seconds: startTime, pulse: 0, flags: TONE_FLAGS.emulated };
    setTones(this.words, { current, previous: current });
  }

  /** Moves on to the next event. */
  update(
    words: Uint32Array,
    start = 0,
    end: number = words.length,
    recorded?: RecordedState,
  ): void {
    readTrigger(words, start, end, this.#trigger);
    this.updateFrom(this.#trigger, 0, recorded);
  }

  /** Moves on to the next event, given only what {@link readTrigger} wrote for it from `at` on. */
  updateFrom(trigger: Uint32Array, at = 0, recorded?: RecordedState): void {
    const state = this.words;
    const lastPulse = state[PULSE]!;
    if (!advance(state, trigger, at)) return;
    const first = state[STARTED] === 0;
    if (first) {
      // The clock has not wrapped yet, whatever the count of pulses suggested.
      state.fill(0, WRAPS + 1, HARDWARE);
      state[STARTED] = 1;
    }
    if (recorded?.counters) this.#follow(recorded.counters);
    if (recorded?.tones) {
      setTones(state, recorded.tones);
      this.#foreignTones = true;
    } else if (first || state[PULSE] !== state[CURRENT_TONE + TONE_PULSE]) {
      if (this.#foreignTones && !first) this.#time.resume(this.tones);
      this.#foreignTones = false;
      const wasOwnTone = !first && lastPulse === state[CURRENT_TONE + TONE_PULSE];
      const lastSecond = secondIn(state);
      setTones(state, this.#time.tones(state[PULSE]!));
      if (wasOwnTone && !recorded?.counters)
        this.#followTones(lastPulse, secondIn(state) - lastSecond);
    }
  }

  /** Goes on from a state that another tracker saved, as that one would have. */
  override restore(source: Uint32Array, at = 0): void {
    super.restore(source, at);
    this.#foreignTones = true;
  }

  /** The count of pulses takes a step back for one of nearly 128 s on. The tones know better. */
  #followTones(lastPulse: number, seconds: number): void {
    const state = this.words;
    const assumed = pulsesBetween(lastPulse, state[PULSE]!) || PULSE_PERIOD;
    if (seconds === assumed || (seconds - assumed) % PULSE_PERIOD !== 0) return;
    const wrapsIn = (passed: number): number =>
      Math.round((passed * NOMINAL_RATE - ticksBetween(lastPulse, state[PULSE]!)) / CLOCK_PERIOD);
    const elapsed = this.elapsed + (wrapsIn(seconds) - wrapsIn(assumed)) * CLOCK_PERIOD;
    if (elapsed >= 0) setCounter(state, ELAPSED, elapsed);
  }

  #follow(counters: ExtendedCounters): void {
    for (let counter = 0; counter < COUNTER_NAMES.length; counter++) {
      const value = counters[COUNTER_NAMES[counter]!];
      const ahead = value - counterIn(this.words, counter);
      if (ahead > 0 && ahead % COUNTER_PERIODS[counter]! === 0)
        setCounter(this.words, counter, value);
    }
  }
}

/** The second of the current tone. A stale one may yet prove to begin another file, so it counts as later. */
function secondIn(state: Uint32Array): number {
  const seconds = state[CURRENT_TONE + TONE_SECONDS]!;
  const isStale = ((seconds - state[PREVIOUS_TONE + TONE_SECONDS]!) | 0) < 0;
  return isStale ? seconds + PULSE_PERIOD : seconds;
}
