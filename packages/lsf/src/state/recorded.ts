import type { EventContext, EventFrame } from '@glast/eds';
import { pulseRegister, type TimeTone, type TimeTones, TONE_FLAGS } from '@glast/time';
import type { ExtendedCounters } from './event-state.js';

/**
 * What a file says of an event, besides its words.
 *
 * @group Counters and time
 */
export interface RecordedState {
  /** The tones to time it by. Without them they are emulated. */
  readonly tones?: TimeTones;
  /** Its extended counters. Each is followed where it fits the event and does not go back. */
  readonly counters?: ExtendedCounters;
}

const RECORDED_FLAGS: Readonly<Record<string, number>> = {
  sourceIsGps: TONE_FLAGS.sourceIsGps,
  missingCpuPps: TONE_FLAGS.missingCpuPulse,
  missingLatPps: TONE_FLAGS.missingLatPulse,
  missingTimeTone: TONE_FLAGS.missingTone,
  earlyEvent: TONE_FLAGS.earlyEvent,
};

/**
 * The tones and counters that an `lpa` or `evt` file keeps beside an event. Other files keep none.
 *
 * @group Counters and time
 */
export function recordedState(
  frame: Pick<EventFrame, 'context' | 'framing'>,
): RecordedState | undefined {
  const context = frame.context();
  if (!context) return undefined;
  const { current, previous, counters } = context;
  const gpsUnlessMissing = frame.framing === 'lpa';
  return {
    // A context that was never filled in is all zeros.
    tones:
      current.seconds === 0 && previous.seconds === 0
        ? undefined
        : {
            current: toneOf(current, gpsUnlessMissing),
            previous: toneOf(previous, gpsUnlessMissing),
          },
    counters: {
      sequence: Number(counters.sequence),
      elapsed: Number(counters.elapsed),
      livetime: Number(counters.livetime),
      prescaled: Number(counters.prescaled),
      discarded: Number(counters.discarded),
      deadZone: Number(counters.deadZone),
    },
  };
}

function toneOf(tone: EventContext['current'], gpsUnlessMissing: boolean): TimeTone {
  let flags = gpsUnlessMissing && !tone.flags.includes('missingGps') ? TONE_FLAGS.sourceIsGps : 0;
  for (const name of tone.flags) flags |= RECORDED_FLAGS[name] ?? 0;
  return {
    seconds: tone.seconds,
    pulse: pulseRegister(tone.ppsSeconds, tone.ppsTime),
    flags: ((Math.min(255, tone.flywheeling) << 24) | flags) >>> 0,
  };
}
