import type { Observations } from '../collect/observations.js';
import { markup } from '../markup.js';
import type { RunDescription } from './run.js';

/** Writes the report of a run. */
export function renderReport(observations: Observations, run: RunDescription): Promise<string> {
  const { events, kept } = run.cutFlow;
  const page = markup`<!doctype html><title>Run report</title>
    <p>${kept} of ${events} events kept, from ${observations.eventBytes} bytes.</p>`;
  return Promise.resolve(page.source);
}
