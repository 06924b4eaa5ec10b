import type { EventFrame, FramingName } from '@glast/eds';
import type { AnyHandler, HandledEvent, Judgement, Mode, Plan, PlanSource } from '@glast/efc';
import type { CalibrationSource, ConfigSource } from '@glast/gfc';
import type { AtomicFile } from '@glast/io/node';
import type { CompressionLevel, ConfigurationKeys, EventState } from '@glast/lsf';
import type { InputOptions } from '../error.js';
import type { LinkOptions } from '../link/options.js';
import type { Threads } from '../threads/count.js';
import type { FlightResult } from './summary.js';
import type { EventVerdict } from './verdict.js';
import type { TallySource } from './work/tally.js';

/**
 * An event whose fate is settled. The object and its words are valid only during the callback.
 *
 * @group Watching a run
 */
export interface JudgedEvent extends EventVerdict {
  /** Holds the event. */
  readonly words: Uint32Array;
  /** The index of its first word. */
  readonly start: number;
  /** The index after its last word. */
  readonly end: number;
  /** Its place in the run, from 0. */
  readonly index: number;
  /** Its extended counters and time tones. */
  readonly tracked: EventState;
  /** What {@link FilterOptions.tag} gave for it, or 0. */
  readonly tag: number;
  /** The event as its handlers saw it: its mode, its engine and what they worked out. */
  readonly handled: HandledEvent;
  /** What each handler made of it, as plain values that are yours to keep. */
  judgement(): Judgement;
}

/**
 * How to judge events.
 *
 * @group Flight
 */
export interface FilterOptions extends InputOptions {
  /** Reads this framing only, in place of recognising any by content. */
  readonly framing?: FramingName;
  /** Which handlers run in each mode, and when it changes; or `flight2008`. Default: the gamma filter. */
  readonly plan?: 'default' | 'flight2008' | PlanSource | Plan;
  /** The mode to start in. Default: the plan's. */
  readonly mode?: Mode;
  /** The mission second before the first event. Default: what its file records, or else 0. */
  readonly startTime?: number;
  /** The gamma filter's cuts and prescalers. */
  readonly config?: ConfigSource;
  /** The calorimeter's constants. */
  readonly calibration?: CalibrationSource;
  /** The keys of the files that these came from, in place of keys made from their content. */
  readonly keys?: Partial<ConfigurationKeys>;
  /** Adds the pass-through handler. The others still run, and their results are sent. */
  readonly keepAll?: boolean;
  /** Handlers to run beside the plan's, in every mode. They see every event, in order, on this thread. */
  readonly handlers?: readonly AnyHandler[];
  /** The threads that share the work, this one included. It changes no result. Default 1. */
  readonly threads?: Threads;
  /** The events to take each second. It changes no result. Default: as fast as they come. */
  readonly rate?: number;
  /** Gives an unsigned 32-bit number to carry from an event's frame to {@link FilterOptions.onEvent}. */
  readonly tag?: (frame: EventFrame) => number;
  /** Shown every event, kept or not, in order. If it returns a promise, the run waits for that. */
  readonly onEvent?: (event: JudgedEvent) => unknown;
  /** Awaited after each batch of a few thousand events: the place to write output. */
  readonly afterBatch?: () => unknown;
  /** Counts of your own, made on all threads. They come back as `tallies`. */
  readonly tally?: TallySource;
}

/**
 * How to run the flight chain.
 *
 * @group Flight
 */
export interface FlightOptions extends FilterOptions {
  /** The downlink file, which appears whole or not at all; or an open one, which you commit. */
  readonly output: string | AtomicFile;
  /** The run's id, of 24 bits. Default: what the first event's file records, or else 0. */
  readonly runId?: number;
  /** 0 raw, 1 fast, or 2 best, which is the default. */
  readonly level?: CompressionLevel;
  /** The size at which a datagram is full. Small ones compress worse, and lose less. Default 64 KiB. */
  readonly datagramBytes?: number;
  /** A ground station that gets the downlink as it is written. */
  readonly link?: LinkOptions;
  /** Shown whole packets as they are written, and awaited. The bytes are valid until then. */
  readonly onPackets?: (packets: Uint8Array) => unknown;
  /** Awaited once the downlink is whole, before the wait for the ground to have all of it. */
  readonly onWritten?: (result: Omit<FlightResult, 'linkError'>) => unknown;
}
