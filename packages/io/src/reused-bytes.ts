import { viewOf } from './bytes.js';

/** A view is kept for each multiple of this, and for each length below it. */
const STEP_BITS = 8;

const scratch = new Uint8Array(1 << STEP_BITS);
const scratchViews = new Array<Uint8Array | undefined>(scratch.length);

/**
 * A buffer that is filled from its start, again and again. The runtime copies and sums only whole
 * arrays, and a `subarray` for each length would be garbage. This gives any length in two pieces,
 * whose views it makes only once.
 *
 * @group Bytes
 */
export class ReusedBytes {
  /** All of the buffer. */
  readonly bytes: Uint8Array;
  /** The same, for fields. */
  readonly view: DataView;
  /** How much of it is filled. */
  length: number;

  readonly #views = new Map<number, Uint8Array>();

  /** Takes all of `bytes` to be filled. */
  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.length = bytes.length;
  }

  /** A view of the first `length` bytes, but for their {@link ReusedBytes.tail}. */
  bulk(length: number): Uint8Array {
    const end = (length >> STEP_BITS) << STEP_BITS;
    let bulk = this.#views.get(end);
    if (!bulk) this.#views.set(end, (bulk = this.bytes.subarray(0, end)));
    return bulk;
  }

  /** A copy of the few that {@link ReusedBytes.bulk} leaves. The next call, on any buffer, overwrites it. */
  tail(length: number): Uint8Array {
    const count = length & (scratch.length - 1);
    for (let at = 0; at < count; at++) scratch[at] = this.bytes[length - count + at]!;
    return (scratchViews[count] ??= scratch.subarray(0, count));
  }

  /** Copies what is filled into `target`, from `at` on. */
  copyTo(target: Uint8Array, at = 0): void {
    const bulk = this.bulk(this.length);
    // The tail goes first, so that a target that is too short is refused untouched.
    target.set(this.tail(this.length), at + bulk.length);
    target.set(bulk, at);
  }
}
