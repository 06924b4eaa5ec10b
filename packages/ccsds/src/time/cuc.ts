import { type MissionTime, missionTime } from '@glast/time';
import { wholeNumber } from '../fault.js';
import { Clock, type Epoch, EPOCHS, isStandardEpoch } from './epoch.js';
import { refuse, requireBytes, statedEpoch, TimeCode, type TimeCodeLayout } from './time-code.js';

/**
 * The layout of an unsegmented time code.
 *
 * @group Time codes
 */
export interface CucLayout extends TimeCodeLayout {
  /** The bytes of whole seconds, 1 to 7. */
  readonly coarseBytes: number;
  /** The bytes of the binary fraction, 0 to 10. */
  readonly fineBytes: number;
}

/**
 * An unsegmented time. Its parts can be wider than a number.
 *
 * @group Time codes
 */
export interface CucTime {
  /** Whole seconds. */
  readonly coarse: bigint;
  /** The fraction, in units of 256 to the power of minus `fineBytes`. */
  readonly fine: bigint;
}

const CODE = { standardEpoch: 1, missionEpoch: 2 } as const;
const EXTENDED = 0x80;
const NANOSECONDS = 1_000_000_000n;

/**
 * The CCSDS unsegmented time code: seconds and a binary fraction, straight through leap seconds.
 *
 * @group Time codes
 */
export class CucCode extends TimeCode<CucTime> {
  readonly #clock: Clock;
  readonly #unitsPerSecond: bigint;

  /** @throws {@link CcsdsError} `CCSDS_ARGUMENT` for a size out of range. */
  constructor(layout: CucLayout) {
    const coarseBytes = wholeNumber('coarseBytes', layout.coarseBytes, 1, 7);
    const fineBytes = wholeNumber('fineBytes', layout.fineBytes, 0, 10);
    super(layout.preamble ? preambleOf(layout) : [], [coarseBytes, fineBytes]);
    this.#clock = new Clock(layout.epoch ?? EPOCHS.ccsds);
    this.#unitsPerSecond = 256n ** BigInt(fineBytes);
  }

  /**
   * The layout that the preamble at `start` states.
   *
   * @param epoch - Used, and needed, if the preamble says that the mission has its own.
   */
  static fromPreamble(bytes: Uint8Array, start = 0, epoch?: Epoch): CucCode {
    requireBytes(bytes, start, 2);
    const first = bytes[start]!;
    const second = first & EXTENDED ? bytes[start + 1]! : 0;
    const code = (first >> 4) & 7;
    const isCuc = code === CODE.standardEpoch || code === CODE.missionEpoch;
    if (!isCuc || second & EXTENDED) refuse('this is not the preamble of a CUC time code', start);
    const layout = {
      coarseBytes: 1 + ((first >> 2) & 3) + ((second >> 5) & 3),
      fineBytes: (first & 3) + ((second >> 2) & 7),
      epoch: statedEpoch(code === CODE.standardEpoch, epoch),
      preamble: true,
      // One layout can be spelt in several ways, and the last two bits are the mission's.
      spelling: first & EXTENDED ? [first, second] : [first],
    };
    return new CucCode(layout);
  }

  /** The reading of the clock in seconds. */
  toSeconds({ coarse, fine }: CucTime): number {
    return Number(coarse) + Number(fine) / Number(this.#unitsPerSecond);
  }

  /** The instant, for the calls of `@glast/time`. */
  toMissionTime({ coarse, fine }: CucTime): MissionTime {
    const nanoseconds = divideRounding(fine * NANOSECONDS, this.#unitsPerSecond);
    return this.#clock.instantAt(missionTime(Number(coarse), Number(nanoseconds)));
  }

  /** The code nearest to an instant. */
  fromMissionTime(time: MissionTime): CucTime {
    const { seconds, nanoseconds } = this.#clock.readingAt(time);
    const units = this.#unitsPerSecond;
    const fine = divideRounding(BigInt(nanoseconds) * units, NANOSECONDS);
    return { coarse: BigInt(seconds) + fine / units, fine: fine % units };
  }

  /** @internal */
  protected fromParts([coarse, fine]: readonly bigint[]): CucTime {
    return { coarse: coarse!, fine: fine! };
  }

  /** @internal */
  protected toParts({ coarse, fine }: CucTime): bigint[] {
    return [coarse, fine];
  }
}

function preambleOf(layout: CucLayout & { readonly spelling?: number[] }): number[] {
  if (layout.spelling) return layout.spelling;
  const code = isStandardEpoch(layout.epoch) ? 'standardEpoch' : 'missionEpoch';
  const coarse = Math.min(layout.coarseBytes, 4);
  const fine = Math.min(layout.fineBytes, 3);
  const first = (CODE[code] << 4) | ((coarse - 1) << 2) | fine;
  const second = ((layout.coarseBytes - coarse) << 5) | ((layout.fineBytes - fine) << 2);
  return second === 0 ? [first] : [EXTENDED | first, second];
}

function divideRounding(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + divisor) / (2n * divisor);
}
