import { ACD_ELEMENTS, encodeEvent, findGem, readGem } from '@glast/eds';
import { CutFlow, type FilterOptions, GammaFilter } from '@glast/gfc';
import { Simulator, TRUTH_KINDS } from '@glast/sim';
import { parseHTML } from 'linkedom';
import { renderReport, RunCollector, type RunDescription } from '../src/index.js';

export interface TestEvent {
  words: Uint32Array;
  kind?: number;
}

export function simulated(count: number, seed = 1): TestEvent[] {
  const simulator = new Simulator({ seed });
  return Array.from({ length: count }, () => {
    simulator.next();
    const kind = TRUTH_KINDS.indexOf(simulator.truth.kind);
    return { words: simulator.words.slice(0, simulator.length), kind };
  });
}

/** Filters and collects events that come a millisecond apart. */
export function observe(events: TestEvent[], options: FilterOptions = {}) {
  const filter = new GammaFilter(options);
  const collector = new RunCollector({ ...options, kinds: TRUTH_KINDS });
  const cutFlow = new CutFlow();
  const struck = new Map<string, number>();
  events.forEach(({ words, kind }, index) => {
    const result = filter.filter(words);
    cutFlow.add(result);
    collector.add(words, 0, words.length, result, 20_000 * index, kind);
    const gem = findGem(words);
    for (const name of gem < 0 ? [] : readGem(words, gem).tiles) {
      struck.set(name, (struck.get(name) ?? 0) + 1);
    }
  });
  const tiles = ACD_ELEMENTS.map(({ name }) => ({
    name,
    veto: struck.get(name) ?? 0,
    hitA: 0,
    hitB: 0,
  }));
  return { observations: collector.observations(), cutFlow: cutFlow.totals(), tiles };
}

export async function reportOf(
  events: TestEvent[],
  run: Partial<RunDescription> = {},
  options: FilterOptions = {},
) {
  const { observations, cutFlow, tiles } = observe(events, options);
  const html = await renderReport(observations, { inputs: ['run.ebf'], cutFlow, tiles, ...run });
  const { document } = parseHTML(html);
  const text = (selector: string) =>
    [...document.querySelectorAll(selector)].map((node) =>
      node.textContent.replace(/\s+/g, ' ').trim(),
    );
  return { html, document, text, cutFlow };
}

/** A log whose two ends read the same. In range 1, a count over 210 is 0.252 MeV. */
export function log(tower: number, layer: number, column: number, adc: number, range = 1) {
  return { tower, layer, column, readouts: [[range, adc, range, adc]] };
}

/** Every log, every tile, and five well-spaced strips at each end of every plane. */
export function hugeEvent() {
  const upTo = (length: number) => Array.from({ length }, (_, index) => index);
  const tkr = upTo(16).flatMap((tower) =>
    upTo(72).map((at) => ({
      tower,
      view: at < 36 ? 'x' : 'y',
      layer: (at >> 1) % 18,
      end: at & 1 ? 'hi' : 'lo',
      strips: upTo(5).map(
        (strip) => 768 * (at & 1) + 150 * strip + 50 * ((tower + (tower >> 2)) % 3),
      ),
      tot: 1,
    })),
  );
  const cal = upTo(16 * 96).map((at) => log(Math.floor(at / 96), at % 8, (at >> 3) % 12, 300 + at));
  const tiles = ACD_ELEMENTS.map(({ name }) => name);
  return encodeEvent({ gem: { conditions: 0x1f, tiles }, cal, tkr });
}
