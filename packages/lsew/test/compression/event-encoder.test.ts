import { encodeEvent } from '@glast/eds';
import { MAX_EVENT_WORDS, MAX_STREAM_EVENTS } from '@glast/lsf';
import { describe, expect, it } from 'vitest';
import { EventEncoder } from '../../src/index.js';
import { soundEvents } from './corpus.js';

const event = encodeEvent({
  tkr: [{ tower: 3, view: 'x', layer: 4, end: 'lo', strips: [7, 8], tot: 30 }],
  errors: [{ tower: 3, words: [0xabcd_0123] }],
});

it('stores level 0 as a header, then the lengths and words of each event', () => {
  const encoder = new EventEncoder(0);
  encoder.tryAdd(Uint32Array.of(9, 0x0102_0304, 9), 1, 2, Uint32Array.of(5, 9), 1);
  expect([...encoder.finish()]).toEqual([1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 5, 1, 2, 3, 4]);
});

it.each([0, 1, 2])(
  'leaves out an event that does not fit at level %d, as if never offered',
  (level) => {
    const alone = new EventEncoder(level);
    alone.tryAdd(event);
    const { size } = alone;
    const encoder = new EventEncoder(level, size);
    expect([encoder.tryAdd(event), encoder.tryAdd(event), encoder.tryAdd(event, 0, 0)]).toEqual([
      true,
      false,
      false,
    ]);
    expect([encoder.count, encoder.size]).toEqual([1, size]);
    expect(encoder.bytesByPart()).toEqual(alone.bytesByPart());
    expect(encoder.finish()).toEqual(alone.finish());
    expect(encoder.finish().length).toBeLessThanOrEqual(size);
  },
);

it('gives the same bytes after a reset as when new', () => {
  const [used, fresh] = [new EventEncoder(1), new EventEncoder()];
  used.tryAdd(event);
  used.finish();
  used.reset(2);
  for (const encoder of [used, fresh]) encoder.tryAdd(event);
  expect(used.finish()).toEqual(fresh.finish());
});

it('charges each part for what it sent', () => {
  const encoder = new EventEncoder();
  encoder.tryAdd(event);
  const { cal, diagnostic, raw, tkr, error } = encoder.bytesByPart();
  expect([cal, diagnostic, raw]).toEqual([0, 0, 0]);
  expect(tkr).toBeGreaterThan(2);
  expect(error).toBeGreaterThan(4);
});

it('closes a stream at the limits that a decoder enforces', () => {
  const countOf = (words) => {
    const encoder = new EventEncoder(0);
    while (encoder.tryAdd(words));
    return encoder.count;
  };
  expect(countOf(new Uint32Array(0))).toBe(MAX_STREAM_EVENTS);
  expect(countOf(new Uint32Array(0x8000))).toBe(128);
});

it('refuses wrong arguments', () => {
  const encoder = new EventEncoder();
  expect(() => encoder.reset(3)).toThrow('The level must be 0, 1 or 2, not 3');
  expect(() => encoder.tryAdd(event, 0, event.length + 1)).toThrow(/not within/);
  expect(() => encoder.tryAdd(new Uint32Array(MAX_EVENT_WORDS + 1))).toThrow(/65535 words/);
});

describe('a stream in memory of your own', () => {
  it.each([0, 1, 2] as const)('is the same at level %i, once it is closed', (level) => {
    const encoder = new EventEncoder(level);
    for (const event of soundEvents(9)) encoder.tryAdd(event);
    expect(() => encoder.copyTo(new Uint8Array(99_999))).toThrow('Close the stream');
    const target = new Uint8Array(3 + encoder.close());
    expect(() => encoder.copyTo(target, -1)).toThrow(RangeError);
    expect(() => encoder.copyTo(target, 4)).toThrow(RangeError);
    encoder.copyTo(target, 3);
    expect([...target.subarray(0, 7)]).toEqual([0, 0, 0, 1, level, 0, 9]);
    expect(target.subarray(3)).toEqual(encoder.finish());
    expect(encoder.tryAdd(Uint32Array.of(1))).toBe(false);
  });
});
