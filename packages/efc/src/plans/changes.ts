import { messageOf } from '@glast/status';
import { isMissionSeconds, parseUtc, toSeconds } from '@glast/time';
import { type Mode, MODES } from '../modes.js';
import type { Setting } from '../settings/setting.js';
import type { ModeChange } from './parts.js';

/**
 * The most changes of mode in one plan.
 *
 * @group Plans
 */
export const MAX_MODE_CHANGES = 10_000;

const MEASURES = ['event', 'time', 'after'] as const;

/** Reads a mode, which must be one that the plan gives handlers. */
export function readMode(setting: Setting, known: readonly Mode[]): Mode {
  const mode = setting.choice(MODES);
  if (known.includes(mode)) return mode;
  return setting.reject(`is ${mode}, which has no handlers. List them under "modes".`);
}

export function readChanges(setting: Setting, known: readonly Mode[]): ModeChange[] {
  const latest = { event: -Infinity, time: -Infinity, after: -Infinity };
  return setting.items(0, MAX_MODE_CHANGES).map((item) => {
    const members = item.members(['mode', ...MEASURES]);
    const [by, ...others] = MEASURES.filter((measure) => members[measure]);
    if (!members.mode || !by || others.length > 0) {
      return item.reject('needs a "mode", and just one of "event", "time" and "after".');
    }
    const given = members[by]!;
    const from = by === 'event' ? given.integer(0, Number.MAX_SAFE_INTEGER) : readTime(given, by);
    if (from <= latest[by]) {
      given.reject('is not later than that of a change before it. List the changes in order.');
    }
    latest[by] = from;
    return { mode: readMode(members.mode, known), by, from };
  });
}

function readTime(setting: Setting, by: 'time' | 'after'): number {
  const { value, text } = setting;
  if (typeof value === 'number' && value >= 0 && Number.isFinite(value)) return value;
  if (text && /^\d+(\.\d+)?$/.test(text)) return Number(text);
  if (!text || by === 'after' || isMissionSeconds(text)) {
    return setting.refuse(`seconds, 0 or more${by === 'time' ? ', or a UTC date and time' : ''}`);
  }
  try {
    return toSeconds(parseUtc(text));
  } catch (cause) {
    return setting.reject(`is not a time: ${messageOf(cause)}`);
  }
}
