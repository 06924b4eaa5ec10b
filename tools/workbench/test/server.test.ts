import { scratchFolder } from '@glast/testing';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serveWorkbench } from '../src/index.js';

async function served(name = 'pass.bin') {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), '0123456789');
  writeFileSync(join(folder, 'other.txt'), 'not named');
  const server = await serveWorkbench({ files: [join(folder, name)] });
  onTestFinished(() => server.close());
  const ask = (path: string, headers = {}, method = 'GET') =>
    new Promise<[number, string]>((resolve, reject) => {
      request(server.url, { path, headers, method }, async (response) => {
        resolve([response.statusCode, await text(response)]);
      })
        .on('error', reject)
        .end();
    });
  return { folder, server, ask };
}

describe('the server', () => {
  it('hands out a named file, whole or in part', async () => {
    const { ask } = await served();
    expect(await ask('/files/0')).toEqual([200, '0123456789']);
    expect(await ask('/files/0', { range: 'bytes=2-4' })).toEqual([206, '234']);
    expect(await ask('/files/0', { range: 'bytes=7-99' })).toEqual([206, '789']);
    expect((await ask('/files/0', { range: 'bytes=10-12' }))[0]).toBe(416);
  });

  it('hands out nothing else, and takes nothing', async () => {
    const { folder, ask } = await served();
    for (const path of [
      '/files/1',
      '/files/0/../other.txt',
      '/other.txt',
      '/index.js',
      join(folder, 'other.txt'),
    ]) {
      expect((await ask(path))[0], path).toBe(404);
    }
    expect((await ask('/files/0', {}, 'PUT'))[0]).toBe(405);
  });

  it.each([
    ['localhost:8000', 200],
    ['127.0.0.1', 200],
    ['example.test', 403],
    ['localhost.example.test', 403],
    ['127.0.0.1.example.test:80', 403],
  ])('answers a request for the host %s with %i', async (host, status) => {
    const { ask } = await served();
    expect([(await ask('/', { host }))[0], (await ask('/files/0', { host }))[0]]).toEqual([
      status,
      status,
    ]);
  });

  it('lists the files in the page, with their names as text', async () => {
    const { ask } = await served("$&'<b>.bin");
    const [, list] = /<meta name="files" content="([^"<>]*)" \/>/.exec((await ask('/'))[1]);
    expect(JSON.parse(list.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)))).toEqual([
      { name: "$&'<b>.bin", size: 10, url: 'files/0', isDefinition: false },
    ]);
  });
});
