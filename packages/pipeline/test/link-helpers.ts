import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@glast/testing';
import { onTestFinished } from 'vitest';
import { type GroundEvent, startGround } from '../src/index.js';

export async function ground(folder = scratchFolder(), port = 0, secret?: string) {
  const seen: GroundEvent[] = [];
  const errors: Error[] = [];
  const station = await startGround({
    port,
    folder,
    secret,
    onEvent: (event) => seen.push(event),
    onError: (error) => errors.push(error),
  });
  onTestFinished(() => station.close());
  const stored = (name = 'downlink.ccsds') => readFileSync(join(folder, name));
  const passes = () =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.ccsds'))
      .sort();
  return { station, passes, folder, seen, errors, stored, port: station.port };
}
