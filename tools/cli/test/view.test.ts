import { scratchFolder } from '@glast/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { glast, startGlast } from './glast.js';

describe('glast view', () => {
  it('prints its address, serves until Ctrl-C, and tells of a port in use', async () => {
    const file = join(scratchFolder(), 'pass.bin');
    writeFileSync(file, 'bytes');
    const view = startGlast(['view', file, '--no-open']);
    const [url, port] = await view.printed(/http:\/\/127\.0\.0\.1:(\d+)\//);
    expect(await (await fetch(url)).text()).toContain('pass.bin');
    expect(await (await fetch(`${url}files/0`)).text()).toBe('bytes');
    const second = glast(['view', '--port', port, '--no-open']);
    expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('it is in use') });
    view.child.kill('SIGINT');
    expect(await view.exited).toBe(0);
  });

  it.each([
    ['absent.ebf', /^error: absent.ebf: /],
    ['.', /it is a folder/],
    ['-', /cannot read a pipe/],
    ['--definition=.', /no .xml, .xtce or .csv file/],
  ])('refuses %s', (word, message) => {
    const { status, stderr } = glast(['view', word, '--no-open'], { cwd: scratchFolder() });
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(message) });
  });
});
