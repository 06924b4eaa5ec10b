import { LatOutputStream } from '@glast/ccsds';
import { encodeEvent } from '@glast/eds';
import { PhysicsWriter, type PostedDatagram, renumberDatagram } from '@glast/lsew';
import { Downlink, type DownlinkDamage, type MergeOptions } from '../../src/index.js';

/** Cuts datagrams into packets, and gives each datagram's. */
export function packetise(posted: readonly Omit<PostedDatagram, 'events'>[], maxPacketBytes = 128) {
  const streams = new Map<number, LatOutputStream>();
  let packets: Buffer[] = [];
  const post = (packet: Uint8Array) => packets.push(Buffer.from(packet));
  return posted.map(({ apid, bytes, timestamp }) => {
    if (!streams.has(apid)) streams.set(apid, new LatOutputStream({ apid, maxPacketBytes, post }));
    packets = [];
    streams.get(apid).write(bytes, timestamp);
    return packets;
  });
}

/**
 * A run with id 0 whose datagrams have five events each, in about six packets. An event is known by its
 * name, `1000 × seed + index`. Without `tally`, it is as the first release wrote it.
 */
export function makeRun({
  seed = 0,
  datagrams = 6,
  tally = true,
  timed = true,
  packetBytes = 128,
  apid = 956,
  level = 1,
  eventsEach = 5,
  step = 2,
  key = 0,
} = {}) {
  const posted: PostedDatagram[] = [];
  const writer = new PhysicsWriter({
    level,
    apid,
    keys: { software: key },
    post: (datagram) => posted.push(datagram),
  });
  writer.start({ startTime: 1000 });
  const names = Array.from({ length: eventsEach * datagrams }, (_, index) => 1000 * seed + index);
  names.forEach((name, index) => {
    if (index > 0 && index % eventsEach === 0) writer.flush('count');
    const strips = Array.from({ length: 40 }, (_, at) => 19 * at + ((name * (at + 3)) % 17));
    writer.add(
      encodeEvent({
        sequence: step * index,
        gem: { triggerTime: timed ? 20_000 * index : 0, livetime: name },
        tkr: [{ tower: 1, view: 'x', layer: 3, end: 'lo', strips, tot: 9 }],
      }),
    );
  });
  writer.flush();
  if (!tally) posted.forEach(({ bytes }, number) => renumberDatagram(bytes, { number }));
  const parts = packetise(posted, packetBytes);
  const namesOf = (...numbers: number[]) =>
    numbers.flatMap((number) => names.slice(5 * number, 5 * number + 5));
  return { posted, parts, packets: parts.flat(), names, namesOf };
}

/** Reads passes, each a list of packets. */
export async function receive(passes: readonly Uint8Array[][], options: MergeOptions = {}) {
  const damage: DownlinkDamage[] = [];
  const downlink = new Downlink(
    passes.map((chunks, index) => ({ name: `pass ${index}`, chunks })),
    { onDamage: (found) => damage.push(found), ...options },
  );
  const names: number[] = [];
  for await (const { counters } of downlink) names.push(counters.livetime % 2 ** 24);
  return { names, damage, details: damage.map(({ detail }) => detail), ...downlink.totals };
}

export function flip(packet: Uint8Array, byte: number, bit: number) {
  const copy = Buffer.from(packet);
  copy[byte] ^= 1 << bit;
  return copy;
}

export const swap = <Item>(items: readonly Item[], one: number, other: number) =>
  items.with(one, items[other]).with(other, items[one]);
