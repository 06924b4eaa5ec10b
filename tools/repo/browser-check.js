// The data path from the portable packages alone. The release check bundles this for Chromium.
import { LatInputStream, LatOutputStream } from '@glast/ccsds';
import { GammaFilter } from '@glast/gfc';
import { PhysicsWriter } from '@glast/lsew';
import { readDatagram } from '@glast/qse';
import { simulateEvents } from '@glast/sim';

export function runDataPath() {
  const events = [...simulateEvents(1000, { seed: 1 })].map(({ words }) => words);
  const filter = new GammaFilter();
  const kept = events.filter((words) => filter.filter(words).kept);

  const packets = [];
  const output = new LatOutputStream({ apid: 956, post: (packet) => packets.push(packet.slice()) });
  const writer = new PhysicsWriter({
    post: ({ bytes, timestamp }) => output.write(bytes, timestamp),
  });
  for (const words of kept) writer.add(words);
  writer.flush();

  const received = [];
  const input = new LatInputStream();
  input.register(956, {
    processor: ({ data }) => void received.push(...readDatagram(data).events),
  });
  for (const packet of packets) {
    input.push(packet);
    input.drain();
  }
  input.end();
  input.drain();

  const returned = received.filter(({ words }, index) => words.join() === kept[index].join());
  return {
    events: events.length,
    kept: kept.length,
    returned: returned.length,
    packets: packets.length,
    bytes: output.bytes,
  };
}
