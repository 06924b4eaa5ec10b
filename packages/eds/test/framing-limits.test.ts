// Packets and records built from "Framings" in docs/formats/ebf.md, each with one thing wrong.
import { describe, expect, it } from 'vitest';
import { bytesOf, datagram, packet, parse, record } from './files.js';

const SUMMARY = 0x8000_0000;
const EVENT = [0x40a0_0004, SUMMARY, ...Array(14).fill(0)];
const [FIRST, LAST] = [
  [0xc0a1_0001, SUMMARY, 1, 2],
  [0x40a3_0001, SUMMARY, 3, 4],
];
const restart = (number: number, builder = FIRST[0]) => [builder | (number << 8), 0, 0, 0];

/** What is made of some bytes that follow a good event. */
function after(good: Buffer, ...parts: Buffer[]) {
  const { events, frames, damage } = parse(Buffer.concat([good, ...parts]));
  return {
    events: events.slice(1).map((words) => [...words]),
    packets: frames[1]?.packets,
    details: damage.map(({ detail }) => detail).join(),
  };
}

describe('an event of several packets', () => {
  const read = (...parts: Buffer[]) => after(packet(EVENT), ...parts);
  const opening = packet(FIRST, 3);

  it('may be cut anywhere, and end with a bare restart cell', () => {
    const [head, rest] = [LAST.slice(0, 1), LAST.slice(1)];
    const middle = [packet([...restart(1), ...head], 3), packet([...restart(2), ...rest], 3)];
    expect(read(opening, ...middle, packet(restart(3)))).toEqual({
      events: [[...FIRST, ...LAST]],
      packets: 4,
      details: '',
    });
  });

  it.each([
    ['a packet is missing', [opening, packet([...restart(2), ...LAST])], /lacks one/],
    ['the first is missing', [packet([...restart(1), ...LAST])], /lacks one/],
    ["one is another's", [opening, packet([...restart(1, 0xc080_0001), ...LAST])], /lacks one/],
    ['one failed', [opening, packet([...restart(1), ...LAST], 1)], /error status/],
    ['the first failed', [packet(FIRST, 2), packet([...restart(1), ...LAST])], /error status/],
    ['one adds nothing', [opening, packet(restart(1), 3), packet(restart(2))], /impossible length/],
    ['its restart cell is short', [opening, packet(restart(1).slice(0, 3))], /impossible length/],
    ['it has no last contribution', [opening, packet([...restart(1), ...FIRST])], /broken/],
    ['the input ends between two', [opening], /cut off/],
    ['the input ends in one', [opening, packet([...restart(1), ...LAST]).subarray(0, -1)], /cut/],
    ['the input ends in a lone one', [packet(EVENT).subarray(0, -1)], /cut off/],
    ['the input ends in a header', [packet(EVENT).subarray(0, 35)], /cut off/],
    ['it starts with no contribution', [packet([5, ...EVENT])], /not start with a contribution/],
  ])('is lost if %s', (_, parts, detail) => {
    expect(read(...parts)).toMatchObject({ events: [], details: expect.stringMatching(detail) });
  });
});

describe('a record', () => {
  const good = bytesOf(datagram(record(EVENT)));
  const read = (length: number, ...body: number[]) =>
    after(good, bytesOf([0x104f_0010, length, ...body]));

  it('needs no filler', () => {
    expect(read(72, ...EVENT)).toMatchObject({ events: [EVENT], details: '' });
  });

  it.each([
    ['is empty', 8, /impossible length/],
    ['is shorter than its header', 4, /impossible length/],
    ['ends within a word', 70, /impossible length/],
    ['ends within its event', 68, /broken/],
    ['ends after the input', 76, /cut off/],
  ])('is lost if it %s', (_, length, detail) => {
    expect(read(length, ...EVENT)).toMatchObject({
      events: [],
      details: expect.stringMatching(detail),
    });
  });
});
