import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Simulator } from '@glast/sim';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it, vi } from 'vitest';
import { glast, startGlast } from './glast.js';

const command = join(import.meta.dirname, '../bin/glast.js');
const events = Buffer.concat(
  [...new Simulator({ seed: 1 }).packetFile(300)].map((c) => Buffer.from(c)),
);

function shell(script: string) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'run.ebf'), events);
  const prelude = `set -o pipefail; glast() { "${process.execPath}" "${command}" "$@"; };`;
  const result = spawnSync('bash', ['-c', `${prelude} ${script}`], { cwd, encoding: 'utf8' });
  return { ...result, read: (name: string) => readFileSync(join(cwd, name), 'utf8') };
}

describe.skipIf(process.platform === 'win32')('the process', () => {
  it('ends quietly when the reader of its only output leaves', () => {
    const result = shell('glast events run.ebf --format jsonl | head -c 10');
    expect(result).toMatchObject({ status: 0, stdout: '{"index":0', stderr: '' });
  });

  it('finishes its file though both of its pipes are closed', () => {
    const closed = 'exec 3> >(true); wait $!; head -c -9 run.ebf > cut.ebf;';
    const { status, read } = shell(`${closed} glast events cut.ebf -o all.csv >&3 2>&3`);
    expect(status).toBe(3);
    expect(read('all.csv').trim().split('\n')).toHaveLength(300);
  });

  it('appends to a log through /dev/stdout, with nothing but the data', () => {
    const { read } = shell('echo old > log; glast events run.ebf -n 1 -o /dev/stdout >> log');
    expect(read('log')).toMatch(/^old\n\{"index":0,.*\}\n$/);
  });

  it.runIf(process.platform === 'linux')('fails when standard output is full', () => {
    const { status, stderr } = shell('glast events run.ebf > /dev/full');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: standard output: .*full/)]);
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
