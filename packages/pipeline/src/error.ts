import { describePlace, GlastError } from '@glast/status';

/**
 * - `DOWNLINK_EMPTY`, `DOWNLINK_FOREIGN`: the input is no downlink.
 * - `INPUT_DAMAGED`: there was {@link Damage}, and no handler for it.
 * - `LINK_LOST`: the ground took nothing for as long as the sender would wait.
 * - `LINK_REFUSED`: the other end is not a ground station of this version.
 * - `WORKER_FAILED`: a worker thread ended before its time.
 *
 * @group Damage and errors
 */
export type PipelineStatus =
  | 'DOWNLINK_EMPTY'
  | 'DOWNLINK_FOREIGN'
  | 'INPUT_DAMAGED'
  | 'LINK_LOST'
  | 'LINK_REFUSED'
  | 'WORKER_FAILED';

/**
 * A chain could not do its work.
 *
 * @group Damage and errors
 */
export class PipelineError extends GlastError<PipelineStatus> {
  /** The name of the class. */
  override readonly name: string = 'PipelineError';
}

/**
 * A place where the input is damaged. The chain goes on after it.
 *
 * @group Damage and errors
 */
export interface Damage {
  /** The name of the input. */
  readonly file: string | undefined;
  /** Where the damage starts, in bytes from the start of the input after any decompression. */
  readonly offset: number | undefined;
  /** What is wrong, without the place. */
  readonly detail: string;
  /** The place and the detail, ready to show. */
  readonly message: string;
}

/**
 * How a chain tells of its input.
 *
 * @group Damage and errors
 */
export interface InputOptions {
  /** Told of each damaged place. Without it the first is thrown, as `INPUT_DAMAGED`. */
  readonly onDamage?: (damage: Damage) => void;
  /** Told of the stored bytes read so far from the current input, and of its size if it has one. */
  readonly onProgress?: (bytesRead: number, totalBytes: number | undefined) => void;
  /** Ends the reading early. That is no error: what was read is seen through. */
  readonly signal?: AbortSignal;
}

/** Counts damage and passes it on. */
export class DamageLog {
  count = 0;
  readonly #onDamage: InputOptions['onDamage'];

  constructor({ onDamage }: InputOptions) {
    this.#onDamage = onDamage;
  }

  report({ file, offset, detail }: Omit<Damage, 'message'>): void {
    if (!this.#onDamage) throw new PipelineError('INPUT_DAMAGED', detail, { file, offset });
    this.count++;
    this.#onDamage({
      file,
      offset,
      detail,
      message: `${describePlace({ file, offset })}: ${detail}`,
    });
  }
}
