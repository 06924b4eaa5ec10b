import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { type Message, openSession, type Session } from '@glast/amarquee';
import type { FanOutPorts } from '../fan-out-servers.js';
import { compare, target } from '../harness.js';

const SUBSCRIBERS = 100;
const PATH = '/localhost/source/value';
/** What the hub sends with each value: a 16-byte header and the path. */
const FRAMING_BYTES = 16 + PATH.length;

/** `bursts` times, `burst` values are sent, and every subscriber is awaited. */
interface Work {
  readonly size: number;
  readonly burst: number;
  readonly bursts: number;
}

interface FanOut<Way = void> {
  readonly run: (way: Way) => Promise<void>;
  readonly close: () => unknown;
}

/** Reads the values numbered from `next` up to `end`, and checks the number of each. */
type Receiver = (session: Session, next: number, end: number) => Promise<void>;

const iterate: Receiver = async (session, next, end) => {
  for await (const message of session) {
    check(message, next);
    if (++next === end) return;
  }
  check(undefined, next);
};

const take: Receiver = async (session, next, end) => {
  for (; next < end; next++) check(session.inbox.take() ?? (await session.receive()), next);
};

function check(message: Message | undefined, expected: number): void {
  if (message?.data?.readUInt32BE() === expected) return;
  throw message?.error ?? new Error(`Value ${expected} is lost.`);
}

async function throughHub(port: number, { size, burst, bursts }: Work): Promise<FanOut<Receiver>> {
  const publisher = await openSession({ port, name: 'source' });
  const subscribers: Session[] = [];
  for (let index = 0; index < SUBSCRIBERS; index++) {
    const session = await openSession({ port, name: `console-${index}` });
    session.queue.subscribe(PATH);
    await session.ping();
    subscribers.push(session);
  }
  const value = Buffer.alloc(size);
  let sent = 0;

  async function run(receive: Receiver): Promise<void> {
    for (let turn = 0; turn < bursts; turn++) {
      const first = sent;
      for (; sent < first + burst; sent++) {
        value.writeUInt32BE(sent);
        publisher.queue.stream('value', value);
      }
      publisher.go();
      await Promise.all(subscribers.map((session) => receive(session, first, sent)));
    }
  }
  return { run, close: () => Promise.all([...subscribers, publisher].map((each) => each.close())) };
}

/** The same number of bytes reach every subscriber, which only counts them. */
async function throughRelay(port: number, { size, burst, bursts }: Work): Promise<FanOut> {
  const sockets: Socket[] = [];
  for (let index = 0; index <= SUBSCRIBERS; index++) {
    sockets.push(connect({ host: '127.0.0.1', port, noDelay: true }));
    await once(sockets[index]!, 'data');
  }
  const bytes = Buffer.alloc(burst * (FRAMING_BYTES + size));
  let due = 0;
  let arrived = (): void => {};
  for (const socket of sockets) {
    socket.on('data', (chunk: Buffer) => (due -= chunk.length) === 0 && arrived());
  }

  async function run(): Promise<void> {
    for (let turn = 0; turn < bursts; turn++) {
      due = SUBSCRIBERS * bytes.length;
      sockets[0]!.write(bytes);
      await new Promise<void>((resolve) => (arrived = resolve));
    }
  }
  return { run, close: () => sockets.forEach((socket) => socket.end()) };
}

async function measure(title: string, work: Work): Promise<void> {
  const program = new URL('../fan-out-servers.js', import.meta.url);
  const servers = fork(program, [String(FRAMING_BYTES + work.size)]);
  const [ports] = (await once(servers, 'message')) as [FanOutPorts];
  const hub = await throughHub(ports.hub, work);
  const eachMessage = await throughRelay(ports.eachMessage, work);
  const wholeChunks = await throughRelay(ports.wholeChunks, work);

  const rates = await compare(
    `One publisher, ${SUBSCRIBERS} subscribers: ${title}`,
    { amount: SUBSCRIBERS * work.burst * work.bursts, unit: 'deliveries', rounds: 5 },
    {
      'amarquee, for await': () => hub.run(iterate),
      'amarquee, take': () => hub.run(take),
      'bare, a write a value': eachMessage.run,
      'bare, whole chunks': wholeChunks.run,
    },
  );
  for (const peer of ['bare, a write a value', 'bare, whole chunks'] as const) {
    for (const way of ['amarquee, for await', 'amarquee, take'] as const) {
      target(`${way} ÷ ${peer}`, rates[way] / rates[peer], { atLeast: 0.5 });
    }
  }
  await Promise.all([hub, eachMessage, wholeChunks].map(({ close }) => close()));
  servers.disconnect();
}

await measure('64 B, one at a time', { size: 64, burst: 1, bursts: 100 });
await measure('64 B, bursts of 100', { size: 64, burst: 100, bursts: 20 });
await measure('1 KiB, bursts of 100', { size: 1024, burst: 100, bursts: 10 });
await measure('16 KiB, bursts of 20', { size: 16_384, burst: 20, bursts: 5 });
