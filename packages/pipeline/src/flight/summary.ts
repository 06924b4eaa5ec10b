import type { AcdCounters } from '@glast/asc';
import type { KeyNote, PlanTotals } from '@glast/efc';
import type { CutFlowTotals } from '@glast/gfc';
import type { EventPart, Origin } from '@glast/lsf';
import type { PipelineError } from '../error.js';

/**
 * Which run a downlink says that it is.
 *
 * @group Results
 */
export interface RunIdentity {
  /** Its id, of which a datagram holds 24 bits. */
  readonly runId: number;
  /** The whole id that the first event's file records, if it records one. */
  readonly recordedRunId: number | undefined;
  /** The mission second at which it started. */
  readonly startTime: number;
  /** Where its events came from. */
  readonly origin: Origin;
}

/**
 * What went into a downlink.
 *
 * @group Results
 */
export interface DownlinkTotals {
  /** The events in it. */
  readonly kept: number;
  /** The bytes of their contributions. */
  readonly keptBytes: number;
  /** Its size, with every header. */
  readonly downlinkBytes: number;
  /** Its datagrams, of events and of counters. */
  readonly datagrams: number;
  /** Its packets. */
  readonly packets: number;
  /** Its bytes by what they carry. They sum to `downlinkBytes`. */
  readonly bytesByPart: Readonly<Record<EventPart | 'counters' | 'headers', number>>;
}

/**
 * The counts of a run, as plain data. Every one of them adds up across runs.
 *
 * @group Results
 */
export interface RunSummary extends DownlinkTotals {
  /** The events read. */
  readonly events: number;
  /** The bytes of their contributions. */
  readonly eventBytes: number;
  /** The events that each cut of the gamma filter rejected, even if another handler kept them. */
  readonly vetoes: CutFlowTotals['vetoes'];
  /** The rest of what the gamma filter counted. */
  readonly filter: Omit<CutFlowTotals, 'vetoes'>;
  /** The damaged places in the input. */
  readonly damaged: number;
}

/**
 * What came of judging events.
 *
 * @group Results
 */
export interface FilterOutcome {
  /** The events by trigger engine, by handler and by mode. */
  readonly totals: PlanTotals;
  /** What each key other than 0 stands for. */
  readonly keys: readonly KeyNote[];
  /** What the `tally` option's module counted: a part from each thread. */
  readonly tallies: readonly unknown[];
  /** The damaged places in the input. */
  readonly damaged: number;
  /** Whether it took all of its input: it was not stopped by the signal or by a lost link. */
  readonly complete: boolean;
}

/**
 * What came of a run.
 *
 * @group Results
 */
export interface FlightResult extends FilterOutcome {
  /** Its counts. */
  readonly summary: RunSummary;
  /** Its id and start time. */
  readonly run: RunIdentity;
  /** The ACD's counters over all of its events. */
  readonly counters: AcdCounters;
  /** Why the ground does not have the whole downlink, if it does not. The local file is sound. */
  readonly linkError: PipelineError | undefined;
}
