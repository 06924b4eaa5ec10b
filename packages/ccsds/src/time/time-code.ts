import { formatUtc, type MissionTime, parseUtc } from '@glast/time';
import { CcsdsError } from '../fault.js';
import { type Epoch, toCalendar } from './epoch.js';

/**
 * What the layouts of both time codes can state.
 *
 * @group Time codes
 */
export interface TimeCodeLayout {
  /** Default: 1958-01-01, the epoch that the standard recommends. */
  readonly epoch?: Epoch;
  /** Whether each code starts with a preamble (P-field) that states its layout. Default false. */
  readonly preamble?: boolean;
}

/**
 * A layout of a CCSDS time code (301.0-B-4). Its values hold the integers of the code exactly;
 * conversions to and from dates are good to a nanosecond.
 *
 * @typeParam Value - The integer parts of a code.
 * @group Time codes
 */
export abstract class TimeCode<Value> {
  /** The size of a code in bytes, with any preamble. */
  readonly size: number;
  readonly #preamble: readonly number[];
  readonly #widths: readonly number[];

  /** @internal */
  protected constructor(preamble: readonly number[], widths: readonly number[]) {
    this.#preamble = preamble;
    this.#widths = widths;
    this.size = widths.reduce((sum, width) => sum + width, preamble.length);
  }

  /**
   * Reads the code at `start`.
   *
   * @throws {@link CcsdsError} `CCSDS_TIME_CODE` if it is cut off, out of range, or has the preamble
   * of another layout.
   */
  read(bytes: Uint8Array, start = 0): Value {
    requireBytes(bytes, start, this.size);
    if (this.#preamble.some((byte, index) => bytes[start + index] !== byte)) {
      refuse('the preamble of the time code states another layout', start);
    }
    let at = start + this.#preamble.length;
    const parts = this.#widths.map((width) => {
      let part = 0n;
      for (const end = at + width; at < end; at++) part = (part << 8n) | BigInt(bytes[at]!);
      return part;
    });
    return this.fromParts(parts);
  }

  /**
   * The bytes of a code.
   *
   * @throws {@link CcsdsError} `CCSDS_TIME_CODE` if a part does not fit the layout.
   */
  write(value: Value): Uint8Array {
    const bytes = [...this.#preamble];
    this.toParts(value).forEach((part, index) => {
      const bits = 8 * this.#widths[index]!;
      if (BigInt.asUintN(bits, part) !== part) {
        refuse(`${part} does not fit an unsigned part of ${bits} bits. Check the epoch and layout`);
      }
      for (let shift = bits - 8; shift >= 0; shift -= 8) {
        bytes.push(Number((part >> BigInt(shift)) & 0xffn));
      }
    });
    return Uint8Array.from(bytes);
  }

  /** The time in UTC, with `digits` decimals. A leap second shows as `23:59:60`. */
  toUtc(value: Value, digits = 6): string {
    return formatUtc(this.toMissionTime(value), digits);
  }

  /** The code nearest to a UTC time, given as a date or as text such as `2021-04-09T00:00:00.5Z`. */
  fromUtc(time: string | Date): Value {
    return this.fromMissionTime(parseUtc(typeof time === 'string' ? time : time.toISOString()));
  }

  /** The time to the millisecond below. A leap second repeats 23:59:59. */
  toDate(value: Value): Date {
    const { seconds, nanoseconds } = toCalendar(this.toMissionTime(value));
    return new Date(1000 * seconds + Math.floor(nanoseconds / 1e6));
  }

  /** The reading of the clock in seconds, which needs no epoch. */
  abstract toSeconds(value: Value): number;
  /** The instant, for the calls of `@glast/time`. */
  abstract toMissionTime(value: Value): MissionTime;
  /** The code nearest to an instant. */
  abstract fromMissionTime(time: MissionTime): Value;
  /** @internal */
  protected abstract fromParts(parts: readonly bigint[]): Value;
  /** @internal */
  protected abstract toParts(value: Value): bigint[];
}

export function refuse(detail: string, offset?: number): never {
  throw new CcsdsError('CCSDS_TIME_CODE', detail, { offset });
}

export function requireBytes(bytes: Uint8Array, start: number, size: number): void {
  if (start >= 0 && start + size <= bytes.length) return;
  refuse(`the time code is cut off: it needs ${size} of the ${bytes.length} bytes`, start);
}

/** The epoch of a code whose preamble says whether it is the standard one. */
export function statedEpoch(isStandard: boolean, epoch: Epoch | undefined): Epoch | undefined {
  if (isStandard) return undefined;
  return epoch ?? refuse("the time code counts from its mission's own epoch: give that epoch");
}
