import { eventSummary, findGem, GEM_WORD, sequenceOf } from '@glast/eds';
import { CLOCK_PERIOD } from '@glast/time';

/**
 * The words that {@link readTrigger} writes.
 *
 * @group Counters and time
 */
export const TRIGGER_WORDS = 8;

/** The places in them. The counters' hardware values come first, in the order of the counters. */
export const TRIGGER = { sequence: 0, clock: 1, pulse: 6, found: 7 } as const;

/** What an event has to give. */
export const FOUND = { nothing: 0, sequence: 1, gem: 2 } as const;

/**
 * Copies the {@link TRIGGER_WORDS} words that an {@link EventTracker} needs of an event to `target`,
 * from `at` on. Any thread can do that, in any order.
 *
 * @param gem - Where the event's sound GEM starts, or -1 if it has none. It is looked for unless given.
 * @group Counters and time
 */
export function readTrigger(
  words: Uint32Array,
  start: number,
  end: number,
  target: Uint32Array,
  at = 0,
  gem: number = findGem(words, start, end),
): void {
  if (gem < 0) {
    target[at] = sequenceOf(eventSummary(words, start, end));
    target[at + TRIGGER.found] = end - start < 2 ? FOUND.nothing : FOUND.sequence;
    return;
  }
  target[at] = sequenceOf(words[gem + 1]!);
  target[at + 1] = words[gem + GEM_WORD.triggerTime]! & (CLOCK_PERIOD - 1);
  target[at + 2] = words[gem + GEM_WORD.livetime]! & 0xff_ffff;
  target[at + 3] = words[gem + GEM_WORD.prescaled]! & 0xff_ffff;
  target[at + 4] = words[gem + GEM_WORD.discarded]! & 0xff_ffff;
  target[at + 5] = words[gem + GEM_WORD.conditions]! >>> 24;
  target[at + TRIGGER.pulse] = words[gem + GEM_WORD.pulse]!;
  target[at + TRIGGER.found] = FOUND.gem;
}
