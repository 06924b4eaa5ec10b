import { NOMINAL_RATE, pulsesBetween, ticksBetween } from './clock.js';
import type { MissionTime } from './mission-time.js';

type Writable<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };

/**
 * The spacecraft's message that names a one-second pulse.
 *
 * @group Time an event
 */
export interface TimeTone {
  /** The mission time of the pulse. */
  readonly seconds: number;
  /** The 1-PPS register as the pulse left it. */
  readonly pulse: number;
  /** Bits of {@link TONE_FLAGS}, and the count that {@link toneErrors} reads. */
  readonly flags: number;
}

/**
 * Two tones in a row. The ticks between them measure the clock's true rate.
 *
 * @group Time an event
 */
export interface TimeTones {
  /** The later tone. */
  readonly current: TimeTone;
  /** The one before it. */
  readonly previous: TimeTone;
}

/**
 * The flags of a tone. Bits 0 to 15 are the spacecraft's. Only the place of `sourceIsGps` is
 * published; the others are this project's.
 *
 * @remarks C: `LSE_CTXTIMFLAGS_M_IS_SOURCE_GPS`
 * @group Registers and flags
 */
export const TONE_FLAGS = {
  /** The spacecraft's clock was locked to GPS. A tone without it is flawed. */
  sourceIsGps: 0x1_0000,
  /** The pulse did not reach the processor. */
  missingCpuPulse: 0x2_0000,
  /** The pulse did not reach the trigger. */
  missingLatPulse: 0x4_0000,
  /** The message did not come. */
  missingTone: 0x8_0000,
  /** An event of this second came before its tone. */
  earlyEvent: 0x10_0000,
  /** No spacecraft sent this tone: its seconds count from a start that someone chose. Not a flaw. */
  emulated: 0x20_0000,
} as const;

const MISSING_PULSE = TONE_FLAGS.missingCpuPulse | TONE_FLAGS.missingLatPulse;
const HEALTH_BITS = 0x1f_0000;
const FLAG_BITS = 0xff_ffff;

/**
 * How many tones in a row were flawed, up to and including this one. It sticks at 255.
 *
 * @group Registers and flags
 */
export function toneErrors(flags: number): number {
  return flags >>> 24;
}

/**
 * Puts the count of flawed tones into a new flag word, given that of the tone before.
 *
 * @remarks C: `complete_flags`
 * @group Registers and flags
 */
export function completeFlags(flags: number, previousFlags: number): number {
  if ((flags & HEALTH_BITS) === TONE_FLAGS.sourceIsGps) return flags & FLAG_BITS;
  const errors = Math.min(255, toneErrors(previousFlags) + 1);
  return ((errors << 24) | (flags & FLAG_BITS)) >>> 0;
}

/**
 * The ticks in a second as two tones measure it, or {@link NOMINAL_RATE} if they cannot.
 *
 * @group Time an event
 */
export function clockRate({ current, previous }: TimeTones): number {
  const measurable =
    current.seconds - previous.seconds === 1 && !((current.flags | previous.flags) & MISSING_PULSE);
  return (measurable && ticksBetween(previous.pulse, current.pulse)) || NOMINAL_RATE;
}

/**
 * Tells whether the current tone lies before the previous one: a leftover from 128 s earlier.
 *
 * @group Time an event
 */
export function isStale({ current, previous }: TimeTones): boolean {
  return current.seconds < previous.seconds;
}

/**
 * When an event was triggered: exactly `seconds + ticks / rate`.
 *
 * @group Time an event
 */
export interface EventTime extends MissionTime {
  /** The ticks since the start of the second. */
  readonly ticks: number;
  /** The ticks in a second. */
  readonly rate: number;
  /** The current tone was stale, so the time is an estimate from the previous one. */
  readonly stale: boolean;
}

/**
 * The time of an event. The tones may be up to 127 s older than it.
 *
 * @param pulse - The event's 1-PPS register.
 * @param triggerTicks - The clock at its trigger.
 * @group Time an event
 */
export function eventTime(tones: TimeTones, pulse: number, triggerTicks: number): EventTime {
  return timeInto(blankTime(), tones, pulse, triggerTicks);
}

function blankTime(): Writable<EventTime> {
  return { seconds: 0, nanoseconds: 0, ticks: 0, rate: 0, stale: false };
}

function timeInto(
  time: Writable<EventTime>,
  tones: TimeTones,
  pulse: number,
  triggerTicks: number,
): EventTime {
  const { current, previous } = tones;
  const stale = (time.stale = isStale(tones));
  // Counting forward from the current tone would put a late event of the second before 127 s ahead.
  const late = pulse === previous.pulse && pulse !== current.pulse;
  const tone = stale || late ? previous : current;
  const rate = (time.rate = clockRate(tones));
  const sincePulse = ticksBetween(pulse, triggerTicks);
  const ticks = (time.ticks = sincePulse % rate);
  time.seconds = tone.seconds + pulsesBetween(tone.pulse, pulse) + (sincePulse - ticks) / rate;
  time.nanoseconds = Math.round((ticks * 1e9) / rate);
  return time;
}

/**
 * The time in a packet's header.
 *
 * @group Time an event
 */
export interface Timestamp {
  /** Whole mission seconds. */
  readonly seconds: number;
  /** Microseconds after that, 0 to 999,999. */
  readonly microseconds: number;
}

/**
 * Cuts a time down to a packet's time stamp.
 *
 * @group Time an event
 */
export function toTimestamp(time: MissionTime): Timestamp {
  return cutInto({ seconds: 0, microseconds: 0 }, time);
}

const reusedTime = blankTime();

/**
 * Writes the time stamp of what {@link eventTime} would give into `stamp`, and allocates nothing.
 *
 * @group Time an event
 */
export function stampEvent(
  stamp: { seconds: number; microseconds: number },
  tones: TimeTones,
  pulse: number,
  triggerTicks: number,
): void {
  cutInto(stamp, timeInto(reusedTime, tones, pulse, triggerTicks));
}

function cutInto(stamp: Writable<Timestamp>, { seconds, nanoseconds }: MissionTime): Timestamp {
  stamp.seconds = seconds;
  stamp.microseconds = Math.floor(nanoseconds / 1000);
  return stamp;
}
