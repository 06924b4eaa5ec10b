import { counted, formatCount } from '@glast/io';
import type { FaultKind } from '../fault.js';
import { COUNT_RANGE, countStep, type FrameType } from './header.js';

/**
 * What a run of frame counts shows.
 *
 * @group Reading
 */
export interface CountSummary {
  /** The good frames. */
  readonly frames: number;
  /** The places where the count does not step by 0 or 1, restarts included. */
  readonly gaps: number;
  /** The counts passed over in those places, however many. */
  readonly missing: number;
  /** The frames with the count of the one before. */
  readonly repeats: number;
  /** The gaps of half the count's range or more, which are taken as the count going back. */
  readonly restarts: number;
  /** The frames that the other gaps show to be lost. */
  readonly lost: number;
}

/** A break in the counts. */
export interface CountBreak {
  readonly kind: FaultKind;
  readonly message: string;
}

/** Follows one frame count. */
export class FrameCounter {
  readonly summary = { frames: 0, gaps: 0, missing: 0, repeats: 0, restarts: 0, lost: 0 };
  readonly #type: FrameType;
  #last: number | undefined;

  constructor(type: FrameType) {
    this.#type = type;
  }

  get last(): number | undefined {
    return this.#last;
  }

  /** Takes the next frame's count, and tells of a break before it. */
  add(count: number): CountBreak | undefined {
    const { summary } = this;
    const last = this.#last;
    this.#last = count;
    summary.frames++;
    const step = last === undefined ? 1 : countStep(this.#type, last, count);
    if (last === undefined || step === 1) return undefined;
    if (step === 0) {
      summary.repeats++;
      return { kind: 'repeat', message: `frame ${formatCount(count)} comes twice` };
    }
    summary.gaps++;
    summary.missing += step - 1;
    const jump = `the count goes from ${formatCount(last)} to ${formatCount(count)}`;
    if (step >= COUNT_RANGE[this.#type] / 2) {
      summary.restarts++;
      return { kind: 'restart', message: `${jump}, after a restart or a long gap` };
    }
    summary.lost += step - 1;
    return { kind: 'gap', message: `${counted(step - 1, 'frame')} missing: ${jump}` };
  }
}
