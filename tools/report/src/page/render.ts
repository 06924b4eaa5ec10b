import { CHART_STYLE } from '../charts/style.js';
import type { Observations } from '../collect/observations.js';
import { DISPLAY_STYLE } from '../display/style.js';
import { Markup, markup } from '../markup.js';
import {
  acdSection,
  downlinkSection,
  ratesSection,
  spectrumSection,
  truthSection,
} from './chart-sections.js';
import { cutFlowSection } from './cut-flow.js';
import { gallery } from './gallery.js';
import { enginesSection, handlersSection } from './handlers.js';
import { headline, inputsOf } from './headline.js';
import type { RunDescription } from './run.js';
import { PAGE_SCRIPT } from './script.js';
import { eventsOf, type Report } from './section.js';
import { PAGE_STYLE } from './style.js';

/** The browser itself then refuses to fetch anything for the page. */
const POLICY =
  "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/**
 * Makes the report of a run: one HTML document that needs no other file and no network, follows the
 * reader's choice of light or dark, and stays under 5 MB. The same arguments give the same text.
 *
 * @group Report a run
 */
export function renderReport(observations: Observations, run: RunDescription): Promise<string> {
  return new Promise((resolve) => resolve(pageOf({ ...observations, ...run })));
}

function pageOf(report: Report): string {
  const display = gallery(report);
  const hasGamma = report.cutFlow.events > 0 || eventsOf(report) === 0;
  const bars = [downlinkSection(report), truthSection(report)];
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="color-scheme" content="light dark">
      <title>Run report: ${inputsOf(report, 1)}</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(DISPLAY_STYLE + CHART_STYLE + PAGE_STYLE)}</style>
    </head>
    <body>
      ${headline(report)}
      <main>
        ${display.section}
        ${enginesSection(report)}
        ${handlersSection(report)}
        ${hasGamma && cutFlowSection(report, display.examples)}
        ${spectrumSection(report)}
        ${ratesSection(report)}
        ${acdSection(report)}
        ${bars.some(Boolean) && markup`<div class="stack">${bars}</div>`}
      </main>
      <footer>Made by glast, which is not affiliated with the Fermi mission.</footer>
      <script>${new Markup(PAGE_SCRIPT)}</script>
    </body>
    </html>\n`.source;
}
