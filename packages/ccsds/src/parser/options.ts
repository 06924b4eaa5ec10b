import { checksByApid, type PacketCheck, type PacketChecks } from '../checksum.js';
import { CcsdsError, type FaultOptions, refuseAsync, wholeNumber } from '../fault.js';
import { IDLE_APID } from '../header.js';

/**
 * The most bytes that a prefix, a suffix or a file header can have.
 *
 * @group Header and limits
 */
export const MAX_WRAPPING_BYTES = 1_048_576;

/**
 * Tells whether the prefix that begins at `start` of `buffer` is a true marker.
 *
 * @group Reading
 */
export type MarkerTest = (buffer: Uint8Array, start: number) => boolean;

/**
 * How packets lie in the input, and what to do about damage.
 *
 * @group Reading
 */
export interface ParserOptions extends FaultOptions {
  /** The size of a header on the whole input. */
  readonly fileHeaderBytes?: number;
  /** The bytes before each packet, counting any marker. Default: the size of the marker, or 0. */
  readonly prefixBytes?: number;
  /** The bytes after each packet. */
  readonly suffixBytes?: number;
  /** What each prefix starts with: its bytes, or a test, which needs `prefixBytes` too. */
  readonly marker?: Uint8Array | readonly number[] | MarkerTest;
  /** Search on after damage, reporting each range skipped. Default: stop there. */
  readonly resync?: boolean;
  /**
   * Hold each packet until what follows bears it out. This catches wrong lengths, and stray bytes
   * that look like a header, but delays a live feed. It is the default with `resync` or
   * `zeroFill: 'skip'`. Without it every legal header is believed.
   */
  readonly lookAhead?: boolean;
  /** What a header of zeros is: `'damage'` (default), fill to `'skip'`, or APID 0 `'packets'`. */
  readonly zeroFill?: 'damage' | 'skip' | 'packets';
  /** Every APID that the input can hold, idle packets aside. Any other header is damage. */
  readonly knownApids?: Iterable<number>;
  /** Whether to read headers whose version bits are not 0, as a few missions write them. */
  readonly anyVersion?: boolean;
  /** Checksums. A packet that fails is reported, and delivered with `failedCheck` set. */
  readonly checks?: PacketChecks;
}

/** The options that say what a frame is: a packet with its prefix and suffix. */
export interface Framing {
  readonly prefixBytes: number;
  readonly suffixBytes: number;
  readonly marker: MarkerTest | undefined;
  readonly zeroFill: 'damage' | 'skip' | 'packets';
  readonly anyVersion: boolean;
  readonly knownApids: ReadonlySet<number> | undefined;
  readonly checks: readonly (PacketCheck | undefined)[] | undefined;
}

export function framingOf(options: ParserOptions): Framing {
  const { marker, knownApids, checks, suffixBytes = 0 } = options;
  if (typeof marker === 'function' && !options.prefixBytes) {
    throw new CcsdsError('CCSDS_ARGUMENT', 'a marker test needs prefixBytes, the size to test');
  }
  refuseAsync('a marker test', marker);
  const markerBytes = typeof marker === 'object' ? marker.length : 0;
  const { prefixBytes = markerBytes } = options;
  return {
    prefixBytes: wholeNumber('the prefix size', prefixBytes, markerBytes, MAX_WRAPPING_BYTES),
    suffixBytes: wholeNumber('the suffix size', suffixBytes, 0, MAX_WRAPPING_BYTES),
    marker: typeof marker === 'object' ? testFor(Uint8Array.from(marker)) : marker,
    zeroFill: options.zeroFill ?? 'damage',
    anyVersion: options.anyVersion ?? false,
    knownApids: knownApids && new Set([...knownApids, IDLE_APID]),
    checks: checks && checksByApid(checks),
  };
}

function testFor(marker: Uint8Array): MarkerTest | undefined {
  if (marker.length === 0) return undefined;
  return (buffer, start) => {
    for (let at = 0; at < marker.length; at++) if (buffer[start + at] !== marker[at]) return false;
    return true;
  };
}
