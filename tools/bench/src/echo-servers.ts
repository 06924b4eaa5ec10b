/** The far ends of the nmsg benchmark. Forked, it runs them and sends its parent their ports. */
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { listen } from '@glast/nmsg';
import { Router } from 'zeromq';

export interface EchoPorts {
  readonly nmsg: number;
  readonly nmsgReusing: number;
  readonly bare: number;
  readonly zeromq: string;
}

/** The servers run until the process exits. */
export async function startEchoServers(): Promise<EchoPorts> {
  const nmsg = await listen({ port: 0, onMessage: (request) => request });
  const reusing = await listen({ port: 0, reuseData: true, onMessage: (request) => request });

  const bare = createServer({ noDelay: true }, (socket) => socket.pipe(socket));
  await once(bare.listen(0, '127.0.0.1'), 'listening');

  const router = new Router();
  await router.bind('tcp://127.0.0.1:*');
  void (async () => {
    for await (const frames of router) await router.send(frames);
  })();

  return {
    nmsg: nmsg.port,
    nmsgReusing: reusing.port,
    bare: (bare.address() as AddressInfo).port,
    zeromq: router.lastEndpoint!,
  };
}

if (process.send) {
  process.on('disconnect', () => process.exit());
  process.send(await startEchoServers());
}
