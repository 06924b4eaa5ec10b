import { ACD_ELEMENTS, builderWord, encodeEvent } from '@glast/eds';

// The frozen digests depend on every number here, so this has a generator of its own.
function seeded(seed: number) {
  return (limit: number) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) | 0;
    return Math.floor(((seed >>> 0) / 2 ** 32) * limit);
  };
}

type Draw = ReturnType<typeof seeded>;
const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Straight tracks with wide clusters, and some noise. */
function trackerHits(draw: Draw, tower: number) {
  const tracks = times(draw(4), () => ({ top: draw(18), at: draw(1536), slope: draw(200) - 100 }));
  return ['x', 'y']
    .flatMap((view) =>
      times(18, (layer) => {
        const clusters = tracks
          .filter(({ top }) => layer <= top && draw(8) > 0)
          .map(({ top, at, slope }) => at + slope * (top - layer) + draw(3));
        if (draw(12) === 0) clusters.push([0, 511, 512, 767, 768, 1535, draw(1536)][draw(7)]);
        const all = clusters.flatMap((first) =>
          times(draw(20) === 0 ? 15 + draw(20) : 1 + draw(3), (step) => first + step),
        );
        const strips = [...new Set(all)]
          .filter((strip) => strip >= 0 && strip < 1536)
          .sort((a, b) => a - b);
        return ['lo', 'hi'].map((end) => ({
          tower,
          view,
          layer,
          end,
          strips: strips.filter((strip) => strip < 768 === (end === 'lo')),
          tot: draw(5) === 0 ? 250 : draw(250),
        }));
      }).flat(),
    )
    .filter(({ strips }) => strips.length > 0);
}

function calorimeterHits(draw: Draw, tower: number, fourRange: boolean) {
  const [centre, spread] = [draw(12), draw(4)];
  const readout = () => {
    const [range, adc] = [draw(4) === 0 ? draw(4) : 0, 500 + draw(2 ** draw(12))];
    return [range, adc, draw(6) === 0 ? draw(4) : range, adc + draw(40)];
  };
  return times(96, (cell) => ({ tower, layer: Math.floor(cell / 12), column: cell % 12 }))
    .filter(({ column }) => (Math.abs(column - centre) < spread ? draw(3) > 0 : draw(60) === 0))
    .map((log) => ({ ...log, readouts: times(fourRange ? 4 : 1, readout) }));
}

function diagnosticBlock(draw: Draw, tower: number) {
  const [accepts, triggers, tracker] = times(3, () => draw(2));
  const end = () => ({
    accepts: accepts * draw(4096),
    low: triggers * draw(2) > 0,
    high: triggers * draw(2) > 0,
  });
  return {
    tower,
    cal: times(8, () => ({ positive: end(), negative: end() })),
    tkr: times(8, () => tracker * draw(65_536)),
  };
}

/** Sound events with every kind of block, and clocks that run on. */
export function soundEvents(count: number, seed = 1) {
  const draw = seeded(seed);
  let [sequence, clock, livetime, arrivals, prescaled, discarded] = [131_000, 0, 0, 0, 0, 0];
  return times(count, () => {
    const [step, elapsed, fourRange] = [1 + draw(3), draw(2 ** (10 + draw(15))), draw(5) === 0];
    const towers = [...new Set(times(draw(4), () => draw(16)))];
    const mask = () => towers.reduce((bits, tower) => bits | (draw(2) << tower), 0);
    const tiles = [...new Set(times(draw(5), () => ACD_ELEMENTS[draw(97)].name))];
    const half = draw(65_000);
    const second = Math.floor((clock += elapsed) / 2e7);
    const gem = {
      tkr: mask(),
      roi: mask(),
      calLo: mask(),
      calHi: mask(),
      cno: draw(6) === 0 ? draw(4096) : 0,
      tiles,
      triggerTime: clock % 2 ** 25,
      ppsSeconds: second % 128,
      ppsTime: (second * 2e7) % 2 ** 25,
      livetime: (livetime += elapsed) % 2 ** 27,
      prescaled: (prescaled += draw(3)),
      discarded: (discarded += draw(2)),
      word10: (arrivals += draw(4) === 0 ? draw(999) : step),
      word13: [
        elapsed,
        Math.min(elapsed, 65_535) * 65_537,
        half * 65_537 + draw(9) * 65_536,
        half,
        0x0001_0002,
        draw(2 ** 32),
      ][draw(6)],
    };
    return encodeEvent({
      sequence: (sequence += step) % 2 ** 17,
      fourRange,
      gem: draw(15) === 0 ? null : gem,
      tkr: towers.flatMap((tower) => trackerHits(draw, tower)),
      cal: towers.flatMap((tower) => calorimeterHits(draw, tower, fourRange)),
      acd: tiles.flatMap((tile) =>
        ['A', 'B']
          .filter(() => draw(6) > 0)
          .map((pmt) => ({
            tile,
            pmt,
            veto: draw(5) > 0,
            accept: draw(5) > 0,
            range: draw(2),
            pha: draw(4096),
          })),
      ),
      diagnostics: towers.filter(() => draw(3) === 0).map((tower) => diagnosticBlock(draw, tower)),
      errors: towers
        .filter(() => draw(9) === 0)
        .map((tower) => ({ tower, words: times(1 + draw(6), () => 1 + draw(2 ** 31)) })),
      absent: draw(9) === 0 ? [1, 14].filter((tower) => !towers.includes(tower)) : [],
      failed: draw(12) === 0 && !towers.includes(3) ? [{ contributor: 3, code: 2 }] : [],
    });
  });
}

/** Such events with bits flipped, cut short or run on, and some that are no events at all. */
export function oddEvents(count: number) {
  const draw = seeded(2);
  const spoilt = soundEvents(count, 3).map((sound) => {
    const event = Uint32Array.of(
      ...sound.subarray(0, draw(6) === 0 ? draw(sound.length) : undefined),
      ...times(draw(8) === 0 ? 3 : 0, () => draw(2) * 77),
    );
    for (let flips = draw(10); flips >= 0; flips--) event[draw(event.length)] ^= 1 << draw(32);
    return event;
  });
  const chainOf = (...parts: [id: number, words: number][]) =>
    Uint32Array.from(
      parts.flatMap(([id, words], index) => [
        builderWord(id, words, index === parts.length - 1),
        6,
        ...times(words - 2, (at) => (at % 3) * id),
      ]),
    );
  return [
    ...spoilt,
    new Uint32Array(0),
    Uint32Array.of(5),
    chainOf([16, 12], [17, 4], [20, 8], [2, 4]),
    chainOf([16, 20], [17, 24]),
    chainOf(...times(70, (): [number, number] => [30, 4])),
  ];
}
