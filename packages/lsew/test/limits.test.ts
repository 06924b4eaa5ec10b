import { describe, expect, it } from 'vitest';
import { DatagramWriter, encodeEvent, EventEncoder } from '../src/index.js';

describe('an event encoder', () => {
  const words = new Uint32Array(65_540);

  it.each([
    [-1, 4],
    [0.5, 4],
    [0, 4.5],
    [5, 4],
  ])('refuses an event from %d to %d', (start, end) => {
    expect(() => new EventEncoder(0).tryAdd(words, start, end)).toThrow(
      `An event from ${start} to ${end} is not within its 65540 words`,
    );
  });

  it('takes 65,535 words and 4,095 side words, and no more', () => {
    const encoder = new EventEncoder(0, 8 + 4 * (65_535 + 4095));
    expect(() => encoder.tryAdd(words, 4, 65_540)).toThrow('may have 65535 words, not 65536');
    expect(() => encoder.tryAdd(words, 0, 0, words, 4096)).toThrow('Side data may have 4095 words');
    expect(encoder.tryAdd(words, 5, 65_540, words, 4095)).toBe(true);
    expect(encoder.bytesByPart().raw).toBe(4 + 4 * (65_535 + 4095));
  });

  it('takes nothing once it is finished', () => {
    const encoder = new EventEncoder(0);
    encoder.finish();
    expect(encoder.tryAdd(words, 0, 1)).toBe(false);
  });

  it('follows its header with an entropy-coded stream', () => {
    // No plain bits; three bits of padding, and the two states as they start.
    expect([...new EventEncoder(1).finish()]).toEqual([
      ...[1, 1, 0, 0, 0, 0, 0, 0],
      ...[0x10, 0, 0, 0, 0, 0, 0, 0],
    ]);
  });
});

describe('a datagram writer', () => {
  const writerWith = (options = {}) =>
    new DatagramWriter({ type: 1, event: () => true, post: () => undefined, ...options });

  it.each([
    ['apid', { apid: 2048 }],
    ['endBytes', { endBytes: -1 }],
    ['oversizeBytes', { oversizeBytes: -1 }],
    ['datagramBytes', { datagramBytes: 135, endBytes: 5 }],
  ])('names %s if it is out of range', (name, options) => {
    expect(() => writerWith(options)).toThrow(name);
  });

  it('tells its size and the number of its next datagram, and needs no begin callback', () => {
    const writer = writerWith({ datagramBytes: 136, endBytes: 5 });
    expect([writer.datagramBytes, writer.number, writer.add(encodeEvent())]).toEqual([
      136,
      0,
      true,
    ]);
    writer.flush('count');
    expect(writer.number).toBe(1);
    expect(() => writer.addUser(new Uint8Array(4))).toThrow('give the writer a user callback');
  });
});
