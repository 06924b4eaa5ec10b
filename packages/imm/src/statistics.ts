/**
 * The most and the least that was free.
 *
 * @group Statistics
 */
export interface WaterMarks {
  /** The most. */
  readonly high: number;
  /** The least. */
  readonly low: number;
}

/**
 * How much of an allocator is free: packets for a class of a pool, bytes for a ring.
 *
 * @group Statistics
 */
export interface Level {
  /** How much it has in all. */
  readonly capacity: number;
  /** How much is free now. */
  readonly available: number;
  /** The packets that it has handed out. */
  readonly allocations: number;
  /** The marks since the start. */
  readonly sinceStart: WaterMarks;
  /** The marks since the last reset. */
  readonly sinceReset: WaterMarks;
}

/**
 * The latest period of being started, in milliseconds since 1970. What has not happened is 0.
 *
 * @group Statistics
 */
export interface Period {
  /** When it began. */
  readonly startedAt: number;
  /** When the last packet came back after a stop. */
  readonly stoppedAt: number;
  /** When these figures were read. */
  readonly readAt: number;
}

/**
 * What pools and rings both count, over all threads. All is 0 before the first start.
 *
 * @group Statistics
 */
export interface Statistics extends Period {
  /** When the resettable water marks were last reset. */
  readonly resetAt: number;
  /** Allocations asked for, whatever came of them. */
  readonly requests: number;
  /** Packets handed out. */
  readonly allocations: number;
  /** Packets given back. */
  readonly frees: number;
  /** Requests that could not be met at once. */
  readonly dry: number;
  /** Requests that went on to wait. */
  readonly waits: number;
  /** Waits that a timeout or an abort ended. */
  readonly abandoned: number;
  /** Requests that are waiting now. */
  readonly waiting: number;
  /** Requests too large ever to be met. */
  readonly oversized: number;
  /** Double frees and foreign packets that were refused. */
  readonly misses: number;
}

/**
 * How to read statistics.
 *
 * @group Statistics
 */
export interface StatisticsOptions {
  /** After reading, sets both `sinceReset` marks to what is free now. Nothing else is reset. */
  readonly reset?: boolean;
}

/**
 * The sizes that were asked for.
 *
 * @remarks C: `FPM_PoolHist`, `RBM_RingHist`
 * @group Statistics
 */
export interface Histogram extends Period {
  /** `counts[n]` is the requests above 2ⁿ⁻¹ bytes and up to 2ⁿ, for `n` from 0 to 32. */
  readonly counts: readonly number[];
}
