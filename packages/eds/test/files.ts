// Writes each framing from its description, sharing no code with the readers.
import { type Damage, EventParser, type ParseOptions } from '../src/index.js';

export function bytesOf(words: Iterable<number>, littleEndian = false) {
  const bytes = Buffer.from(Uint32Array.from(words).buffer);
  return littleEndian ? bytes : bytes.swap32();
}

export function hexWords(text: string) {
  return Uint32Array.from(text.trim().split(/\s+/), (word) => parseInt(word, 16));
}

const zeros = (count: number) => Array<number>(count).fill(0);
const padded = (words: Iterable<number>) => [...words, ...zeros(-[...words].length & 31)];

export function packet(payload: number[], status = 0) {
  return bytesOf([...zeros(7), (status << 30) | (payload.length << 17), ...payload]);
}

/** Cuts between contributions and copies the GEM's length into restart words, as ldfReader does. */
export function packets(event: Uint32Array, most = 1020) {
  const payloads: number[][] = [[]];
  for (let at = 0; at < event.length; at += 4 * (event[at] & 0xff)) {
    const contribution = event.subarray(at, at + 4 * (event[at] & 0xff));
    if (payloads.at(-1)!.length + contribution.length > most) {
      payloads.push([event[0] | ((payloads.length % 32) << 8), 0, 0, 0]);
    }
    payloads.at(-1)!.push(...contribution);
  }
  return payloads.map((payload, index) => packet(payload, index < payloads.length - 1 ? 3 : 0));
}

export function record(event: Iterable<number>, identity = 0x104f0010) {
  const body = padded(event);
  return [identity, 8 + 4 * body.length, ...body];
}

export function datagram(...records: number[][]) {
  return [0x201f1010, 8 + 4 * records.flat().length, ...records.flat()];
}

function context(words: number, second: number) {
  return [99, 955, 0, 0, second, ...zeros(words - 5)];
}

export function lpaRecord(event: Uint32Array, second = 0) {
  const body = record(event);
  return bytesOf([...context(72, second), ...zeros(5), 4 * body.length, ...body], true);
}

export const PHYSICS_TRAILER = [0, ...zeros(8), 1, ...zeros(13), 0, 1, 2, 3, 4];

export function evtRecord(event: Uint32Array, trailer = PHYSICS_TRAILER) {
  const body = record(event);
  return bytesOf([...context(74, 0), 4 * body.length, ...body, ...trailer], true);
}

export function evtHeader(events: number, runId = 7) {
  return bytesOf([0xfaf32000, 0x09090909, runId, 0, 0, events, ...zeros(38)], true);
}

/** For each framing of flight events: its file header, and the bytes of one event. */
export const WRITERS = {
  packet: { head: () => Buffer.of(), event: (words) => Buffer.concat(packets(words)) },
  ldf: { head: () => Buffer.of(), event: (words) => bytesOf(datagram(record(words))) },
  lpa: { head: () => bytesOf([7], true), event: (words) => lpaRecord(words) },
  evt: { head: evtHeader, event: (words) => evtRecord(words) },
} satisfies Record<string, { head(events: number): Buffer; event(words: Uint32Array): Buffer }>;

export const WRITTEN = Object.keys(WRITERS) as (keyof typeof WRITERS)[];

/** A file, and the offsets at which its events start and the last one ends. */
export function fileOf(framing: keyof typeof WRITERS, events: Uint32Array[]) {
  const parts = [WRITERS[framing].head(events.length), ...events.map(WRITERS[framing].event)];
  let offset = 0;
  return { bytes: Buffer.concat(parts), edges: parts.map((part) => (offset += part.length)) };
}

/** Everything that a parser says about some bytes, pushed in chunks of the given sizes in turn. */
export function parse(bytes: Uint8Array, sizes = [Infinity], options: ParseOptions = {}) {
  const events: Uint32Array[] = [];
  const frames: Record<string, unknown>[] = [];
  const damage: Damage[] = [];
  const parser = new EventParser({
    ...options,
    onDamage: (found) => damage.push(found),
    onEvent(frame) {
      const { offset, packets, framing, layout, status, runId, toneSeconds } = frame;
      events.push(frame.words.slice(frame.start, frame.end));
      frames.push({ offset, packets, framing, layout, status, runId, toneSeconds });
    },
  });
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    parser.push(bytes.subarray(at, (at += sizes[turn % sizes.length])));
  }
  return { summary: parser.end(), events, frames, damage };
}
