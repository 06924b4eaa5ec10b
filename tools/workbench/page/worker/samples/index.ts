import { LatApid, LatOutputStream } from '@glast/ccsds';
import { GLAST_LINK, LinkWriter, NoisyChannel } from '@glast/ccsds-frames';
import { GammaFilter } from '@glast/gfc';
import { joinBytes } from '@glast/io';
import { PhysicsWriter } from '@glast/lsew';
import { simulateEvents, simulateFile } from '@glast/sim';
import { type Source, sourceOf } from '../files/byte-file.js';
import { BlobBuilder } from '../files/blob-builder.js';
import type { Job } from '../job.js';
import { CUBESAT_XTCE, cubesatPackets } from './cubesat.js';

export type SampleKind = 'events' | 'downlink' | 'packets' | 'frames';

const EVENTS = 20_000;
/** The share of bits that the noise flips at the ends of the pass, at its middle, and in a fade. */
const NOISE = { low: 3e-3, high: 2e-4, fade: 2e-2 };
const STRETCHES = 60;
const FADE = 41;

/** Makes synthetic files, the same each time. */
export async function makeSample(kind: SampleKind, job: Job): Promise<Source[]> {
  const file = (name: string, content: Blob | Uint8Array | string): Source => ({
    ...sourceOf(name, new Blob([content as BlobPart])),
    isSample: true,
  });
  if (kind === 'events') return [file('sample-events.ebf', await eventFile(job))];
  if (kind === 'downlink') return [file('sample-downlink.ccsds', await downlink(job))];
  const packets = await cubesatPackets(job);
  const data =
    kind === 'packets'
      ? file('sample-cubesat.ccsds', withLosses(packets))
      : file('sample-cubesat.cadu', noisyPass(joinBytes(packets)));
  return [data, file('sample-cubesat.xml', CUBESAT_XTCE)];
}

async function eventFile(job: Job): Promise<Blob> {
  const builder = new BlobBuilder();
  let bytes = 0;
  for (const chunk of simulateFile(EVENTS, { trigger: 'flight2008' })) {
    builder.add(chunk);
    await job((bytes += chunk.length) / (1000 * EVENTS));
  }
  return builder.finish();
}

async function downlink(job: Job): Promise<Blob> {
  const builder = new BlobBuilder();
  const output = new LatOutputStream({
    apid: LatApid.events,
    post: (packet) => builder.add(packet),
  });
  const writer = new PhysicsWriter({
    post: ({ bytes, timestamp }) => output.write(bytes, timestamp),
  });
  const filter = new GammaFilter();
  let seen = 0;
  for (const { words } of simulateEvents(EVENTS)) {
    if (filter.filter(words).kept) writer.add(words);
    await job(++seen / EVENTS);
  }
  writer.flush();
  return builder.finish();
}

/** Two drop-outs, and a recording that ends inside a packet. */
function withLosses(packets: readonly Uint8Array[]): Uint8Array {
  const isLost = (at: number): boolean => (at >= 3100 && at < 3240) || (at >= 7300 && at < 7303);
  return joinBytes(packets.filter((_, at) => !isLost(at))).subarray(0, -9);
}

/** A pass that is noisy near both horizons, and fades once. */
function noisyPass(packets: Uint8Array): Uint8Array {
  const writer = new LinkWriter({ ...GLAST_LINK, spacecraftId: 42 });
  const clean = joinBytes([writer.write(packets), writer.flush()]);
  const length = Math.ceil(clean.length / STRETCHES);
  const stretches = Array.from({ length: STRETCHES }, (_, at) => {
    const height = Math.sin((Math.PI * (at + 0.5)) / STRETCHES);
    const errorRate = at === FADE ? NOISE.fade : NOISE.low * (NOISE.high / NOISE.low) ** height;
    const channel = new NoisyChannel({ errorRate, seed: at + 1 });
    return joinBytes([channel.push(clean.subarray(at * length, (at + 1) * length)), channel.end()]);
  });
  return joinBytes(stretches);
}
