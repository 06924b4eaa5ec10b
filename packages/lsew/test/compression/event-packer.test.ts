import { expect, it } from 'vitest';
import { encodeEvent, EventEncoder, EventPacker, PhysicsWriter } from '../../src/index.js';
import { soundEvents } from './corpus.js';

const NO_SIDE = new Uint32Array(0);

it('refuses an event that might make more symbols than its buffer holds', () => {
  const words = encodeEvent({});
  const most = 64 + 40 * (words.length + 2);
  const fits = (symbols: number) => {
    const packer = new EventPacker({ symbols, bytes: 4096 });
    packer.reset(false, 4000);
    return [0, 1].map(() => packer.tryAdd(words, 0, words.length, Uint32Array.of(1, 2), 2));
  };
  expect([fits(most - 1), fits(most), fits(most + 1000)]).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
});

it('gives the stream that follows the header of an encoder', () => {
  const [packer, encoder] = [
    new EventPacker({ symbols: 1 << 20, bytes: 1 << 16 }),
    new EventEncoder(1),
  ];
  packer.reset(true, Infinity);
  for (const words of soundEvents(20)) {
    encoder.tryAdd(words);
    packer.tryAdd(words, 0, words.length, NO_SIDE, 0);
  }
  expect(packer.measure()).toBe(encoder.size - 4);
  expect(packer.bytes.slice(0, packer.close())).toEqual(encoder.finish().slice(4));
});

it('is what a writer codes its events with, if it is given one', () => {
  const packer = new EventPacker();
  const parts = [];
  const writer = new PhysicsWriter({
    packer,
    post: ({ bytesByPart }) => parts.push(bytesByPart.gem),
  });
  writer.add(encodeEvent({}));
  writer.flush();
  expect(packer.bitsByPart[1]).toBeGreaterThan(0);
  expect(parts).toEqual([packer.bitsByPart[1] / 8]);
});
