import { encodePacket } from '@glast/ccsds';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PacketDecoder, PacketEncoder, parseXtce } from '../src/index.js';
import { join } from './helpers.js';
import { generate, toXtce } from './random/generate.js';
import { interpret } from './random/interpret.js';

const choices = fc.array(fc.noBias(fc.nat(9999)), { maxLength: 400, size: 'max' });
// Zeros end strings and keep lengths short.
const byte = fc.oneof(fc.constant(0), fc.nat(3), fc.noBias(fc.nat(255)));
const data = fc.array(byte, { minLength: 1, maxLength: 240, size: 'max' });
const packets = fc.array(data, { minLength: 4, maxLength: 4 });

it('agrees with a slow interpreter on random nested definitions, and encodes them back', () => {
  const outcomes = { decoded: 0, misfit: 0, undefined: 0 };
  fc.assert(
    fc.property(choices, packets, (chosen, contents) => {
      const model = generate(chosen);
      const all = contents.map((data) => encodePacket({ apid: 1, data: Uint8Array.from(data) }));
      const wanted = all.map((packet) => interpret(model, packet));
      const definition = parseXtce(toXtce(model), { root: model.name });
      let faults = 0;
      const options = { lookAhead: false, onFault: () => faults++ };
      let decoder: PacketDecoder;
      try {
        decoder = new PacketDecoder(definition, options);
      } catch {
        // Fixed entries that overflow their container are refused before any packet.
        return void expect(wanted.filter((one) => typeof one === 'object')).toEqual([]);
      }
      const raw = new PacketDecoder(definition, { ...options, raw: true });
      const encoder = new PacketEncoder(definition, { raw: true });
      const tables = decoder.tables(join(all));

      all.forEach((packet, index) => {
        if (wanted[index] === 'open') return;
        faults = 0;
        const row = decoder.decode(packet);
        const found = row && {
          container: row.container,
          fields: row.fields,
          unusedBits: row.unusedBits,
        };
        expect(faults > 0 ? 'misfit' : found).toEqual(wanted[index]);
        outcomes[row ? 'decoded' : faults > 0 ? 'misfit' : 'undefined']++;
        if (!row) return;
        const table = tables.find((one) => one.index.includes(index))!;
        const cells = Object.entries(table.columns).map(([name, column]) => [
          name,
          column[table.index.indexOf(index)],
        ]);
        expect(Object.fromEntries(cells)).toEqual(row.fields);

        const stored = raw.decode(packet)!;
        const inspected = decoder.inspect(packet)!.fields;
        expect(Object.fromEntries(inspected.map(({ name, raw }) => [name, raw]))).toEqual(
          stored.fields,
        );
        // The encoder drops unused bytes, which changes the length and whatever lies over it.
        const isRepeated = decoder.layouts().some(({ repeatedNames }) => repeatedNames.length > 0);
        const overlays = inspected.filter(({ spans }) =>
          spans.some(({ bitOffset }) => bitOffset < 48),
        );
        if (isRepeated || overlays.length > 1) return;
        const again = raw.decode(encoder.encode(stored))!;
        expect({ ...again.fields, HEADER: 0 }).toEqual({ ...stored.fields, HEADER: 0 });
      });
    }),
    { numRuns: Number(process.env.RUNS ?? 250) },
  );
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(5);
  expect(outcomes.decoded).toBeGreaterThan(outcomes.misfit);
});
