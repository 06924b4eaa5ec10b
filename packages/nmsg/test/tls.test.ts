import { generate } from 'selfsigned';
import { beforeAll, expect, it } from 'vitest';
import { deferred, dial, dialRaw, serve } from './helpers.js';

/** A throwaway identity that is its own authority. */
async function identity(name: string) {
  const { private: key, cert } = await generate([{ name: 'commonName', value: name }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - 86_400_000),
    extensions: [
      { name: 'basicConstraints', cA: true },
      { name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] },
    ],
  });
  return { key, cert };
}

let ground, flight, stranger;
beforeAll(async () => {
  [ground, flight, stranger] = await Promise.all(['ground', 'flight', 'stranger'].map(identity));
});

it('carries a pipeline, and closes cleanly', async () => {
  const server = await serve({ tls: ground });
  const client = await dial(server, { tls: { ca: ground.cert } });
  const sent = Array.from({ length: 100 }, (_, index) => Buffer.alloc(index * 1000, index));
  const replies = await Promise.all(sent.map((data) => client.request({ data })));
  expect(replies.every(({ data }, index) => data.equals(sent[index]))).toBe(true);
  await client.close();
  await server.close();
  expect(server.statistics.disconnects).toBe(1);
});

it('refuses a server that it does not trust', async () => {
  await expect(
    dial(await serve({ tls: stranger }), { tls: { ca: ground.cert } }),
  ).rejects.toMatchObject({
    code: 'NMSG_NOACCESS',
  });
});

it('admits only clients with a trusted certificate, and shows it to the handlers', async () => {
  const server = await serve({
    tls: { ...ground, ca: flight.cert, requestCert: true },
    onMessage: (_, { certificate }) => ({ data: String(certificate?.subject.CN) }),
  });
  await expect(dial(server, { tls: { ca: ground.cert } })).rejects.toMatchObject({
    code: 'NMSG_NOACCESS',
  });
  await expect(dial(server, { tls: { ...stranger, ca: ground.cert } })).rejects.toThrow(
    /client certificate/,
  );
  const client = await dial(server, { tls: { ...flight, ca: ground.cert } });
  expect(String((await client.request({})).data)).toBe('flight');
  expect(server.statistics.connects).toBe(1);
});

it('drops a peer that stalls in the handshake', async () => {
  const fault = deferred<unknown>();
  const server = await serve({ tls: ground, stallTimeout: 20, onError: fault.resolve });
  expect(await (await dialRaw(server)).received).toHaveLength(0);
  expect(await fault.promise).toMatchObject({ code: 'NMSG_TIMEDOUT' });
});

it('says when only one end uses TLS, or a key is malformed', async () => {
  await expect(dial(await serve(), { tls: {} })).rejects.toMatchObject({ code: 'NMSG_PROTOERR' });
  await expect(dial(await serve({ tls: ground }), { connectTimeout: 50 })).rejects.toThrow(/TLS/);
  await expect(serve({ tls: { ...ground, key: 'nonsense' } })).rejects.toMatchObject({
    code: 'NMSG_INVDARG',
  });
});
