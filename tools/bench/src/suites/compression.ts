// The event compressor beside deflate for speed, and beside xz for size.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { loadEventFile } from '@glast/eds/node';
import { EventEncoder } from '@glast/lsew';
import { type CompressionLevel, EVENT_PARTS } from '@glast/lsf';
import { EventDecoder } from '@glast/qse';
import { simulateEvents } from '@glast/sim';
import { compare, glastCommand, referenceFile, target } from '../harness.js';

/** What a 64 KiB datagram leaves for its events. */
const CAPACITY = 65_400;

const encoder = new EventEncoder();
const decoder = new EventDecoder();

interface Packed {
  readonly streams: Uint8Array[];
  /** Bytes, in the order of `EVENT_PARTS`. */
  readonly parts: number[];
}

function pack(events: Uint32Array[], level: CompressionLevel): Packed {
  const packed = { streams: [] as Uint8Array[], parts: EVENT_PARTS.map(() => 0) };
  for (let next = 0; next < events.length;) {
    encoder.reset(level, CAPACITY);
    while (next < events.length && encoder.tryAdd(events[next]!)) next++;
    if (encoder.count === 0) throw new Error(`Event ${next} is too large for a datagram`);
    packed.streams.push(encoder.finish().slice());
    const bytes = encoder.bytesByPart();
    EVENT_PARTS.forEach((part, index) => (packed.parts[index]! += bytes[part]));
  }
  return packed;
}

function unpack({ streams }: Packed, onEvent?: (words: Uint32Array) => void): void {
  for (const stream of streams) {
    decoder.reset(stream);
    while (decoder.next()) onEvent?.(decoder.words.slice(0, decoder.length));
  }
}

/** The contribution bytes, big-endian, as the instrument gives them. */
function bytesOf(events: Uint32Array[]): Buffer {
  const views = events.map(
    (words) => new Uint8Array(words.buffer, words.byteOffset, words.byteLength),
  );
  return Buffer.concat(views).swap32();
}

function printParts(events: number, levels: Record<string, Packed>): void {
  const row = (name: string, cells: string[]): void =>
    console.log(`  ${name.padEnd(14)}${cells.map((cell) => cell.padStart(11)).join('')}`);
  row('bytes an event', [...EVENT_PARTS, 'all']);
  for (const [name, { parts, streams }] of Object.entries(levels)) {
    const all = streams.reduce((sum, { length }) => sum + length, 0);
    row(
      name,
      [...parts, all].map((bytes) => (bytes / events).toFixed(1)),
    );
  }
}

async function measureSpeed(name: string, events: Uint32Array[]): Promise<void> {
  const bytes = bytesOf(events);
  const [fast, best] = [pack(events, 1), pack(events, 2)];
  for (const packed of [fast, best]) {
    const decoded: Uint32Array[] = [];
    unpack(packed, (words) => decoded.push(words));
    if (!bytesOf(decoded).equals(bytes)) throw new Error(`${name} did not come back`);
  }
  const deflated = deflateSync(bytes, { level: 6 });
  const rates = await compare(
    `${name}: ${events.length} events of ${(bytes.length / events.length).toFixed(0)} bytes`,
    { amount: bytes.length / 1e6, unit: 'MB', rounds: 15 },
    {
      'deflate 6': () => deflateSync(bytes, { level: 6 }),
      inflate: () => inflateSync(deflated),
      'level 1, encode': () => pack(events, 1),
      'level 1, decode': () => unpack(fast),
      'level 2, encode': () => pack(events, 2),
      'level 2, decode': () => unpack(best),
    },
  );
  target('level 2 encoding over deflate 6', rates['level 2, encode'] / rates['deflate 6'], {
    atLeast: 1,
  });
  target('level 2 decoding over encoding', rates['level 2, decode'] / rates['level 2, encode'], {
    atLeast: 1,
  });
  printParts(events.length, { 'level 1': fast, 'level 2': best });
}

/** Compares the whole downlink, with every header and the counters, with general compressors. */
function measureRatio(path: string, bytes: Buffer): void {
  const folder = mkdtempSync(join(tmpdir(), 'glast-bench-'));
  try {
    const command = [glastCommand, 'run', path, '--keep-all', '--json', '-o', join(folder, 'run')];
    const summary = execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' });
    const { keptBytes, downlinkBytes } = JSON.parse(summary) as Record<
      'keptBytes' | 'downlinkBytes',
      number
    >;
    target('glast run --keep-all, kept over downlink bytes', keptBytes / downlinkBytes, {
      atLeast: 2.5,
    });
    console.log(
      `  deflate 9: ${(bytes.length / deflateSync(bytes, { level: 9 }).length).toFixed(2)}`,
    );
    const xz = spawnSync('xz', ['-9e'], { input: bytes, maxBuffer: 2 * bytes.length });
    if (xz.status !== 0) return console.log('  Skipped: xz is not installed.');
    console.log(`  xz -9e: ${(bytes.length / xz.stdout.length).toFixed(2)}`);
    target('xz -9e bytes over downlink bytes', xz.stdout.length / downlinkBytes, { atLeast: 1 });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

for (const name of ['ebf/events.lpa.gz', 'filter/events.ebf']) {
  const path = referenceFile(name);
  if (!path) continue;
  const events = await loadEventFile(path);
  await measureSpeed(name, events);
  measureRatio(path, bytesOf(events));
}
const synthetic = [...simulateEvents(3000, { seed: 1, diagnostics: true })];
await measureSpeed(
  'synthetic, with diagnostic blocks',
  synthetic.map(({ words }) => words),
);
