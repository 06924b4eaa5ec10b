import { HandlerSet, PASS_THROUGH } from '@glast/efc';
import {
  type CloseReason,
  type CompressionLevel,
  type ConfigurationKeys,
  configurationKeys,
  CONTRIBUTION_TYPES,
  DATAGRAM_TYPES,
  type DatagramBuilder,
  DEFAULT_LEVEL,
  EVENT_PARTS,
  type EventState,
  type EventTracker,
  HEADER_BYTES,
  isCompressionLevel,
  MAX_EVENT_WORDS,
  MAX_SIDE_WORDS,
  packPhysicsContext,
  type RecordedState,
  type RunContext,
  StateCoder,
  TALLY_BYTES,
  tryAddTally,
} from '@glast/lsf';
import { EventEncoder } from '../compression/event-encoder.js';
import { DatagramWriter } from '../framework/writer.js';
import { checkDestination, type DatagramWriterOptions } from '../framework/options.js';
import type { DatagramSink } from '../framework/outlet.js';
import type {
  EventOutcome,
  PhysicsChange,
  PhysicsRunOptions,
  PhysicsWriterOptions,
  PlacedPhysics,
  PlacingPhysicsOptions,
} from './options.js';

/**
 * Runs the handlers on each event and compresses those that any accepts into datagrams, with their
 * counters, time tones and handler results. The same events and options give the same bytes.
 *
 * @remarks C: `LSEPW`, `LSEPW_construct`, `LSEPW_constructC`
 * @group Writing events
 */
export class PhysicsWriter {
  readonly #framework: DatagramWriter<never>;
  readonly #encoder: EventEncoder;
  readonly #coder = new StateCoder();
  readonly #side = new Uint32Array(MAX_SIDE_WORDS);
  /** Those of the datagram that was closed last. */
  readonly #bitsByPart = new Int32Array(EVENT_PARTS.length);
  readonly #maxLevel: CompressionLevel;
  #level: CompressionLevel;
  #handlers: HandlerSet;
  #keys: ConfigurationKeys;
  /** The keys and handlers as datagrams hold them, once that was needed. */
  #packedContext: Uint8Array | undefined;

  /** Makes a writer. Until {@link PhysicsWriter.start} says otherwise, it writes run 0. */
  constructor(options: PhysicsWriterOptions | PlacingPhysicsOptions) {
    checkDestination(options);
    this.#level = this.#maxLevel = checkLevel(options.level ?? DEFAULT_LEVEL);
    this.#encoder = new EventEncoder(0, Infinity, options.packer);
    this.#handlers = new HandlerSet(options.handlers ?? [PASS_THROUGH]);
    this.#keys = configurationKeys(options.keys);
    const content = {
      type: DATAGRAM_TYPES.physics,
      begin: (datagram, state) => this.#begin(datagram, state),
      event: (_, words, start, end, state) => this.#encode(words, start, end, state),
      end: (datagram) => this.#end(datagram),
    } satisfies Omit<DatagramWriterOptions<never>, 'post'>;
    this.#framework = new DatagramWriter<never>(
      'sink' in options
        ? { ...options, ...content, sink: withBits(options.sink, this.#bitsByPart) }
        : {
            ...options,
            ...content,
            post: (datagram) =>
              options.post({ ...datagram, bytesByPart: this.#encoder.bytesByPart() }),
          },
    );
  }

  /** The run that is being written. */
  get run(): RunContext {
    return this.#framework.run;
  }

  /** The counters and tones as of the latest event, kept or not. */
  get tracker(): EventTracker {
    return this.#framework.tracker;
  }

  /** The active handlers, and what they made of the latest event. */
  get handlers(): HandlerSet {
    return this.#handlers;
  }

  /** The compression level in use. */
  get level(): CompressionLevel {
    return this.#level;
  }

  /**
   * Starts a run, after stopping one that is under way.
   *
   * @remarks C: `LSEPW_start`
   */
  start(options: PhysicsRunOptions = {}): void {
    const keys = configurationKeys(options.keys, this.#keys);
    this.#framework.start(options);
    this.#keys = keys;
    this.#packedContext = undefined;
  }

  /**
   * Tracks an event, runs the handlers on it, and writes it if any accepts it.
   *
   * @param recorded - What the event's file says of its tones and counters.
   * @remarks C: `LSEPW_evtAdd`
   */
  add(
    words: Uint32Array,
    start = 0,
    end: number = words.length,
    recorded?: RecordedState,
  ): EventOutcome {
    const { tracker } = this.#framework;
    this.#framework.postHeld();
    tracker.update(words, start, end, recorded);
    if (!this.#handlers.run(words, start, end)) return 'vetoed';
    return this.#write(words, start, end);
  }

  /**
   * Like {@link PhysicsWriter.add}, for an event that was tracked elsewhere, such as in another thread.
   *
   * @param states - Holds, from `stateAt` on, what `EventTracker.save` wrote for the event.
   * @param results - Holds, from `resultsAt` on, what {@link HandlerSet.save} wrote for it. Without
   * this the handlers run here.
   */
  addTracked(
    words: Uint32Array,
    start: number,
    end: number,
    states: Uint32Array,
    stateAt = 0,
    results?: Uint32Array,
    resultsAt = 0,
  ): EventOutcome {
    const handlers = this.#handlers;
    const { tracker } = this.#framework;
    this.#framework.postHeld();
    tracker.restore(states, stateAt);
    if (!(results ? handlers.load(results, resultsAt) : handlers.run(words, start, end)))
      return 'vetoed';
    return this.#write(words, start, end);
  }

  /**
   * Changes the compression level. A datagram has one level, so the open one is posted.
   *
   * @returns The level now in use: no higher than the one that the writer was made with.
   * @remarks C: `LSEPW_levelSet`
   */
  setLevel(level: number): CompressionLevel {
    const next = checkLevel(Math.min(level, this.#maxLevel));
    if (next !== this.#level) this.#framework.flush('automatic');
    return (this.#level = next);
  }

  /**
   * Announces a change of mode, handlers or their configurations. The open datagram is posted, and the
   * next counts one more mode change.
   *
   * @remarks C: `LSEPW_notify`
   */
  notify({ mode = this.run.mode, handlers, keys, modeChanges }: PhysicsChange): void {
    const nextHandlers = handlers ? new HandlerSet(handlers) : this.#handlers;
    const nextKeys = configurationKeys(keys, this.#keys);
    this.#framework.changeMode(mode, modeChanges);
    this.#handlers = nextHandlers;
    this.#keys = nextKeys;
    this.#packedContext = undefined;
  }

  /**
   * Posts the open datagram. If none is open and the reason ends or pauses the run, an empty one
   * tells the ground.
   *
   * @remarks C: `LSEPW_flush`
   */
  flush(reason: CloseReason = 'stop'): void {
    this.#framework.flush(reason);
  }

  #write(words: Uint32Array, start: number, end: number): EventOutcome {
    const framework = this.#framework;
    return framework.addTracked(words, start, end, framework.tracker) ? 'kept' : 'refused';
  }

  #begin(datagram: DatagramBuilder, state: EventState): boolean {
    this.#packedContext ??= packPhysicsContext({
      keys: this.#keys,
      handlers: this.#handlers.active,
    });
    if (!datagram.tryAddContribution(CONTRIBUTION_TYPES.physics, this.#packedContext)) return false;
    const room = datagram.bytesLeft - HEADER_BYTES - TALLY_BYTES;
    this.#encoder.reset(this.#level, room);
    this.#coder.state.restore(state.words);
    this.#coder.start();
    return this.#encoder.size <= room;
  }

  #encode(words: Uint32Array, start: number, end: number, state: EventState): boolean {
    if (end - start > MAX_EVENT_WORDS) return false;
    const side = this.#side;
    this.#handlers.save(side);
    const length = this.#coder.encode(
      words,
      start,
      end,
      state,
      side,
      this.#handlers.results.length,
    );
    return this.#encoder.tryAdd(words, start, end, side, length);
  }

  #end(datagram: DatagramBuilder): boolean {
    const length = this.#encoder.close();
    const at = datagram.tryReserve(CONTRIBUTION_TYPES.events, length, -length & 3);
    if (at < 0) return false;
    this.#encoder.copyTo(datagram.bytes, at);
    this.#encoder.saveBitsByPart(this.#bitsByPart);
    return tryAddTally(datagram);
  }
}

/** The framework reuses one record, so its sizes need be added to that only once. */
function withBits(sink: DatagramSink<PlacedPhysics>, bitsByPart: Int32Array): DatagramSink {
  let placed: PlacedPhysics | undefined;
  const { buffers, wait } = sink;
  return {
    buffers,
    wait,
    post: (datagram) => sink.post((placed ??= Object.assign(datagram, { bitsByPart }))),
  };
}

function checkLevel(level: number): CompressionLevel {
  if (isCompressionLevel(level)) return level;
  throw new RangeError(`the compression level must be 0, 1 or 2, not ${String(level)}`);
}
