import type { PlanSettings } from '@glast/efc';
import { openKernel, type Space } from '../kernels/space.js';
import { type RowLayout, Rows, type RowSpan } from '../rows.js';
import { Analyser, type Analysis, type AnalysisOrder } from './analysis.js';
import type { Compression, CompressionOrder, CompressionSettings } from './compression.js';
import { loadTally, tallyRows, type TallySource } from './tally.js';

/** All that the jobs need to know, as data that can be sent to a worker. */
export interface JobSettings {
  readonly space: Space;
  readonly layout: RowLayout;
  readonly plan: PlanSettings;
  /** Missing if events are only judged. */
  readonly compression: CompressionSettings | undefined;
  readonly tally: TallySource | undefined;
}

/** The work that can be given to any thread. */
export interface Jobs {
  analyse(order: AnalysisOrder): Analysis;
  compress(order: CompressionOrder): Compression;
  tally(span: RowSpan): void;
  takeTally(input: undefined): unknown;
}

/** @param thread - Its number, from 0 for the main one. */
export async function createJobs(settings: JobSettings, thread: number): Promise<Jobs> {
  const { space, layout, plan, compression } = settings;
  const rows = new Rows(space.memory.buffer, layout);
  const analyser = new Analyser(rows, await openKernel(space, 'analysis', thread), plan);
  // A worker is of no use until it has loaded its code, so it loads only what the run needs.
  const compressor =
    compression &&
    new (await import('./compression.js')).Compressor(
      rows,
      await openKernel(space, 'compression', thread),
      compression,
    );
  const tally = settings.tally && (await loadTally(settings.tally));
  return {
    analyse: (order) => analyser.analyse(order),
    compress: (order) => compressor!.compress(order),
    tally: (span) => tally && tallyRows(tally, rows, span),
    takeTally: () => tally?.take(),
  };
}
