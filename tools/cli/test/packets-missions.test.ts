import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  hasReferenceData,
  MISSION_DEFINITIONS,
  MISSIONS,
  referencePath,
  scratchFolder,
} from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { glast } from './glast.js';

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

function load(name: string) {
  const path = referencePath(`ccsds/${name}.expected.json`);
  const expected = JSON.parse(readFileSync(path, 'utf8'));
  const beside = (file: string) => join(dirname(path), file);
  const input = [beside(expected.file), '--prefix', `${expected.prefixBytes}`];
  return { expected, beside, input };
}

describe.runIf(hasReferenceData)('glast packets on mission files', () => {
  it.each(MISSIONS)('counts and splits %s', (name) => {
    const { expected, input } = load(`${name}/packets`);
    const summary = JSON.parse(glast(['packets', 'info', ...input, '--json']).stdout);
    const split = glast(['packets', 'split', ...input, '--json', '-o', scratchFolder()]);
    expect([split.status, split.stderr]).toEqual([0, '']);
    const { packets, packetBytes, fileBytes, trailingBytes, apids } = expected;
    expect(Object.keys(summary.apids)).toEqual(Object.keys(apids));
    for (const [apid, { file }] of Object.entries(JSON.parse(split.stdout).apids)) {
      summary.apids[apid].sha256 = sha256(readFileSync(file));
      // The commands join no groups.
      delete apids[apid].segments;
    }
    expect(summary).toMatchObject({ packets, packetBytes, fileBytes, trailingBytes, apids });
  });

  it.each(MISSION_DEFINITIONS)('decodes with %s', (name) => {
    const { expected, beside, input } = load(name);
    const decode = (...flags: string[]) => {
      const output = join(scratchFolder(), 'rows.jsonl');
      const definition = ['--definition', beside(expected.definition)];
      const apid = expected.format === 'csv' ? ['--apid', `${expected.groups[0].apid}`] : [];
      const words = [...input, ...definition, ...apid, '--format', 'jsonl', '-o', output];
      const { status, stderr } = glast(['packets', 'decode', ...words, ...flags]);
      expect(status).toBe(0);
      for (const [apid, count] of Object.entries(
        expected.format === 'xtce' ? expected.notDecoded : {},
      )) {
        expect(stderr).toContain(`APID ${apid} (${count} packet`);
      }
      const lines = readFileSync(output, 'utf8').trim().split('\n');
      return new Map(lines.map((line) => JSON.parse(line)).map((row) => [row.index, row]));
    };
    const [raws, converteds] = [decode('--raw'), decode()];
    expect(raws.size).toBe(expected.decoded);
    for (const { apid, container, fields, convertedFields, rows } of expected.groups) {
      for (const { index, raw, converted } of rows) {
        const line = raws.get(index);
        expect(line).toMatchObject({ apid, container });
        expect(Object.keys(line.fields)).toEqual(fields);
        const values = Object.values(line.fields).map((value, column) => {
          if (!raw[column].sha256) return value;
          const bytes = Buffer.from(value, 'hex');
          return { bytes: bytes.length, sha256: sha256(bytes) };
        });
        expect(values).toEqual(raw);
        convertedFields.forEach((field, column) => {
          const [value, wanted] = [converteds.get(index).fields[field], converted[column]];
          if (typeof wanted !== 'number') expect(value).toBe(wanted);
          else expect(Math.abs(value - wanted)).toBeLessThanOrEqual(1e-9 * Math.abs(wanted));
        });
      }
    }
  });
});
