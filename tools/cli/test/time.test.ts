import { expect, it } from 'vitest';
import { glast } from './glast.js';

it('converts each value the other way, a line each', () => {
  const { status, stdout } = glast(['time', '237473794.844126', '2016-12-31T23:59:60Z', '-1.5']);
  expect(stdout).toBe(
    '2008-07-11T12:56:33.844126Z\n504921604.000000\n2000-12-31T23:59:58.500000Z\n',
  );
  expect(status).toBe(0);
});

it('reads a column saved on Windows, and keeps the lines matched past a bad one', () => {
  const input = Buffer.from('\ufeff0\r\n\r\n1,5\r\n"60"\r\n', 'utf16le');
  const { status, stdout, stderr } = glast(['time', '--digits', '0', '-'], { input });
  expect(stdout).toBe('2001-01-01T00:00:00Z\n\n2001-01-01T00:01:00Z\n');
  expect(stderr).toMatch(/line 3: "1,5" is not mission seconds/);
  expect(status).toBe(3);
});

it('gives both forms as JSON', () => {
  expect(JSON.parse(glast(['time', '--json', '--digits', '9', '5e-8']).stdout)).toEqual({
    times: [{ input: '5e-8', met: '0.000000050', utc: '2001-01-01T00:00:00.000000050Z' }],
  });
});

it('fails when nothing can be read', () => {
  const { status, stdout, stderr } = glast(['time', '2009-12-31T23:59:60Z']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^error: .*no leap second/);
});

it('joins a date and a clock that the shell split', () => {
  const { status, stdout } = glast(['time', '--digits', '0', '2001-01-02', '00:01:05', '2001-003']);
  expect([status, stdout]).toEqual([0, '86465\n172800\n']);
});

it('gives a long column whole, as lines and as JSON', () => {
  const input = Array.from({ length: 6000 }, (_, index) => index).join('\n');
  const lines = glast(['time', '-'], { input }).stdout.trimEnd().split('\n');
  expect([lines.length, lines.at(-1)]).toEqual([6000, '2001-01-01T01:39:59.000000Z']);
  const { times } = JSON.parse(glast(['time', '--json', '-'], { input }).stdout);
  expect(times.map(({ utc }) => utc)).toEqual(lines);
});
