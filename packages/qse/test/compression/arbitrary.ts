import { ACD_ELEMENTS, encodeEvent } from '@glast/eds';
import fc from 'fast-check';

export const word = fc.oneof(fc.nat(0xffff_ffff), fc.nat(40), fc.constantFrom(0, 0x8000_0000));
export const words = (maxLength) =>
  fc.array(word, { maxLength }).map((list) => Uint32Array.from(list));

// Few towers, so that hits meet and the models' contexts are used.
const tower = fc.constantFrom(0, 5, 15);
const adc = fc.oneof(fc.nat(4095), fc.integer({ min: 500, max: 560 }));
const range = fc.oneof(fc.constant(0), fc.nat(3));
const readout = fc.tuple(range, adc, range, adc);
const some = (item, selector, maxLength) =>
  fc.uniqueArray(item, { selector, maxLength, size: 'max' });

const logs = (passes) =>
  some(
    fc.record({
      tower,
      layer: fc.nat(7),
      column: fc.nat(11),
      readouts: fc.array(readout, { minLength: passes, maxLength: passes }),
    }),
    (log) => `${log.tower} ${log.layer} ${log.column}`,
    60,
  ).map((list) => list.sort((a, b) => a.column - b.column));

const place = fc.oneof(fc.nat(767), fc.nat(12), fc.integer({ min: 760, max: 767 }));
const layerEnd = fc
  .record({
    tower,
    view: fc.constantFrom('x', 'y'),
    layer: fc.oneof(fc.nat(17), fc.nat(3)),
    end: fc.constantFrom('lo', 'hi'),
    strips: fc.uniqueArray(place, { minLength: 1, maxLength: 9 }),
    tot: fc.nat(255),
  })
  .map((hit) => ({
    ...hit,
    strips: hit.strips.sort((a, b) => a - b).map((strip) => strip + (hit.end === 'hi' ? 768 : 0)),
  }));

const tile = fc.constantFrom(...ACD_ELEMENTS.slice(0, 30).map(({ name }) => name));
const acdHit = fc.record({
  tile,
  pmt: fc.constantFrom('A', 'B'),
  veto: fc.boolean(),
  accept: fc.boolean(),
  range: fc.nat(1),
  pha: fc.nat(4095),
});

const calEnd = fc.record({ accepts: fc.nat(0xfff), low: fc.boolean(), high: fc.boolean() });
const eight = (item) => fc.array(item, { minLength: 8, maxLength: 8 });
const diagnostic = fc.record({
  tower,
  cal: eight(fc.record({ positive: calEnd, negative: calEnd })),
  tkr: eight(fc.nat(0xffff)),
});
const error = fc.record({
  tower,
  words: fc.array(fc.integer({ min: 1, max: 0xffff_ffff }), { minLength: 1, maxLength: 9 }),
});

const mask = fc.nat(0xffff);
const gem = fc.record({
  roi: mask,
  tkr: mask,
  calLo: mask,
  calHi: mask,
  tiles: fc.uniqueArray(tile),
  livetime: word,
  word10: word,
  word13: word,
  triggerTime: fc.nat(0x1ff_ffff),
  ppsSeconds: fc.nat(127),
  discarded: word,
});

/** Events that follow the format, with every kind of block. */
export const soundEvent = fc.boolean().chain((fourRange) =>
  fc
    .record({
      sequence: fc.nat(0x1_ffff),
      fourRange: fc.constant(fourRange),
      gem: fc.option(gem),
      cal: logs(fourRange ? 4 : 1),
      tkr: some(layerEnd, (hit) => `${hit.tower} ${hit.view} ${hit.layer} ${hit.end}`, 40),
      acd: some(acdHit, (hit) => hit.tile + hit.pmt, 20),
      diagnostics: some(diagnostic, (block) => block.tower, 2),
      errors: some(error, (block) => block.tower, 2),
      absent: fc.subarray([1, 2, 14]),
      failed: fc.subarray([{ contributor: 3, code: 2 }]),
    })
    .map((event) => encodeEvent(event)),
);

/** Sound events with a few bits flipped, and perhaps cut short or with words after them. */
export const oddEvent = fc
  .tuple(
    soundEvent,
    fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 12 }),
    fc.option(fc.nat(), { freq: 2 }),
    words(3),
  )
  .map(([sound, flips, cut, tail]) => {
    const event = Uint32Array.of(...sound.subarray(0, cut ?? undefined), ...tail);
    for (const flip of flips) event[(flip >> 5) % event.length] ^= 1 << flip;
    return event;
  });

/** A diagnostic block with no bit set. */
export function blankDiagnostic(tower) {
  const end = { accepts: 0, low: false, high: false };
  return { tower, cal: Array(8).fill({ positive: end, negative: end }), tkr: Array(8).fill(0) };
}
