import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parsePackets } from '@glast/ccsds';
import { writeFileAtomically } from '@glast/io/node';
import { readDownlink } from '@glast/pipeline';
import { simulateFile } from '@glast/sim';
import { compare, glastCommand, target } from '../harness.js';
import { measureGlast } from '../peak-memory.js';

const EVENTS = 100_000;
/** The long downlink is of this many copies of the events, all kept. */
const COPIES = 6;
const SIZES = [1024, 4048, 16_192, 65_536, 262_144];
const LOSS_EVERY = 101;

const folder = mkdtempSync(join(tmpdir(), 'glast-bench-'));
const inFolder = (name: string): string => join(folder, name);
const [events, downlink] = [inFolder('events.ebf'), inFolder('out/downlink.ccsds')];

function run(inputs: string[], ...flags: string[]): void {
  measureGlast('run', ...inputs, '-o', inFolder('out'), '--keep-all', '--no-report', ...flags);
}

/** Saves the downlink without some packets, and gives the file and how many it lacks. */
function without(name: string, isLost: (index: number) => boolean): [string, number] {
  const bytes = readFileSync(downlink);
  const packets = [...parsePackets(bytes)].map(({ offset, length }) =>
    bytes.subarray(offset, offset + length),
  );
  const left = packets.filter((_, index) => !isLost(index));
  writeFileSync(inFolder(name), Buffer.concat(left));
  return [inFolder(name), packets.length - left.length];
}

async function compareSizes(): Promise<void> {
  console.log(
    `\nrun --keep-all --datagram-size on ${EVENTS} synthetic events; then one packet in ${LOSS_EVERY} is lost`,
  );
  console.log('      size  bytes an event  compression  events lost a packet  share lost');
  for (const size of SIZES) {
    run([events], '--datagram-size', String(size));
    const [lossy, packets] = without('lossy', (index) => index % LOSS_EVERY === 50);
    const lost = EVENTS - (await readDownlink(lossy, { onDamage() {} })).events;
    const bytes = statSync(downlink).size;
    const cells = [
      String(size).padStart(10),
      (bytes / EVENTS).toFixed(1).padStart(14),
      `${(statSync(events).size / bytes).toFixed(2)}×`.padStart(11),
      (lost / packets).toFixed(0).padStart(20),
      `${((100 * lost) / EVENTS).toFixed(1)}%`.padStart(10),
    ];
    console.log(cells.join('  '));
  }
}

async function compareThreads(): Promise<void> {
  run(Array<string>(COPIES).fill(events));
  const decode = (threads: number): Promise<unknown> =>
    promisify(execFile)(process.execPath, [
      glastCommand,
      'decode',
      downlink,
      '-o',
      '/dev/null',
      '--threads',
      String(threads),
    ]);
  const rates = await compare(
    `glast decode on ${COPIES * EVENTS} synthetic events, start-up included`,
    { amount: COPIES * EVENTS, unit: 'events', rounds: 2 },
    {
      '--threads 1': () => decode(1),
      '--threads 2': () => decode(2),
      'each of two processes': () => Promise.all([decode(1), decode(1)]),
    },
  );
  const alone = rates['--threads 1'];
  target('two threads against one', rates['--threads 2'] / alone, { atLeast: 1.65 });
  console.log(
    `  → two processes against one: ${((2 * rates['each of two processes']) / alone).toFixed(2)}`,
  );
}

function measureMerging(): void {
  const passes = [0, 50].map(
    (phase) => without(`pass-${phase}`, (index) => index % LOSS_EVERY === phase)[0],
  );
  const { seconds, peakMegabytes } = measureGlast(
    'decode',
    ...passes,
    '-o',
    '/dev/null',
    '--threads',
    '2',
  );
  console.log(
    `\nMerging two passes of that, which each lack one packet in ${LOSS_EVERY}: ${seconds.toFixed(1)} s`,
  );
  target('peak memory, MB', peakMegabytes, { atMost: 200 });
}

try {
  await writeFileAtomically(events, simulateFile(EVENTS, { seed: 1 }));
  await compareSizes();
  await compareThreads();
  measureMerging();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
