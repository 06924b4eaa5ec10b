import * as format from '../format.js';
import { type Content, type Markup, markup } from '../markup.js';
import { barCell, keptLabel, type Report, section } from './section.js';

const LONGEST_NAME = 60;

export function enginesSection(report: Report): Markup | undefined {
  const engines = report.engines?.filter(({ events }) => events > 0);
  if (!engines?.length) return undefined;
  const most = Math.max(...engines.map(({ events }) => events));
  const rows = engines.map(({ engine, name, events, kept }) =>
    row(
      [String(engine), name && markup` <small>${format.shortened(name, LONGEST_NAME)}</small>`],
      [format.count(events), format.count(kept), format.share(kept, events)],
      barCell(most, { kept, rest: events - kept }),
    ),
  );
  const body = table(['Engine', 'Events', keptLabel(report), 'Share'], rows);
  return section('engines', 'Events by trigger engine', body);
}

export function handlersSection({ handlers }: Report): Markup | undefined {
  if (!handlers?.length) return undefined;
  const most = Math.max(...handlers.map(({ kept }) => kept));
  const rows = handlers.map(({ name, kept, alone }) =>
    row(
      format.shortened(name, LONGEST_NAME),
      [kept, alone, kept - alone].map(format.count),
      barCell(most, { kept: alone, rest: kept - alone }),
    ),
  );
  const body = table(['Handler', 'Kept', 'Alone', 'With others'], rows);
  return section('handlers', 'Kept by each handler', body, [
    'An event is sent if any handler keeps it. Without a handler, the events that it alone kept would be lost.',
  ]);
}

function row(name: Content, figures: readonly string[], bar: Markup): Markup {
  const cells = figures.map((figure) => markup`<td>${figure}</td>`);
  return markup`<tr><th scope="row">${name}</th>${cells}${bar}</tr>`;
}

function table(headings: readonly string[], rows: readonly Markup[]): Markup {
  const cells = headings.map((heading) => markup`<th scope="col">${heading}</th>`);
  return markup`<div class="scroll"><table>
    <thead><tr>${cells}<td class="bar"></td></tr></thead><tbody>${rows}</tbody>
  </table></div>`;
}
