import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePackets } from '@glast/ccsds';
import { PacketFileWriter } from '@glast/eds';
import { simulateEvents } from '@glast/sim';
import { scratchFolder } from '@glast/testing';
import { type Damage, type FlightOptions, readDownlink, runFlight } from '../src/index.js';

export const synthetic = (count: number, seed = 1) =>
  [...simulateEvents(count, { seed })].map(({ words }) => words);

export function packetFile(events: Uint32Array[]) {
  const writer = new PacketFileWriter();
  for (const words of events) writer.add(words);
  return writer.take();
}

export function fileOf(bytes: Uint8Array | string, name = 'input') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

/** Runs the flight chain over events, or over files. */
export async function fly(input: Uint32Array[] | string[], options: Partial<FlightOptions> = {}) {
  const paths = typeof input[0] === 'string' ? input : [fileOf(packetFile(input as Uint32Array[]))];
  const output = join(scratchFolder(), 'downlink.ccsds');
  const damage: Damage[] = [];
  const onDamage = (found: Damage) => damage.push(found);
  const result = await runFlight(paths as string[], { output, onDamage, ...options });
  return { ...result, damage, output, bytes: readFileSync(output) };
}

export async function land(bytes: Uint8Array) {
  const events = [];
  const headers = new Set();
  const damage: Damage[] = [];
  const summary = await readDownlink(fileOf(bytes), {
    onEvent(event, header) {
      events.push({ ...event.event(), datagram: header.number });
      headers.add(header);
    },
    onDamage: (found) => damage.push(found),
  });
  return {
    summary,
    events,
    damage,
    headers: [...headers],
    words: events.map(({ words }) => words),
  };
}

export const packetsOf = (bytes: Uint8Array) => [...parsePackets(bytes)];

/** Deep equality of thousands of typed arrays is slow, and that of strings is not. */
export const texts = (events: Uint32Array[]) =>
  events.map((words) =>
    Buffer.from(words.buffer, words.byteOffset, words.byteLength).toString('base64'),
  );
