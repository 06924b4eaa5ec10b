import { expect, it } from 'vitest';
import { acceptSession, openHostSession, openSession, type Session, Status } from '../src/index.js';
import { closedAfter, collect, failsWith, plainClient, plainServer, settle } from './helpers.js';

async function pair() {
  const host = closedAfter(await openHostSession({ name: 'desk' }));
  const guest = closedAfter(await openSession({ port: host.localPort, name: 'guest' }));
  expect(await host.receive()).toMatchObject({
    id: 0,
    path: '/localhost/guest',
    text: '127.0.0.1',
  });
  return { host, guest };
}

it('stays dormant until a matching peer arrives, and then gives up its port', async () => {
  const host = closedAfter(await openHostSession({ clients: '/localhost/good' }));
  const port = host.localPort;
  const id = host.queue.set('n', '');
  host.go();
  expect(await host.receive()).toMatchObject({ id, status: Status.NO_CONNECTION });
  await failsWith(host.ping(), 'NO_CONNECTION');

  await failsWith(openSession({ port, name: 'bad' }), 'ACCESS_DENIED');
  const idler = await plainClient(port);
  expect(host.state).toBe('dormant');
  closedAfter(await openSession({ port, name: 'good' }));
  expect(host.state).toBe('open');
  await idler.received;
  await failsWith(openSession({ port, name: 'good' }), 'NO_SERVER');
});

it.each(['guest', 'desk'])('passes the operations of the %s straight on', async (name) => {
  const { host, guest } = await pair();
  const [from, to] = name === 'guest' ? [guest, host] : [host, guest];
  const home = `/localhost/${name}`;
  expect(from.home).toBe(home);
  from.queue.set('a/b', '1');
  from.queue.stream(`${home}/c`, '2');
  from.queue.delete('c');
  from.queue.message('/#?/#?', null);
  from.queue.subscribe('#?');
  await from.ping();
  expect((await from.info()).allowed).toBe(2 ** 26);
  await failsWith(from.get('a'), 'UNIMPLEMENTED');
  await failsWith(from.set(`${to.home}/n`, ''), 'UNPRIVILEGED');
  expect(await settle(to)).toMatchObject([
    { id: 0, path: `${home}/a/b`, text: '1' },
    { id: 0, path: `${home}/c`, text: '2' },
    { id: 0, path: `${home}/c`, data: null },
    { id: 0, kind: 'message', path: home, data: Buffer.of(0) },
    { status: Status.UNIMPLEMENTED },
    { kind: 'ping' },
    { kind: 'info' },
    { status: Status.UNIMPLEMENTED },
  ]);
  await from.close();
  expect(await collect(to)).toMatchObject([{ id: -1, status: Status.NO_CONNECTION }]);
});

it('takes over sockets that another server accepted', async () => {
  const hosts: Session[] = [];
  const port = await plainServer((socket) => hosts.push(acceptSession(socket)));
  for (const name of ['a', 'b']) {
    const guest = await openSession({ port, name });
    await guest.set('n', name);
    await guest.close();
  }
  const heard = await Promise.all(hosts.map(collect));
  expect(heard.map((messages) => messages[1].path)).toEqual(['/localhost/a/n', '/localhost/b/n']);
});
