import { EventEncoder } from '@glast/lsew';
import { EventDecoder } from '../../src/index.js';

const encoder = new EventEncoder();
const decoder = new EventDecoder();

/** Packs events into as many streams as they need, and adds up the bytes of each part. */
export function pack(events, level, { capacity = Infinity, sides = [] } = {}) {
  const streams = [];
  const parts = {};
  const close = () => {
    streams.push(encoder.finish().slice());
    for (const [part, bytes] of Object.entries(encoder.bytesByPart()))
      parts[part] = (parts[part] ?? 0) + bytes;
  };
  encoder.reset(level, capacity);
  events.forEach((words, index) => {
    if (encoder.tryAdd(words, 0, words.length, sides[index])) return;
    close();
    encoder.reset(level, capacity);
    if (!encoder.tryAdd(words, 0, words.length, sides[index])) throw new Error('No room');
  });
  close();
  return { streams, parts, bytes: streams.reduce((sum, { length }) => sum + length, 0) };
}

export function unpack(streams) {
  const events = [];
  const sides = [];
  for (const stream of streams) {
    decoder.reset(stream);
    while (decoder.next()) {
      events.push(decoder.words.slice(0, decoder.length));
      sides.push(decoder.side.slice(0, decoder.sideLength));
    }
  }
  return { events, sides };
}

/** Text that is equal when the words are. Comparing it is far quicker than comparing arrays. */
export function spell(events) {
  return events.map((words) => words.join());
}
