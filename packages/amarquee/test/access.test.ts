import { expect, it } from 'vitest';
import { type HubEvent, Privilege, Status } from '../src/index.js';
import { collect, failsWith, news, settle, spell, testHub } from './helpers.js';

it('lets a client write only below its home', async () => {
  const { join } = await testHub();
  const [owner, intruder] = [await join('ab'), await join('a')];
  await Promise.all([owner.set('n', 'mine'), intruder.set('n', 'its own')]);
  for (const path of [
    '/localhost/ab/n',
    '/localhost/ab/absent',
    '/localhost/a',
    '/localhost',
    '/elsewhere/a/n',
  ]) {
    await failsWith(intruder.set(path, 'x'), 'UNPRIVILEGED');
    await failsWith(intruder.stream(path, null), 'UNPRIVILEGED');
    await failsWith(intruder.rename(path, 'x'), 'UNPRIVILEGED');
    await failsWith(intruder.setKeyAccess(path, '/no/body'), 'UNPRIVILEGED');
  }
  await failsWith(intruder.set('../ab/n', 'x'), 'MALFORMED_KEY');
  for (const pattern of ['/#?', '/#?/a', '/#?/#?/n'])
    await failsWith(intruder.delete(pattern), 'UNPRIVILEGED');
  expect((await owner.get('/#?/#?/#?')).map(spell)).toEqual(['ab/n=mine']);
});

it('shows an excluded client nothing but the home', async () => {
  const { join } = await testHub();
  const [friend, outsider] = [await join('friend'), await join('outsider')];
  for (const reader of [friend, outsider]) {
    reader.queue.subscribe('/#?/owner');
    reader.queue.subscribe('/#?/owner/#?');
    await reader.ping();
  }
  const owner = await join('owner');
  await owner.set('n', 'public');
  await owner.setAccess('/#?/friend');
  await owner.set('n', 'secret');
  expect(await outsider.get('/#?/owner/#?')).toEqual([]);
  await outsider.delete('/#?/owner/n');
  expect(await owner.get('/#?/owner/n')).toEqual([]);
  expect((await owner.get('n')).map(spell)).toEqual(['owner/n=secret']);
  await owner.close();
  expect(await news(outsider)).toEqual(['owner=127.0.0.1', 'owner/n=public', 'owner=null']);
  expect((await news(friend)).slice(2)).toEqual(['owner/n=secret', 'owner/n=null', 'owner=null']);
});

it('needs a reader to pass both filters, on a node and below it, even after a rename', async () => {
  const { join } = await testHub();
  const [owner, both, keyOnly, accessOnly] = await Promise.all(
    ['owner', 'both', 'key', 'access'].map((name) => join(name)),
  );
  await Promise.all([owner.set('n', ''), owner.set('n/leaf', '')]);
  await owner.setAccess('/#?/(both|access)');
  await owner.setKeyAccess('n', '/#?/(both|key)');
  await owner.rename('n', 'm');
  for (const pattern of ['m', 'm/leaf']) {
    const found = await Promise.all(
      [both, keyOnly, accessOnly].map((reader) => reader.get(`/#?/owner/${pattern}`)),
    );
    expect(found.map(({ length }) => length)).toEqual([1, 0, 0]);
    expect(await owner.get(pattern)).toEqual([]);
  }
  await owner.setKeyAccess('m', null);
  expect(await accessOnly.get('/#?/owner/m')).toHaveLength(1);
});

it('delivers a message only where it is allowed', async () => {
  const { join } = await testHub();
  const [sender, willing, picky] = [
    await join('sender'),
    await join('willing'),
    await join('picky'),
  ];
  await sender.setMessageAccess('/#?/#?');
  await failsWith(sender.message('/#?/#?', 'hello'), 'UNPRIVILEGED');
  await willing.setMessageAccess('/#?/sender', { maxBytes: 2 });
  await picky.setMessageAccess('/#?/~(sender)');
  await sender.message('/#?/#?', 'hello');
  await sender.message('/#?/willing', null);
  expect(await settle(willing)).toMatchObject([
    { id: 0, kind: 'message', path: '/localhost/sender', text: 'he', actualLength: 5 },
    { data: Buffer.of(0) },
  ]);
  expect([await news(picky), await news(sender)]).toEqual([[], []]);
  await willing.setMessageAccess(null);
  await failsWith(sender.message('/#?/willing', 'again'), 'UNPRIVILEGED');
  await failsWith(sender.message('willing', ''), 'MALFORMED_KEY');
});

it('grants privileges only as configured, and only on request', async () => {
  const { join } = await testHub({
    grants: [{ clients: '/localhost/admin', privileges: Privilege.ALL }],
  });
  const [admin, user, deaf] = [await join('admin'), await join('user'), await join('deaf')];
  expect(await user.requestPrivileges(Privilege.ALL)).toBe(Privilege.GET_SYSTEM_MESSAGES);
  for (const session of [user, admin]) {
    await failsWith(session.kill('/#?/#?'), 'UNPRIVILEGED');
    await failsWith(session.systemMessage('/#?/#?', 'x'), 'UNPRIVILEGED');
    await failsWith(session.setParameter('MAXMEM', 1), 'UNPRIVILEGED');
  }

  expect(await admin.requestPrivileges(Privilege.ALL)).toBe(15);
  await failsWith(admin.systemMessage('/#?/deaf', 'x'), 'UNPRIVILEGED');
  await admin.systemMessage('/#?/#?', 'closing');
  await admin.kill('/#?/#?');
  expect(await collect(user)).toMatchObject([
    { id: 0, status: Status.SYS_MESSAGE, path: '/localhost/admin', text: 'closing' },
    {
      id: -1,
      status: Status.NO_CONNECTION,
      error: { message: 'Disconnected by /localhost/admin.' },
    },
  ]);
  expect(await collect(deaf)).toHaveLength(1);
  await admin.releasePrivileges(Privilege.KILL_CLIENTS);
  expect(await admin.info()).toMatchObject({ privileges: 14, obtainable: 15 });
});

it('lets an administrator change parameters, and logs debug text', async () => {
  const events: HubEvent[] = [];
  const grants = [{ clients: '/#?/#?', privileges: Privilege.ADMIN }];
  const admin = await (await testHub({ grants, onEvent: (event) => events.push(event) })).join('a');
  await admin.requestPrivileges(Privilege.ADMIN);
  await admin.setParameter('AMARQUEED_MAXMEM', 2);
  expect([await admin.getParameter('MAXMEM'), (await admin.info()).allowed]).toEqual(['2', 2048]);
  await admin.setParameter('MINFREE', 2 ** 40);
  await failsWith(admin.set('n', ''), 'NO_SERVER_MEM');
  await failsWith(admin.setParameter('MAXCONN', 'many'), 'MALFORMED_KEY');
  await failsWith(admin.getParameter('COLOUR'), 'MALFORMED_KEY');
  await admin.debug('hello');
  expect(events.at(-1)).toEqual({ type: 'debug', client: '/localhost/a', detail: 'hello' });
});
