import { spawnSync } from 'node:child_process';
import { glastCommand } from './harness.js';

const REPORT_PEAK = `data:text/javascript,
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Runs `glast`, discarding its output, and gives its wall time and peak resident memory. */
export function measureGlast(...words: string[]): { seconds: number; peakMegabytes: number } {
  const start = performance.now();
  const result = spawnSync(process.execPath, ['--import', REPORT_PEAK, glastCommand, ...words], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (result.status !== 0) throw new Error(`glast ${words.join(' ')} failed: ${result.stderr}`);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, peakMegabytes: (Number(result.output[3]) * 1024) / 1e6 };
}
