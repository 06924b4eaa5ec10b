import type { EventFrame, FramingName } from '@glast/eds';
import type { CalibrationSource, ConfigSource, FilterState } from '@glast/gfc';
import type { EventHandler } from '@glast/lsew';
import type { CompressionLevel, ConfigurationKeys, EventState } from '@glast/lsf';
import type { InputOptions } from '../error.js';
import type { LinkOptions } from '../link/options.js';

/** The most threads that a run takes. */
export const MAX_THREADS = 64;

/** An event whose fate is settled. The object and its words are valid only during the callback. */
export interface JudgedEvent {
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
  /** Whether any handler accepted it. */
  readonly kept: boolean;
  /** What the gamma filter made of it. */
  readonly state: FilterState;
  /** The gamma filter's status word. */
  readonly status: number;
  /** The mask that it was analysed under. */
  readonly mask: number;
  /** The calorimeter's energy in LEU, if the filter got that far. */
  readonly energy: number | undefined;
  /** What {@link FlightOptions.tag} gave for it, or 0. */
  readonly tag: number;
}

/** How to run the flight chain. */
export interface FlightOptions extends InputOptions {
  /** The downlink file to write. It appears whole or not at all. */
  readonly output: string;
  /** Reads this framing only, in place of recognising any by content. */
  readonly framing?: FramingName;
  /** The gamma filter's cuts and prescalers. */
  readonly config?: ConfigSource;
  /** The calorimeter's constants. */
  readonly calibration?: CalibrationSource;
  /** The keys of the files that these came from, for the datagrams' context. */
  readonly keys?: Partial<ConfigurationKeys>;
  /** Adds the pass-through handler. The gamma filter still runs, and its results are sent. */
  readonly keepAll?: boolean;
  /** Your own handlers, with ids from 2 up. They see every event, in order, on this thread. */
  readonly handlers?: readonly EventHandler[];
  /** 0 raw, 1 fast, or 2 best, which is the default. */
  readonly level?: CompressionLevel;
  /** The threads that filter and compress, this one included: 1 to {@link MAX_THREADS}. It changes no byte. Default 1. */
  readonly threads?: number;
  /** The events to take each second. It changes no byte. Default: as fast as they come. */
  readonly rate?: number;
  /** A ground station that gets the downlink as it is written. */
  readonly link?: LinkOptions;
  /** Gives an unsigned 32-bit number to carry from an event's frame to {@link FlightOptions.onEvent}. */
  readonly tag?: (frame: EventFrame) => number;
  /** Shown every event, kept or not, in order. */
  readonly onEvent?: (event: JudgedEvent) => void;
}
