import type { EventFrame } from '@glast/eds';
import type { FilterOptions } from '@glast/gfc';
import type { FlightResult, JudgedEvent } from '@glast/pipeline';
import { renderReport, RunCollector } from '@glast/report';
import { readTruthKind, TRUTH_KINDS } from '@glast/sim';

export interface FinishedRun {
  readonly inputs: readonly string[];
  readonly result: FlightResult;
  readonly keepAll: boolean;
  readonly level: number;
  readonly settings: Readonly<Record<string, string>>;
}

/** Joins the flight chain's callbacks to the report. */
export class RunReport {
  readonly #collector: RunCollector;

  constructor({ config, calibration }: FilterOptions) {
    this.#collector = new RunCollector({ config, calibration, kinds: TRUTH_KINDS });
  }

  /** A tag is unsigned, so true kinds count from 1. */
  readonly tag = (frame: EventFrame): number => {
    const kind = readTruthKind(frame);
    return kind === undefined ? 0 : TRUTH_KINDS.indexOf(kind) + 1;
  };

  readonly onEvent = (event: JudgedEvent): void => {
    const { words, start, end, tracked, tag } = event;
    this.#collector.add(words, start, end, event, tracked.elapsed, tag - 1);
  };

  render({ inputs, result, keepAll, level, settings }: FinishedRun): Promise<string> {
    const { summary, counters, complete } = result;
    return renderReport(this.#collector.observations(), {
      inputs,
      cutFlow: { ...summary.filter, vetoes: summary.vetoes },
      downlink: summary,
      tiles: counters.tiles(),
      keepAll,
      damaged: summary.damaged,
      complete,
      settings: { ...settings, 'compression level': String(level) },
    });
  }
}
