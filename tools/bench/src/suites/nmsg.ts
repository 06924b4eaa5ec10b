import { strictEqual } from 'node:assert';
import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect as connectBare, type Socket } from 'node:net';
import { type Client, connect } from '@glast/nmsg';
import { Dealer } from 'zeromq';
import { type EchoPorts, startEchoServers } from '../echo-servers.js';
import { compare, target } from '../harness.js';

/** `count` round trips of `data`, with `window` of them under way at a time. */
interface Work {
  readonly data: Buffer;
  readonly count: number;
  readonly window: number;
}

async function overNmsg(
  client: Client,
  { data, count, window }: Work,
  areas: Buffer[] = [],
): Promise<void> {
  let sent = 0;
  let bytes = 0;
  const lane = async (into: Buffer | undefined): Promise<void> => {
    while (sent++ < count) {
      const reply = await client.request({ data }, { into });
      bytes += reply.data.length;
    }
  };
  await Promise.all(Array.from({ length: window }, (_, index) => lane(areas[index])));
  strictEqual(bytes, count * data.length);
}

/** No framing at all: one write for each message, and the echoed bytes are only counted. */
function overBareSocket(socket: Socket, { data, count, window }: Work): Promise<void> {
  return new Promise((resolve) => {
    let sent = 0;
    let bytes = 0;
    const fill = (): void => {
      const allowed = Math.min(count, Math.floor(bytes / data.length) + window);
      for (; sent < allowed; sent++) socket.write(data);
    };
    socket.removeAllListeners('data').on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes === count * data.length) resolve();
      else fill();
    });
    fill();
  });
}

async function overZeromq(dealer: Dealer, { data, count, window }: Work): Promise<void> {
  let sent = 0;
  for (let received = 0; received < count; received++) {
    for (; sent < Math.min(count, received + window); sent++) await dealer.send(data);
    const [reply] = await dealer.receive();
    strictEqual(reply?.length, data.length);
  }
}

async function measure(title: string, ports: EchoPorts, work: Work): Promise<void> {
  const client = await connect({ port: ports.nmsg });
  const reusing = await connect({ port: ports.nmsgReusing });
  const socket = connectBare({ host: '127.0.0.1', port: ports.bare, noDelay: true });
  const dealer = new Dealer();
  dealer.connect(ports.zeromq);
  const areas = Array.from({ length: work.window }, () => Buffer.alloc(work.data.length));

  const rates = await compare(
    title,
    { amount: work.count, unit: 'round trips' },
    {
      nmsg: () => overNmsg(client, work),
      'nmsg, buffers reused': () => overNmsg(reusing, work, areas),
      'bare node:net': () => overBareSocket(socket, work),
      zeromq: () => overZeromq(dealer, work),
    },
  );
  const bare = rates['bare node:net'];
  target('nmsg ÷ bare', rates.nmsg / bare, { atLeast: 0.8 });
  target('nmsg, buffers reused ÷ bare', rates['nmsg, buffers reused'] / bare, { atLeast: 0.8 });
  if (work === SMALL_SERIAL) target('nmsg ÷ zeromq', rates.nmsg / rates.zeromq, { atLeast: 3 });

  await Promise.all([client.close(), reusing.close()]);
  socket.end();
  dealer.close();
}

const small = randomBytes(64);
const large = randomBytes(65_536);
const SMALL_SERIAL = { data: small, count: 3000, window: 1 };

const servers = fork(new URL('../echo-servers.js', import.meta.url));
const [apart] = (await once(servers, 'message')) as [EchoPorts];
await measure('Two processes, 64 B, serial', apart, SMALL_SERIAL);
await measure('Two processes, 64 B, 64 in flight', apart, {
  data: small,
  count: 15_000,
  window: 64,
});
await measure('Two processes, 64 KiB, serial', apart, { data: large, count: 1000, window: 1 });
await measure('Two processes, 64 KiB, 16 in flight', apart, {
  data: large,
  count: 1000,
  window: 16,
});
servers.disconnect();

// Between processes, most of a small round trip is the kernel waking the other one.
await measure('One process, 64 B, serial', await startEchoServers(), SMALL_SERIAL);
process.exit();
