import { GlastError } from '@glast/status';

/**
 * Why frames could not be read or written.
 *
 * - `FRAMES_SETTINGS`: a setting is out of range, or contradicts another.
 * - `FRAMES_UNKNOWN`: the input does not show the settings that were left to be guessed.
 * - `FRAMES_USLP`: the frames are USLP, which is not read.
 * - `FRAMES_ARGUMENT`: what was passed does not fit the link.
 * - `FRAMES_DAMAGED`: something was lost, and there was no `onFault` to tell.
 *
 * @group Losses and errors
 */
export type FrameStatus =
  'FRAMES_SETTINGS' | 'FRAMES_UNKNOWN' | 'FRAMES_USLP' | 'FRAMES_ARGUMENT' | 'FRAMES_DAMAGED';

/**
 * The error that this package throws.
 *
 * @group Losses and errors
 */
export class FrameError extends GlastError<FrameStatus> {
  /** The name of the class. */
  override readonly name: string = 'FrameError';
}

export const USLP_REFUSAL =
  'these are USLP frames (CCSDS 732.1), which are not supported. Only TM and AOS frames are.';

/** Wraps a callback so that a promise from it, which nothing would wait for, is an error. */
export function refusingPromises<Value>(
  name: string,
  callback: ((value: Value) => unknown) | undefined,
): ((value: Value) => void) | undefined {
  if (!callback) return undefined;
  return (value) => {
    if (!(callback(value) instanceof Promise)) return;
    const advice = 'Make it synchronous, or use for await with readFramedPackets or readFrames.';
    throw new FrameError('FRAMES_ARGUMENT', `${name} returned a promise. ${advice}`);
  };
}
