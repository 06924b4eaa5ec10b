import {
  checkCrc16,
  type Fault,
  feedParser,
  guessFraming,
  IDLE_APID,
  MAX_WRAPPING_BYTES,
  PacketParser,
  type ParserOptions,
  SequenceChecker,
  SequenceFlags,
} from '@glast/ccsds';
import { inputName, readChunks } from '@glast/io/node';
import { describePlace, GlastError, isGlastError } from '@glast/status';
import { type Command, InvalidArgumentError } from 'commander';
import { integer } from '../options/values.js';
import { showReading } from '../terminal/progress.js';
import { note, reportDamage } from '../terminal/print.js';

const SAMPLE_BYTES = 1 << 18;
const FAULTS_LISTED = 100;

export interface PacketInputOptions {
  readonly prefix?: number;
  readonly marker?: Uint8Array;
  readonly suffix?: number;
  readonly fileHeader?: number;
  readonly resync?: boolean;
  readonly lookAhead?: boolean;
  readonly zeros?: 'skip' | 'packets';
  readonly crc?: readonly number[] | 'all';
  readonly gzip?: boolean;
}

/** Adds the FILE argument, and the options that say how packets lie in it. */
export function addPacketInput(command: Command): Command {
  const size = integer(0, MAX_WRAPPING_BYTES);
  return command
    .argument('<file>', 'a file of space packets, or - for standard input')
    .option('--prefix <bytes>', 'bytes before each packet, counting any marker', size)
    .option('--marker <hex>', 'what each prefix starts with, such as 1ACFFC1D', hexBytes)
    .option('--suffix <bytes>', 'bytes after each packet', size)
    .option('--file-header <bytes>', 'bytes before the first packet and its prefix', size)
    .option('--resync', 'search on after damage, and report each range skipped')
    .option('--no-look-ahead', 'believe every legal header, whatever follows it')
    .option('--zeros <skip|packets>', 'skip zero fill, or read it as packets of APID 0', zeroFill)
    .option('--crc <apids|all>', 'check the CRC-16 that ends the packets of these APIDs', crcApids)
    .option('--no-gzip', 'do not inflate an input that starts like gzip')
    .hook('preAction', () => {
      const { marker, prefix = Infinity } = command.opts<PacketInputOptions>();
      if (marker && marker.length > prefix) {
        command.error(`error: --prefix counts the marker too, so it is at least ${marker.length}`);
      }
    });
}

/** A parser for a list of APIDs with commas between, which may be given more than once. */
export function apidList(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...text.split(',').map(integer(0, IDLE_APID))];
}

/**
 * Reads the input, giving the same parser back after each chunk: call `next` on it until that gives
 * `undefined`. Damage is reported, with hints, and makes the exit status 3.
 *
 * @param onFault - Also told of each fault.
 * @throws `GlastError` at the end, if the input is empty or holds no packets.
 */
export async function* readPacketInput(
  path: string,
  options: PacketInputOptions,
  onFault?: (fault: Fault) => void,
): AsyncGenerator<PacketParser, void> {
  const file = inputName(path);
  const sample = new Sample();
  const early: Fault[] = [];
  let brokeEarly = false;
  const report = (fault: Fault): void => {
    reportDamage(`${describePlace({ file, offset: fault.offset })}: ${explain(fault)}`);
  };
  const parser = new PacketParser({
    ...parserOptions(options),
    onFault(fault) {
      onFault?.(fault);
      brokeEarly ||= fault.kind !== 'checksum' && fault.offset < SAMPLE_BYTES;
      // With no packet yet, this may be another kind of file, which is a failure and not damage.
      if (parser.packets === 0) early.push(fault);
      else [...early.splice(0), fault].forEach(report);
    },
  });
  const gzip = options.gzip === false ? false : 'auto';
  try {
    yield* feedParser(sample.tap(readChunks(path, { gzip, onProgress: showReading })), parser);
  } catch (error) {
    if (!isGlastError(error, 'IO_GZIP')) throw error;
    if (parser.packets > 0) reportDamage(error.message);
    else {
      const detail = `${error.detail} If it is not gzip at all, add --no-gzip.`;
      throw new GlastError(error.code, detail, { file, offset: error.offset });
    }
  }
  const hint = brokeEarly ? framingHint(sample.bytes, options) : undefined;
  if (parser.packets === 0 && !hint && !holdsPackets(sample.bytes, options)) {
    const detail = parser.inputBytes === 0 ? 'it is empty' : nothingFound(early[0], options);
    throw new GlastError('CCSDS_NO_PACKETS', `${detail}.`, { file });
  }
  early.forEach(report);
  if (hint) note(`hint: ${hint}`);
}

/** The faults of an input, for a JSON summary. Only the first are kept. */
export class FaultList {
  readonly #first: Fault[] = [];
  #count = 0;

  add(fault: Fault): void {
    if (++this.#count <= FAULTS_LISTED) this.#first.push(fault);
  }

  describe({ trailingBytes, skippedBytes, fillBytes }: PacketParser): object {
    return {
      trailingBytes,
      skippedBytes,
      fillBytes,
      faults: this.#count,
      firstFaults: this.#first,
    };
  }
}

/** The first bytes of the input, kept for hints. */
class Sample {
  bytes = Buffer.alloc(0);

  async *tap(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    const store = Buffer.alloc(SAMPLE_BYTES);
    for await (const chunk of chunks) {
      const part = chunk.subarray(0, SAMPLE_BYTES - this.bytes.length);
      store.set(part, this.bytes.length);
      this.bytes = store.subarray(0, this.bytes.length + part.length);
      yield chunk;
    }
  }
}

function parserOptions(options: PacketInputOptions): ParserOptions {
  const { crc } = options;
  return {
    prefixBytes: options.prefix,
    marker: options.marker,
    suffixBytes: options.suffix,
    fileHeaderBytes: options.fileHeader,
    resync: options.resync,
    zeroFill: options.zeros,
    lookAhead: options.lookAhead ?? true,
    checks:
      crc === 'all' ? checkCrc16 : crc && Object.fromEntries(crc.map((apid) => [apid, checkCrc16])),
  };
}

function explain(fault: Fault): string {
  const { kind, message } = fault;
  if (fault.kind === 'out-of-step') {
    const believe = fault.doubted ? ', and --no-look-ahead believes the header' : '';
    return `${message}. Reading stopped; --resync searches on${believe}.`;
  }
  if (kind !== 'zero-fill') return `${message}.`;
  return `${message}. Reading stopped; --zeros skip passes over fill, and --resync over any damage.`;
}

function nothingFound(fault: Fault | undefined, { resync }: PacketInputOptions): string {
  const verdict = 'it holds no CCSDS space packets';
  if (fault?.kind === 'truncated') return `${verdict}: at offset ${fault.offset}, ${fault.message}`;
  if (!fault || resync) return `${verdict}. Check that it is the right file`;
  const advice = 'Check that it is the right file; --resync searches all of it';
  return `it does not look like CCSDS space packets: at offset ${fault.offset}, ${fault.message}. ${advice}`;
}

function holdsPackets(sample: Uint8Array, options: PacketInputOptions): boolean {
  const parser = new PacketParser({
    ...parserOptions(options),
    resync: true,
    lookAhead: true,
    onFault() {},
  });
  parser.push(sample);
  parser.end();
  let packetBytes = 0;
  const sequences = new SequenceChecker();
  for (const packet of parser) {
    const isInOrder = sequences.check(packet) === 'in-order';
    if (isInOrder || packet.sequenceFlags === SequenceFlags.unsegmented)
      packetBytes += packet.length;
  }
  return parser.packets > 1 && packetBytes > sample.length / 4;
}

function framingHint(sample: Uint8Array, options: PacketInputOptions): string | undefined {
  const guess = guessFraming(sample);
  if (!guess) return undefined;
  const { fileHeaderBytes, prefixBytes, suffixBytes, marker } = guess;
  const { prefix = options.marker?.length ?? 0, suffix = 0, fileHeader = 0 } = options;
  const hasSameGap = prefixBytes + suffixBytes === prefix + suffix;
  // With the gap right, a late start is as likely to be damage as a file header.
  if (hasSameGap && (options.resync || fileHeaderBytes + prefixBytes === fileHeader + prefix)) {
    return undefined;
  }
  const flags = [
    fileHeaderBytes > 0 && `--file-header ${fileHeaderBytes}`,
    prefixBytes > 0 && `--prefix ${prefixBytes}`,
    suffixBytes > 0 && `--suffix ${suffixBytes}`,
  ].filter(Boolean);
  if (flags.length === 0) return 'the packets seem to lie end to end: try it with no sizes given.';
  const always = marker ? ` (always ${Buffer.from(marker).toString('hex').toUpperCase()})` : '';
  const seen =
    prefixBytes > 0
      ? `each packet seems to have a ${prefixBytes}-byte prefix${always}`
      : `the packets seem to ${suffixBytes > 0 ? 'have a suffix' : 'start after a header'}`;
  return `${seen}: try ${flags.join(' ')}`;
}

function hexBytes(text: string): Uint8Array {
  const digits = text.replace(/^0x|[\s:]/gi, '');
  if (/^([\da-f]{2})+$/i.test(digits)) return Buffer.from(digits, 'hex');
  throw new InvalidArgumentError('Give whole bytes in hexadecimal, such as 1ACFFC1D.');
}

function zeroFill(text: string): 'skip' | 'packets' {
  if (text === 'skip' || text === 'packets') return text;
  throw new InvalidArgumentError('Give skip or packets.');
}

function crcApids(text: string, earlier?: readonly number[] | 'all'): number[] | 'all' {
  return text === 'all' || earlier === 'all' ? 'all' : apidList(text, earlier);
}
