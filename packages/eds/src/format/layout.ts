import { countBits } from './bits.js';

/**
 * Words in a cell, the unit of a contribution's length.
 *
 * @group Bits and words
 */
export const CELL_WORDS = 4;
/**
 * Words before a contribution's body: the builder word and the summary word.
 *
 * @group Bits and words
 */
export const HEADER_WORDS = 2;
/**
 * The longest contribution, in words.
 *
 * @group Bits and words
 */
export const MAX_CONTRIBUTION_WORDS = 1020;
/**
 * The longest event that is read or written, in words: 64 contributors at their longest.
 *
 * @group Bits and words
 */
export const MAX_EVENT_WORDS = 65_280;

/**
 * Towers in the instrument. Their contributor ids are 0 to 15.
 *
 * @group The detector
 */
export const TOWERS = 16;
/** A mask in which bit n is tower n. */
export const ALL_TOWERS: number = (1 << TOWERS) - 1;
/**
 * The contributor id of the trigger, the GEM.
 *
 * @group Bits and words
 */
export const GEM_ID = 16;
/**
 * The contributor id of the ACD's electronics, the AEM.
 *
 * @group Bits and words
 */
export const ACD_ID = 17;
/**
 * Contributors of the instrument. Higher ids belong to test stands.
 *
 * @group Bits and words
 */
export const CONTRIBUTORS = 18;
/**
 * Sequence numbers wrap at this value.
 *
 * @group Bits and words
 */
export const SEQUENCE_MODULUS = 0x2_0000;

/**
 * The one-bit flags of a summary word, the second of each contribution.
 *
 * @group Bits and words
 */
export const SUMMARY = {
  /** Always set. */
  start: 0x8000_0000,
  /** A calibration strobe was sent. */
  calibrationStrobe: 0x4000_0000,
  /** The trigger was acknowledged (TACK). */
  acknowledge: 0x0800_0000,
  /** Each calorimeter log is read four times. */
  fourRange: 0x0400_0000,
  /** Zero suppression is on. */
  zeroSuppression: 0x0200_0000,
  /** The tower's contribution ends in an error block. */
  errorBlock: 0x0020_0000,
  /** The tower's contribution has a diagnostic block. */
  diagnosticBlock: 0x0010_0000,
  /** The contributor saw a parity error in the trigger message. */
  triggerParityError: 0x0000_0001,
} as const;

/*
 * A builder word, the first of each contribution:
 *
 *   31    30-25        24-23     22-17        16      15-13  12-8             7-0
 *   more  destination  protocol  contributor  parity  error  packet sequence  cells
 */
const EVENT_PROTOCOL = 1;
const DESTINATION = 0x20;

/**
 * Who sent the contribution that this builder word opens.
 *
 * @group Bits and words
 */
export function contributorOf(builder: number): number {
  return (builder >>> 17) & 0x3f;
}

/**
 * The contribution's length in words, its header and padding included.
 *
 * @group Bits and words
 */
export function lengthOf(builder: number): number {
  return (builder & 0xff) << 2;
}

/**
 * The event builder's error code. Anything but 0 means that the body is not to be trusted.
 *
 * @group Bits and words
 */
export function errorCodeOf(builder: number): number {
  return (builder >>> 13) & 7;
}

/**
 * Whether this is the event's last contribution.
 *
 * @group Bits and words
 */
export function isLast(builder: number): boolean {
  return builder >>> 31 === 0;
}

/**
 * Whether the top half of a word has an odd number of bits set.
 *
 * @group Bits and words
 */
export function hasOddParity(builder: number): boolean {
  return (countBits(builder >>> 16) & 1) === 1;
}

/**
 * Whether a word can open a contribution: event protocol, right parity, and a length.
 *
 * @group Bits and words
 */
export function isBuilderWord(word: number): boolean {
  const wrongProtocol = ((word >>> 23) & 3) ^ EVENT_PROTOCOL;
  const evenParity = ~countBits(word >>> 16) & 1;
  const noLength = ((word & 0xff) - 1) >> 8;
  return (wrongProtocol | evenParity | noLength) === 0;
}

/**
 * Makes the builder word of a contribution of `length` words, a multiple of four.
 *
 * @group Bits and words
 */
export function builderWord(
  contributor: number,
  length: number,
  last: boolean,
  errorCode = 0,
): number {
  const address = (DESTINATION << 25) | (EVENT_PROTOCOL << 23) | (contributor << 17);
  const word = (last ? 0 : 1 << 31) | address | (errorCode << 13) | (length >> 2);
  return (hasOddParity(word) ? word : word | (1 << 16)) >>> 0;
}

/**
 * The 17-bit sequence number in a summary word.
 *
 * @group Bits and words
 */
export function sequenceOf(summary: number): number {
  return ((summary & 0xfffe) << 1) | ((summary >>> 28) & 3);
}

/**
 * The 3-bit marker in a summary word.
 *
 * @group Bits and words
 */
export function markerOf(summary: number): number {
  return (summary >>> 22) & 7;
}

/**
 * Makes a summary word from a sequence number, which wraps, and {@link SUMMARY} flags.
 *
 * @group Bits and words
 */
export function summaryWord(sequence: number, flags = 0): number {
  return (SUMMARY.start | flags | ((sequence & 3) << 28) | ((sequence >>> 1) & 0xfffe)) >>> 0;
}

/**
 * Rounds a count of words up to whole cells.
 *
 * @group Bits and words
 */
export function padToCell(words: number): number {
  return (words + CELL_WORDS - 1) & -CELL_WORDS;
}

/**
 * Follows the chain of contributions that begins at `start`.
 *
 * @returns The index after the last contribution, or -1 if the chain breaks or passes `limit`.
 * @group Walking an event
 */
export function findEventEnd(words: Uint32Array, start: number, limit: number): number {
  for (let at = start | 0; at < limit;) {
    const builder = words[at]! | 0;
    at += lengthOf(builder);
    if (!isBuilderWord(builder) || at > limit) break;
    if (isLast(builder)) return at;
  }
  return -1;
}

/**
 * The sum of the lengths of an event's contributions, in bytes, without any filler after them.
 * If the chain of contributions is broken, all the words count.
 *
 * @group Walking an event
 */
export function contributionBytes(words: Uint32Array, start = 0, end = words.length): number {
  const last = findEventEnd(words, start, end);
  return 4 * ((last < 0 ? end : last) - start);
}

/**
 * Names a contributor for a message, such as `tower 3`.
 *
 * @group Bits and words
 */
export function contributorName(contributor: number): string {
  if (contributor < TOWERS) return `tower ${contributor}`;
  if (contributor === GEM_ID) return 'the GEM';
  return contributor === ACD_ID ? 'the ACD' : `contributor ${contributor}`;
}

/**
 * The summary word that speaks for an event: that of its first contribution that is the
 * instrument's and has neither an error code nor a trigger parity error. Failing that, the first
 * with no error code, or else the very first.
 *
 * @group Walking an event
 */
export function eventSummary(words: Uint32Array, start = 0, end = words.length): number {
  let doubtful = -1;
  for (let at = start; at + 1 < end; at += lengthOf(words[at]!)) {
    const builder = words[at]!;
    const summary = words[at + 1]!;
    if (errorCodeOf(builder) === 0) {
      const garbled = (summary & SUMMARY.triggerParityError) !== 0;
      if (!garbled && contributorOf(builder) < CONTRIBUTORS) return summary;
      if (doubtful < 0) doubtful = at;
    }
    if (!isBuilderWord(builder) || isLast(builder)) break;
  }
  return words[(doubtful < 0 ? start : doubtful) + 1] ?? 0;
}
