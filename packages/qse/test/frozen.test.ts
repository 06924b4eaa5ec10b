import { expect, it } from 'vitest';
import { readDatagram } from '../src/index.js';

// Written by the first release. Never make it again: every later release must read it as it is.
const VERSION_0 = `
AA0AAQAAAUAADAABAAAAFQAACRFQAAAAAAAD6AAAA+j+AAAAACEAAAAAA+f8ztMAACEAAP4AAAAAAAAB//8AAAAAABQAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAADAACAAAABwAAAAEAAAACAAAAAwAAAAQKOggAAAwAAwAAADEBAAACAAIAEAAAACMAAAAU
QKAABLoA//4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABT+AAAAAAAAAAAKABAAAAAj
AcnD3QAAAAIAAAAAAAAAAAAAAAAAAAB7AAAAAAAAAAAAAAACQKAABJoAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAHJw90BMS0+AAAAADS7I4g=`;

it('reads a physics datagram of version 0', () => {
  const datagram = readDatagram(Buffer.from(VERSION_0, 'base64'));
  expect(datagram).toMatchObject({
    runId: 9,
    startTime: 1000,
    cpu: 'epu1',
    origin: 'simulation',
    mode: 'solar',
    closeReason: 'stop',
    keys: { software: 1, hardware: 2, configuration: 3, calibration: 4 },
    handlers: [{ id: 1, configuration: 5, summaryWords: 1 }],
    events: [
      {
        sequence: 131_071,
        time: { seconds: 1000, nanoseconds: 1000 },
        results: [{ state: 'leaked', prescaler: 'output', summary: [20] }],
      },
      // An event between these was vetoed, and hid a wrap of the sequence number.
      { sequence: 2 * 131_072 + 5, time: { seconds: 1001, nanoseconds: 5e8, rate: 20_000_062 } },
    ],
  });
  expect(datagram.events.map(({ words }) => words[13])).toEqual([20, 30_000_093]);
});
