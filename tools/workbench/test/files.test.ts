import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { sourceOf } from '../page/worker/files/byte-file.js';
import { identify } from '../page/worker/files/identify.js';
import { unpack, wholeOf } from '../page/worker/files/unpack.js';
import { cancelJob, startJob } from '../page/worker/job.js';
import { openLayers } from '../page/worker/open.js';
import { makeSample } from '../page/worker/samples/index.js';

const job = async () => {};
const fileOf = (...parts) => sourceOf('file', new Blob(parts));

describe('a file is known by its content', () => {
  const savings = [
    (text) => text,
    (text) => `\ufeff\r\n${text.replaceAll('\n', '\r\n')}`,
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
    (text) => gzipSync(text),
  ];

  it.each([
    ['definition', 'Name;Data_Type;Bit_Length\nµ;uint;8'],
    ['definition', '<?xml version="1.0"?>\n<xtce:SpaceSystem name="a"/>'],
    ['settings', '// looser\n{"cal": {}}'],
    ['link', '{"type": "aos", "frameLength": 892}'],
    ['data', 'Dear operator'],
  ])('as %s, however it was saved: %s', async (role, text) => {
    for (const save of savings) expect(await identify(fileOf(save(text)))).toBe(role);
  });

  it.each([
    ['packets', ['packets']],
    ['frames', ['frames', 'packets']],
    ['downlink', ['packets', 'events']],
  ])('as is the sample of %s', async (kind, layers) => {
    const [data] = await makeSample(kind, job);
    expect(await identify(data)).toBe('data');
    expect(Object.keys(await openLayers(data, undefined, job))).toEqual(layers);
  });
});

it('finds frames after a long stretch of noise', async () => {
  const [{ content }] = await makeSample('frames', job);
  let state = 1;
  const noise = Uint8Array.from(
    { length: 1_200_000 },
    () => (state = (48_271 * state) % 0x7fff_ffff) >> 8,
  );
  const { frames } = await openLayers(fileOf(noise, content), undefined, job);
  expect(frames.summary.frames).toBeGreaterThan(150);
});

describe('unpacking', () => {
  it('inflates members of any size, also those that fill its buffer exactly', async () => {
    const size = fc.oneof(fc.nat(3000), fc.constantFrom(1 << 18, 1 << 19, 5_000_000));
    const property = fc.asyncProperty(
      fc.array(size, { minLength: 1, maxLength: 2 }),
      async (sizes) => {
        const members = sizes.map((length, at) => Buffer.alloc(length, `member ${at}`));
        const { source, flaw } = await unpack(
          fileOf(...members.map((member) => gzipSync(member))),
          job,
        );
        expect(Buffer.concat(members).equals(Buffer.from(await source.content.arrayBuffer()))).toBe(
          true,
        );
        expect(flaw).toBeUndefined();
      },
    );
    await fc.assert(property, { numRuns: 12 });
  });

  it('keeps what came before a break, but not of a file that must be whole', async () => {
    const cut = fileOf(gzipSync('x'.repeat(100)).subarray(0, -4));
    expect(await unpack(cut, job)).toMatchObject({
      source: { size: 100 },
      flaw: expect.stringContaining('gzip'),
    });
    await expect(wholeOf(cut, 1 << 20)).rejects.toThrow('gzip');
    await expect(wholeOf(fileOf(gzipSync(Buffer.alloc(3 << 20))), 1 << 20)).rejects.toThrow(
      'over 1 MiB',
    );
  });

  it('ends when it is cancelled', async () => {
    cancelJob(7);
    await expect(unpack(fileOf(gzipSync('x')), startJob(7))).rejects.toMatchObject({
      name: 'AbortError',
    });
  });
});
