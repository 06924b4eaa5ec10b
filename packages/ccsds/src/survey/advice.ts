import type { Fault } from '../fault.js';
import { SequenceFlags } from '../header.js';
import { framingOf, type ParserOptions } from '../parser/options.js';
import { parsePackets } from '../read.js';
import { SequenceChecker } from '../sequence/checker.js';
import { guessFraming, guessMisreading, type Misreading } from './guess.js';

const MISREADINGS: Readonly<Record<Misreading, string>> = {
  version: 'these seem to be packets whose version bits are not 0: try --any-version',
  'swapped-16':
    'the headers seem to be byte-swapped, in 16-bit words. Packets are big-endian: if the whole file is swapped, dd conv=swab mends it.',
  'swapped-32':
    'the headers seem to be byte-swapped, in 32-bit words. Packets are big-endian: objcopy -I binary -O binary --reverse-bytes=4 mends such a file.',
};

/**
 * Whether much of a sample is space packets, perhaps among damage. Give the start of an input;
 * 256 KiB is plenty.
 *
 * @group Unknown files
 */
export function holdsPackets(sample: Uint8Array, options: ParserOptions = {}): boolean {
  const sequences = new SequenceChecker();
  let [packets, packetBytes] = [0, 0];
  const searching = { ...options, resync: true, lookAhead: true, onFault() {} };
  for (const packet of parsePackets(sample, searching)) {
    const isInOrder = sequences.check(packet) === 'in-order';
    if (isInOrder || packet.sequenceFlags === SequenceFlags.unsegmented) {
      packetBytes += packet.length;
    }
    packets++;
  }
  return packets > 1 && packetBytes > sample.length / 4;
}

/** A fault's message, with what to do about it. */
export function explain(fault: Fault): string {
  const { kind, message } = fault;
  if (fault.kind === 'out-of-step') {
    const believe = fault.doubted ? ', and --no-look-ahead believes the header' : '';
    return `${message}. Reading stopped; --resync searches on${believe}.`;
  }
  if (kind !== 'zero-fill') return `${message}.`;
  return `${message}. Reading stopped; --zeros skip passes over fill, and --resync over any damage.`;
}

/** Why an input whose first fault was `fault` gave no packets. */
export function nothingFound(fault: Fault | undefined, { resync }: ParserOptions): string {
  const verdict = 'it holds no CCSDS space packets';
  if (fault?.kind === 'truncated')
    return `${verdict}: at offset ${fault.offset}, ${fault.message}.`;
  if (!fault || resync) return `${verdict}. Check that it is the right file.`;
  const advice = 'Check that it is the right file; --resync searches all of it.';
  return `it does not look like CCSDS space packets: at offset ${fault.offset}, ${fault.message}. ${advice}`;
}

/** How else to read an input that breaks early with these options. */
export function hintFor(sample: Uint8Array, options: ParserOptions): string | undefined {
  const { fileHeaderBytes = 0 } = options;
  const given = { ...framingOf(options), fileHeaderBytes };
  const misreading = guessMisreading(sample, given);
  if (misreading === 'version' && options.anyVersion) return undefined;
  if (misreading) return MISREADINGS[misreading];
  const guess = guessFraming(sample);
  if (!guess) return undefined;
  const { prefixBytes, suffixBytes, marker } = guess;
  const hasSameGap = prefixBytes + suffixBytes === given.prefixBytes + given.suffixBytes;
  const hasSameStart = guess.fileHeaderBytes + prefixBytes === fileHeaderBytes + given.prefixBytes;
  // With the gap right, a late start is as likely to be damage as a file header.
  if (hasSameGap && (options.resync || hasSameStart)) return undefined;
  const flags = [
    guess.fileHeaderBytes > 0 && `--file-header ${guess.fileHeaderBytes}`,
    prefixBytes > 0 && `--prefix ${prefixBytes}`,
    suffixBytes > 0 && `--suffix ${suffixBytes}`,
  ].filter(Boolean);
  if (flags.length === 0) return 'the packets seem to lie end to end: try it with no sizes given.';
  const seen =
    prefixBytes > 0
      ? `each packet seems to have a ${prefixBytes}-byte prefix${marker ? ` (always ${hex(marker)})` : ''}`
      : `the packets seem to ${suffixBytes > 0 ? 'have a suffix' : 'start after a header'}`;
  return `${seen}: try ${flags.join(' ')}`;
}

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('');
}
