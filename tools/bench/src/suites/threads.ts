import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { type ChannelHandle, ChannelReceiver, ChannelSender, createChannel } from '@glast/imm';
import { RingBuffer } from 'ringbuf.js';
import { compare, target } from '../harness.js';

// A worker writes every word of each packet, and the main thread reads every word.

const PACKET = 1024;
const WORDS = PACKET / 4;
const CAPACITY = 2 ** 20;
const PACKETS = 50_000;

interface Links {
  readonly channel: ChannelHandle;
  readonly ringbuf: SharedArrayBuffer;
}

function write(words: Int32Array, start: number, index: number): void {
  for (let word = 0; word < WORDS; word++) words[start + word] = index;
}

function check(words: Int32Array, start: number, index: number): void {
  let wrong = 0;
  for (let word = 0; word < WORDS; word++) wrong |= words[start + word]! ^ index;
  if (wrong !== 0) throw new Error(`packet ${index} came wrong`);
}

function produce(links: Links): void {
  const sender = new ChannelSender(links.channel);
  const words = new Int32Array(sender.buffer);
  const ringbuf = new RingBuffer(links.ringbuf, Int32Array);
  const producers: Record<string, () => void> = {
    channel() {
      for (let index = 0; index < PACKETS; index++) {
        write(words, sender.reserveSync(PACKET)! >> 2, index);
        sender.send();
      }
    },
    postMessage() {
      for (let index = 0; index < PACKETS; index++) {
        const packet = new Int32Array(WORDS);
        write(packet, 0, index);
        parentPort!.postMessage(packet, [packet.buffer]);
      }
    },
    ringbuf() {
      const packet = new Int32Array(WORDS);
      for (let index = 0; index < PACKETS; index++) {
        write(packet, 0, index);
        // It has no way to wait, so both its ends spin.
        while (ringbuf.availableWrite() < WORDS);
        ringbuf.push(packet);
      }
    },
  };
  parentPort!.on('message', (name: string) => producers[name]!());
}

async function consume(): Promise<void> {
  const links: Links = {
    channel: createChannel({ capacity: CAPACITY, maxPacketSize: PACKET }),
    ringbuf: RingBuffer.getStorageForCapacity(CAPACITY / 4, Int32Array),
  };
  const receiver = new ChannelReceiver(links.channel);
  const words = new Int32Array(receiver.buffer);
  const ringbuf = new RingBuffer(links.ringbuf, Int32Array);
  const worker = new Worker(import.meta.filename, { workerData: links });
  await once(worker, 'online');

  const work = { amount: PACKETS, unit: 'packets' };
  const rates = await compare('1 KiB packets between two threads', work, {
    'channel, blocking'() {
      worker.postMessage('channel');
      for (let index = 0; index < PACKETS; index++) {
        const offset = receiver.receiveSync()!;
        check(words, offset >> 2, index);
        receiver.free(offset);
      }
    },
    async 'channel, awaiting'() {
      worker.postMessage('channel');
      for (let index = 0; index < PACKETS; index++) {
        const offset = receiver.tryReceive() ?? (await receiver.receive())!;
        check(words, offset >> 2, index);
        receiver.free(offset);
      }
    },
    async 'postMessage with transfer'() {
      worker.postMessage('postMessage');
      let index = 0;
      await new Promise<void>((resolve) => {
        worker.on('message', (packet: Int32Array) => {
          check(packet, 0, index);
          if (++index === PACKETS) resolve();
        });
      });
      worker.removeAllListeners('message');
    },
    'ringbuf.js'() {
      worker.postMessage('ringbuf');
      const packet = new Int32Array(WORDS);
      for (let index = 0; index < PACKETS; index++) {
        while (ringbuf.availableRead() < WORDS);
        ringbuf.pop(packet);
        check(packet, 0, index);
      }
    },
  });
  const slower = Math.min(rates['channel, blocking'], rates['channel, awaiting']);
  const posted = rates['postMessage with transfer'];
  target('slower channel / postMessage', slower / posted, { atLeast: 5 });
  target('slower channel / ringbuf.js', slower / rates['ringbuf.js'], { atLeast: 1 });
  await worker.terminate();
}

if (isMainThread) await consume();
else produce(workerData as Links);
