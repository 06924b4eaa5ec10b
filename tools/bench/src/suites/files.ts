import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { adler32 } from '@glast/fbs';
import peer from 'adler-32';
import { compare, target } from '../harness.js';
import { withLargeFile } from '../large-file.js';
import { measureGlast } from '../peak-memory.js';

const bytes = new Uint8Array(randomBytes(64e6));
const expected = peer.buf(bytes) >>> 0;
const checked = (checksum: () => number) => (): void => {
  if (checksum() >>> 0 !== expected) throw new Error('the checksums differ');
};
const rates = await compare(
  'Adler-32 of 64 MB of random bytes',
  { amount: 64, unit: 'MB' },
  { '@glast/fbs': checked(() => adler32(bytes)), 'adler-32': checked(() => peer.buf(bytes)) },
);
target('against adler-32', rates['@glast/fbs'] / rates['adler-32'], { atLeast: 1 });

// One part random to fifteen parts zeros, so that zlib has work to do but is not slow.
await withLargeFile(bytes.slice(0, 1 << 20).fill(0, 1 << 16), 1e9, (path, folder) => {
  const wrapped = join(folder, 'wrapped');
  for (const flags of [[], ['--compress']]) {
    const steps = {
      wrap: ['wrap', path, '-o', wrapped, ...flags],
      unwrap: ['unwrap', wrapped, '-o', join(folder, 'unwrapped')],
    };
    for (const [name, words] of Object.entries(steps)) {
      const { seconds, peakMegabytes } = measureGlast('file', ...words);
      const how = flags.length > 0 ? 'compressed' : 'uncompressed';
      console.log(`\nglast file ${name}, 1 GB, ${how}: ${seconds.toFixed(1)} s`);
      target('peak memory in MB', peakMegabytes, { atMost: 150 });
    }
  }
});
