import { encodeEvent } from '@glast/eds';
import { VETOES } from '@glast/gfc';
import { describe, expect, it } from 'vitest';
import { renderReport } from '../src/index.js';
import { hugeEvent, log, observe, reportOf, simulated } from './runs.js';

const events = simulated(1500);
const downlink = {
  kept: 100,
  keptBytes: 80_000,
  downlinkBytes: 10_000,
  packets: 3,
  bytesByPart: { cal: 2500, tkr: 7000, raw: 0, headers: 500 },
};
const repeated = (count: number, words: Uint32Array) => Array(count).fill({ words });
const VETOED = encodeEvent({ gem: { tiles: ['022'] } });

describe('the report', () => {
  it('gives the headline numbers and the bytes by part', async () => {
    const { text, cutFlow } = await reportOf(events, { downlink });
    const figures = ['1,500', String(cutFlow.kept), '1 kHz', '10 kB', '8×'];
    expect(text('.figure').slice(0, 5)).toEqual(figures);
    expect(text('#downlink svg text')).toEqual([
      ...['Tracker', 'Calorimeter', 'Headers'],
      ...['70.0% · 7 kB', '25.0% · 2.5 kB', '5.0% · 500 B'],
    ]);
  });

  it('takes the cut flow from all events down to those kept, prescalers included', async () => {
    const config = { prescale: { input: 10, output: 7 } };
    const { text, cutFlow } = await reportOf(events, {}, { config });
    const labels = text('#cut-flow tbody th').join('\n').toLowerCase();
    for (const { description } of VETOES) expect(labels).toContain(description);
    const left = text('#cut-flow tbody td:nth-child(3)');
    expect(left.slice(0, 2)).toEqual(['1,500', '1,350']);
    expect(left.slice(-2)).toEqual([String(cutFlow.kept), String(cutFlow.kept)]);
    expect(new Set(text('.verdict'))).toEqual(new Set(['Kept', 'Vetoed', 'Dropped']));
  });

  it('unfolds each tile to its own side', async () => {
    const { document } = await reportOf(repeated(2, VETOED));
    const placeOf = (name) => {
      const titles = [...document.querySelectorAll('#acd rect title')];
      const rect = titles.find((title) => title.textContent.includes(`Tile ${name}`)).parentNode;
      const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((n) => +rect.getAttribute(n));
      const side = (middle) => Math.sign(Math.round(middle - 260)) || 0;
      return [side(x + width / 2), side(520 - y - height / 2), rect.getAttribute('fill')];
    };
    const quiet = 'var(--tint)';
    expect(['022', '004', '130', '230', '300', '400'].map(placeOf)).toEqual([
      [0, 0, 'var(--heat-8)'],
      [1, -1, quiet],
      [-1, 0, quiet],
      [0, -1, quiet],
      [1, -1, quiet],
      [-1, 1, quiet],
    ]);
  });

  it('shows the events by engine, and what each handler kept alone and with others', async () => {
    const engines = [
      { engine: 3, events: 10, kept: 10 },
      { engine: 5, events: 0, kept: 0 },
      { engine: 7, events: 1490, kept: 149 },
    ];
    const handlers = [
      { name: 'gamma', kept: 150, alone: 149 },
      { name: '<dgn>', kept: 10, alone: 9 },
    ];
    const { text } = await reportOf(events, { engines, handlers, kept: 159 });
    const cells = (id) => text(`#${id} tbody :is(th, td:not(.bar))`).join(' ');
    expect(cells('engines')).toBe('3 10 10 100% 7 1,490 149 10.0%');
    expect(cells('handlers')).toBe('gamma 150 149 1 <dgn> 10 9 1');
    expect(text('.figure')[1]).toBe('159');
  });

  it('counts, measures and shows the events that flight rejected for no physics condition', async () => {
    const periodic = encodeEvent({ gem: { conditions: 32 }, cal: [log(0, 0, 0, 410)] });
    const { text } = await reportOf(repeated(4, periodic), {}, { config: 'flight2008' });
    expect(text('#cut-flow tbody tr')[1]).toMatch(/NON_PHYSICS4 00%$/);
    expect(text('#cut-flow a')).toEqual(['NON_PHYSICS']);
    expect(text('#spectrum title')[10]).toBe('46.4 MeV to 68.1 MeV 4 events, 0 kept');
  });

  it('has no cut flow for a plan without the gamma filter', async () => {
    const cutFlow = observe([]).cutFlow;
    const engines = [{ engine: 7, events: 20, kept: 5 }];
    const { html, text } = await reportOf(events.slice(0, 20), { cutFlow, engines, kept: 5 });
    expect(text('.figure').slice(0, 2)).toEqual(['20', '5']);
    expect(html).not.toMatch(/id="cut-flow"|NaN|Infinity/);
  });

  it('puts a bin where its axes say', async () => {
    // Ten events of 50 MeV: the bin from 10^(10/6) MeV, on axes of 1 MeV to 1 GeV and 0.5 to 10.
    const words = encodeEvent({ cal: [log(0, 0, 0, 410)] });
    const { document, text } = await reportOf(repeated(10, words));
    const outline = document.querySelector('#spectrum .lat-series-all').getAttribute('d');
    expect(outline).toMatch(/V258H294.44V30H318.89V258$/);
    expect(text('#spectrum text').slice(0, 6).join()).toBe('1 MeV,10 MeV,100 MeV,1 GeV,1,10');
    expect(text('#rates text').slice(0, 10).join()).toBe('0,1,2,3,4,5,6,7,8,9');
  });

  it('labels synthetic events, and only those', async () => {
    expect((await reportOf(events)).text('#truth h2')[0]).toContain('Synthetic');
    const { html } = await reportOf(events.map(({ words }) => ({ words })));
    expect(html).not.toMatch(/synthetic/i);
  });

  it('words verdicts as advice when every event is sent', async () => {
    const { text } = await reportOf(repeated(1, VETOED), { keepAll: true });
    expect(text('dt')).toContain('Filter would keep');
    expect(text('.verdict')).toEqual(['Would be vetoed']);
  });

  it('warns of damage, an early stop and pedestals that do not fit', async () => {
    const negative = repeated(3, encodeEvent({ cal: [log(0, 0, 0, 100, 0)] }));
    const { text } = await reportOf(negative, { damaged: 2, complete: false });
    expect(text('.warning').join(' ')).toMatch(
      /stopped.*2 places.*3 of 3 energies came out negative/,
    );
    expect(text('#spectrum .note')[0]).toContain('under 1 MeV: 3 events');
  });

  it('is the same every time', async () => {
    expect((await reportOf(events)).html).toBe((await reportOf(events)).html);
  });

  it.each([
    ['no events', []],
    ['one event', events.slice(0, 1)],
    ['two events', events.slice(0, 2)],
    ['nothing kept', repeated(50, VETOED)],
    ['events without words', repeated(5, new Uint32Array(0))],
    [
      'events that are cut short',
      events.slice(0, 200).map(({ words }) => ({ words: words.slice(0, 90) })),
    ],
  ])('is whole with %s', async (_, few) => {
    const empty = { kept: 0, keptBytes: 0, downlinkBytes: 0, packets: 0, bytesByPart: {} };
    const { html, text } = await reportOf(few, { downlink: empty });
    expect(html).not.toMatch(/NaN|Infinity|∞|undefined|\[object/);
    expect(text('h2').length).toBeGreaterThanOrEqual(6);
    expect(text('article').length > 0).toBe(few.length > 0);
  });

  it('stays under 5 MB with a sample of huge events and thousands of long names', async () => {
    const { observations, cutFlow } = observe(repeated(1, hugeEvent()), { config: { mask: 0 } });
    const sample = Array.from({ length: 87 }, (_, index) => ({ ...observations.sample[0], index }));
    const inputs = Array(5000).fill('<'.repeat(4000));
    const html = await renderReport({ ...observations, sample }, { inputs, cutFlow });
    expect(Buffer.byteLength(html)).toBeLessThan(5_000_000);
    const shown = html.split('<article').length - 1;
    expect(shown).toBeGreaterThan(20);
    expect(shown).toBeLessThan(sample.length);
  });
});
