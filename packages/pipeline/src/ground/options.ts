import type { AcdCounters, CounterSample } from '@glast/asc';
import type { Input } from '@glast/io/node';
import type { Mode } from '@glast/lsf';
import type { DownlinkDatagram, MergeTotals, PhysicsHeader, PhysicsReader } from '@glast/qse';
import type { InputOptions } from '../error.js';

/**
 * The passes of a downlink: files of packets or of frames, gzipped or not. `-` is standard input.
 *
 * @group Ground
 */
export type DownlinkInput = Input | Iterable<Input> | AsyncIterable<Input>;

/**
 * How to read a downlink, whatever is done with its events.
 *
 * @group Ground
 */
export interface GroundChainOptions extends InputOptions {
  /** Shown each sample of the ACD's counters, and the datagram that it came in. A promise is awaited. */
  readonly onSample?: (sample: CounterSample, datagram: DownlinkDatagram) => unknown;
  /** Shown each sound datagram of an application's own type. A promise is awaited. */
  readonly onDatagram?: (datagram: DownlinkDatagram) => unknown;
  /** APIDs to read besides the mission's for events and counters. */
  readonly apids?: readonly number[];
  /** Waits for no later pass to fill a gap, so that a pipe is followed as it flows. */
  readonly live?: boolean;
  /** Whether `udp://HOST:PORT` listens and `tcp://HOST:PORT` connects. Default false. */
  readonly network?: boolean;
  /** Told the address once a `udp://` input listens. */
  readonly onListening?: (address: string) => void;
}

/**
 * How {@link readDownlink} reads.
 *
 * @group Ground
 */
export interface DownlinkOptions extends GroundChainOptions {
  /**
   * Shown each event, through a reader that is valid only during the call. If it returns a promise,
   * that is awaited. Without this, no event is decompressed.
   */
  readonly onEvent?: (event: PhysicsReader, header: PhysicsHeader) => void | Promise<void>;
}

/**
 * Events that came down one after another in one mode of one run.
 *
 * @group Ground
 */
export interface ModeSpan {
  /** Counts the runs from 0. */
  readonly run: number;
  /** The id of their run. */
  readonly runId: number;
  /** The mode. */
  readonly mode: Mode;
  /** The changes of mode or configuration in the run before them, modulo 256. */
  readonly modeChanges: number;
  /** How many there are. */
  readonly events: number;
}

/**
 * What a downlink held.
 *
 * @group Ground
 */
export interface DownlinkSummary extends MergeTotals {
  /** The samples of counters in its datagrams. */
  readonly samples: number;
  /** The sum of the samples. */
  readonly counters: AcdCounters;
  /** Its datagrams of applications' own types. They are no damage. */
  readonly userDatagrams: number;
  /** Its events by mode, in order. */
  readonly modes: readonly ModeSpan[];
  /** The transfer frames that it came in, or 0 if it came as packets. */
  readonly frames: number;
  /** The bytes of those frames that Reed-Solomon put right. They are no damage. */
  readonly mendedBytes: number;
}
