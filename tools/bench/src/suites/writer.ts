// What the datagram writer leaves on the heap, with a ring of the caller's and with copies to keep.
import { Session } from 'node:inspector/promises';
import { Ring } from '@glast/imm';
import { PhysicsWriter } from '@glast/lsew';
import { simulateEvents } from '@glast/sim';

interface Allocations {
  readonly selfSize: number;
  readonly children: readonly Allocations[];
}

/** Until V8 has compiled a function, each large or fractional number in it takes 16 bytes of heap. */
const WARM_UP = 20_000;
const MEASURED = 10_000;
const datagramBytes = 4048;

const events = Array.from(simulateEvents(3000), ({ words }) => words);
const ring = Ring.create({ name: 'physics', size: 1 << 20 }).start();
let posted = 0;

const writers = {
  'into a ring': new PhysicsWriter({
    datagramBytes,
    sink: { buffers: ring, post: ({ offset }) => (posted++, ring.free(offset)) },
  }),
  'copies to keep, their bytes not counted': new PhysicsWriter({
    datagramBytes,
    post: () => void posted++,
  }),
};

function write(writer: PhysicsWriter, datagrams: number): void {
  posted = 0;
  for (let index = 0; posted < datagrams; index++) writer.add(events[index % events.length]!);
}

function bytesOf({ selfSize, children }: Allocations): number {
  return children.reduce((sum, child) => sum + bytesOf(child), selfSize);
}

const session = new Session();
session.connect();
console.log(`\nHeap allocated for a datagram of ${datagramBytes} bytes and its events`);
for (const [name, writer] of Object.entries(writers)) {
  write(writer, WARM_UP);
  await session.post('HeapProfiler.startSampling', {
    samplingInterval: 16,
    ...{ includeObjectsCollectedByMinorGC: true, includeObjectsCollectedByMajorGC: true },
  });
  write(writer, MEASURED);
  const { profile } = await session.post('HeapProfiler.stopSampling');
  console.log(`  → ${name}: ${Math.round(bytesOf(profile.head) / MEASURED)} bytes`);
}
