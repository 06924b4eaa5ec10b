import * as format from '../format.js';
import { type Markup, markup } from '../markup.js';
import { eventsOf, keptLabel, type Report, SYNTHETIC } from './section.js';

const MOST_LISTED = 20;
const LONGEST_TEXT = 400;

export function inputsOf({ inputs }: Report, most = MOST_LISTED): string {
  const names = inputs.map((name) => format.shortened(name, LONGEST_TEXT));
  return format.listed(names, most);
}

/** The title, the warnings and the headline numbers. */
export function headline(report: Report): Markup {
  const settings = Object.entries(report.settings ?? {})
    .slice(0, MOST_LISTED)
    .map(
      ([name, value]) => markup`<li>${format.shortened(`${name}: ${value}`, LONGEST_TEXT)}</li>`,
    );
  const figures = figuresOf(report).map(
    ([name, value, detail]) =>
      markup`<div><dt>${name}</dt><dd class="figure">${value}</dd><dd>${detail}</dd></div>`,
  );
  return markup`<header>
    <h1>Run report ${report.kinds.length > 0 && SYNTHETIC}</h1>
    <p class="inputs">${inputsOf(report)}</p>
    <ul class="settings">${settings}</ul>
    ${warningsOf(report).map((warning) => markup`<p class="warning">${warning}</p>`)}
    <dl class="figures">${figures}</dl>
  </header>`;
}

function figuresOf(report: Report): [name: string, value: string, detail: string][] {
  const { cutFlow, eventBytes, downlink } = report;
  const events = eventsOf(report);
  const { kept = cutFlow.kept } = report;
  const { seconds } = report.timeline;
  const timed = seconds > 0;
  const figures: ReturnType<typeof figuresOf> = [
    ['Events', format.count(events), `${format.bytes(eventBytes)} read`],
    [keptLabel(report), format.count(kept), `${format.share(kept, events)} of events`],
    // Between n events there are n - 1 gaps.
    timed
      ? [
          'Trigger rate',
          format.frequency((events - 1) / seconds),
          `over ${format.duration(seconds)}`,
        ]
      : ['Trigger rate', '–', 'no time passed'],
  ];
  if (!downlink) return figures;

  const { keptBytes, downlinkBytes, packets } = downlink;
  const ratio = (bytes: number): string =>
    bytes > 0 && downlinkBytes > 0 ? `${format.rounded(bytes / downlinkBytes)}×` : '–';
  const sent = format.bytes(downlinkBytes);
  const pace = timed ? format.bitRate((8 * downlinkBytes) / seconds) : undefined;
  return [
    ...figures,
    ['Downlink', sent, pace ?? format.counted(packets, 'packet')],
    ['Compression', ratio(keptBytes), `${format.bytes(keptBytes)} to ${sent}`],
    ['Reduction', ratio(eventBytes), `${format.bytes(eventBytes)} to ${sent}`],
  ];
}

function warningsOf({ cutFlow, complete = true, damaged = 0, keepAll }: Report): string[] {
  const { negativeEnergies: negative, positiveEnergies: positive } = cutFlow;
  const warnings = [
    !complete && 'The run was stopped before the end of its input. This is the part that it read.',
    damaged > 0 && `The input is damaged in ${format.counted(damaged, 'place')}.`,
    negative > positive &&
      `${format.count(negative)} of ${format.count(negative + positive)} energies came out ` +
        'negative. The pedestals of this calibration do not fit these events, so the cuts are unreliable.',
    keepAll && 'This run sent every event. Verdicts below are what the filter would have done.',
  ];
  return warnings.filter((warning) => typeof warning === 'string');
}
