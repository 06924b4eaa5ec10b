import { parentPort, workerData } from 'node:worker_threads';
import { ChannelReceiver, ChannelSender, Pool, Ring } from '@glast/imm';

const attach = (handle) => (handle.kind === 'pool' ? Pool : Ring).attach(handle);

function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 0x7fff_ffff) % below;
}

/** Moves every word of a packet from one owner to the next, and fails if it had another. */
function handOver(words, offset, size, from, to) {
  for (let word = offset / 4; word < (offset + size) / 4; word++) {
    const owner = Atomics.compareExchange(words, word, from, to);
    if (owner !== from) throw new Error(`word ${word} is owned by ${owner}, not ${from}`);
  }
}

const jobs = {
  /** Allocates in every way. Most waits have no timeout, so a lost wake-up hangs the test. */
  async churn({ handle, id, rounds, gate, threads }) {
    const memory = attach(handle);
    const words = new Int32Array(memory.buffer);
    const random = seeded(id);
    const ways = [
      (size, priority) => memory.allocateSync(size, { priority }),
      (size, priority) => memory.allocateSync(size, { priority }),
      (size, priority) => memory.allocate(size, { priority }),
      (size) => memory.tryAllocate(size),
      (size) => memory.allocateSync(size, { timeout: 0.01 }),
      (size) => {
        const controller = new AbortController();
        const allocated = memory.allocate(size, controller).catch(() => undefined);
        controller.abort();
        return allocated;
      },
    ];
    Atomics.add(gate, 0, 1);
    Atomics.notify(gate, 0);
    for (let here; (here = Atomics.load(gate, 0)) < threads;) Atomics.wait(gate, 0, here);

    let allocations = 0;
    for (let round = 0; round < rounds; round++) {
      const size = 4 + 4 * random(64);
      const offset = await ways[random(ways.length)](size, random(4));
      if (offset === undefined) continue;
      allocations++;
      handOver(words, offset, size, 0, id);
      // Sleeping with a packet makes the others run dry, even on one core.
      if (random(50) === 0) Atomics.wait(gate, 0, threads, 0.05);
      handOver(words, offset, size, id, 0);
      memory.free(offset, size);
    }
    return allocations;
  },

  takeTurn({ handle, priority, turns }) {
    const memory = attach(handle);
    const offset = memory.allocateSync(memory.maxPacketSize, { priority });
    const turn = Atomics.add(turns, 0, 1);
    memory.free(offset);
    return turn;
  },

  readAndFree({ handle, offset }) {
    const memory = attach(handle);
    const byte = memory.bytes[offset];
    memory.free(offset);
    return { byte, found: memory.constructor.find(memory.name) === memory };
  },

  /** Sends back each packet, blocking at both ends. */
  echo({ from, to }) {
    const [receiver, sender] = [new ChannelReceiver(from), new ChannelSender(to)];
    let packets = 0;
    for (let offset; (offset = receiver.receiveSync()) !== undefined; packets++) {
      const room = sender.reserveSync(sender.maxPacketSize);
      if (room === undefined) break;
      sender.bytes.set(receiver.view(offset), room);
      sender.send(receiver.lengthOf(offset));
      receiver.free(offset);
    }
    sender.close();
    return packets;
  },
};

parentPort.postMessage(await jobs[workerData.job](workerData.input));
