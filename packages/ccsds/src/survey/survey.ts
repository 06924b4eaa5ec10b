import { isDamagedInput } from '@glast/io';
import { describePlace, GlastError } from '@glast/status';
import type { Fault } from '../fault.js';
import { IDLE_APID } from '../header.js';
import { framingOf, type ParserOptions } from '../parser/options.js';
import { PacketParser } from '../parser/parser.js';
import { type ByteSource, feedParser } from '../read.js';
import { explain, hintFor, holdsPackets, nothingFound } from './advice.js';
import type { ApidSummary, PacketSummary } from './summary.js';

const SAMPLE_BYTES = 1 << 18;
const FAULTS_LISTED = 100;
const FEW_PACKETS = 8;

/**
 * Options of a {@link PacketSurvey}. Here `lookAhead` is on unless turned off, and no fault is thrown.
 *
 * @group Unknown files
 */
export interface SurveyOptions extends ParserOptions {
  /** Told of each damaged place, in a sentence with the file, the offset and what to do. */
  readonly onDamage?: (message: string) => void;
  /** Told, at the end of an input that broke early, how else it might be read. */
  readonly onHint?: (hint: string) => void;
  /** Once this aborts, an input that ends inside a packet, or is still empty, is taken to have been stopped. */
  readonly signal?: { readonly aborted: boolean };
  /** Given the start of an input that broke early. It may say what else that is, and what to do. */
  readonly recognise?: (sample: Uint8Array) => Promise<string | undefined> | string | undefined;
}

/**
 * What was wrong with the inputs, all together.
 *
 * @group Unknown files
 */
export interface InputTotals {
  /** The bytes left unread at their ends. */
  readonly trailingBytes: number;
  /** The damaged bytes that resynchronisation passed over. */
  readonly skippedBytes: number;
  /** The zeros passed over as fill. */
  readonly fillBytes: number;
  /** How many faults there were. */
  readonly faults: number;
  /** The first hundred. Each has its `file` if there were several. */
  readonly firstFaults: readonly (Fault & { readonly file?: string })[];
}

/**
 * What `glast packets info --json` prints.
 *
 * @group Unknown files
 */
export interface SurveyReport extends InputTotals {
  /** The size of the inputs. */
  readonly fileBytes: number;
  /** The bytes before each packet. */
  readonly prefixBytes: number;
  /** How many packets there are, idle ones too. */
  readonly packets: number;
  /** Their size, without prefixes and suffixes. */
  readonly packetBytes: number;
  /** How many are idle. */
  readonly idlePackets: number;
  /** What is known of each APID. */
  readonly apids: Readonly<Record<number, ApidSummary>>;
}

/**
 * Reads one input after another for a person, as `glast packets` does: it puts damage into words,
 * tells a damaged file from one of another kind, and hints at better options. The words name the
 * flags of that command.
 *
 * @group Unknown files
 */
export class PacketSurvey {
  /** The one parser of all the inputs. */
  readonly parser: PacketParser;
  readonly #options: SurveyOptions;
  readonly #faults: { fault: Fault; file: string | undefined }[] = [];
  #faultCount = 0;
  #inputs = 0;
  #onFault: (fault: Fault) => void = () => {};

  /** @throws {@link CcsdsError} `CCSDS_ARGUMENT` for an option out of range. */
  constructor(options: SurveyOptions = {}) {
    this.#options = options;
    this.parser = new PacketParser({
      ...options,
      lookAhead: options.lookAhead ?? true,
      onFault: (fault) => this.#onFault(fault),
    });
  }

  /** The faults so far, and the bytes that they cost. */
  get totals(): InputTotals {
    const { trailingBytes, skippedBytes, fillBytes } = this.parser;
    const firstFaults = this.#faults.map(({ fault, file }) =>
      this.#inputs > 1 ? { ...fault, file } : fault,
    );
    return { trailingBytes, skippedBytes, fillBytes, faults: this.#faultCount, firstFaults };
  }

  /**
   * Reads the next input, giving the parser back after each chunk: call `next` on it until that
   * gives `undefined`. Gzip that breaks off after some packets is damage too.
   *
   * @param file - Its name, for messages.
   * @throws `GlastError` `CCSDS_NO_PACKETS` at the end, if it is empty or of another kind.
   */
  async *read(source: ByteSource, file?: string): AsyncGenerator<PacketParser, void> {
    const { parser } = this;
    const { onDamage, onHint, recognise, signal } = this.#options;
    if (this.#inputs++ > 0) parser.nextInput();
    const before = parser.packets;
    const sample = new Sample();
    const untold: Fault[] = [];
    const tell = (): void => {
      for (const fault of untold.splice(0)) {
        onDamage?.(`${describePlace({ file, offset: fault.offset })}: ${explain(fault)}`);
      }
    };
    let brokeEarly = false;
    this.#onFault = (fault) => {
      if (signal?.aborted && fault.kind === 'truncated') return;
      if (++this.#faultCount <= FAULTS_LISTED) this.#faults.push({ fault, file });
      this.#options.onFault?.(fault);
      brokeEarly ||= fault.kind !== 'checksum' && fault.offset < SAMPLE_BYTES;
      untold.push(fault);
      // With no packet yet, this may be another kind of file, which is a failure and not damage.
      if (parser.packets > before) tell();
    };
    try {
      for await (const fed of feedParser(sample.tap(source), parser)) {
        yield fed;
        if (parser.packets > before) tell();
      }
    } catch (error) {
      if (!isDamagedInput(error) || parser.packets === before) throw error;
      onDamage?.(error.message);
    }
    if (signal?.aborted && !brokeEarly) return;
    const { bytes } = sample;
    const otherKind = brokeEarly ? await recognise?.(bytes) : undefined;
    const hint = otherKind ?? (brokeEarly ? hintFor(bytes, this.#options) : undefined);
    const isForeign = (): boolean => !hint && !holdsPackets(bytes, this.#options);
    // The start of another kind of file can read as a few packets.
    const found = parser.packets - before;
    if (otherKind ? found <= FEW_PACKETS : found === 0 && isForeign()) {
      const why = bytes.length === 0 ? 'it is empty.' : nothingFound(untold[0], this.#options);
      throw new GlastError('CCSDS_NO_PACKETS', otherKind ?? why, { file });
    }
    tell();
    if (hint) onHint?.(hint);
  }

  /** The whole account, given a summary to which every packet was added. */
  report({ apids }: PacketSummary): SurveyReport {
    return {
      fileBytes: this.parser.inputBytes,
      prefixBytes: framingOf(this.#options).prefixBytes,
      packets: this.parser.packets,
      packetBytes: [...apids.values()].reduce((sum, { bytes }) => sum + bytes, 0),
      idlePackets: apids.get(IDLE_APID)?.packets ?? 0,
      ...this.totals,
      apids: Object.fromEntries(apids),
    };
  }
}

/** The first bytes of an input, kept for hints. */
class Sample {
  bytes: Uint8Array = new Uint8Array(0);

  async *tap(source: ByteSource): AsyncGenerator<Uint8Array, void> {
    const store = new Uint8Array(SAMPLE_BYTES);
    for await (const chunk of source instanceof Uint8Array ? [source] : source) {
      const part = chunk.subarray(0, SAMPLE_BYTES - this.bytes.length);
      store.set(part, this.bytes.length);
      this.bytes = store.subarray(0, this.bytes.length + part.length);
      yield chunk;
    }
  }
}
