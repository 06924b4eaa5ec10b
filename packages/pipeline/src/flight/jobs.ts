import { findFault } from '@glast/eds';
import { type Calibration, EventAnalyser, type FilterConfig, MASKS } from '@glast/gfc';
import { PhysicsWriter, type PostedPhysics } from '@glast/lsew';
import type { CompressionLevel, ConfigurationKeys, HandlerInfo, RunContext } from '@glast/lsf';
import { ADMISSIONS, RECORD } from './batch.js';

/** All that the jobs need to know, as data that can be sent to a worker. */
export interface JobSettings {
  readonly config: FilterConfig;
  readonly calibration: Calibration;
  readonly level: CompressionLevel | undefined;
  readonly handlers: readonly HandlerInfo[];
  readonly keys: Partial<ConfigurationKeys> | undefined;
  readonly run: Partial<Pick<RunContext, 'runId' | 'startTime' | 'origin'>>;
  /** The words of a record before its event. */
  readonly headerWords: number;
}

/** The places in one event's findings. An energy that was not computed is NaN. */
export const FINDING = { status: 0, energy: 1, energyWord: 2, length: 3 } as const;

export interface Analysis {
  /** For each record of the batch in turn, a {@link FINDING}. */
  readonly findings: readonly number[];
  /** What is wrong inside an event, by the index of its record. */
  readonly faults: ReadonlyMap<number, string>;
}

export interface Encoding {
  /** The datagrams that were finished, numbered as if this writer were the only one. */
  readonly datagrams: readonly PostedPhysics[];
  /** The indexes of the records whose events fit no datagram. */
  readonly refused: readonly number[];
}

/** The work that can be given to any thread. */
export interface Jobs {
  analyse(batch: Uint32Array): Analysis;
  /** Adds the events to the open datagram. An empty batch closes it. */
  encode(batch: Uint32Array): Encoding;
}

export function createJobs(settings: JobSettings): Jobs {
  return { analyse: analysisJob(settings), encode: encodingJob(settings) };
}

function analysisJob({ config, calibration, headerWords }: JobSettings): Jobs['analyse'] {
  const analyser = new EventAnalyser({ config, calibration });
  return (batch) => {
    const findings: number[] = [];
    const faults = new Map<number, string>();
    for (let at = 0, end: number; at < batch.length; at = end) {
      const start = at + headerWords;
      end = at + batch[at + RECORD.length]!;
      const fault = findFault(batch, start, end);
      if (fault !== undefined) faults.set(at, fault);
      const admission = ADMISSIONS[batch[at + RECORD.admission]!];
      if (admission === 'ignore') {
        findings.push(0, NaN, 0);
        continue;
      }
      const mask = admission === 'passThrough' ? MASKS.allCuts : config.mask;
      const result = analyser.analyse(batch, start, end, mask);
      const energyWord = result.energyWord(batch[at + RECORD.packets]! > 1);
      findings.push(result.status, result.energy ?? NaN, energyWord);
    }
    return { findings, faults };
  };
}

function encodingJob({ level, handlers, keys, run, headerWords }: JobSettings): Jobs['encode'] {
  const datagrams: PostedPhysics[] = [];
  const post = (datagram: PostedPhysics): void => void datagrams.push(datagram);
  const writer = new PhysicsWriter({ level, handlers, keys, origin: run.origin, post });
  writer.start(run);
  return (batch) => {
    const refused: number[] = [];
    if (batch.length === 0) writer.flush('stop');
    for (let at = 0, end: number; at < batch.length; at = end) {
      end = at + batch[at + RECORD.length]!;
      const [state, results] = [at + RECORD.state, at + RECORD.results];
      const outcome = writer.addTracked(batch, at + headerWords, end, batch, state, batch, results);
      if (outcome === 'refused') refused.push(at);
    }
    return { datagrams: datagrams.splice(0), refused };
  };
}
