import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { connect as connectTls, createServer as createTlsServer } from 'node:tls';
import fc from 'fast-check';
import { generate } from 'selfsigned';
import { expect, it, onTestFinished, vi } from 'vitest';
import { isLoopback, Lobby, Login } from '../src/index.js';

const NOTICE = Buffer.from('530 log in first\n');
const login = (secret: string | Uint8Array = 'open sesame') => new Login(secret, NOTICE);

/** The two ends of a new connection. */
async function pair() {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const client = connect({
    port: (listener.address() as AddressInfo).port,
    host: '127.0.0.1',
    noDelay: true,
  });
  const [server] = (await once(listener, 'connection')) as [Socket];
  listener.close();
  onTestFinished(() => void (client.destroy(), server.destroy()));
  return { client, server };
}

const codes = async (...attempts: Promise<unknown>[]) =>
  (await Promise.allSettled(attempts)).map((outcome) => outcome['reason']?.code);

it('joins two ends with one secret, as text or as bytes, and hides what they say', async () => {
  const [near, far] = [await pair(), await pair()];
  const overheard: Buffer[] = [];
  near.server
    .on('data', (chunk) => overheard.push(chunk))
    .pipe(far.client)
    .pipe(near.server);
  const [accepted, entered] = await Promise.all([
    login('ä'.repeat(1000)).accept(far.server),
    login(Buffer.from('ä'.repeat(1000))).enter(near.client),
  ]);
  entered.write('gamma rays');
  expect(String((await once(accepted, 'data'))[0])).toBe('gamma rays');
  expect(Buffer.concat(overheard).toString('latin1')).toMatch(/^LOGN(?!.*gamma)/s);
  expect(entered.getProtocol()).toBe('TLSv1.3');
});

it('speaks as specified, however the knock is cut', async () => {
  const psk = createHash('sha256').update('open sesame').digest();
  await fc.assert(
    fc.asyncProperty(fc.nat(4), async (cut) => {
      const { client, server } = await pair();
      const accepted = login().accept(server);
      client.write('LOGN'.slice(0, cut));
      expect((await once(client, 'data'))[0]).toEqual(NOTICE);
      client.write('LOGN'.slice(cut));
      connectTls({ socket: client, pskCallback: () => ({ psk, identity: 'glast' }) }).end('hi');
      expect(String((await once(await accepted, 'data'))[0])).toBe('hi');
    }),
    { numRuns: 12 },
  );
});

it('tells both ends of a wrong secret', async () => {
  const { client, server } = await pair();
  expect(await codes(login().accept(server), login('open barley').enter(client))).toEqual([
    'LOGIN_WRONG',
    'LOGIN_WRONG',
  ]);
});

it.each(['HELO', ''])('gives the notice to a client without a secret (%j)', async (words) => {
  const { client, server } = await pair();
  client.end(words);
  const [refusal, received] = await Promise.all([codes(login().accept(server)), client.toArray()]);
  expect([refusal, Buffer.concat(received)]).toEqual([['LOGIN_MISSING'], NOTICE]);
});

it('says nothing but the knock to a server without a secret', async () => {
  const { client, server } = await pair();
  server.write('530 welcome\n');
  expect(await codes(login().enter(client))).toEqual(['LOGIN_MISSING']);
  expect(String(Buffer.concat(await server.toArray()))).toBe('LOGN');
});

it('refuses a server that shows a certificate, even where Node is told to trust any', async () => {
  vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
  const quiet = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => (vi.unstubAllEnvs(), quiet.mockRestore()));
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
  });
  const { client, server } = await pair();
  const entering = codes(login().enter(client));
  await once(server, 'data');
  server.pause().write(NOTICE);
  createTlsServer({ key, cert }).emit('connection', server);
  expect(await entering).toEqual(['LOGIN_WRONG']);
});

it.each([0, 5, NOTICE.length])('calls a hang-up after %i bytes no refusal', async (length) => {
  const { client, server } = await pair();
  server.on('error', () => {}).end(NOTICE.subarray(0, length));
  expect(await codes(login().enter(client))).toEqual(['LOGIN_BROKEN']);
});

it('ends a login whose socket is destroyed in mid-handshake', async () => {
  const { client, server } = await pair();
  const accepting = codes(login().accept(server));
  client.on('error', () => {}).write('LOGN');
  await vi.waitUntil(() => server.bytesRead === 4, { timeout: 60_000, interval: 2 });
  server.destroy();
  expect(await accepting).toEqual(['LOGIN_BROKEN']);
});

it('refuses an empty secret', () => {
  expect(() => login('')).toThrow(/empty/);
});

it('drops the silent after 5 s, and the oldest when the lobby is full', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const lobby = new Lobby({ capacity: 3 });
  const dropped: string[] = [];
  const enter = (name: string) =>
    lobby.enter(
      (reason) => dropped.push(`${name} ${reason}`),
      () => name === 'speaking',
    );
  ['oldest', 'silent', 'speaking'].forEach(enter);
  enter('prompt')();
  vi.advanceTimersByTime(4999);
  expect(dropped).toEqual([expect.stringMatching(/^oldest .* make room/)]);
  vi.advanceTimersByTime(10);
  expect(dropped.slice(1)).toEqual(['silent dropped after 5 s of silence.']);
  ['a', 'b', 'c'].forEach(enter);
  expect(dropped.slice(2)).toEqual([expect.stringMatching(/^speaking .* make room/)]);
});

it('knows loopback in all its spellings', () => {
  expect(['127.0.0.1', '127.9.9.9', '::1', '::ffff:127.0.0.1'].filter(isLoopback)).toHaveLength(4);
  expect(['0.0.0.0', '::', '192.0.2.1', '::ffff:192.0.2.1', '127.x'].filter(isLoopback)).toEqual(
    [],
  );
});
