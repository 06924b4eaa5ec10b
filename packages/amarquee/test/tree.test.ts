import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { failsWith, news, PATIENT, settle, spell, testHub } from './helpers.js';

it('holds bytes and children in one node, and matches a level at a time', async () => {
  const session = await (await testHub()).join('a');
  const everyByte = Buffer.from([...Array(256).keys()]);
  await Promise.all([
    session.set('cal', everyByte),
    session.set('cal/µ', ''),
    session.set('tkr', 't'),
  ]);
  expect((await session.get('/localhost/a/c#?')).map(({ data }) => data)).toEqual([everyByte]);
  expect((await session.get('#?/#?')).map(spell)).toEqual(['a/cal/µ=']);
  expect((await session.get('/#?')).map(({ path }) => path)).toEqual(['/localhost']);
});

it.each([
  '',
  'a//b',
  'a/',
  'missing/child',
  'w#?',
  'new\nline',
  'x'.repeat(256),
  'a/'.repeat(31) + 'a',
])('refuses to set a malformed path (%#)', async (path) =>
  failsWith((await (await testHub()).join('a')).set(path, ''), 'MALFORMED_KEY'),
);

it('tells subscribers of creation, change, renaming and deletion', async () => {
  const { join } = await testHub();
  const [writer, reader] = [await join('w'), await join('r')];
  await writer.set('old', 'before');
  reader.queue.subscribe('/#?/w/#?');
  const deep = reader.queue.subscribe('/#?/w/#?/#?', 1);
  expect(await news(reader)).toEqual([]);

  await writer.set('old/leaf', 'long');
  expect(await settle(reader)).toMatchObject([{ id: deep, text: 'l', actualLength: 4 }]);
  await writer.rename('old', 'new');
  expect(await news(reader)).toEqual([
    'w/old/leaf=null',
    'w/old=null',
    'w/new=before',
    'w/new/leaf=l',
  ]);
  await writer.set('taken', '');
  await failsWith(writer.rename('new', 'taken'), 'MALFORMED_KEY');
  await failsWith(writer.rename('new', 'a/b'), 'MALFORMED_KEY');
  reader.queue.unsubscribe(deep);
  await reader.ping();
  await writer.delete('n#?');
  expect(await news(reader)).toEqual(['w/taken=', 'w/new=null']);
  reader.queue.unsubscribe();
  await reader.ping();
  await writer.set('taken', null);
  expect(await news(reader)).toEqual([]);
});

it("removes a vanished client's nodes, tells its watchers, and frees its name", async () => {
  const names = ['here', 'there', 'there', 'there'];
  const { hub, join } = await testHub({ hostName: () => names.shift()! });
  const crash = new AbortController();
  const [reader, writer] = [await join('r'), await join('w', { signal: crash.signal })];
  await Promise.all([writer.set('a', '1'), writer.set('a/b', '2')]);
  await failsWith(join('w'), 'ACCESS_DENIED');
  for (const below of ['', '/#?', '/#?/#?', '/#?/#?/#?']) reader.queue.subscribe(`/there${below}`);
  await reader.ping();

  crash.abort();
  await vi.waitUntil(() => hub.clients.length === 1, PATIENT);
  expect(await news(reader)).toEqual([
    '/there/w/a/b=null',
    '/there/w/a=null',
    '/there/w=null',
    '/there=null',
  ]);
  expect(await (await join('w')).get('#?')).toEqual([]);
});

it('agrees with a model, as does a mirror fed by subscriptions, and its accounts balance', async () => {
  const { join } = await testHub();
  const [writer, reader] = [await join('w'), await join('r')];
  const levels = ['#?', '#?/#?', '#?/#?/#?'];
  for (const level of levels) reader.queue.subscribe(`/localhost/w/${level}`);
  await reader.ping();
  const name = fc.constantFrom('a', 'bb');
  const step = fc.record({
    verb: fc.constantFrom('set', 'set', 'stream', 'stream', 'delete', 'rename'),
    names: fc.array(name, { minLength: 1, maxLength: 3 }),
    text: fc.constantFrom('a', 'bb', 'ccc'),
  });
  const mirror = new Map();
  const listed = (nodes: Map<string, string>) =>
    [...nodes].map(([path, text]) => `w/${path}=${text}`).sort();

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
      const model = new Map<string, string>();
      for (const { verb, names, text } of steps) {
        const path = names.join('/');
        const target = [...names.slice(0, -1), text].join('/');
        const subtree = [...model].filter(([other]) => `${other}/`.startsWith(`${path}/`));
        writer.queue[verb](path, text);
        if (verb === 'delete') for (const [other] of subtree) model.delete(other);
        else if (verb !== 'rename') {
          if (names.length === 1 || model.has(names.slice(0, -1).join('/'))) model.set(path, text);
        } else if (!model.has(target)) {
          for (const [other, value] of subtree)
            model.set(target + other.slice(path.length), value).delete(other);
        }
      }
      const stored = (await Promise.all(levels.map((level) => writer.get(level)))).flat();
      expect(stored.map(spell).sort()).toEqual(listed(model));
      for (const { path, text } of await settle(reader)) {
        const key = path!.replace('/localhost/w/', '');
        if (text === null) mirror.delete(key);
        else mirror.set(key, text);
      }
      expect(listed(mirror)).toEqual(listed(model));
      await writer.delete('#?');
      expect((await writer.info()).allocated).toBe(0);
    }),
    { numRuns: 60 },
  );
});
