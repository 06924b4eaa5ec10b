import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { referenceFile, target } from '../harness.js';
import { measureGlast } from '../peak-memory.js';

const FILE_BYTES = 2e9;

const packets = referenceFile('ccsds/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1');
const definition = referenceFile('ccsds/jpss1/jpss1_geolocation_xtce_v1.xml');
if (packets && definition) {
  const folder = mkdtempSync(join(tmpdir(), 'glast-bench-'));
  try {
    const sample = readFileSync(packets);
    const path = join(folder, 'large.ccsds');
    await writeFile(path, Array<Buffer>(Math.ceil(FILE_BYTES / sample.length)).fill(sample));
    for (const format of ['arrow', 'csv', 'jsonl']) {
      const words = ['packets', 'decode', path, '--definition', definition, '--format', format];
      const { seconds, peakMegabytes } = measureGlast(...words);
      console.log(`\nJPSS-1 repeated to 2 GB, to ${format}: ${seconds.toFixed(1)} s`);
      target('peak memory in MB', peakMegabytes, { atMost: 150 });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
