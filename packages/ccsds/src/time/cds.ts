import { type MissionTime, missionTime, roundTime } from '@glast/time';
import { wholeNumber } from '../fault.js';
import {
  Clock,
  type Epoch,
  EPOCHS,
  fromCalendar,
  isStandardEpoch,
  later,
  since,
  toCalendar,
} from './epoch.js';
import { refuse, requireBytes, statedEpoch, TimeCode, type TimeCodeLayout } from './time-code.js';

/**
 * The layout of a day-segmented time code. From the standard epoch, or one in UTC, its days are UTC
 * days. From another on the TAI or TT scale, such as J2000, they are that scale's, with no leap seconds.
 *
 * @group Time codes
 */
export interface CdsLayout extends TimeCodeLayout {
  /** Default 2. */
  readonly dayBytes?: 2 | 3;
  /** What follows the milliseconds. Default `'none'`. */
  readonly remainder?: 'none' | 'microseconds' | 'picoseconds';
}

/**
 * A day-segmented time.
 *
 * @group Time codes
 */
export interface CdsTime {
  /** Days since the epoch. */
  readonly day: number;
  /** Milliseconds of that day, which reach 86,400,999 in a leap second. */
  readonly millisecond: number;
  /** Microseconds or picoseconds of that millisecond, as the layout has it; otherwise 0. */
  readonly remainder: number;
}

const CODE = 4;
const REMAINDERS = ['none', 'microseconds', 'picoseconds'] as const;
const UNITS_PER_MILLISECOND = [1, 1e3, 1e9] as const;
const DAY_SECONDS = 86_400;

/**
 * The CCSDS day-segmented time code: a day, its milliseconds, and perhaps a remainder.
 *
 * @group Time codes
 */
export class CdsCode extends TimeCode<CdsTime> {
  readonly #clock: Clock;
  readonly #hasUtcDays: boolean;
  readonly #unitsPerMillisecond: number;
  readonly #digits: number;

  /** @throws {@link CcsdsError} `CCSDS_ARGUMENT` for a size out of range. */
  constructor(layout: CdsLayout = {}) {
    const { epoch = EPOCHS.ccsds, remainder = 'none' } = layout;
    const dayBytes = wholeNumber('dayBytes', layout.dayBytes ?? 2, 2, 3);
    const resolution = REMAINDERS.indexOf(remainder);
    if (resolution < 0) refuse(`the remainder must be one of ${REMAINDERS.join(', ')}`);
    const ownEpoch = isStandardEpoch(epoch) ? 0 : 8;
    const preamble = (CODE << 4) | ownEpoch | ((dayBytes - 2) << 2) | resolution;
    super(layout.preamble ? [preamble] : [], [dayBytes, 4, 2 * resolution]);
    this.#clock = new Clock(epoch);
    this.#hasUtcDays = !ownEpoch || epoch.scale === 'utc' || epoch.scale === 'unix';
    this.#unitsPerMillisecond = UNITS_PER_MILLISECOND[resolution]!;
    this.#digits = 3 + 3 * resolution;
  }

  /**
   * The layout that the preamble at `start` states.
   *
   * @param epoch - Used, and needed, if the preamble says that the mission has its own.
   */
  static fromPreamble(bytes: Uint8Array, start = 0, epoch?: Epoch): CdsCode {
    requireBytes(bytes, start, 1);
    const preamble = bytes[start]!;
    const remainder = REMAINDERS[preamble & 3];
    if (preamble >> 4 !== CODE || !remainder) {
      refuse('this is not the preamble of a CDS time code', start);
    }
    const dayBytes = preamble & 4 ? 3 : 2;
    const stated = statedEpoch((preamble & 8) === 0, epoch);
    return new CdsCode({ dayBytes, remainder, epoch: stated, preamble: true });
  }

  /** The reading of the clock in seconds, with 86,400 to a day. */
  toSeconds({ day, millisecond, remainder }: CdsTime): number {
    return day * DAY_SECONDS + (millisecond + remainder / this.#unitsPerMillisecond) / 1000;
  }

  /**
   * The instant, for the calls of `@glast/time`.
   *
   * @throws {@link CcsdsError} `CCSDS_TIME_CODE` for a leap second that never was.
   */
  toMissionTime({ day, millisecond, remainder }: CdsTime): MissionTime {
    const second = Math.floor(millisecond / 1000);
    const leap = second === DAY_SECONDS ? 1 : 0;
    const reading = missionTime(day * DAY_SECONDS + second - leap);
    const instant = this.#hasUtcDays
      ? fromCalendar(later(this.#clock.calendarOrigin, reading))
      : this.#clock.instantAt(reading);
    const whole = later(instant, missionTime(leap));
    if (leap && !(this.#hasUtcDays && toCalendar(whole).leap))
      refuse(`no leap second is known at the end of day ${day}`);
    const fraction = (millisecond % 1000) + remainder / this.#unitsPerMillisecond;
    return later(whole, missionTime(0, fraction * 1e6));
  }

  /** The code nearest to an instant. */
  fromMissionTime(time: MissionTime): CdsTime {
    const rounded = roundTime(time, this.#digits);
    const calendar = this.#hasUtcDays ? toCalendar(rounded) : undefined;
    const { seconds, nanoseconds } = calendar
      ? since(calendar, this.#clock.calendarOrigin)
      : this.#clock.readingAt(rounded);
    const day = Math.floor(seconds / DAY_SECONDS);
    const second = seconds - day * DAY_SECONDS + (calendar?.leap ? 1 : 0);
    const millisecond = 1000 * second + Math.floor(nanoseconds / 1e6);
    const remainder = Math.floor(((nanoseconds % 1e6) * this.#unitsPerMillisecond) / 1e6);
    return { day, millisecond, remainder };
  }

  /** @internal */
  protected fromParts(parts: readonly bigint[]): CdsTime {
    const [day = 0, millisecond = 0, remainder = 0] = parts.map(Number);
    return this.#checked({ day, millisecond, remainder });
  }

  /** @internal */
  protected toParts(time: CdsTime): bigint[] {
    const { day, millisecond, remainder } = this.#checked(time);
    return [day, millisecond, remainder].map(BigInt);
  }

  #checked(time: CdsTime): CdsTime {
    const { day, millisecond, remainder } = time;
    if (![day, millisecond, remainder].every(Number.isInteger)) {
      refuse('the parts of a CDS time must be whole numbers');
    }
    if (millisecond >= 1000 * (DAY_SECONDS + 1)) refuse(`no day has a millisecond ${millisecond}`);
    if (remainder >= this.#unitsPerMillisecond) {
      refuse(`a remainder of ${remainder} is a millisecond or more. Check the layout`);
    }
    return time;
  }
}
