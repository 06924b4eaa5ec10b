import { viewOf } from '@glast/io';
import {
  CLOCK_PERIOD,
  type EventTime,
  eventTime,
  NOMINAL_RATE,
  PULSE_PERIOD,
  pulsesBetween,
  stampEvent,
  ticksBetween,
  type TimeTone,
  type TimeTones,
} from '@glast/time';
import { FOUND, TRIGGER } from './trigger.js';

/**
 * The trigger's counters, extended so that they keep rising when the hardware's wrap. Each has 23 bits
 * more than the hardware gives it.
 *
 * @group Counters and time
 */
export interface ExtendedCounters {
  /** The event's number. */
  readonly sequence: number;
  /** The clock at the trigger, in ticks. */
  readonly elapsed: number;
  /** The ticks during which the instrument could trigger. */
  readonly livetime: number;
  /** The triggers dropped by prescalers. */
  readonly prescaled: number;
  /** The triggers discarded while busy. */
  readonly discarded: number;
  /** The triggers in the dead zone after another. */
  readonly deadZone: number;
}

/**
 * The words in an {@link EventState}.
 *
 * @group Counters and time
 */
export const STATE_WORDS = 20;

// The words of a state. What changes most often without warning comes first: see corrections.ts.
export const CURRENT_TONE = 0;
export const PREVIOUS_TONE = 3;
export const TONE_WORDS = 6;
export const WRAPS = 6;
export const HARDWARE = 12;
export const PULSE = 18;
/** Whether a tracker has seen a GEM. It is not sent. */
export const STARTED = 19;

// The words of a tone.
export const TONE_SECONDS = 0;
export const TONE_PULSE = 1;
export const TONE_FLAG_WORD = 2;

export const COUNTER_NAMES = [
  'sequence',
  'elapsed',
  'livetime',
  'prescaled',
  'discarded',
  'deadZone',
] as const;
export const COUNTER_PERIODS: readonly number[] = [17, 25, 24, 24, 24, 8].map((bits) => 2 ** bits);
export const ELAPSED = 1;
const [SEQUENCE, LIVETIME, PRESCALED, DISCARDED, DEAD_ZONE] = [0, 2, 3, 4, 5];
const WRAP_BITS = 2 ** 23 - 1;

const COUNTER_BYTES = 6;
const PULSE_OFFSET = 4 * TONE_WORDS;
const COUNTERS_OFFSET = PULSE_OFFSET + 4;

/**
 * The bytes that {@link EventState.toBytes} gives.
 *
 * @group Layout
 */
export const STATE_BYTES: number = COUNTERS_OFFSET + COUNTER_BYTES * COUNTER_NAMES.length;

/**
 * The extended counters and time tones as of one event. It is a few plain words, so that it can be
 * copied cheaply, and between threads.
 *
 * @group Counters and time
 */
export class EventState {
  /** The state itself. Its layout is private, and holds within one release. */
  readonly words: Uint32Array = new Uint32Array(STATE_WORDS);

  /** Copies the state into {@link STATE_WORDS} words of `target`. */
  save(target: Uint32Array, at = 0): void {
    const { words } = this;
    for (let index = 0; index < STATE_WORDS; index++) target[at + index] = words[index]!;
  }

  /** Takes over a state that {@link EventState.save} wrote. */
  restore(source: Uint32Array, at = 0): void {
    if (!(at >= 0 && at + STATE_WORDS <= source.length)) {
      throw new RangeError(`a state needs ${STATE_WORDS} words from index ${at} on`);
    }
    const { words } = this;
    for (let index = 0; index < STATE_WORDS; index++) words[index] = source[at + index]!;
  }

  /** The event's extended sequence number. */
  get sequence(): number {
    return counterIn(this.words, SEQUENCE);
  }

  /** The extended clock at its trigger, in ticks. */
  get elapsed(): number {
    return counterIn(this.words, ELAPSED);
  }

  /** All the extended counters. */
  get counters(): ExtendedCounters {
    const { words } = this;
    return {
      sequence: counterIn(words, SEQUENCE),
      elapsed: counterIn(words, ELAPSED),
      livetime: counterIn(words, LIVETIME),
      prescaled: counterIn(words, PRESCALED),
      discarded: counterIn(words, DISCARDED),
      deadZone: counterIn(words, DEAD_ZONE),
    };
  }

  /** The tones that the event is timed by. */
  get tones(): TimeTones {
    return getTones(this.words, blankTones());
  }

  /** When the event was triggered. One without a GEM has the time of the last that had one. */
  get time(): EventTime {
    return eventTime(this.tones, this.words[PULSE]!, this.words[HARDWARE + ELAPSED]!);
  }

  /** Writes the time stamp of {@link EventState.time} into `stamp`, and allocates nothing. */
  saveTimestamp(stamp: { seconds: number; microseconds: number }): void {
    const { words } = this;
    stampEvent(stamp, getTones(words, reusedTones), words[PULSE]!, words[HARDWARE + ELAPSED]!);
  }

  /** The state as datagrams hold it. */
  toBytes(): Uint8Array {
    const bytes = new Uint8Array(STATE_BYTES);
    this.write(viewOf(bytes), 0);
    return bytes;
  }

  /** Writes what {@link EventState.toBytes} gives into `view`, from `offset` on. */
  write(view: DataView, offset: number): void {
    const { words } = this;
    for (let index = 0; index < TONE_WORDS; index++)
      view.setUint32(offset + 4 * index, words[index]!);
    view.setUint32(offset + PULSE_OFFSET, words[PULSE]!);
    for (let counter = 0; counter < COUNTER_NAMES.length; counter++) {
      const at = offset + COUNTERS_OFFSET + COUNTER_BYTES * counter;
      const value = counterIn(words, counter);
      view.setUint16(at, Math.floor(value / 2 ** 32));
      view.setUint32(at + 2, value % 2 ** 32);
    }
  }

  /** Takes over the state in the first {@link STATE_BYTES} of `bytes`. */
  fromBytes(bytes: Uint8Array): void {
    const view = viewOf(bytes);
    for (let index = 0; index < TONE_WORDS; index++) this.words[index] = view.getUint32(4 * index);
    this.words[PULSE] = view.getUint32(PULSE_OFFSET);
    this.words[STARTED] = 1;
    for (let counter = 0; counter < COUNTER_NAMES.length; counter++) {
      const at = COUNTERS_OFFSET + COUNTER_BYTES * counter;
      setCounter(this.words, counter, view.getUint16(at) * 2 ** 32 + view.getUint32(at + 2));
    }
  }
}

export function counterIn(state: Uint32Array, counter: number): number {
  const wraps = state[WRAPS + counter]! & WRAP_BITS;
  const period = COUNTER_PERIODS[counter]!;
  return wraps * period + (state[HARDWARE + counter]! & (period - 1));
}

export function setCounter(state: Uint32Array, counter: number, value: number): void {
  const period = COUNTER_PERIODS[counter]!;
  state[WRAPS + counter] = Math.floor(value / period) & WRAP_BITS;
  state[HARDWARE + counter] = value % period;
}

type ToneSlots = Record<keyof TimeTones, Record<keyof TimeTone, number>>;

const reusedTones = blankTones();

function blankTones(): ToneSlots {
  return {
    current: { seconds: 0, pulse: 0, flags: 0 },
    previous: { seconds: 0, pulse: 0, flags: 0 },
  };
}

function getTones(state: Uint32Array, tones: ToneSlots): TimeTones {
  const { current, previous } = tones;
  const seconds = (current.seconds = state[CURRENT_TONE + TONE_SECONDS]!);
  current.pulse = state[CURRENT_TONE + TONE_PULSE]!;
  current.flags = state[CURRENT_TONE + TONE_FLAG_WORD]!;
  // By difference, so that the tone before second 0 is -1.
  previous.seconds = seconds - ((seconds - state[PREVIOUS_TONE + TONE_SECONDS]!) | 0);
  previous.pulse = state[PREVIOUS_TONE + TONE_PULSE]!;
  previous.flags = state[PREVIOUS_TONE + TONE_FLAG_WORD]!;
  return tones;
}

export function setTones(state: Uint32Array, { current, previous }: TimeTones): void {
  state[CURRENT_TONE + TONE_SECONDS] = current.seconds;
  state[CURRENT_TONE + TONE_PULSE] = current.pulse;
  state[CURRENT_TONE + TONE_FLAG_WORD] = current.flags;
  state[PREVIOUS_TONE + TONE_SECONDS] = previous.seconds;
  state[PREVIOUS_TONE + TONE_PULSE] = previous.pulse;
  state[PREVIOUS_TONE + TONE_FLAG_WORD] = previous.flags;
}

/**
 * Moves the counters on to a later event, taking each to have wrapped as seldom as it can. Readers
 * predict with this, so it is part of the format.
 *
 * @param trigger - Holds, from `at` on, what `readTrigger` gave for the event.
 * @returns Whether the event has a GEM. Without one only the sequence moves.
 */
export function advance(state: Uint32Array, trigger: Uint32Array, at: number): boolean {
  const found = trigger[at + TRIGGER.found]!;
  if (found === FOUND.nothing) return false;
  step(state, SEQUENCE, trigger[at + TRIGGER.sequence]!);
  if (found !== FOUND.gem) return false;

  const ticks = trigger[at + TRIGGER.clock]!;
  const pulse = trigger[at + TRIGGER.pulse]!;
  if (pulse === state[PULSE]) step(state, ELAPSED, ticks);
  else stepAcrossPulses(state, ticks, pulse);
  for (let counter = LIVETIME; counter <= DEAD_ZONE; counter++) {
    step(state, counter, trigger[at + counter]!);
  }
  return true;
}

function step(state: Uint32Array, counter: number, value: number): void {
  if (value < state[HARDWARE + counter]!) addWraps(state, counter, 1);
  state[HARDWARE + counter] = value;
}

/** The clock wraps in under two seconds, so the count of pulses says how often it did. */
function stepAcrossPulses(state: Uint32Array, ticks: number, pulse: number): void {
  const lastTicks = state[HARDWARE + ELAPSED]!;
  const lastPulse = state[PULSE]!;
  const seconds = pulsesBetween(lastPulse, pulse) || PULSE_PERIOD;
  const passed =
    seconds * NOMINAL_RATE + ticksBetween(pulse, ticks) - ticksBetween(lastPulse, lastTicks);
  const wraps = Math.round((lastTicks + passed - ticks) / CLOCK_PERIOD);
  addWraps(state, ELAPSED, Math.max(wraps, ticks < lastTicks ? 1 : 0));
  state[HARDWARE + ELAPSED] = ticks;
  state[PULSE] = pulse;
}

function addWraps(state: Uint32Array, counter: number, wraps: number): void {
  state[WRAPS + counter] = (state[WRAPS + counter]! + wraps) & WRAP_BITS;
}
