import { drawAcdMap } from '../charts/acd-map.js';
import { drawBars } from '../charts/bars.js';
import { drawRates, drawSpectrum } from '../charts/histograms.js';
import * as format from '../format.js';
import { type Markup, markup } from '../markup.js';
import { eventsOf, keptLabel, nothing, type Report, section, SYNTHETIC } from './section.js';

const PART_NAMES = new Map([
  ['tkr', 'Tracker'],
  ['cal', 'Calorimeter'],
  ['acd', 'ACD'],
  ['gem', 'Trigger'],
  ['summary', 'Event summaries'],
  ['diagnostic', 'Diagnostics'],
  ['error', 'Error blocks'],
  ['raw', 'Plain words'],
  ['side', 'Verdicts and times'],
  ['counters', 'ACD counters'],
  ['headers', 'Headers'],
]);
const RIBBON = /^[56]/;

function withKey(report: Report, chart: Markup): Markup {
  return markup`<ul class="key"><li>All events</li><li class="kept">${keptLabel(report)}</li></ul>${chart}`;
}

export function spectrumSection(report: Report): Markup {
  const { bins, under, sampling } = report.spectrum;
  const chart =
    bins.length > 0
      ? withKey(report, drawSpectrum(report.spectrum))
      : nothing('No event has 1 MeV in the calorimeter.');
  return section('spectrum', 'Energy spectra', chart, [
    under.all > 0 &&
      `Off the axis, under 1 MeV: ${sampling > 1 ? 'about ' : ''}${format.counted(under.all, 'event')}, ` +
        `${format.count(under.kept)} of them kept. `,
    sampling > 1 &&
      `Events dropped before the filter needed their energy are estimated from one in ${sampling}.`,
  ]);
}

export function ratesSection(report: Report): Markup {
  const { bins, jumps } = report.timeline;
  const chart =
    bins.length > 0
      ? withKey(report, drawRates(report.timeline))
      : nothing('No time passed between the first event and the last.');
  return section('rates', 'Rates', chart, [
    bins[0] && `By the trigger's clock, in bins of ${format.duration(bins[0].to)}. `,
    jumps > 0 &&
      `Left out: ${format.counted(jumps, 'jump')} of the clock, as at a pause or between joined files.`,
  ]);
}

export function acdSection(report: Report): Markup | undefined {
  const { tiles } = report;
  if (!tiles) return undefined;
  const events = eventsOf(report);
  if (events === 0) return section('acd', 'ACD tiles', nothing('There are no events.'));
  const ribbons = tiles
    .filter(({ name, veto }) => RIBBON.test(name) && veto > 0)
    .map(({ name, veto }) => `${name}\u00a0(${format.share(veto, events)})`);
  return section('acd', 'ACD tiles', drawAcdMap(tiles, events), [
    'The percentage of all events in which the trigger saw each tile. The top is in the middle, ',
    'with the sides folded out to scale. Point at a tile for its name and counts. ',
    ribbons.length > 0 ? `Ribbons: ${ribbons.join(', ')}.` : 'No ribbon was struck.',
  ]);
}

export function downlinkSection({ downlink, kinds }: Report): Markup | undefined {
  if (!downlink) return undefined;
  const { downlinkBytes, kept, packets } = downlink;
  const parts = Object.entries(downlink.bytesByPart).filter(([, bytes]) => bytes > 0);
  const bars = parts
    .sort(([, a], [, b]) => b - a)
    .map(([part, bytes]) => ({
      name: PART_NAMES.get(part) ?? part,
      length: bytes / downlinkBytes,
      figure: `${format.share(bytes, downlinkBytes)} · ${format.bytes(bytes)}`,
    }));
  const heading = 'Downlink by part';
  // Without the true kinds under it, it has the height of the ACD's map to fill.
  const rowHeight = kinds.length > 0 ? undefined : 60;
  const chart = bars.length > 0 ? drawBars(heading, bars, rowHeight) : nothing('Nothing was sent.');
  return section('downlink', heading, chart, [
    `${format.counted(downlinkBytes, 'byte')} in ${format.counted(packets, 'packet')}`,
    kept > 0 ? `, or ${format.bytes(downlinkBytes / kept)} for each event sent.` : '.',
  ]);
}

export function truthSection(report: Report): Markup | undefined {
  if (report.kinds.length === 0) return undefined;
  const bars = report.kinds.map(({ kind, all, kept }) => ({
    name: kind,
    length: kept / all,
    figure: `${format.share(kept, all)} of ${format.count(all)}`,
  }));
  const heading = `${keptLabel(report)}, by true particle`;
  const known = report.kinds.reduce((sum, { all }) => sum + all, 0);
  const others = eventsOf(report) - known;
  return section('truth', markup`${heading} ${SYNTHETIC}`, drawBars(heading, bars), [
    'These events come from a simple generator. The shares are not the efficiency of the instrument. ',
    others > 0 && `Not counted: ${format.counted(others, 'event')} of unknown kind.`,
  ]);
}
