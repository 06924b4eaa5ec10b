import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Simulator } from '@glast/sim';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { glast, startGlast } from './glast.js';

const command = join(import.meta.dirname, '../bin/glast.js');
const events = Buffer.concat(
  [...new Simulator({ seed: 1 }).packetFile(300)].map((c) => Buffer.from(c)),
);

function shell(script: string) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'run.ebf'), events);
  const prelude = `set -o pipefail; glast() { "${process.execPath}" "${command}" "$@"; };`;
  const result = spawnSync('bash', ['-c', `${prelude} ${script}`], {
    cwd,
    encoding: 'utf8',
    timeout: 100_000,
  });
  return { ...result, read: (name: string) => readFileSync(join(cwd, name), 'utf8') };
}

describe.skipIf(process.platform === 'win32')('the process', () => {
  it('ends quietly when the reader of its only output leaves', () => {
    const result = shell('glast events run.ebf --format jsonl | head -c 10');
    expect(result).toMatchObject({ status: 0, stdout: '{"index":0', stderr: '' });
  });

  it('ends a run of endless input when the reader of its downlink leaves', () => {
    const endless = 'while cat run.ebf; do :; done';
    const { stdout } = shell(`${endless} | glast run - --keep-all -o - | head -c 10 | wc -c`);
    expect(stdout.trim()).toBe('10');
  });

  it('finishes its file though both of its pipes are closed', () => {
    const closed = 'exec 3> >(true); wait $!; head -c -9 run.ebf > cut.ebf;';
    const { status, read } = shell(`${closed} glast events cut.ebf -o all.csv >&3 2>&3`);
    expect(status).toBe(3);
    expect(read('all.csv').trim().split('\n')).toHaveLength(300);
  });

  it('checks every file though the reader of its verdicts has left', () => {
    const closed = 'exec 3> >(true); wait $!; glast file wrap run.ebf -o sound;';
    expect(shell(`${closed} glast file check sound run.ebf >&3`).status).toBe(1);
  });

  it('still finds the libraries that it loads late, between two pipes', () => {
    const { status, stdout } = shell('cat run.ebf | glast filter - --format arrow-file | cat');
    expect([status, stdout.slice(0, 6)]).toEqual([0, 'ARROW1']);
  });

  it('appends to a log through /dev/stdout, with nothing but the data', () => {
    const { read } = shell('echo old > log; glast events run.ebf -n 1 -o /dev/stdout >> log');
    expect(read('log')).toMatch(/^old\n\{"index":0,.*\}\n$/);
  });

  it.runIf(process.platform === 'linux')('fails when standard output is full', () => {
    const { status, stderr } = shell('glast events run.ebf > /dev/full');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: standard output: .*full/)]);
  });

  it.each(['events run.ebf -n 3 --format jsonl', 'counters run.ebf'])(
    'fails when a full disk cuts short the last write of %s',
    (words) => {
      const { status, stderr } = shell(`ulimit -f 1; glast ${words} > out`);
      expect([status, stderr]).toEqual([
        1,
        expect.stringMatching(/^error: standard output: .*\n$/),
      ]);
    },
  );

  it.each(['- -o run.ebf < run.ebf', 'run.ebf --format jsonl >> run.ebf'])(
    'spares an input that the shell has opened, in events %s',
    (words) => {
      const { status, read } = shell(`glast events ${words}`);
      expect([status, read('run.ebf')]).toEqual([2, events.toString()]);
    },
  );

  it('lists the events of sound files beside an empty one', () => {
    const { status, stderr, read } = shell(': > none; glast events none run.ebf none -o all.csv');
    expect([status, stderr]).toEqual([3, expect.stringMatching(/^damaged: none: it is empty/)]);
    expect(read('all.csv').trim().split('\n')).toHaveLength(301);
  });

  it('ends at a signal while its writes to standard output never wait', async () => {
    const path = join(scratchFolder(), 'endless.ebf');
    const words = [command, 'simulate', '-n', '1000000000', '-o', '-'];
    const child = spawn(process.execPath, words, { stdio: ['ignore', openSync(path, 'w')] });
    onTestFinished(() => void child.kill('SIGKILL'));
    await vi.waitUntil(() => statSync(path).size > 0, { timeout: 60_000 });
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([130, null]);
  });

  it('ends at a signal while it waits for the reader of an inherited pipe', () => {
    const { stdout } = shell(`mkfifo pipe; exec 3<> pipe
      "${process.execPath}" "${command}" simulate -n 100000 -o /dev/fd/3 & writer=$!
      head -c 1 <&3 > /dev/null; kill $writer; wait $writer; echo $?`);
    expect(stdout).toBe('130\n');
  });

  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 130],
    ['SIGHUP', 129],
  ] as const)('ends at %s on an idle pipe, and leaves no file', async (signal, status) => {
    const { folder, child, exited } = await waitingOnPipe();
    child.kill(signal);
    expect(await exited).toBe(status);
    expect(readdirSync(folder)).toEqual(['pipe']);
  });

  it('tells of the file that a killed one left', async () => {
    const { folder, child, exited } = await waitingOnPipe();
    child.kill('SIGKILL');
    await exited;
    const { stderr } = glast(['events', '-', '-o', 'next.csv'], { cwd: folder, input: events });
    expect(stderr).toMatch(/^warning: .*killed left the unfinished file \.glast-\w+\.partial/);
  });
});

async function waitingOnPipe() {
  const folder = scratchFolder();
  execFileSync('mkfifo', [join(folder, 'pipe')]);
  const started = startGlast(['events', join(folder, 'pipe'), '-o', join(folder, 'out.csv')]);
  await vi.waitUntil(() => readdirSync(folder).length === 2, { timeout: 60_000 });
  return { folder, ...started };
}
