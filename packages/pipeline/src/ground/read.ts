import { type AcdCounters, CounterReader, type CounterSample } from '@glast/asc';
import { feedParser, type LatDatagram, LatInputStream } from '@glast/ccsds';
import { type Input, inputName, peekInput, readChunks } from '@glast/io/node';
import {
  DATAGRAM_TYPES,
  type DatagramContext,
  endsRun,
  MAX_DATAGRAM_BYTES,
  parseDatagram,
} from '@glast/lsf';
import { type PhysicsHeader, PhysicsReader } from '@glast/qse';
import { isGlastError } from '@glast/status';
import { type Damage, DamageLog, type InputOptions, PipelineError } from '../error.js';

/** The mission's APIDs for physics events and for ACD counters. */
const SCIENCE_APIDS = [955, 956, 957, 958, 985, 986, 987, 988, 989];
const SECONDARY_HEADER_FLAG = 0x800;
/** How much damage is held back while it is not yet known whether the input is a downlink. */
const EARLY_DAMAGE_KEPT = 100;

/** How to read a downlink. */
export interface DownlinkOptions extends InputOptions {
  /**
   * Shown each event, through a reader that is valid only during the call. If it returns a promise,
   * that is awaited. Without this, no event is decompressed.
   */
  readonly onEvent?: (event: PhysicsReader, header: PhysicsHeader) => void | Promise<void>;
  /** Shown each sample of the ACD's counters. */
  readonly onSample?: (sample: CounterSample) => void;
}

/** What a downlink held. */
export interface DownlinkSummary {
  /** Its packets, of any APID. */
  readonly packets: number;
  /** Its sound datagrams, of events and of counters. */
  readonly datagrams: number;
  /** The events in them. */
  readonly events: number;
  /** The samples of counters in them. */
  readonly samples: number;
  /** Its damaged places. */
  readonly damaged: number;
  /** Whether its events end with a datagram that closes their run. */
  readonly complete: boolean;
  /** The sum of the samples. */
  readonly counters: AcdCounters;
}

/**
 * Reads a downlink, in constant memory. A lost or damaged packet costs only its own datagram.
 *
 * @param path - A file of packets, gzipped or not; `-` is standard input.
 * @throws {@link PipelineError} `DOWNLINK_EMPTY` or `DOWNLINK_FOREIGN`.
 */
export async function readDownlink(
  path: Input,
  options: DownlinkOptions = {},
): Promise<DownlinkSummary> {
  const ground = new GroundChain(inputName(path), options);
  const input = typeof path === 'string' ? await peekInput(path, 2, options) : path;
  ground.lookAt(input.head);
  try {
    for await (const stream of feedParser(readChunks(input), ground.stream)) {
      for (const datagram of stream) {
        await ground.receive(datagram);
        if (options.signal?.aborted) return ground.summary;
      }
    }
  } catch (error) {
    if (!isGlastError(error, 'IO_GZIP') || !ground.recognised) throw error;
    ground.report(error.offset, error.detail);
  }
  ground.checkRecognised();
  return ground.summary;
}

class GroundChain {
  readonly stream: LatInputStream;
  readonly #file: string;
  readonly #options: DownlinkOptions;
  readonly #damage: DamageLog;
  readonly #physics = new PhysicsReader();
  readonly #counters = new CounterReader();
  readonly #startedApids = new Set<number>();
  /** Until the input is recognised. */
  #earlyDamage: Omit<Damage, 'message'>[] | undefined = [];
  #datagrams = 0;
  #events = 0;
  #complete = false;

  constructor(file: string, options: DownlinkOptions) {
    this.#file = file;
    this.#options = options;
    this.#damage = new DamageLog(options);
    this.stream = new LatInputStream({
      resync: true,
      onFault: ({ offset, message }) => this.report(offset, `${message}.`),
    });
    const checker = (): void => this.#recognise();
    for (const apid of SCIENCE_APIDS) {
      this.stream.register(apid, { maxDatagramBytes: MAX_DATAGRAM_BYTES, checker });
    }
  }

  get recognised(): boolean {
    return this.#earlyDamage === undefined;
  }

  get summary(): DownlinkSummary {
    return {
      packets: this.stream.parser.packets,
      datagrams: this.#datagrams,
      events: this.#events,
      samples: this.#counters.samples,
      damaged: this.#damage.count,
      complete: this.#complete,
      counters: this.#counters.cumulative,
    };
  }

  /** A file that starts like a downlink is one, even if no packet is whole. */
  lookAt([high = 0, low = 0]: Uint8Array): void {
    if (SCIENCE_APIDS.includes(((high << 8) | low) - SECONDARY_HEADER_FLAG)) this.#recognise();
  }

  report(offset: number | undefined, detail: string): void {
    const damage = { file: this.#file, offset, detail };
    if (!this.#earlyDamage) this.#damage.report(damage);
    else if (this.#earlyDamage.length < EARLY_DAMAGE_KEPT) this.#earlyDamage.push(damage);
  }

  async receive({ apid, data, offset }: LatDatagram): Promise<void> {
    const { onEvent, onSample } = this.#options;
    const datagram = this.#attempt(offset, () => parseDatagram(data));
    if (!datagram) return;
    if (datagram.type === DATAGRAM_TYPES.counters) {
      const sample = this.#attempt(offset, () => this.#counters.read(datagram));
      if (!sample) return;
      this.#count(apid, offset, sample.context);
      return onSample?.(sample);
    }
    const header = this.#attempt(offset, () => this.#physics.open(datagram));
    if (!header) return;
    this.#count(apid, offset, header);
    this.#complete = endsRun(header.closeReason);
    if (!onEvent) this.#events += header.eventCount;
    const next = (): boolean => this.#physics.next();
    while (onEvent && this.#attempt(offset, next)) {
      this.#events++;
      const pending = onEvent(this.#physics, header);
      if (pending) await pending;
    }
  }

  checkRecognised(): void {
    if (this.recognised) return;
    const file = this.#file;
    const { parser, unregistered } = this.stream;
    const advice = 'Give the downlink.ccsds of a run.';
    if (parser.inputBytes === 0) {
      throw new PipelineError('DOWNLINK_EMPTY', `it is empty. ${advice}`, { file });
    }
    const [first] = this.#earlyDamage ?? [];
    const found = first
      ? `it holds no whole LAT science packet. At offset ${first.offset}, ${first.detail}`
      : `its packets are of other APIDs: ${[...unregistered.keys()].slice(0, 8).join(', ')}.`;
    throw new PipelineError('DOWNLINK_FOREIGN', `this is no downlink: ${found} ${advice}`, {
      file,
    });
  }

  #recognise(): void {
    const early = this.#earlyDamage;
    this.#earlyDamage = undefined;
    for (const damage of early ?? []) this.#damage.report(damage);
  }

  /** Packet counts show every loss but that of an APID's first datagrams. */
  #count(apid: number, offset: number, { number }: DatagramContext): void {
    this.#datagrams++;
    if (this.#startedApids.has(apid)) return;
    this.#startedApids.add(apid);
    if (number > 0 && this.#damage.count === 0) {
      this.report(
        offset,
        `APID ${apid} starts with datagram ${number}: the earlier ones are missing.`,
      );
    }
  }

  /** Does one step of reading a datagram, and reports a refusal as damage. */
  #attempt<Result>(offset: number, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!isGlastError(error)) throw error;
      this.report(offset, `${error.detail.replace(/\.$/, '')}. What it held is lost.`);
      return undefined;
    }
  }
}
