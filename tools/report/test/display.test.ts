import { encodeEvent, loadEvents } from '@glast/eds';
import { GammaFilter } from '@glast/gfc';
import { hasReferenceData, referencePath } from '@glast/testing';
import fc from 'fast-check';
import { DOMParser } from 'linkedom';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { drawEvent, type DrawOptions } from '../src/index.js';
import { hugeEvent, log, simulated } from './runs.js';

/** Reads a drawing back in millimetres, by the labels of its own axes. */
function draw(words: Uint32Array, options?: DrawOptions) {
  const svg = new DOMParser().parseFromString(drawEvent(words, options), 'image/svg+xml');
  const [x, y] = [...svg.querySelectorAll('svg > g')].map((group) => {
    const label = (text, anchor) =>
      [...group.querySelectorAll(`text[text-anchor=${anchor}]`)].find(
        (n) => n.textContent === text,
      );
    const column = (text) => Number(label(text, 'middle').getAttribute('x'));
    const row = (text) => Number(label(text, 'end').getAttribute('y')) - 4;
    const [left, zero, scale] = [column('0'), row('0'), (column('800') - column('0')) / 800];
    expect((zero - row('800')) / 800).toBeCloseTo(scale);
    const position = (pixels) => Math.round((pixels - left) / scale);
    const height = (pixels) => Math.round((zero - pixels) / scale);
    const find = (style, pattern) =>
      [...group.children]
        .filter((node) => node.matches(style))
        .flatMap((node) => [...node.getAttribute('d').matchAll(pattern)]);
    return {
      points: (style) =>
        find(style, /[ML]([\d.]+) ([\d.]+)/g).map(([, a, b]) => [position(a), height(b)]),
      /** The middle of each rectangle. */
      middles: (style) =>
        find(style, /M([\d.]+) ([\d.]+)H([\d.]+)V([\d.]+)/g).map(([, a, b, c, d]) => [
          position((+a + +c) / 2),
          height((+b + +d) / 2),
        ]),
    };
  });
  const text = [...svg.querySelectorAll('svg > text')].map((node) => node.textContent).join(' ');
  return { x, y, text };
}

const hit = (tower, view, layer, strip) => ({
  tower,
  view,
  layer,
  end: 'lo',
  strips: [strip],
  tot: 9,
});

describe('drawEvent', () => {
  it('puts a strip where it is', () => {
    // Tower 7 is centred on (561.75, -187.25), and its strip 0 is 178.2 mm short of the centre.
    const { x, y } = draw(encodeEvent({ tkr: [hit(7, 'x', 17, 0), hit(7, 'y', 0, 0)] }));
    expect(x.points('.lat-hit')).toEqual([[384, 594]]);
    expect(y.points('.lat-hit')).toEqual([[-365, 42]]);
  });

  it('shows a tile edge-on or face-on, as each view sees it', () => {
    const { x, y } = draw(encodeEvent({ gem: { tiles: ['013', '314', '230'] } }));
    expect(x.middles('.lat-tile')).toEqual([
      [324, 755],
      [840, 337],
    ]);
    expect(x.middles('.lat-tile-face')).toEqual([[0, 19]]);
    expect(y.middles('.lat-tile')).toEqual([
      [-334, 755],
      [-840, 19],
    ]);
    expect(y.middles('.lat-tile-face')).toEqual([[664, 337]]);
  });

  it('shades logs by their energy, summed along the line of sight', () => {
    // 20 MeV each: the shade from 10 MeV alone, and that from 31.6 MeV together.
    const { x, y } = draw(encodeEvent({ cal: [log(1, 0, 0, 290), log(1, 0, 11, 290)] }));
    expect(y.middles('.lat-heat-2')).toEqual([
      [-715, -59],
      [-409, -59],
    ]);
    expect(x.middles('.lat-heat-3')).toEqual([[-187, -59]]);
  });

  it('runs a projection through its hits, and on to the tile that vetoed it', () => {
    const tkr = [12, 11, 10, 9].flatMap((layer) => [hit(5, 'x', layer, 0), hit(5, 'y', layer, 0)]);
    const event = encodeEvent({
      gem: { conditions: 6, tiles: ['011'] },
      tkr,
      cal: [log(5, 0, 0, 4000)],
    });
    const { x, text } = draw(event, { config: { mask: 0x10_0000 } });
    expect(x.points('.lat-track')).toEqual([435, 400, 371, 336].map((z) => [-365, z]));
    expect(x.points('.lat-track-continued')).toContainEqual([-365, 755]);
    expect(text).toContain('Vetoed: a track points back at a struck top tile');
  });

  it('says what a prescaler did, and that an event is synthetic', () => {
    const { text } = draw(encodeEvent({ gem: { tiles: ['022'] } }), {
      state: 'leaked',
      kind: 'ion',
    });
    expect(text).toMatch(
      /synthetic ion Kept Kept as a sample by a prescaler.*Vetoed: an upper tile/,
    );
  });

  it('keeps a title as text, and as legal XML', () => {
    const svg = drawEvent(encodeEvent({}), { title: '<b>&\0\ud800' });
    expect(svg).toContain('<title>&#60;b&#62;&#38;\\u0000\ufffd</title>');
  });

  it('draws the largest event in little space', () => {
    expect(drawEvent(hugeEvent()).length).toBeLessThan(200_000);
  });

  it('draws the sound parts of a malformed event', () => {
    const words = encodeEvent({ tkr: [hit(0, 'x', 0, 5), hit(15, 'x', 0, 5)] });
    const { x, text } = draw(words.subarray(0, 40));
    expect(x.points('.lat-hit')).toHaveLength(1);
    expect(text).toContain('Only its sound parts are drawn');
  });

  it('gives a picture of any words', () => {
    const events = simulated(30).map(({ words }) => words);
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(0xffff_ffff)), { maxLength: 30 });
    fc.assert(
      fc.property(fc.constantFrom(...events), changes, fc.nat(600), (event, edits, length) => {
        const words = event.slice(0, length);
        for (const [at, word] of edits) words[at % words.length] = word;
        expect(drawEvent(words, { config: { mask: 0 } })).not.toMatch(/NaN|Infinity|undefined/);
      }),
    );
  });
});

describe.runIf(hasReferenceData)("the collaboration's simulated events", () => {
  it.each(['x', 'y'])('have their showers under their tracks in the %s view', (view) => {
    const options = { calibration: 'july2004' } as const;
    const filter = new GammaFilter(options);
    const misses = loadEvents(gunzipSync(readFileSync(referencePath('ebf/events.lpa.gz'))))
      .filter((words) => {
        const { kept, energyMeV, projectionCount } = filter.filter(words);
        return kept && energyMeV > 1000 && projectionCount >= 2 && projectionCount <= 8;
      })
      .flatMap((words) => {
        const drawn = draw(words, options)[view];
        const landing = drawn.points('.lat-track-continued').find(([, z]) => z === -48);
        // The hottest log of the highest layer whose ends this view sees.
        const hottest = [8, 7, 6, 5, 4]
          .flatMap((shade) => drawn.middles(`.lat-heat-${shade}`))
          .find(([, z]) => z === (view === 'y' ? -59 : -80));
        return landing && hottest ? [Math.abs(landing[0] - hottest[0])] : [];
      })
      .sort((a, b) => a - b);
    expect(misses.length).toBeGreaterThan(15);
    expect(misses[misses.length >> 1]).toBeLessThan(45);
  });
});
