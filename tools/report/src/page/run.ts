import type { CutFlowTotals } from '@glast/gfc';

/**
 * What went into a downlink. A run summary of `@glast/pipeline` is one.
 *
 * @group What a report shows
 */
export interface DownlinkFigures {
  /** The events in it. */
  readonly kept: number;
  /** The bytes of their contributions. */
  readonly keptBytes: number;
  /** Its size, with every header. */
  readonly downlinkBytes: number;
  /** Its packets. */
  readonly packets: number;
  /** Its bytes by what they carry. */
  readonly bytesByPart: Readonly<Record<string, number>>;
}

/**
 * The counts of one ACD input. An entry of `AcdCounters.tiles()` in `@glast/asc` is one.
 *
 * @group What a report shows
 */
export interface TileFigures {
  /** Its name, such as `021`. */
  readonly name: string;
  /** The events in which the trigger saw it. */
  readonly veto: number;
  /** The events with phototube A over the veto threshold. */
  readonly hitA: number;
  /** The same for phototube B. */
  readonly hitB: number;
}

/**
 * The events that one trigger engine took.
 *
 * @group What a report shows
 */
export interface EngineFigures {
  /** Its number. */
  readonly engine: number;
  /** What it is for. */
  readonly name?: string;
  /** Its events. */
  readonly events: number;
  /** Those that any handler kept. */
  readonly kept: number;
}

/**
 * What one handler of a plan kept.
 *
 * @group What a report shows
 */
export interface HandlerFigures {
  /** Its name. */
  readonly name: string;
  /** The events that it kept. */
  readonly kept: number;
  /** Those that no other handler kept. */
  readonly alone: number;
}

/**
 * What a report says of a run, besides its observations. What is left out is not shown.
 *
 * @group What a report shows
 */
export interface RunDescription {
  /** The names of the input files. */
  readonly inputs: readonly string[];
  /** What the gamma filter counted. */
  readonly cutFlow: CutFlowTotals;
  /** The events that any handler kept. Default: those that the gamma filter did. */
  readonly kept?: number;
  /** The events by trigger engine. */
  readonly engines?: readonly EngineFigures[];
  /** What each handler of the plan kept. */
  readonly handlers?: readonly HandlerFigures[];
  /** What was sent. */
  readonly downlink?: DownlinkFigures;
  /** The ACD's counters. */
  readonly tiles?: readonly TileFigures[];
  /** Whether every event was sent, whatever the filter said of it. */
  readonly keepAll?: boolean;
  /** The damaged places in the input. */
  readonly damaged?: number;
  /** False if the run was stopped before the end of its input. */
  readonly complete?: boolean;
  /** Settings to list, by name. */
  readonly settings?: Readonly<Record<string, string>>;
}
