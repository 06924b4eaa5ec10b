import { GlastError } from '@glast/status';

/**
 * Why a bit stream failed: it ended early (`LDT_UNDERRUN`), its buffer is full (`LDT_OVERRUN`), or
 * it holds something that no writer produces (`LDT_BADCODE`).
 *
 * @group Errors
 */
export type BitStreamStatus = 'LDT_UNDERRUN' | 'LDT_OVERRUN' | 'LDT_BADCODE';

/**
 * A fault in a bit stream. A wrong argument, such as a width of 40, is a `RangeError` instead.
 *
 * @group Errors
 */
export class BitStreamError extends GlastError<BitStreamStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'BitStreamError';
}
