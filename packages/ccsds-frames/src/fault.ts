/**
 * What was lost.
 *
 * - `skipped`: a stretch with no marker, long enough to have held a frame.
 * - `uncorrectable`: a block with more errors than its code can mend.
 * - `badCrc`: a frame that fails its FECF.
 * - `foreign`: a frame of another version or spacecraft.
 * - `gap`, `restart`, `repeat`: a frame count that skips, goes back or stands still.
 * - `badPointer`: a first header pointer beyond its frame.
 * - `notPacket`: bytes that are no packet, where one should begin.
 * - `dropped`: a packet that lost a part, or whose length disagrees with the next pointer.
 * - `unstarted`, `unfinished`: a packet cut by the start or the end of the input.
 *
 * @group Losses and errors
 */
export type FaultKind =
  | 'skipped'
  | 'uncorrectable'
  | 'badCrc'
  | 'foreign'
  | 'gap'
  | 'restart'
  | 'repeat'
  | 'badPointer'
  | 'notPacket'
  | 'dropped'
  | 'unstarted'
  | 'unfinished';

/**
 * A place where data was lost, or may have been. An error that was corrected is not one.
 *
 * @group Losses and errors
 */
export interface Fault {
  /** What was lost. */
  readonly kind: FaultKind;
  /** The byte of the input in which the stretch, or the frame's marker, begins. */
  readonly offset: number;
  /** What happened, as a sentence for the user, without the place. */
  readonly message: string;
  /** The channel, where one is known. */
  readonly virtualChannel?: number;
}
