import { encodePacket } from '@glast/ccsds';
import { type DecoderOptions, definePacket, type Field, PacketDecoder } from '../src/index.js';

export const bytes = (hex: string) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
export const hex = (data: Uint8Array) => Buffer.from(data).toString('hex');
export const packet = (data: string, apid = 1) => encodePacket({ apid, data: bytes(data) });
export const join = (packets: Uint8Array[]) => Uint8Array.from(Buffer.concat(packets));

export function decode(fields: Field[], data: string, options: DecoderOptions = {}) {
  return new PacketDecoder(definePacket(fields), options).decode(packet(data))!.fields;
}

export async function collect<Item>(items: AsyncIterable<Item>) {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export function* chunksOf(data: Uint8Array, size: number) {
  // One buffer, spoilt after each use, as a file reader's would be.
  const reused = new Uint8Array(size);
  for (let at = 0; at < data.length; at += size) {
    const part = data.subarray(at, at + size);
    reused.set(part);
    yield reused.subarray(0, part.length);
    reused.fill(0xee);
  }
}
