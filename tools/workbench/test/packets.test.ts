import { encodePacket, parsePackets } from '@glast/ccsds';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sourceOf } from '../page/worker/files/byte-file.js';
import { textOf } from '../page/worker/packets/inspect.js';
import { PLAIN_READING, scanPackets } from '../page/worker/packets/scan.js';
import { SeriesBuilder } from '../page/worker/packets/series.js';

const job = async () => {};

describe('the catalogue', () => {
  const piece = fc.record({
    apid: fc.constantFrom(1, 2, 300),
    size: fc.constantFrom(1, 40, 30_000),
    junk: fc.constantFrom(0, 0, 0, 0, 0, 21),
    skip: fc.constantFrom(0, 0, 0, 5),
  });

  it('finds again every packet that the scan found, across blocks, prefixes and damage', async () => {
    const property = fc.asyncProperty(
      fc.array(piece, { minLength: 30, maxLength: 60 }),
      fc.nat(3),
      fc.nat(20),
      async (pieces, prefixBytes, first) => {
        const counts = { 1: 0, 2: 0, 300: 0 };
        const parts = pieces.flatMap(({ apid, size, junk, skip }, at) => [
          new Uint8Array((at > 9 ? junk : 0) + prefixBytes).fill(0xee),
          encodePacket({
            apid,
            sequenceCount: (counts[apid] += 1 + skip),
            data: new Uint8Array(size).fill(0xe0 + (at % 8)),
          }),
        ]);
        const reading = { ...PLAIN_READING, prefixBytes, resync: true };
        const { catalogue } = await scanPackets(sourceOf('f', new Blob(parts)), reading, job);
        const last = {};
        const expected = Array.from(
          parsePackets(Buffer.concat(parts), { ...reading, lookAhead: true, onFault() {} }),
          (packet) => {
            const { index, offset, apid, sequenceCount, length } = packet;
            const breaksSequence = sequenceCount !== (last[apid] ?? sequenceCount - 1) + 1;
            last[apid] = sequenceCount;
            return { index, offset, apid, length, breaksSequence };
          },
        );
        for (const apid of [undefined, 2]) {
          const own = expected.filter((packet) => apid === undefined || packet.apid === apid);
          const listed = await catalogue.list(apid, first, 25);
          expect(catalogue.count(apid)).toBe(own.length);
          expect(
            listed.map(({ packet, ...rest }) => ({
              ...rest,
              apid: packet.apid,
              length: packet.length,
            })),
          ).toEqual(own.slice(first, first + 25));
          if (!own[first]) continue;
          expect(await catalogue.placeOf(apid, 'index', own[first].index)).toBe(first);
          expect(await catalogue.placeOf(apid, 'offset', own[first].offset + 3)).toBe(first);
        }
      },
    );
    await fc.assert(property, { numRuns: 25 });
  });
});

describe('a series', () => {
  function seriesOf(values: unknown[], room?: number, xOf = (at: number) => at) {
    const builder = new SeriesBuilder(room);
    values.forEach((value, at) => builder.add(xOf(at), value, at));
    return builder.finish();
  }

  it('is sorted along its axis, numbers words, and counts what cannot be plotted', () => {
    const { x, y, index, labels, skipped } = seriesOf(
      ['on', null, 'off', NaN, 'on'],
      8,
      (at) => -at - 1,
    );
    expect([[...x], [...y], [...index]]).toEqual([
      [-5, -3, -1],
      [0, 1, 0],
      [4, 2, 0],
    ]);
    expect({ labels, skipped }).toEqual({ labels: ['on', 'off'], skipped: 2 });
  });

  it('beyond its room keeps only true points, and the extremes of each stretch among them', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer(), { minLength: 1, maxLength: 300, size: 'max' }),
        (values) => {
          const { x, y } = seriesOf(values, 16);
          expect(x.length).toBeLessThanOrEqual(16);
          expect([...y]).toEqual([...x].map((at) => values[at]));
          const stride = Math.max(2, 2 ** Math.ceil(Math.log2(values.length / 8)));
          for (let start = 0; start < values.length; start += stride) {
            const all = values.slice(start, start + stride);
            const kept = y.filter((_, at) => x[at] >= start && x[at] < start + stride);
            expect([Math.min(...kept), Math.max(...kept)]).toEqual([
              Math.min(...all),
              Math.max(...all),
            ]);
          }
        },
      ),
    );
  });
});

it.each([
  [0.1 + 0.2, '0.3'],
  [Math.fround(3.3), '3.3'],
  [1234567.125, '1234567.125'],
  [2n ** 63n, '9223372036854775808'],
  [Uint8Array.of(1, 0xab), '01ab'],
  [[1, 2], '[1, 2]'],
])('shows %s as %s', (value, text) => expect(textOf(value)).toBe(text));
