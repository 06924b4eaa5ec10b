// CADUs to packets beside deflate, clean and with errors, and the command's memory on a long pass.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { PacketWriter } from '@glast/ccsds';
import { GLAST_LINK, LinkReader, LinkWriter, NoisyChannel } from '@glast/ccsds-frames';
import { joinBytes } from '@glast/io';
import { compare, referenceFile, target } from '../harness.js';
import { withLargeFile } from '../large-file.js';
import { measureGlast } from '../peak-memory.js';

const CHUNK_BYTES = 1 << 16;
const MARKER_BYTES = 4;
const { interleave } = GLAST_LINK.reedSolomon!;
const CADU_BYTES = MARKER_BYTES + 255 * interleave;

function cadusOf(packets: Uint8Array): Uint8Array {
  const writer = new LinkWriter(GLAST_LINK);
  return joinBytes([writer.write(packets), writer.flush()]);
}

/** A copy with exactly `errors` wrong bytes in every codeword, at places that vary. */
function damaged(cadus: Uint8Array, errors: number): Uint8Array {
  const copy = cadus.slice();
  let state = 1;
  const random = (range: number): number => (state = (state * 48_271) % 0x7fff_ffff) % range;
  for (let start = MARKER_BYTES; start < copy.length; start += CADU_BYTES) {
    for (let word = 0; word < interleave; word++) {
      const places = new Set<number>();
      while (places.size < errors) places.add(random(255));
      for (const place of places) copy[start + word + place * interleave]! ^= 1 + random(255);
    }
  }
  return copy;
}

/** Reads CADUs in chunks, and checks that every packet came back and what was mended. */
function reading(cadus: Uint8Array, packets: Uint8Array, errors: number): () => void {
  return () => {
    const reader = new LinkReader(GLAST_LINK);
    let position = 0;
    for (let at = 0; at < cadus.length; at += CHUNK_BYTES) {
      const part = reader.push(cadus.subarray(at, at + CHUNK_BYTES));
      const expected = packets.subarray(position, (position += part.length));
      if (Buffer.compare(part, expected) !== 0) throw new Error('the packets differ');
    }
    const { frames, symbolsCorrected } = reader.summary;
    const isWhole = position === packets.length;
    if (!isWhole || symbolsCorrected !== frames * interleave * errors)
      throw new Error('data was lost');
  };
}

const path = referenceFile('filter/events.ebf');
if (path) {
  const events = readFileSync(path);
  const all = new PacketWriter(1024).write({ apid: 1, data: events });
  // As many packets as make the CADUs no shorter than the file, so that each reads as many bytes.
  const share = events.length / cadusOf(joinBytes(all)).length;
  const packets = joinBytes(all.slice(0, Math.ceil(share * all.length) + 1));
  const clean = cadusOf(packets);
  const channel = new NoisyChannel({ invert: true, shiftBits: 3 });
  const shifted = joinBytes([channel.push(clean), channel.end()]);
  const rates = await compare(
    'events.ebf, and as many bytes of CADUs that carry it in packets of 1,024 bytes',
    { amount: events.length / 1e6, unit: 'MB', rounds: 9 },
    {
      'deflateSync level 1': () => deflateSync(events, { level: 1 }),
      'clean CADUs to packets': reading(clean, packets, 0),
      'inverted and shifted': reading(shifted, packets, 0),
      '8 errors a codeword': reading(damaged(clean, 8), packets, 8),
      '16 errors a codeword': reading(damaged(clean, 16), packets, 16),
      'packets to CADUs': () => cadusOf(packets),
    },
  );
  const peer = rates['deflateSync level 1'];
  target('clean, against deflate', rates['clean CADUs to packets'] / peer, { atLeast: 1 });
  target('8 errors a codeword, against deflate', rates['8 errors a codeword'] / peer, {
    atLeast: 0.3,
  });

  await withLargeFile(packets, 1e9, (large, folder) => {
    const cadus = join(folder, 'cadus');
    const steps = {
      make: ['make', large, '-o', cadus, '--error-rate', '1e-4', '--shift', '3'],
      extract: ['extract', cadus, '-o', '-'],
    };
    for (const [name, words] of Object.entries(steps)) {
      const { seconds, peakMegabytes } = measureGlast('frames', ...words);
      console.log(
        `\nglast frames ${name}, 1 GB at one wrong bit in 10,000: ${seconds.toFixed(1)} s`,
      );
      target('peak memory in MB', peakMegabytes, { atMost: 150 });
    }
  });
}
