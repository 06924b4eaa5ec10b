import { type ErrorDetails, GlastError } from '@glast/status';

/**
 * The numbers of the counter reader's statuses.
 *
 * @remarks C: `QASC_STATUS`
 * @group Reading
 */
export const COUNTER_STATUS = {
  /** All is well. It is never thrown. */
  QASC_STATUS_SUCCESS: 0,
  /** The datagram holds no counters. */
  QASC_STATUS_DGM_UNKNOWN_TYPEID: -2,
  /** A later release wrote the datagram. */
  QASC_STATUS_DGM_UNKNOWN_VER: -3,
  /** A later release wrote a contribution. */
  QASC_STATUS_CTB_UNKNOWN_VER: -4,
  /** A contribution's length does not match what it should hold. */
  QASC_STATUS_CTB_BAD_LEN32: -5,
  /** A contribution is of a type that counter datagrams do not have. */
  QASC_STATUS_CTB_UNKNOWN_TYPEID: -6,
  /** A contribution is not of the type that was needed. */
  QASC_STATUS_CTB_WRONG_TYPEID: -7,
  /** A compressed sample does not inflate. */
  QASC_STATUS_CTB_INFLATE_FAIL: -8,
} as const;

/**
 * Why a counter datagram was refused.
 *
 * @group Reading
 */
export type CounterStatus = Exclude<keyof typeof COUNTER_STATUS, 'QASC_STATUS_SUCCESS'>;

/**
 * A counter datagram that cannot be read. Its `offset` counts from the datagram's first byte.
 *
 * @group Reading
 */
export class CounterError extends GlastError<CounterStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'CounterError';

  /** The error's `number` is that of its status. */
  constructor(code: CounterStatus, detail: string, details: ErrorDetails = {}) {
    super(code, detail, { ...details, number: COUNTER_STATUS[code] });
  }
}
