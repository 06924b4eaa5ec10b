import {
  type CompressionLevel,
  CONTRIBUTION_TYPES,
  type Datagram,
  DATAGRAM_TYPES,
  type DatagramContext,
  DatagramError,
  type EventState,
  EventStreamError,
  type EventTime,
  type ExtendedCounters,
  type HandlerResult,
  HEADER_BYTES,
  parseDatagram,
  type PhysicsContext,
  readContext,
  readPhysicsContext,
  requireContribution,
  resultWords,
  StateCoder,
  type TimeTones,
  unpackResults,
} from '@glast/lsf';
import { EventDecoder } from './compression/event-decoder.js';

/**
 * What holds for all the events of a physics datagram.
 *
 * @group Datagrams
 */
export interface PhysicsHeader extends DatagramContext, PhysicsContext {
  /** How hard its events are compressed. */
  readonly level: CompressionLevel;
  /** How many it holds. */
  readonly eventCount: number;
}

/**
 * An event as it came down, to keep.
 *
 * @group Datagrams
 */
export interface ReceivedEvent {
  /** Its contributions, bit for bit as they were written. */
  readonly words: Uint32Array;
  /** Its extended sequence number. */
  readonly sequence: number;
  /** When it was triggered. */
  readonly time: EventTime;
  /** The extended counters at its trigger. */
  readonly counters: ExtendedCounters;
  /** The tones that it is timed by. */
  readonly tones: TimeTones;
  /** What each active handler made of it. */
  readonly results: readonly HandlerResult[];
}

/**
 * Steps through the events of one physics datagram after another. Make one and reuse it: stepping
 * allocates nothing, and what it shows of an event is valid until the next step.
 *
 * @group Datagrams
 */
export class PhysicsReader {
  readonly #decoder = new EventDecoder();
  readonly #coder = new StateCoder();
  #header: PhysicsHeader | undefined;
  #resultWords = 0;
  #streamOffset = 0;

  /**
   * Checks a datagram, its checksum included, and moves to before its first event. The bytes must stay
   * as they are until the last has been read.
   *
   * @param source - The bytes, or what `parseDatagram` made of them.
   * @throws A `DatagramError` or `EventStreamError`. The reader can go on with another datagram.
   */
  open(source: Uint8Array | Datagram): PhysicsHeader {
    this.#header = undefined;
    const datagram = 'contributions' in source ? source : parseDatagram(source);
    if (datagram.type !== DATAGRAM_TYPES.physics) {
      const detail = `the datagram is of type 0x${datagram.type.toString(16)}, and holds no physics events`;
      throw new DatagramError('LSF_TYPE', detail, { offset: 0 });
    }
    const context = readContext(datagram, this.#coder.state);
    const physics = readPhysicsContext(datagram);
    const { body, bridge, offset } = requireContribution(
      datagram,
      CONTRIBUTION_TYPES.events,
      'the event stream',
    );
    if (bridge > Math.min(3, body.length)) {
      throw new DatagramError('LSF_LENGTH', `the event stream claims ${bridge} bytes of padding`, {
        offset,
      });
    }
    this.#streamOffset = offset + HEADER_BYTES;
    try {
      this.#decoder.reset(body, 0, body.length - bridge);
    } catch (error) {
      throw this.#placed(error);
    }
    this.#coder.start();
    this.#resultWords = resultWords(physics.handlers);
    const { level, count } = this.#decoder;
    return (this.#header = { ...context, ...physics, level, eventCount: count });
  }

  /**
   * Moves to the next event, or gives `false` after the last.
   *
   * @throws A `DatagramError` or `EventStreamError`, if a datagram with a sound checksum was written
   * wrongly. The rest of it is then passed over.
   */
  next(): boolean {
    const decoder = this.#decoder;
    try {
      if (!this.#header || !decoder.next()) return false;
      const { words, length, side, sideLength } = decoder;
      this.#coder.decode(words, 0, length, side, this.#resultWords, sideLength);
      return true;
    } catch (error) {
      this.#header = undefined;
      throw this.#placed(error);
    }
  }

  /** The event, from word 0 up to {@link PhysicsReader.length}. */
  get words(): Uint32Array {
    return this.#decoder.words;
  }

  /** The words in the event. */
  get length(): number {
    return this.#decoder.length;
  }

  /** Its `sequence`, `time`, `counters` and `tones`. */
  get state(): EventState {
    return this.#coder.state;
  }

  /** What each active handler made of it. */
  get results(): HandlerResult[] {
    return unpackResults(this.#header?.handlers ?? [], this.#decoder.side);
  }

  /** A copy of all that is known of the event. */
  event(): ReceivedEvent {
    const { sequence, time, counters, tones } = this.state;
    const words = this.words.slice(0, this.length);
    return { words, sequence, time, counters, tones, results: this.results };
  }

  /** Makes the offset of an error in the event stream count from the datagram's start, as others do. */
  #placed(cause: unknown): unknown {
    if (!(cause instanceof EventStreamError)) return cause;
    return new EventStreamError(cause.code, cause.detail, { offset: this.#streamOffset, cause });
  }
}

/**
 * A physics datagram as plain data.
 *
 * @group Datagrams
 */
export interface ReceivedDatagram extends PhysicsHeader {
  /** Its events, in order. */
  readonly events: readonly ReceivedEvent[];
}

let sharedReader: PhysicsReader | undefined;

/**
 * Reads a whole physics datagram: all of its events, or none.
 *
 * @throws A `DatagramError` or `EventStreamError`.
 * @group Datagrams
 */
export function readDatagram(source: Uint8Array | Datagram): ReceivedDatagram {
  const reader = (sharedReader ??= new PhysicsReader());
  const header = reader.open(source);
  const events: ReceivedEvent[] = [];
  while (reader.next()) events.push(reader.event());
  return { ...header, events };
}
