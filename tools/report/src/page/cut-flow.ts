import { STATUS, type VetoName, VETOES } from '@glast/gfc';
import * as format from '../format.js';
import { type Content, type Markup, markup } from '../markup.js';
import { keptLabel, type Report, section } from './section.js';

interface Step {
  readonly words: string;
  readonly name?: VetoName;
  readonly lost: number;
}

/** @param examples - The anchor of a displayed event for each veto that has one. */
export function cutFlowSection(report: Report, examples: ReadonlyMap<VetoName, string>): Markup {
  const { events, kept, states, vetoes } = report.cutFlow;
  const prescaled = (words: string, lost: number): Step[] => (lost > 0 ? [{ words, lost }] : []);
  const steps: Step[] = [
    ...prescaled('Dropped unseen by the input prescaler', states.ignored),
    ...VETOES.map(({ name, description }) => ({
      words: description.replace(/^./, (letter) => letter.toUpperCase()),
      name,
      lost: vetoes[name],
    })),
    ...prescaled('Passed, but dropped by the output prescaler', states.suppressed),
  ];

  const width = (part: number): Markup => markup`style="width:${(100 * part) / (events || 1)}%"`;
  const row = (style: string, label: Content, lost: Content, left: number, bar: Markup): Markup =>
    markup`<tr class="${style}"><th scope="row">${label}</th><td>${lost}</td>
      <td>${format.count(left)}</td><td>${format.share(left, events)}</td>
      <td class="bar"><div>${bar}</div></td></tr>`;

  let left = events;
  const rows = steps.map(({ words, name, lost }) => {
    left -= lost;
    const anchor = name && examples.get(name);
    const code = name && markup`<code>${name}</code>`;
    const label = markup`${words} ${anchor ? markup`<a href="#${anchor}">${code}</a>` : code}`;
    const off = name !== undefined && (report.config.mask & STATUS[name]) === 0;
    const bar = markup`<i ${width(left)}></i>${lost > 0 && markup`<i class="lost" ${width(lost)}></i>`}`;
    return row(lost > 0 ? 'cut' : 'cut idle', label, off ? 'off' : format.count(lost), left, bar);
  });
  const table = markup`<table>
    <thead><tr><th scope="col">Cut, in the order tried</th>
      <th scope="col">${report.keepAll ? 'Would veto' : 'Vetoed'}</th>
      <th scope="col">Left</th><th scope="col">Share</th><td class="bar"></td></tr></thead>
    <tbody>
      ${row('total', 'All events', '', events, markup`<i ${width(events)}></i>`)}
      ${rows}
      ${row('total', keptLabel(report), '', kept, markup`<i class="kept" ${width(kept)}></i>`)}
    </tbody>
  </table>`;
  return section('cut-flow', 'Cut flow', markup`<div class="scroll">${table}</div>`, [
    'An event counts against the first cut that it fails. ',
    examples.size > 0 && 'Follow a name to see one that did. ',
    states.leaked > 0 && `Prescalers let ${format.counted(states.leaked, 'vetoed event')} through.`,
  ]);
}
