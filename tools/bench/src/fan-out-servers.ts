/** The middle of the amarquee benchmark, in a process of its own: a hub, and two bare relays. */
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { startHub } from '@glast/amarquee';

export interface FanOutPorts {
  readonly hub: number;
  readonly eachMessage: number;
  readonly wholeChunks: number;
}

/** Copies what one socket sends to all the others, in writes of at most `writeSize` bytes. */
async function startRelay(writeSize: number): Promise<number> {
  const sockets: Socket[] = [];
  const relay = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket);
    socket.write('!');
    socket.on('data', (chunk: Buffer) => {
      for (let at = 0; at < chunk.length; at += writeSize) {
        const piece = chunk.subarray(at, at + writeSize);
        for (const other of sockets) if (other !== socket) other.write(piece);
      }
    });
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  return (relay.address() as AddressInfo).port;
}

process.on('disconnect', () => process.exit());
process.send!({
  hub: (await startHub({ port: 0 })).port,
  eachMessage: await startRelay(Number(process.argv[2])),
  wholeChunks: await startRelay(Infinity),
} satisfies FanOutPorts);
