import type { Diagnostic } from '../format/diagnostic.js';
import type { Gem } from '../format/gem.js';

/**
 * One reading of both ends of a log. ADC values include the pedestal.
 *
 * @group Decoding
 */
export type Readout = [
  positiveRange: number,
  positiveAdc: number,
  negativeRange: number,
  negativeAdc: number,
];

/**
 * A calorimeter log with a hit.
 *
 * @group Decoding
 */
export interface Log {
  /** 0-15. */
  tower: number;
  /** 0-7, from the top. */
  layer: number;
  /** 0-11. */
  column: number;
  /** One reading, or four in a four-range event. */
  readouts: Readout[];
}

/**
 * The hits that one end of a tracker plane read.
 *
 * @group Decoding
 */
export interface LayerEnd {
  /** 0-15. */
  tower: number;
  /** The coordinate that the plane measures. */
  view: 'x' | 'y';
  /** 0-17, from the bottom. */
  layer: number;
  /** The end that read the strips. */
  end: 'lo' | 'hi';
  /** At least one strip, each 0-1535, numbered across the whole plane. */
  strips: number[];
  /** The time over threshold, 0-255. */
  tot: number;
}

/**
 * An ACD phototube with a signal.
 *
 * @group Decoding
 */
export interface AcdHit {
  /** The name of the tile, ribbon or unconnected input. */
  tile: string;
  /** Which of its two phototubes. */
  pmt: 'A' | 'B';
  /** Whether it is over the veto threshold. */
  veto: boolean;
  /** Whether it is over the readout threshold. */
  accept: boolean;
  /** The range of the pulse height, if one was read: 0 for low, 1 for high. */
  range?: number;
  /** The pulse height, 0-4095, if one was read. */
  pha?: number;
}

/**
 * The diagnostic block of one tower.
 *
 * @group Decoding
 */
export interface TowerDiagnostic extends Diagnostic {
  /** 0-15. */
  tower: number;
}

/**
 * The error block of one tower. Its layout was never published.
 *
 * @group Decoding
 */
export interface ErrorBlock {
  /** 0-15. */
  tower: number;
  /** Every word from the start of the block to the end of the contribution. */
  words: number[];
}

/**
 * A contribution that the event builder marked as bad. Its body is not read.
 *
 * @group Decoding
 */
export interface FailedContribution {
  /** The contributor id. */
  contributor: number;
  /** The error code, 1-7. */
  code: number;
}

/**
 * An event as plain data, fit for JSON. The optional lists are left out when empty.
 *
 * @group Decoding
 */
export interface LatEvent {
  /** The 17-bit sequence number. */
  sequence: number;
  /** Whether each log is read four times. */
  fourRange: boolean;
  /** The trigger, or `null` if it is absent or failed. */
  gem: Gem | null;
  /** Sorted by tower, layer and column. */
  cal: Log[];
  /** Sorted by tower, view, layer and end, `lo` first. */
  tkr: LayerEnd[];
  /** Sorted by name and phototube. */
  acd: AcdHit[];
  /** The diagnostic blocks. */
  diagnostics?: TowerDiagnostic[];
  /** The error blocks. */
  errors?: ErrorBlock[];
  /** The ids of the contributors that sent nothing. */
  absent?: number[];
  /** The contributions with an error code. */
  failed?: FailedContribution[];
}
