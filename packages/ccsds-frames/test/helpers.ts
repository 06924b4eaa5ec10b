import { LinkReader } from '../src/index.js';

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
