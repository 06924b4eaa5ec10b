import { encodeEvent, PacketFileWriter } from '@glast/eds';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { glast } from './glast.js';

/** A folder with run.ebf in it, and the command as run there. */
function folderOf(...events: Uint32Array[]) {
  const cwd = scratchFolder();
  const writer = new PacketFileWriter();
  for (const words of events) writer.add(words, 0, words.length);
  writeFileSync(join(cwd, 'run.ebf'), writer.take());
  return {
    cwd,
    run: (line: string) => glast(line.split(' '), { cwd }),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
  };
}

const QUIET = encodeEvent({});
const STRUCK = encodeEvent({ gem: { tiles: ['022'] } });

describe('glast events --show', () => {
  it('draws the event asked for, to a file or to standard output', () => {
    const { run, read } = folderOf(QUIET, STRUCK, QUIET);
    expect(run('events run.ebf --show 1 -o event.svg')).toMatchObject({ status: 0, stderr: '' });
    expect(read('event.svg')).toMatch(/<title>Event 1 of run.ebf<.*\n<desc>Vetoed: an upper tile/);
    expect(run('events run.ebf --show 1').stdout).toBe(read('event.svg'));
  });

  it('gives the verdict of the configuration, with its prescalers', () => {
    const { cwd, run } = folderOf(STRUCK, STRUCK);
    writeFileSync(join(cwd, 'cuts.json'), '{"prescale": {"vetoes": {"NOCALLO_FILTER_TILE": 2}}}');
    expect(run('events run.ebf --show 1 --config cuts.json').stdout).toContain('<desc>Kept as a');
  });

  it('draws what it can of a malformed event, and reports it', () => {
    const broken = QUIET.slice();
    broken[18] = 0xcccc_cccc; // Tower 0 claims 96 logs.
    const { status, stdout, stderr } = folderOf(broken).run('events run.ebf --show 0');
    expect(status).toBe(3);
    expect(stderr).toMatch(/run.ebf.*event 0 is malformed/);
    expect(stdout).toContain('Only its sound parts');
  });

  it('says which events there are, and writes nothing', () => {
    const { cwd, run } = folderOf(QUIET, QUIET);
    const { status, stderr } = run('events run.ebf --show 2 -o event.svg');
    expect(status).toBe(1);
    expect(stderr).toContain('there is no event 2. Give --show a number from 0 to 1.');
    expect(existsSync(join(cwd, 'event.svg'))).toBe(false);
  });

  it.each([
    ['-o event.svg', '--output goes with --show'],
    ['--show 0 --json', 'cannot be used with'],
    ['--show 0 -o event.png', 'ends in .svg'],
    ['--show 0 -o ./run.ebf', 'would replace run.ebf'],
  ])('refuses %s', (flags, message) => {
    const { status, stderr } = folderOf(QUIET).run(`events run.ebf ${flags}`);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });

  describe.runIf(hasReferenceData)('with other pedestals', () => {
    it('suggests the calibration, and takes it', () => {
      const show = ['events', referencePath('ebf/events.lpa.gz'), '--show', '740'];
      expect(glast(show).stderr).toContain('--calibration july2004');
      const { stdout, stderr } = glast([...show, '--calibration', 'july2004']);
      expect(stderr).toBe('');
      expect(stdout).toContain('7.22 GeV in 110 logs');
    });
  });
});

describe('the report of glast run', () => {
  it('carries the true kinds, and is the same on any number of threads', () => {
    const { run, read } = folderOf(QUIET);
    const { stdout } = run('simulate -n 3000 --mix electron=1 -o sim.ebf');
    expect(stdout).toContain('3,000');
    run('run sim.ebf run.ebf -o one');
    run('run sim.ebf run.ebf -o two --threads 2');
    expect(read('one/report.html')).toMatch(/>electron<.*% of 3,000<.*1 event of unknown kind/s);
    expect(read('two/report.html')).toBe(read('one/report.html'));
  });
});
