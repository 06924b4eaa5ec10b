import { Rows, type RowsHandle, type RowSpan } from '../rows.js';
import { Analyser, type Analysis, type AnalysisOrder, type AnalysisSettings } from './analysis.js';
import {
  type Compression,
  type CompressionOrder,
  type CompressionSettings,
  Compressor,
} from './compression.js';
import { loadTally, tallyRows, type TallySource } from './tally.js';

/** All that the jobs need to know, as data that can be sent to a worker. */
export interface JobSettings {
  readonly memory: RowsHandle;
  readonly analysis: AnalysisSettings;
  readonly compression: CompressionSettings;
  readonly tally: TallySource | undefined;
}

/** The work that can be given to any thread. */
export interface Jobs {
  analyse(order: AnalysisOrder): Analysis;
  compress(order: CompressionOrder): Compression;
  tally(span: RowSpan): void;
  takeTally(input: undefined): unknown;
}

export async function createJobs(settings: JobSettings): Promise<Jobs> {
  const rows = new Rows(settings.memory);
  const analyser = new Analyser(rows, settings.analysis);
  const compressor = new Compressor(rows, settings.compression);
  const tally = settings.tally && (await loadTally(settings.tally));
  return {
    analyse: (order) => analyser.analyse(order),
    compress: (order) => compressor.compress(order),
    tally: (span) => tally && tallyRows(tally, rows, span),
    takeTally: () => tally?.take(),
  };
}
