import fc from 'fast-check';
import { ACD_ELEMENTS, encodeEvent, type LatEvent } from '../src/index.js';

const tower = fc.nat(15);
const ascending = (a: number, b: number) => a - b;
const ordered = <T>(item: fc.Arbitrary<T>, key: (item: T) => string) =>
  fc
    .uniqueArray(item, { selector: key, maxLength: 25 })
    .map((items) => items.sort((a, b) => (key(a) < key(b) ? -1 : 1)));
const digits = (...values: number[]) => values.map((value) => value.toString(36)).join('');
const plain = <T>(model: { [Key in keyof T]: fc.Arbitrary<T[Key]> }) =>
  fc.record(model, { noNullPrototype: true }) as fc.Arbitrary<T>;

const word = fc.nat(0xffff_ffff);
const names = ACD_ELEMENTS.map(({ name }) => name).sort();
const gem = plain({
  ...Object.fromEntries(['roi', 'tkr', 'calHi', 'calLo'].map((key) => [key, fc.nat(0xffff)])),
  ...Object.fromEntries(
    ['livetime', 'prescaled', 'discarded', 'word10', 'word13'].map((key) => [key, word]),
  ),
  conditions: fc.nat(255),
  cno: fc.nat(4095),
  tiles: fc.subarray(names),
  triggerTime: fc.nat(2 ** 25 - 1),
  ppsSeconds: fc.nat(127),
  ppsTime: fc.nat(2 ** 25 - 1),
  deadZone: fc.integer({ min: 1, max: 255 }),
});

const readout = fc.tuple(fc.nat(3), fc.nat(4095), fc.nat(3), fc.nat(4095));
const logs = (passes: number) =>
  ordered(
    plain({
      tower: fc.nat(2),
      layer: fc.nat(7),
      column: fc.nat(11),
      readouts: fc.array(readout, { minLength: passes, maxLength: passes }),
    }),
    (log) => digits(log.tower, log.layer, log.column),
  );

const layerEnds = ordered(
  plain({
    tower: fc.oneof(fc.constant(3), tower),
    view: fc.constantFrom('x', 'y'),
    layer: fc.nat(17),
    end: fc.constantFrom('lo', 'hi'),
    strips: fc.uniqueArray(fc.nat(1535), { minLength: 1 }).map((all) => all.sort(ascending)),
    tot: fc.nat(255),
  }),
  (hit) => digits(hit.tower) + hit.view + digits(hit.layer, hit.end === 'lo' ? 0 : 1),
);

const phototube = { tile: fc.constantFrom(...names), pmt: fc.constantFrom('A', 'B') };
const pulse = { accept: fc.constant(true), range: fc.nat(1), pha: fc.nat(4095) };
const acd = ordered(
  fc.oneof(
    plain({ ...phototube, veto: fc.constant(true), accept: fc.constant(false) }),
    plain({ ...phototube, veto: fc.boolean(), ...pulse }),
  ),
  (hit) => `${hit.tile} ${hit.pmt}`,
);

const side = plain({ accepts: fc.nat(4095), low: fc.boolean(), high: fc.boolean() });
const eight = { minLength: 8, maxLength: 8 };
const diagnostics = fc.tuple(
  plain({
    tower,
    cal: fc.array(plain({ positive: side, negative: side }), eight),
    tkr: fc.array(fc.nat(0x1ff), eight),
  }),
);

/** Events in the form and order that `decodeEvent` gives. */
export const anyEvent = fc.boolean().chain((fourRange) =>
  plain({
    sequence: fc.nat(0x1_ffff),
    fourRange: fc.constant(fourRange),
    gem,
    cal: logs(fourRange ? 4 : 1),
    tkr: layerEnds,
    acd,
    diagnostics: fc.option(diagnostics, { nil: undefined }),
  }),
) as fc.Arbitrary<LatEvent>;

/** An event with as many strips in each of the first `towers` towers. */
export function busyEvent(sequence: number, towers: number, strips: number) {
  const tkr = Array.from({ length: towers }, (_, tower) => ({
    tower,
    view: 'x' as const,
    layer: 3,
    end: 'lo' as const,
    strips: Array.from({ length: strips }, (_, strip) => strip),
    tot: sequence % 256,
  }));
  return encodeEvent({ sequence, tkr, gem: { triggerTime: 8000 * sequence } });
}

/** Six different events. The third takes three packets. */
export const SAMPLE = [1, 4, 9, 2, 0, 3].map((towers, index) =>
  busyEvent(index, towers, towers > 8 ? 600 : 7),
);
