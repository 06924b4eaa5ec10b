import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodeEvent, PacketFileWriter } from '@glast/eds';
import { writeFile } from '@glast/fbs';
import { compileCalibration, compileConfig } from '@glast/gfc';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { loadFilterSettings } from '../src/options/filter.js';
import { glast } from './glast.js';

function packetFile(...events: Uint32Array[]) {
  const writer = new PacketFileWriter();
  for (const event of events) writer.add(event, 0, event.length);
  return writer.take();
}

/** One log, which the default constants make (adc − 510) × 143 ÷ 1024 LEU. */
const withLog = (adc: number) =>
  encodeEvent({ cal: [{ tower: 0, layer: 0, column: 0, readouts: [[0, adc, 0, adc]] }] });
const input = packetFile(encodeEvent(), encodeEvent({ gem: { tiles: ['000'] } }), withLog(1534));
const parseLines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function save(content: string | Uint8Array) {
  const path = join(scratchFolder(), 'settings.json');
  writeFileSync(path, content);
  return path;
}

describe('glast filter', () => {
  it('prints the cut flow', () => {
    const { status, stdout, stderr } = glast(['filter', '-'], { input });
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^3 events, 1 kept \(33.3%\)/);
    expect(stdout).toMatch(/NOCALLO_FILTER_TILE +1 +33.3% +2 +an upper tile/);
    expect(stdout).toMatch(/EL0_ETOT_HI +1 +33.3% +1 /);
  });

  it('reads only the framing that is named', () => {
    const run = (framing: string) =>
      glast(['filter', '-', '--json', '--framing', framing], { input });
    expect(JSON.parse(run('packet').stdout)).toMatchObject({ events: 3, damaged: 0 });
    expect(JSON.parse(run('lpa').stdout)).toMatchObject({ events: 0, damaged: 1 });
  });

  it('lists events', () => {
    expect(parseLines(glast(['filter', '-', '--format', 'jsonl'], { input }).stdout)).toEqual([
      { index: 0, status: '0x00000000', energy: 0, projections: 0, kept: true },
      { index: 1, status: '0xc0000020', energy: null, projections: 0, kept: false },
      { index: 2, status: '0x80400000', energy: 143, projections: 0, kept: false },
    ]);
  });

  it('rejects nothing with --all-cuts, whatever the prescalers say', () => {
    const config = save('{"prescale": {"input": 1}}');
    const lines = parseLines(
      glast(['filter', '-', '--all-cuts', '--explain', '--config', config], { input }).stdout,
    );
    expect(lines.map(({ kept }) => kept)).toEqual([true, true, true]);
    expect(lines[1]).toMatchObject({
      energy: 0,
      bits: ['ACD_TOP', 'E0_TILE', 'NOCALLO_FILTER_TILE'],
    });
  });

  it('shows prescalers, and cuts that are off', () => {
    const config = save('{"mask": ["TOP"], "prescale": {"input": 3, "output": 2}}');
    const { stdout } = glast(['filter', '-', '--config', config], { input });
    expect(stdout).toMatch(
      /input prescaler +1 +33.3% +2[^]*SIDE +off[^]*output prescaler +1 +33.3% +1/,
    );
  });

  it('names the flag when most energies are negative', () => {
    const low = { input: packetFile(withLog(120), withLog(130), withLog(900)) };
    expect(glast(['filter', '-'], low)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/2 of 3 .*--calibration july2004/),
    });
    expect(glast(['filter', '-', '--calibration', 'july2004'], low).stderr).toBe('');
  });

  it('reports damage with its offset, and filters the rest', () => {
    const odd = withLog(1534);
    odd[19] |= 0xf000_0000;
    const damaged = packetFile(encodeEvent(), odd, encodeEvent(), encodeEvent()).subarray(0, -200);
    const { status, stdout, stderr } = glast(['filter', '-', '--json'], { input: damaged });
    expect(status).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({ events: 3, kept: 2, damaged: 2 });
    expect(stderr).toMatch(/offset \d+: event 1 cannot be decoded: tower 0 has a log beyond/);
  });

  it('fails on a misspelt key before it reads an event', () => {
    const config = save('{\r\n  "tkr": {\r\n    "skirtEmx": 1\r\n  }\r\n}');
    expect(glast(['filter', '-', '--config', config], { input })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: `error: ${config}, line 3: "tkr.skirtEmx" is not a known key. Did you mean "skirtEmax"?\n`,
    });
  });
});

describe('--config and --calibration', () => {
  const text = '{ "cal": { "epass": 40000 } }';
  const expected = compileConfig({ cal: { epass: 40_000 } });

  it.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}\r\n`, 'utf16le')],
    ['gzip', gzipSync(text)],
    ['comments and trailing commas', '// Softer\n{ "Cal": { "EPASS": "10 GeV", /* was 20 */ }, }'],
  ])('take a file with %s', async (_, content) => {
    expect(await loadFilterSettings({ config: save(content) })).toMatchObject({
      config: expected,
    });
  });

  it('take headed files and give their keys, but refuse a damaged one', async () => {
    const [config, calibration] = [save(''), save('')];
    await writeFile(config, text, { key: 42 });
    await writeFile(calibration, '{"base": "july2004"}', { key: 7, compress: true });
    expect(await loadFilterSettings({ config, calibration })).toEqual({
      config: expected,
      calibration: compileCalibration('july2004'),
    });
    const flags = ['--config', config, '--calibration', calibration];
    const downlink = glast(['run', '-', '--keep-all', '-o', '-', ...flags], {
      input: packetFile(encodeEvent()),
    });
    const line = glast(['decode', '-', '--format', 'jsonl'], { input: downlink.bytes }).stdout;
    expect(JSON.parse(line).context.keys).toMatchObject({ configuration: 42, calibration: 7 });
    const changed = Buffer.from(readFileSync(config, 'latin1').replace('40000', '50000'), 'latin1');
    await expect(loadFilterSettings({ config: save(changed) })).rejects.toThrow(/checksum/);
  });

  it('take the examples of the guide', async () => {
    const guide = readFileSync(
      join(import.meta.dirname, '../../../docs/guides/gamma-filter.md'),
      'utf8',
    );
    const [config, calibration] = [...guide.matchAll(/```json\n([^`]*)```/g)].map(([, json]) =>
      save(json),
    );
    const settings = await loadFilterSettings({ config, calibration });
    expect(settings.config.prescale.vetoes).toEqual({ ZBOTTOM: 50 });
    expect(settings.calibration.ends).toHaveLength(2);
  });

  it.each([
    ['nothing', ' \n', /is empty/],
    ['a missing comma', '{\n"cal": {}\n"tkr": {}}', /line 3: this is not valid JSON/],
    ['a repeated key', '{"cal": {},\n"cal": {}}', /line 2: "cal" is given twice/],
    ['a bad list item', '{"mask": [\n"TOP",\n"BOTTOM"]}', /line 3: "mask\[1\]"/],
    ['deep nesting', '['.repeat(100_000), /not valid JSON/],
    ['too many values', `[${'0,'.repeat(120_001)}]`, /over 120,000 values/],
    ['too many bytes', gzipSync(' '.repeat(9 << 20)), /over 8 MiB/],
  ])('refuse a file with %s', async (_, content, message) => {
    await expect(loadFilterSettings({ config: save(content) })).rejects.toThrow(message);
  });

  it('list the built-in names when there is no such file', async () => {
    await expect(loadFilterSettings({ calibration: 'june2004' })).rejects.toThrow(
      /june2004: .*default, july2004/,
    );
  });
});

describe.runIf(hasReferenceData)('glast filter on the reference events', () => {
  it('lists the results of the original C filter', () => {
    const expected = parseLines(readFileSync(referencePath('filter/expected.jsonl'), 'utf8'));
    const { stdout } = glast([
      'filter',
      referencePath('filter/events.ebf'),
      '--all-cuts',
      '--format',
      'jsonl',
    ]);
    expect(parseLines(stdout)).toEqual(
      expected.map(({ index, statusAll, energy, projections }) => ({
        index,
        status: statusAll,
        energy,
        projections,
        kept: true,
      })),
    );
  });

  it("warns that the collaboration's events need the constants of July 2004", () => {
    expect(glast(['filter', referencePath('ebf/events.lpa.gz')]).stderr).toMatch(
      /--calibration july2004/,
    );
  });
});
