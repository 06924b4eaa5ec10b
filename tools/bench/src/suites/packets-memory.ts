import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { referenceFile, target } from '../harness.js';
import { withLargeFile } from '../large-file.js';
import { measureGlast } from '../peak-memory.js';

const sample = referenceFile('ccsds/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1');
if (sample) {
  await withLargeFile(readFileSync(sample), 2e9, (path, folder) => {
    for (const words of [['info'], ['split'], ['split', '--reorder', '100']]) {
      const output = words[0] === 'split' ? ['-o', join(folder, 'parts')] : [];
      const { seconds, peakMegabytes } = measureGlast('packets', ...words, ...output, path);
      console.log(
        `\nglast packets ${words.join(' ')}, JPSS-1 repeated to 2 GB: ${seconds.toFixed(1)} s`,
      );
      target('peak memory in MB', peakMegabytes, { atMost: 150 });
    }
  });
}
