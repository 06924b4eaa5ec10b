import {
  checkCrc16,
  IDLE_APID,
  MAX_WRAPPING_BYTES,
  type PacketParser,
  PacketSurvey,
  type ParserOptions,
} from '@glast/ccsds';
import { inputName, isLiveInput, readChunks } from '@glast/io/node';
import { GlastError, isGlastError } from '@glast/status';
import { type Command, InvalidArgumentError } from 'commander';
import { integer } from '../options/values.js';
import { interruptSignal } from '../process/interrupt.js';
import { fail, note, reportDamage } from '../terminal/print.js';
import { showReading } from '../terminal/progress.js';

export interface PacketInputOptions {
  readonly prefix?: number;
  readonly marker?: Uint8Array;
  readonly suffix?: number;
  readonly fileHeader?: number;
  readonly resync?: boolean;
  readonly lookAhead?: boolean;
  readonly zeros?: 'skip' | 'packets';
  readonly crc?: readonly number[] | 'all';
  readonly anyVersion?: boolean;
  readonly gzip?: boolean;
}

/** Adds the FILES argument, and the options that say how packets lie in them. */
export function addPacketInputs(command: Command): Command {
  const size = integer(0, MAX_WRAPPING_BYTES);
  return command
    .argument(
      '<files...>',
      'files of space packets, in order; - for standard input; udp://HOST:PORT to listen; tcp://HOST:PORT to connect',
    )
    .option('--prefix <bytes>', 'bytes before each packet, counting any marker', size)
    .option('--marker <hex>', 'what each prefix starts with, such as 1ACFFC1D', hexBytes)
    .option('--suffix <bytes>', 'bytes after each packet', size)
    .option('--file-header <bytes>', 'bytes before the first packet and its prefix', size)
    .option('--resync', 'search on after damage, and report each range skipped')
    .option('--no-look-ahead', 'believe every legal header, whatever follows it')
    .option('--zeros <skip|packets>', 'skip zero fill, or read it as packets of APID 0', zeroFill)
    .option('--crc <apids|all>', 'check the CRC-16 that ends the packets of these APIDs', crcApids)
    .option('--any-version', 'read headers whose version bits are not 0')
    .option('--no-gzip', 'do not inflate an input that starts like gzip')
    .hook('preAction', () => {
      if (command.args.filter((path) => path === '-').length > 1) {
        command.error('error: standard input can be read only once, so give - once');
      }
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
 * Reads the inputs in turn, giving one parser back after each chunk: call `next` on it until that
 * gives `undefined`. Damage is reported, with hints, and makes the exit status 3. It throws at the
 * end if no input holds packets.
 */
export class PacketInput implements AsyncIterable<PacketParser> {
  readonly survey: PacketSurvey;
  /** Whether packets come from the network, so that output should not wait. Ctrl-C ends those. */
  readonly isLive: boolean;
  /** The name of the input being read. */
  file: string;
  readonly #paths: readonly string[];
  readonly #gzip: false | 'auto';
  readonly #signal: AbortSignal | undefined;

  constructor(paths: readonly string[], options: PacketInputOptions) {
    this.#paths = paths;
    this.#gzip = options.gzip === false ? false : 'auto';
    this.file = inputName(paths[0]!);
    this.isLive = paths.some(isLiveInput);
    this.#signal = this.isLive ? interruptSignal() : undefined;
    this.survey = new PacketSurvey({
      ...parserOptions(options),
      // Looking ahead would hold each live packet back until the next.
      lookAhead: options.lookAhead !== false && (!this.isLive || options.resync === true),
      signal: this.#signal,
      recognise: recogniseFrames,
      onDamage: reportDamage,
      onHint: (hint) => note(`hint: ${hint}`),
    });
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<PacketParser, void> {
    let unusable = 0;
    for (const path of this.#paths) {
      this.file = inputName(path);
      try {
        yield* this.survey.read(this.#chunks(path), this.file);
      } catch (error) {
        if (isGlastError(error, 'IO_READ') && isLiveInput(path) && this.survey.parser.packets > 0) {
          // What came before a connection broke cannot be read again.
          fail(error);
        } else if (isGlastError(error, 'CCSDS_NO_PACKETS') && ++unusable < this.#paths.length) {
          reportDamage(error.message);
        } else throw withAdvice(error);
      }
      if (this.#signal?.aborted) return;
    }
  }

  async *#chunks(path: string): AsyncGenerator<Uint8Array, void> {
    const chunks = readChunks(path, {
      gzip: this.#gzip,
      headed: true,
      network: true,
      signal: this.#signal,
      onProgress: showReading,
      onListening: (address) => note(`Listening on ${address}. Ctrl-C ends it.`),
    });
    const isEndless = isLiveInput(path);
    for await (const chunk of chunks) {
      yield chunk;
      if (isEndless && this.survey.parser.stopped) return;
    }
  }
}

async function recogniseFrames(sample: Uint8Array): Promise<string | undefined> {
  const { looksLikeFrames } = await import('@glast/ccsds-frames');
  if (!looksLikeFrames(sample)) return undefined;
  return 'these are transfer frames, not packets. Take the packets out first: glast frames extract FILE -o PACKETS';
}

function withAdvice(error: unknown): unknown {
  if (!isGlastError(error, 'IO_GZIP')) return error;
  const { file, offset } = error;
  const detail = `${error.detail} If it is not gzip at all, add --no-gzip.`;
  return new GlastError(error.code, detail, { file, offset });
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
    anyVersion: options.anyVersion,
    checks:
      crc === 'all' ? checkCrc16 : crc && Object.fromEntries(crc.map((apid) => [apid, checkCrc16])),
  };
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
