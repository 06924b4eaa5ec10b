import { cutSteps } from '../charts/cut-steps.js';
import * as format from '../format.js';
import { type Content, type Markup, markup } from '../markup.js';
import { barCell, keptLabel, type Report, section } from './section.js';

/** @param examples - The anchor of a displayed event for each veto that has one. */
export function cutFlowSection(report: Report, examples: ReadonlyMap<string, string>): Markup {
  const { events, kept, states } = report.cutFlow;
  const row = (style: string, label: Content, lost: Content, left: number, bar: Markup): Markup =>
    markup`<tr class="${style}"><th scope="row">${label}</th><td>${lost}</td>
      <td>${format.count(left)}</td><td>${format.share(left, events)}</td>${bar}</tr>`;

  const steps = cutSteps(report.cutFlow, report.config.mask);
  const rows = steps.map(({ name, isVeto, words, off, lost, left }) => {
    const anchor = examples.get(name);
    const code = isVeto && markup`<code>${name}</code>`;
    const label = markup`${words} ${anchor ? markup`<a href="#${anchor}">${code}</a>` : code}`;
    const bar = barCell(events, { rest: left, lost });
    return row(lost > 0 ? 'cut' : 'cut idle', label, off ? 'off' : format.count(lost), left, bar);
  });
  const table = markup`<table>
    <thead><tr><th scope="col">Cut, in the order tried</th>
      <th scope="col">${report.keepAll ? 'Would veto' : 'Vetoed'}</th>
      <th scope="col">Left</th><th scope="col">Share</th><td class="bar"></td></tr></thead>
    <tbody>
      ${row('total', 'All events', '', events, barCell(events, { rest: events }))}
      ${rows}
      ${row('total', keptLabel(report), '', kept, barCell(events, { kept }))}
    </tbody>
  </table>`;
  const heading = report.handlers ? 'Cut flow of the gamma filter' : 'Cut flow';
  return section('cut-flow', heading, markup`<div class="scroll">${table}</div>`, [
    'An event counts against the first cut that it fails. ',
    examples.size > 0 && 'Follow a name to see one that did. ',
    states.leaked > 0 && `Prescalers let ${format.counted(states.leaked, 'vetoed event')} through.`,
  ]);
}
