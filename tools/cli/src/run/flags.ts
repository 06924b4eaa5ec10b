import type { FramingName } from '@glast/eds';
import type { CompressionLevel } from '@glast/lsf';
import type { Threads } from '@glast/pipeline/flight';
import type { LinkFlags } from '../options/link.js';
import type { PlanFlags } from '../options/plan.js';

export interface RunFlags extends PlanFlags, LinkFlags {
  readonly output: string;
  readonly level: CompressionLevel;
  readonly report: boolean;
  readonly datagramSize?: number;
  readonly frames?: boolean;
  readonly framing?: FramingName;
  readonly keepAll?: boolean;
  readonly threads?: Threads;
  readonly rate?: number;
  readonly json?: boolean;
}
