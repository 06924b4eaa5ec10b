import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parsePackets } from '@glast/ccsds';
import { hasReferenceData, MISSION_DEFINITIONS, referencePath } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { PacketDecoder, PacketEncoder, type Row, type Value } from '../src/index.js';
import { loadDefinition } from '../src/node/index.js';
import { chunksOf, collect, hex } from './helpers.js';

async function load(name: string) {
  const path = referencePath(`ccsds/${name}.expected.json`);
  const expected = JSON.parse(readFileSync(path, 'utf8'));
  const apid = expected.format === 'csv' ? expected.groups[0].apid : undefined;
  const definition = await loadDefinition(`${dirname(path)}/${expected.definition}`, { apid });
  const data = readFileSync(`${dirname(path)}/${expected.file}`);
  return { expected, definition, data, framing: { prefixBytes: expected.prefixBytes } };
}

function digest(parts: Uint8Array[]) {
  const joined = Buffer.concat(parts);
  return { bytes: joined.length, sha256: createHash('sha256').update(joined).digest('hex') };
}

function histogram(values: unknown[]) {
  const counts: Record<string, number> = {};
  for (const value of values) counts[String(value)] = (counts[String(value)] ?? 0) + 1;
  return counts;
}

function summary(values: number[]) {
  const fold = (step: (left: number, right: number) => number) =>
    values.reduce((a, b) => step(a, b));
  return { sum: fold((a, b) => a + b), min: fold(Math.min), max: fold(Math.max) };
}

function expectNear(value: number, wanted: number, scale = Math.abs(wanted)) {
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(1e-9 * scale);
}

function checkStatistics(stats, raw: Value[], converted: Value[]) {
  expect(raw.length).toBe(stats.count);
  if (stats.kind === 'bytes') return expect(stats).toMatchObject(digest(raw as Uint8Array[]));
  const scaleOf = ({ min, max }) => stats.count * Math.max(Math.abs(min), Math.abs(max));
  const { sum, min, max } = summary(raw as number[]);
  expect([min, max]).toEqual([stats.min, stats.max]);
  expectNear(sum, stats.sum, stats.kind === 'float' ? scaleOf(stats) : 0);
  if (stats.labels) expect(histogram(converted)).toEqual(stats.labels);
  else if (stats.calibrated) {
    const calibrated = summary(converted as number[]);
    expectNear(calibrated.min, stats.calibrated.min);
    expectNear(calibrated.max, stats.calibrated.max);
    expectNear(calibrated.sum, stats.calibrated.sum, scaleOf(stats.calibrated));
  } else expect(String(converted)).toBe(String(raw));
}

describe.runIf(hasReferenceData).each(MISSION_DEFINITIONS)('%s', (name) => {
  it('gives every value that CCSDSPy or space_packet_parser gives', async () => {
    const { expected, definition, data, framing } = await load(name);
    const decoder = new PacketDecoder(definition, { ...framing, raw: true });
    const rawRows = await collect(decoder.rows(data));
    const convertedRows = await collect(new PacketDecoder(definition, framing).rows(data));
    expect(definition.root).toBe(expected.rootContainer);
    expect(decoder.tally().decoded).toBe(expected.decoded);
    expect(Object.fromEntries(decoder.tally().notDefined)).toEqual(expected.notDecoded);

    for (const group of expected.groups) {
      const belongs = (row: Row) => row.apid === group.apid && row.container === group.container;
      const [raw, converted] = [rawRows.filter(belongs), convertedRows.filter(belongs)];
      expect(raw.length).toBe(group.packets);
      expect(histogram(raw.map((row) => row.unusedBits))).toEqual(group.unusedBits);
      expect(Object.keys(raw[0].fields)).toEqual(group.fields);
      group.rows.forEach((row, at) => {
        const values = Object.values(raw[at].fields);
        expect(raw[at].index).toBe(row.index);
        expect(
          values.map((value) => (value instanceof Uint8Array ? digest([value]) : value)),
        ).toEqual(row.raw);
        group.convertedFields.forEach((field, column) => {
          const [value, wanted] = [converted[at].fields[field], row.converted[column]];
          if (typeof wanted === 'number') expectNear(value as number, wanted);
          else expect(value).toBe(wanted);
        });
      });
      for (const [field, stats] of Object.entries(group.stats)) {
        const column = (rows: Row[]) => rows.flatMap((row) => row.fields[field]);
        checkStatistics(stats, column(raw), column(converted));
      }
    }
  });

  it('gives the same values in columns, whole or in batches', async () => {
    const { definition, data, framing } = await load(name);
    const decoder = new PacketDecoder(definition, { ...framing, batchBytes: 300_000 });
    const rows = await collect(decoder.rows(data));
    const wanted = rows.map(({ index, apid, fields }) =>
      [index, apid, ...Object.values(fields)].join(),
    );
    for (const tables of [
      decoder.tables(data),
      await collect(decoder.batches(chunksOf(data, 9973))),
    ]) {
      const found = tables.flatMap(({ index, apid, columns, length }) =>
        Array.from({ length }, (_, row) =>
          [index, apid, ...Object.values(columns)].map((column) => column[row]),
        ),
      );
      expect(found.sort(([a], [b]) => Number(a) - Number(b)).map(String)).toEqual(wanted);
    }
  });

  // That definition leaves gaps, which are encoded as zeros.
  if (name.includes('offsets')) return;
  it('encodes its rows back to the same bytes', async () => {
    const { definition, data, framing } = await load(name);
    const decoder = new PacketDecoder(definition, { raw: true });
    const encoder = new PacketEncoder(definition, { raw: true });
    const decoded = [...parsePackets(data, framing)].filter((packet) => decoder.decode(packet));
    expect(decoded.length).toBeGreaterThan(10);
    for (const packet of decoded.slice(0, 60)) {
      const { hasSecondaryHeader, sequenceFlags } = packet;
      const draft = { ...decoder.decode(packet)!, hasSecondaryHeader, sequenceFlags };
      expect(hex(encoder.encode(draft))).toBe(hex(packet.bytes));
    }
  });
});
