import { GlastError } from '@glast/status';

/**
 * What every {@link Fault} tells.
 *
 * @group Faults
 */
export interface FaultPlace {
  /** Where the fault starts, in bytes from the start of the input. */
  readonly offset: number;
  /** How many bytes it concerns. */
  readonly length: number;
  /** What is wrong, in words, without the offset. */
  readonly message: string;
}

/**
 * Bytes that are not a packet.
 *
 * @group Faults
 */
export interface FramingFault extends FaultPlace {
  /**
   * - `truncated`: the input ends inside a packet.
   * - `out-of-step`: no packet starts here, and reading has stopped. The length is 0.
   * - `zero-fill`: the same, where the header is all zeros.
   * - `skipped`: resynchronisation passed over this range.
   */
  readonly kind: 'truncated' | 'out-of-step' | 'zero-fill' | 'skipped';
  /** Set if the header here breaks no rule, and only looking ahead has cast doubt on it. */
  readonly doubted?: true;
}

/**
 * A whole packet that is wrong.
 *
 * @group Faults
 */
export interface PacketFault extends FaultPlace {
  /**
   * - `checksum`: it failed its APID's check.
   * - `duplicate`: it came before, and was dropped.
   * - `malformed`: it does not hold the headers, padding or words that its APID calls for.
   */
  readonly kind: 'checksum' | 'duplicate' | 'malformed';
  /** The packet's APID. */
  readonly apid: number;
}

/**
 * A packet whose count does not follow the one before.
 *
 * @group Faults
 */
export interface SequenceFault extends FaultPlace {
  /** Marks this type of fault. */
  readonly kind: 'sequence';
  /** The packet's APID. */
  readonly apid: number;
  /** How many packets were lost before it: 0 if the count stood still or went back. */
  readonly missing: number;
}

/**
 * A segmented group that was dropped. The offset is that of its first packet to arrive.
 *
 * @group Faults
 */
export interface GroupFault extends FaultPlace {
  /** Marks this type of fault. */
  readonly kind: 'incomplete-group';
  /** The group's APID. */
  readonly apid: number;
  /** Why it could not be joined. */
  readonly reason: 'no-first' | 'no-last' | 'hole' | 'too-large';
}

/**
 * Something wrong with the input. Tell the types apart by `kind`.
 *
 * @group Faults
 */
export type Fault = FramingFault | PacketFault | SequenceFault | GroupFault;

/**
 * How a reader reports faults.
 *
 * @group Faults
 */
export interface FaultOptions {
  /** Told of each fault, after which reading goes on. Without it a fault is thrown. */
  readonly onFault?: (fault: Fault) => void;
}

/**
 * - `CCSDS_DAMAGED`: a {@link Fault} that had no handler.
 * - `CCSDS_ARGUMENT`: an option or a value is out of range.
 * - `CCSDS_TIME_CODE`: the bytes are not a time code of the stated layout.
 *
 * @group Faults
 */
export type CcsdsStatus = 'CCSDS_DAMAGED' | 'CCSDS_ARGUMENT' | 'CCSDS_TIME_CODE';

/**
 * Every error of this package. For `CCSDS_DAMAGED` its `cause` is the {@link Fault}.
 *
 * @group Faults
 */
export class CcsdsError extends GlastError<CcsdsStatus> {
  /** The name of the class. */
  override readonly name: string = 'CcsdsError';
}

export function throwFault(fault: Fault, file?: string): never {
  throw new CcsdsError('CCSDS_DAMAGED', fault.message, {
    file,
    offset: fault.offset,
    cause: fault,
  });
}

export function wholeNumber(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const detail = `${name} must be a whole number from ${least} to ${most}, not ${value}`;
  throw new CcsdsError('CCSDS_ARGUMENT', detail);
}

/** The promise of an `async` test would count as true, whatever its answer. */
export function refuseAsync(name: string, test: unknown): void {
  if (Object.prototype.toString.call(test) !== '[object AsyncFunction]') return;
  throw new CcsdsError('CCSDS_ARGUMENT', `${name} must answer at once, so it cannot be async`);
}
