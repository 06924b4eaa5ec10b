import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { hasReferenceData, referencePath } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { guessLink, LinkWriter, looksLikeFrames, ReedSolomon } from '../src/index.js';
import { hex, join, read } from './helpers.js';

const FOLDERS = [
  ...['suomi-npp', 'noaa-21', 'meteor-m2-2', 'astrocast', 'trisat', 'by70-1', 'queqiao'],
  ...['stereo-a', 'euclid', 'mars-2020', 'tianwen-2', 'lucy', 'gk-2a'],
];

const digest = (bytes, kind = 'sha256') => createHash(kind).update(bytes).digest('hex');

function recording(folder) {
  const expected = JSON.parse(
    readFileSync(referencePath(`frames/${folder}/expected.json`), 'utf8'),
  );
  return { expected, bytes: readFileSync(referencePath(`frames/${folder}/${expected.file}`)) };
}

/** A reading in the terms of `expected.json`. */
function results(bytes, link) {
  const { summary, blocks, packets } = read(bytes, link, 4099);
  const good = blocks.filter(({ outcome }) => outcome === 'good');
  const first = good[0]?.frame;
  return {
    ...summary,
    sha256: digest(bytes),
    framesSha256: digest(join(good.map((block) => block.bytes))),
    packetsSha256: digest(packets),
    packetsMd5: digest(packets, 'md5'),
    symbolsPerCodeword: blocks.map(({ corrections }) => corrections),
    firstFrame: first && {
      ...first,
      bitOffset: good[0].bitOffset,
      ocf: first.ocf?.toString(16).padStart(8, '0'),
      insertZone: first.insertZone && hex(first.insertZone),
      secondaryHeader: first.secondaryHeader && hex(first.secondaryHeader),
    },
  };
}

describe.runIf(hasReferenceData)('recordings of real spacecraft', () => {
  it.each(FOLDERS)('reads %s with its settings given', (folder) => {
    const { bytes, expected } = recording(folder);
    const { link, withMarkerTolerance8, withoutZeroFill, ...counts } = expected;
    delete counts.file;
    delete counts.withPrefix;
    expect(results(bytes, link)).toMatchObject(counts);
    if (withMarkerTolerance8) {
      expect(results(bytes, { ...link, markerTolerance: 8 })).toMatchObject(withMarkerTolerance8);
    }
    if (withoutZeroFill) {
      expect(results(bytes, { ...link, zeroFill: 'skip' })).toMatchObject(withoutZeroFill);
    }
  });

  it.each(FOLDERS.filter((name) => !['noaa-21', 'queqiao'].includes(name)))(
    'guesses %s, and reads it the same',
    (folder) => {
      const { bytes, expected } = recording(folder);
      const { link, unknown, settings } = guessLink(bytes);
      expect(unknown).toEqual([]);
      expect(settings).toMatchObject(expected.link);
      expect(results(bytes, link)).toEqual(results(bytes, expected.link));
      expect(looksLikeFrames(bytes)).toBe(true);
    },
  );

  it('says what the one CADU of NOAA-21 cannot show, and takes no packets from it', () => {
    const { bytes, expected } = recording('noaa-21');
    const { link, unknown, settings } = guessLink(bytes);
    expect(unknown).toEqual(['insertZone', 'ocf']);
    expect({ ...settings, insertZone: 9, ocf: true }).toEqual(expected.link);
    expect(read(bytes, link).summary).toMatchObject({ frames: 1, packets: 0 });
  });

  it('makes no guess for Queqiao, whose blocks all fail', () => {
    expect(guessLink(recording('queqiao').bytes)).toMatchObject({ found: 'nothing', settings: {} });
  });

  it("mends Queqiao's blocks once their fill is put back", () => {
    const { bytes, expected } = recording('queqiao');
    const { prefix, symbolsPerCodeword, framesSha256 } = expected.withPrefix;
    const code = new ReedSolomon();
    const decoded = Array.from({ length: expected.blocks }, (_, at) =>
      code.decode(join([Buffer.from(prefix, 'hex'), bytes.subarray(252 * at, 252 * (at + 1))])),
    );
    expect(decoded.flatMap(({ corrections }) => corrections)).toEqual(symbolsPerCodeword);
    expect(digest(join(decoded.flatMap(({ frame }) => frame ?? [])))).toBe(framesSha256);
  });

  it.each(['suomi-npp', 'noaa-21'])('codes the frames of %s again, byte for byte', (folder) => {
    const { bytes, expected } = recording(folder);
    const writer = new LinkWriter(expected.link);
    const cadus = read(bytes, expected.link).blocks.map((block) => writer.writeFrame(block.bytes));
    expect(digest(join(cadus))).toBe(expected.sha256);
  });
});
