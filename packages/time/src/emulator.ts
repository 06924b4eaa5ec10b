import { checkRange } from '@glast/status';
import {
  CLOCK_PERIOD,
  NOMINAL_RATE,
  PULSE_PERIOD,
  pulseIndex,
  pulseRegister,
  pulsesBetween,
  ticksBetween,
} from './clock.js';
import { unixToMission } from './mission-time.js';
import {
  completeFlags,
  eventTime,
  isStale,
  type Timestamp,
  type TimeTone,
  type TimeTones,
  TONE_FLAGS,
  toTimestamp,
} from './tones.js';

/**
 * Where a datagram writer gets its time. {@link TimeEmulator} is the standard one; pass your own to
 * follow a real clock.
 *
 * @remarks C: `EFC_timeServices`, `EfcTimeServices`
 * @group Emulate tones
 */
export interface TimeServices {
  /**
   * The tone of the pulse that a 1-PPS register holds, and the tone before it.
   *
   * @remarks C: `efc_timetonesGet`
   */
  tones(pulse: number): TimeTones;
  /** Goes on from tones that are known from elsewhere, such as a file or another thread. */
  resume(tones: TimeTones): void;
}

/**
 * What a {@link TimeEmulator} starts from. Whatever is left out stays as it is.
 *
 * @group Emulate tones
 */
export interface TimeSettings {
  /** The mission time of the next pulse, or `'now'` for the host's clock. 0 at first. */
  readonly seconds?: number | 'now';
  /** The flag word of every tone. At first `sourceIsGps` and `emulated`. */
  readonly flags?: number;
  /** The ticks in a second. {@link NOMINAL_RATE} at first. */
  readonly frequency?: number;
}

/**
 * A stretch of tones with the same flags.
 *
 * @remarks C: `EFC_timeFlagSpec`
 * @group Emulate tones
 */
export interface FlagStretch {
  /** The flag word. */
  readonly flags: number;
  /** How many tones have it. */
  readonly count: number;
}

// A crystal is good to parts in a million. Anything further off is a clock that jumped.
const RATE_TOLERANCE = 1e-3;

/**
 * Makes up the tones that a spacecraft would have sent, from the 1-PPS registers of the events alone.
 * The same registers give the same tones. A clock that jumps moves the seconds on, never back, and a
 * late event shifts none of those after it.
 *
 * @remarks C: `EFC_timeConstruct`, `EFC_timeContext`
 * @group Emulate tones
 */
export class TimeEmulator implements TimeServices {
  readonly #sequence: readonly FlagStretch[];
  readonly #sequenceLength: number;
  #startSeconds = 0;
  #flags: number = TONE_FLAGS.sourceIsGps | TONE_FLAGS.emulated;
  #frequency = NOMINAL_RATE;
  #tones: TimeTones | undefined;
  /** The tones before the latest change of register. */
  #left: TimeTones | undefined;
  #triggerTicks: number | undefined;

  /** `sequence` gives the flags of the tones from the start on, over and over, to rehearse faults. */
  constructor(settings: TimeSettings = {}, sequence: readonly FlagStretch[] = []) {
    for (const { count } of sequence) checkRange('count', count, 1, 0xffff_ffff);
    this.#sequence = sequence;
    this.#sequenceLength = sequence.reduce((sum, { count }) => sum + count, 0);
    this.set(settings);
  }

  /**
   * Sets the time, flags or frequency.
   *
   * @remarks C: `EFC_timeSet`. Its 0 for "unchanged" is a key left out, and its -1 is `'now'`.
   */
  set({ seconds, flags = this.#flags, frequency = this.#frequency }: TimeSettings): void {
    const start = seconds === 'now' ? unixToMission(Date.now() / 1000).seconds : seconds;
    checkRange('seconds', start ?? 0, 0, 0xffff_ffff);
    checkRange('flags', flags, 0, 0xffff_ffff);
    checkRange('frequency', frequency, 1, CLOCK_PERIOD - 1);
    this.#flags = flags;
    this.#frequency = frequency;
    if (start === undefined) return;
    this.#startSeconds = start;
    this.#tones = this.#left = this.#triggerTicks = undefined;
  }

  /**
   * Moves the present to an event's trigger.
   *
   * @remarks C: `efc_elapsedSet`
   */
  setElapsed(triggerTicks: number, pulse: number): void {
    this.tones(pulse);
    this.#triggerTicks = triggerTicks;
  }

  /**
   * The present, in whole mission seconds.
   *
   * @remarks C: `EFC_timeSecsGet`
   */
  get seconds(): number {
    return this.timestamp.seconds;
  }

  /**
   * The present, for a packet's header.
   *
   * @remarks C: `EFC_timeTimestampGet`
   */
  get timestamp(): Timestamp {
    if (!this.#tones) return { seconds: this.#startSeconds, microseconds: 0 };
    const { pulse } = this.#tones.current;
    return toTimestamp(eventTime(this.#tones, pulse, this.#triggerTicks ?? pulse));
  }

  /**
   * The tone of the pulse that a 1-PPS register holds.
   *
   * @remarks C: `efc_timetoneGet`
   */
  tone(pulse: number): TimeTone {
    return this.tones(pulse).current;
  }

  /** The tone of the pulse that a 1-PPS register holds, and the tone before it. */
  tones(pulse: number): TimeTones {
    const known = this.#tones;
    if (known?.current.pulse === pulse) return known;
    // A register that comes straight back is the same second, whatever stray one came between.
    this.#tones =
      this.#left?.current.pulse === pulse && !isStale(this.#left)
        ? this.#left
        : ((known && this.#tonesOfLate(known, pulse)) ?? this.#tonesAfter(known, pulse));
    this.#left = known;
    this.#triggerTicks = undefined;
    return this.#tones;
  }

  /** Goes on from tones that are known from elsewhere, such as a file or another thread. */
  resume(tones: TimeTones): void {
    this.#tones = tones;
    this.#left = this.#triggerTicks = undefined;
  }

  /** The count of pulses cannot tell 1 s back from 127 s on, but the clock beside it can. */
  #tonesOfLate(known: TimeTones, pulse: number): TimeTones | undefined {
    const { current, previous } = known;
    const behind = pulsesBetween(pulse, current.pulse);
    const seconds = current.seconds - behind;
    const isLate =
      behind > 0 &&
      behind < PULSE_PERIOD / 2 &&
      this.#clockShows(behind, pulse, current.pulse) &&
      !this.#clockShows(PULSE_PERIOD - behind, current.pulse, pulse);
    if (!isLate || seconds < 0 || isStale(known)) return undefined;
    const late = { seconds, pulse, flags: previous.flags };
    // Further back, it may as well begin another file. Only the next pulse will tell.
    if (behind > 1) return { current: late, previous: current };
    const before = pulseBefore(pulse, ticksBetween(pulse, current.pulse));
    return { current: late, previous: { ...late, seconds: seconds - 1, pulse: before } };
  }

  #tonesAfter(known: TimeTones | undefined, pulse: number): TimeTones {
    const last = known && (isStale(known) ? known.previous : known.current);
    const gap =
      !last || last.pulse === pulse ? 0 : pulsesBetween(last.pulse, pulse) || PULSE_PERIOD;
    const seconds = last ? last.seconds + gap : this.#startSeconds;
    const previous =
      last && gap === 1 && this.#clockShows(1, last.pulse, pulse)
        ? last
        : this.#toneAfter(last, seconds - 1, pulseBefore(pulse, this.#frequency));
    return { current: this.#toneAfter(previous, seconds, pulse), previous };
  }

  /** Whether the clock agrees that `seconds` passed between two pulses. */
  #clockShows(seconds: number, from: number, to: number): boolean {
    const ticks = seconds * this.#frequency;
    const ahead = ticksBetween(from + ticks, to);
    return Math.min(ahead, CLOCK_PERIOD - ahead) < ticks * RATE_TOLERANCE;
  }

  #toneAfter(last: TimeTone | undefined, seconds: number, pulse: number): TimeTone {
    if (!last) return { seconds, pulse, flags: this.#flags };
    let flags = last.flags;
    for (let second = last.seconds + 1; second <= seconds; second++) {
      flags = completeFlags(this.#flagsAt(second), flags);
    }
    return { seconds, pulse, flags };
  }

  #flagsAt(seconds: number): number {
    let place = (seconds - this.#startSeconds) % this.#sequenceLength;
    for (const { flags, count } of this.#sequence) {
      place -= count;
      if (place < 0) return flags;
    }
    return this.#flags;
  }
}

function pulseBefore(pulse: number, rate: number): number {
  return pulseRegister(pulseIndex(pulse) - 1, pulse - rate);
}
