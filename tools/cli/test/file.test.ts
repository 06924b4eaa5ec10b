import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it, vi } from 'vitest';
import { glast, startGlast } from './glast.js';

function workplace(body: Uint8Array | string, ...flags: string[]) {
  const cwd = scratchFolder();
  const file = (...words: string[]) => glast(['file', ...words], { cwd });
  const read = (name: string) => readFileSync(join(cwd, name));
  writeFileSync(join(cwd, 'body'), body);
  expect(file('wrap', 'body', '-o', 'headed', ...flags).status).toBe(0);
  return { cwd, file, read };
}

describe('glast file', () => {
  it.each([
    ['an empty body', Buffer.alloc(0), []],
    ['an odd body', Buffer.from('odd'), []],
    ['a gzip body, compressed', gzipSync('kept as it is'), ['--compress']],
  ])('gives back %s', (_, body, flags) => {
    const { file, read } = workplace(body, ...flags);
    expect(file('unwrap', 'headed', '-o', 'back').status).toBe(0);
    expect(read('back')).toEqual(body);
  });

  it('works in a pipe, through gzip too', () => {
    const headed = glast(['file', 'wrap', '-', '-o', '-', '--compress'], { input: 'piped' }).bytes;
    expect(glast(['file', 'unwrap', '-', '-o', '-'], { input: gzipSync(headed) }).stdout).toBe(
      'piped',
    );
  });

  it('shows the header', () => {
    const { file } = workplace('odd', '--key', '0x2a', '--type', '7', '--time', '86400');
    const facts = { kind: 'headed', key: 42, type: 7, name: 'body', version: 2, bodyBytes: 3 };
    expect(JSON.parse(file('info', 'headed', '--json').stdout)).toMatchObject(facts);
    expect(file('info', 'headed').stdout).toMatch(/Key +42 = 0x2a\n.*\nTime +1970-01-02T00:00:00Z/);
    expect(file('info', 'body').stdout).toMatch(/plain, with no header/);
    expect(file('check', 'headed')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/: ok/),
    });
  });

  it.each([
    [/the header is damaged/, (bytes: Buffer) => bytes.with(4, 0)],
    [/the body is damaged/, (bytes: Buffer) => bytes.with(33, 0)],
    [/the body is cut off/, (bytes: Buffer) => bytes.subarray(0, -1)],
    [/it has no header/, (bytes: Buffer) => bytes.subarray(32)],
  ])('fails with %s, and writes nothing', (message, spoil) => {
    const { cwd, file, read } = workplace('some text');
    writeFileSync(join(cwd, 'headed'), spoil(read('headed')));
    const failure = { status: 1, stdout: '', stderr: expect.stringMatching(message) };
    expect(file('check', 'headed')).toMatchObject(failure);
    expect(file('unwrap', 'headed', '-o', 'back')).toMatchObject(failure);
    expect(readdirSync(cwd)).toEqual(['body', 'headed']);
  });

  it('refuses a body that inflates past the limit', () => {
    const { cwd, file } = workplace(Buffer.alloc(1 << 22), '--compress');
    const result = file('unwrap', 'headed', '-o', 'back', '--max-bytes', '1000');
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/limit of 1000 bytes/),
    });
    expect(readdirSync(cwd)).toEqual(['body', 'headed']);
  });

  it('leaves the old file when killed half-way', async () => {
    const { cwd, read } = workplace('old');
    const old = read('headed');
    const { child, exited } = startGlast(['file', 'wrap', '-', '-o', join(cwd, 'headed')]);
    child.stdin.write('the first half of the new body');
    const partial = () => readdirSync(cwd).find((name) => name.endsWith('.partial'));
    await vi.waitFor(() => expect(read(partial()).length).toBeGreaterThan(32), { timeout: 60_000 });
    child.kill('SIGKILL');
    await exited;
    expect(read('headed')).toEqual(old);
  });

  it('leaves no copy of standard input after Ctrl-C', async () => {
    const temporary = scratchFolder();
    vi.stubEnv('TMPDIR', temporary);
    const { child, exited } = startGlast(['file', 'check', '-']);
    vi.unstubAllEnvs();
    child.stdin.write('the first half of a file');
    const copies = () =>
      readdirSync(temporary, { recursive: true }).filter((name) => name.includes('glast-fbs-'));
    await vi.waitFor(() => expect(copies()).toHaveLength(2), { timeout: 60_000 });
    child.kill('SIGINT');
    expect([await exited, copies()]).toEqual([130, []]);
  });

  it('turns ids into paths and back', () => {
    const path = (...words: string[]) => glast(['file', 'path', ...words]);
    expect(path('0x40400002', '/ram/d127/f4194303', '4,0,1').stdout).toBe(
      '/ee0/d001/f0000002\n0x3fffffff\n0x80000001 /mem/d000/f0000001\n',
    );
    expect(path('0xa0000000', '--table', '2007', '--user', '/a').stdout).toBe('/a/d000/f0000000\n');
    expect(path('1,128,0')).toMatchObject({ status: 1, stderr: expect.stringMatching(/0 to 127/) });
  });
});

it('gzips an output that is named so, but not twice', () => {
  const cwd = scratchFolder();
  const read = (name: string) => readFileSync(join(cwd, name));
  glast(['file', 'wrap', '-', '-o', 'a.fbs.gz'], { cwd, input: 'body' });
  expect(String(gunzipSync(read('a.fbs.gz')).subarray(32))).toBe('body');
  glast(['file', 'unwrap', 'a.fbs.gz', '-o', 'a.gz'], { cwd });
  expect(String(gunzipSync(read('a.gz')))).toBe('body');
  glast(['file', 'wrap', 'a.gz', '-o', 'b.fbs'], { cwd });
  glast(['file', 'unwrap', 'b.fbs', '-o', 'b.gz'], { cwd });
  expect(read('b.gz')).toEqual(read('a.gz'));
  expect(glast(['file', 'unwrap', 'a.fbs.gz', '-o', '/dev/stdout'], { cwd }).stdout).toBe('body');
});
