// Measures the events that come through a noisy link, and draws docs/images/events-by-error-rate.svg.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { GLAST_LINK, type Link, LinkReader, LinkWriter, NoisyChannel } from '@glast/ccsds-frames';
import { formatCount, joinBytes } from '@glast/io';
import { downlinkEvents } from '@glast/pipeline';
import { isGlastError } from '@glast/status';
import { glast, inScratchFolder } from '../whole-commands.js';
import { drawShares } from './shares.js';

const EVENTS = 50_000;
const RATES = [
  ...[1e-8, 1e-7, 3e-7, 1e-6, 2e-6, 5e-6, 1e-5, 2e-5, 5e-5, 1e-4, 3e-4, 5e-4],
  ...[7e-4, 1e-3, 1.3e-3, 1.6e-3, 2e-3, 2.5e-3, 3e-3, 3.5e-3, 4e-3, 4.5e-3, 5e-3, 6e-3, 1e-2],
];
const LINKS: Record<string, Link> = {
  'CRC only': { ...GLAST_LINK, reedSolomon: null },
  'Reed-Solomon (255,239)': {
    ...GLAST_LINK,
    frameLength: 1195,
    reedSolomon: { errors: 8, interleave: 5, basis: 'dual', virtualFill: 0 },
  },
  'Reed-Solomon (255,223), our link': GLAST_LINK,
};
const IMAGE = resolve(import.meta.dirname, '../../../../docs/images/events-by-error-rate.svg');

/** The events of a downlink, each as text that holds its sequence number and all its bits. */
async function eventsOf(path: string): Promise<string[]> {
  const events: string[] = [];
  try {
    for await (const { sequence, words } of downlinkEvents(path, { onDamage: () => undefined })) {
      const bits = Buffer.from(words.buffer, words.byteOffset, words.byteLength);
      events.push(`${sequence} ${bits.toString('latin1')}`);
    }
  } catch (error) {
    const isUnreadable = ['DOWNLINK_EMPTY', 'DOWNLINK_FOREIGN'].some((code) =>
      isGlastError(error, code),
    );
    if (!isUnreadable) throw error;
  }
  return events;
}

function throughNoise(
  packets: Uint8Array,
  link: Link,
  errorRate: number,
  seed: number,
): Uint8Array {
  const writer = new LinkWriter(link);
  const channel = new NoisyChannel({ errorRate, seed, invert: true, shiftBits: 13 });
  const reader = new LinkReader(link);
  const received = [
    channel.push(writer.write(packets)),
    channel.push(writer.flush()),
    channel.end(),
  ];
  return joinBytes([...received.map((bytes) => reader.push(bytes)), reader.end()]);
}

await inScratchFolder(async (at) => {
  await glast('simulate', '-n', String(EVENTS), '--seed', '1', '-o', at('events.ebf'));
  await glast('run', at('events.ebf'), '-o', at('out'), '--keep-all', '--no-report');
  const packets = readFileSync(at('out/downlink.ccsds'));
  const sent = new Set(await eventsOf(at('out/downlink.ccsds')));
  console.log(
    `${formatCount(sent.size)} events in ${formatCount(packets.length)} bytes of packets`,
  );
  console.log(['Error rate', ...Object.keys(LINKS)].join('\t'));

  const series = Object.keys(LINKS).map((name) => ({ name, shares: [] as number[] }));
  for (const [seed, rate] of RATES.entries()) {
    for (const { name, shares } of series) {
      writeFileSync(at('received'), throughNoise(packets, LINKS[name]!, rate, seed));
      const events = await eventsOf(at('received'));
      if (!events.every((event) => sent.has(event))) throw new Error(`a wrong event at ${rate}`);
      shares.push(events.length / sent.size);
    }
    console.log(
      [rate, ...series.map(({ shares }) => Math.round(shares.at(-1)! * sent.size))].join('\t'),
    );
  }
  const labels = { across: 'Bit error rate', up: 'Events delivered' };
  writeFileSync(IMAGE, drawShares(labels, RATES, series));
});
