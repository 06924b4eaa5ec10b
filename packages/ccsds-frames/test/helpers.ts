import { encodePacket } from '@glast/ccsds';
import { LinkReader, LinkWriter, NoisyChannel } from '../src/index.js';

export const hex = (bytes) => Buffer.from(bytes).toString('hex');
export const bytesOf = (text) => new Uint8Array(Buffer.from(text.replace(/\s/g, ''), 'hex'));
export const join = (parts) => new Uint8Array(Buffer.concat(parts));

/** Reads a whole input in chunks, and gathers all that the reader tells. */
export function read(bytes, link, chunkBytes = bytes.length) {
  const faults = [];
  const blocks = [];
  const reader = new LinkReader(link, {
    onFault: (fault) => faults.push(fault),
    onBlock: (block) => blocks.push(block),
  });
  const parts = [];
  for (let at = 0; at < bytes.length; at += chunkBytes) {
    parts.push(reader.push(bytes.subarray(at, at + chunkBytes)));
  }
  const packets = join([...parts, reader.end()]);
  return {
    packets,
    faults,
    blocks,
    summary: reader.summary,
    kinds: faults.map(({ kind }) => kind),
  };
}

/** Seeded random numbers, with the few draws that the tests need. */
export function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    chance: (share) => next() < share,
    pick: (values) => values[between(0, values.length - 1)],
    bytes: (length) => Uint8Array.from({ length }, () => between(0, 255)),
  };
}

/** A packet whose data is one value throughout. */
export const packet = (apid, length, sequenceCount = 0, value = apid & 0xff) =>
  encodePacket({ apid, sequenceCount, data: new Uint8Array(length - 6).fill(value) });

export function written(link, packets, options) {
  const writer = new LinkWriter(link, options);
  return join([writer.write(join(packets)), writer.flush()]);
}

export function received(bytes, options) {
  const channel = new NoisyChannel(options);
  return join([channel.push(bytes), channel.end()]);
}

export const bitsOf = (bytes) => [...bytes].map((b) => b.toString(2).padStart(8, '0')).join('');
export const fromBits = (bits) =>
  Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => parseInt(byte.padEnd(8, '0'), 2));
