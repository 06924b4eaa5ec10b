import type { AcdCounters } from '@glast/asc';
import type { CutFlowTotals } from '@glast/gfc';
import type { EventPart } from '@glast/lsf';
import type { PipelineError } from '../error.js';

/** What went into a downlink. */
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

/** The counts of a run, as plain data. Every one of them adds up across runs. */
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

/** What came of a run. */
export interface FlightResult {
  /** Its counts. */
  readonly summary: RunSummary;
  /** The ACD's counters over all of its events. */
  readonly counters: AcdCounters;
  /** Whether it took all of its input: it was not stopped by the signal or by a lost link. */
  readonly complete: boolean;
  /** Why the ground does not have the whole downlink, if it does not. The local file is sound. */
  readonly linkError: PipelineError | undefined;
}
