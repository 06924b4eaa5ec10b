import {
  type CloseReason,
  codeOf,
  type ConfigurationKeys,
  configurationKeys,
  CONTRIBUTION_TYPES,
  DATAGRAM_TYPES,
  DatagramBuilder,
  endsRun,
  EventState,
  type OpenReason,
  openReasonAfter,
  packKeys,
  type PostedDatagram,
  type RunContext,
  runContext,
  toTimestamp,
  tryAddContext,
} from '@glast/lsf';
import { checkRange } from '@glast/status';
import { AcdAccumulator } from './accumulator.js';
import { AcdCounters } from './counters.js';
import { addSample, type SampleEncoding } from './sample.js';

/**
 * The application id of the ACD's counters.
 *
 * @group Sending
 */
export const COUNTER_APID = 985;

/**
 * The events in a sample, unless another number is asked for: about 10 s of triggers in orbit.
 *
 * @group Sending
 */
export const DEFAULT_SAMPLE_EVENTS = 100_000;

/**
 * What a {@link CounterWriter} is made from.
 *
 * @group Sending
 */
export interface CounterWriterOptions {
  /** Takes the datagram of each sample. */
  readonly post: (datagram: PostedDatagram) => void;
  /** The run that the samples belong to. The processor is `siu0` unless given. */
  readonly run?: Partial<RunContext>;
  /** The keys of the files that the run is configured from. */
  readonly keys?: Partial<ConfigurationKeys>;
  /** How samples are sent. `zlib` unless given. */
  readonly encoding?: SampleEncoding;
  /** The events after which {@link CounterWriter.add} posts a sample. */
  readonly sampleEvents?: number;
  /** The application id for the packets. {@link COUNTER_APID} unless given. */
  readonly apid?: number;
}

/**
 * A change in mid-run. What is left out stays as it is.
 *
 * @group Sending
 */
export interface CounterChange extends Partial<Pick<RunContext, 'mode' | 'modeChanges'>> {
  /** The keys that changed. */
  readonly keys?: Partial<ConfigurationKeys>;
}

/**
 * Posts the ACD's counters as a datagram a sample. Each sample counts its own events alone.
 *
 * @group Sending
 */
export class CounterWriter {
  /** The sum of the samples posted so far. */
  readonly total: AcdCounters = new AcdCounters();

  readonly #accumulator = new AcdAccumulator();
  readonly #builder = new DatagramBuilder(DATAGRAM_TYPES.counters);
  readonly #post: (datagram: PostedDatagram) => void;
  readonly #encoding: SampleEncoding;
  readonly #sampleEvents: number;
  readonly #apid: number;
  readonly #first = new EventState();
  #run: RunContext;
  #keys: ConfigurationKeys;
  #last: EventState | undefined;
  #number = 0;
  #openReason: OpenReason = 'start';

  /** Makes a writer for one run. */
  constructor(options: CounterWriterOptions) {
    const {
      encoding = 'zlib',
      sampleEvents = DEFAULT_SAMPLE_EVENTS,
      apid = COUNTER_APID,
    } = options;
    codeOf(['raw', 'zlib'], encoding);
    this.#post = options.post;
    this.#run = runContext({ ...options.run, cpu: options.run?.cpu ?? 'siu0' });
    this.#keys = configurationKeys(options.keys);
    this.#encoding = encoding;
    this.#sampleEvents = checkRange('sampleEvents', sampleEvents, 1, 0xffff_ffff);
    this.#apid = checkRange('apid', apid, 0, 0x7ff);
  }

  /**
   * Counts an event, and posts a sample if that makes it complete.
   *
   * @param state - A tracker that has just seen the event. It is read again by {@link CounterWriter.flush}.
   */
  add(words: Uint32Array, start: number, end: number, state: EventState): void {
    const accumulator = this.#accumulator;
    if (accumulator.events === 0) this.#first.restore(state.words);
    accumulator.add(words, start, end);
    this.#last = state;
    if (accumulator.events === this.#sampleEvents) this.flush('count');
  }

  /** Announces a change of mode or keys. The sample that is being counted runs on, and tells of it. */
  notify({ keys, ...run }: CounterChange): void {
    const next = runContext(run, this.#run);
    this.#keys = configurationKeys(keys, this.#keys);
    this.#run = next;
  }

  /** Posts the events added since the last sample. If there are none and the run ends or pauses, an empty one says so. */
  flush(reason: CloseReason = 'stop'): void {
    const last = this.#last;
    const empty = this.#accumulator.events === 0;
    const pauses = reason.startsWith('pause') && !this.#openReason.startsWith('resume');
    if (!last || (empty && !endsRun(reason) && !pauses)) return;
    if (endsRun(reason)) this.#last = undefined;
    this.write(this.#accumulator.take(), empty ? last : this.#first, last, reason);
  }

  /** Posts a sample that was counted elsewhere, such as in several threads, from event `first` to `last`. */
  write(
    counters: AcdCounters,
    first: EventState,
    last: EventState,
    closeReason: CloseReason = 'count',
  ): void {
    const builder = this.#builder;
    const place = { number: this.#number, openReason: this.#openReason, closeReason };
    // All of this takes a quarter of a datagram at most.
    builder.reset();
    tryAddContext(builder, { ...this.#run, ...place }, first);
    builder.tryAddContribution(CONTRIBUTION_TYPES.counterKeys, packKeys(this.#keys));
    addSample(builder, { encoding: this.#encoding, counters, last });
    this.#number++;
    this.#openReason = openReasonAfter(closeReason);
    this.total.add(counters);
    const timestamp = toTimestamp(last.time);
    this.#post({ bytes: builder.finish(), apid: this.#apid, timestamp, events: counters.events });
  }
}
