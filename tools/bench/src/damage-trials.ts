import { PacketParser } from '@glast/ccsds';

/** A sound file, and the offset of each frame and of its end. */
export interface Stream {
  readonly bytes: Buffer;
  readonly starts: readonly number[];
  readonly prefixBytes: number;
}

/** A whole number below `limit`. */
export type Random = (limit: number) => number;

/** The bytes from `from` to `to` are replaced by `insert`. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: Uint8Array;
}

export type Damage = (stream: Stream, random: Random) => Edit;

export interface Outcome {
  /** Packets that the damage did not touch, and that were not delivered. */
  readonly lost: number;
  /** Packets delivered from where none began. */
  readonly invented: number;
  readonly faults: number;
}

const NOTHING = new Uint8Array(0);

export const DAMAGES: Readonly<Record<string, Damage>> = {
  'a flipped length bit'(stream, random) {
    const from = anyStart(stream, random) + stream.prefixBytes + 4 + random(2);
    return { from, to: from + 1, insert: Uint8Array.of(stream.bytes[from]! ^ (1 << random(8))) };
  },
  'stray bytes'(stream, random) {
    const from = random(2) ? anyStart(stream, random) : random(stream.bytes.length);
    return {
      from,
      to: from,
      insert: Uint8Array.from({ length: anyLength(random) }, () => random(256)),
    };
  },
  'a cut in the middle'({ bytes }, random) {
    const length = anyLength(random);
    const from = 1 + random(bytes.length - length - 1);
    return { from, to: from + length, insert: NOTHING };
  },
  'a cut at the start'({ bytes, starts }, random) {
    const to =
      1 + random(random(2) ? bytes.length >> 1 : starts[Math.min(20, starts.length >> 1)]!);
    return { from: 0, to: starts.includes(to) ? to + 1 : to, insert: NOTHING };
  },
};

/** One time in four among the first packets, when least is known. */
function anyStart({ starts }: Stream, random: Random): number {
  return starts[random(Math.min(starts.length - 1, random(4) ? Infinity : 24))]!;
}

/** 1 to 2,048, with each power of two as likely a limit as another. */
function anyLength(random: Random): number {
  return 1 + random(2 << random(11));
}

export function seeded(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * limit);
  };
}

export function splitFrames(bytes: Buffer, prefixBytes: number): Stream {
  const starts = [0];
  for (let at = 0; at < bytes.length; starts.push(at)) {
    at += prefixBytes + 7 + bytes.readUInt16BE(at + prefixBytes + 4);
  }
  return { bytes, starts, prefixBytes };
}

/** The same stream with every sequence count 0. */
export function frozen(stream: Stream): Stream {
  const bytes = Buffer.from(stream.bytes);
  for (const start of stream.starts.slice(0, -1)) {
    const at = start + stream.prefixBytes + 2;
    bytes.writeUInt16BE(bytes.readUInt16BE(at) & 0xc000, at);
  }
  return { ...stream, bytes };
}

/** Damages a whole file in one place, and reads it with `resync`. */
export function tryDamage(stream: Stream, damage: Damage, random: Random): Outcome {
  const { bytes, starts, prefixBytes } = stream;
  const { from, to, insert } = damage(stream, random);
  const shift = insert.length - (to - from);
  let faults = 0;
  const parser = new PacketParser({ prefixBytes, resync: true, onFault: () => faults++ });
  const found: number[] = [];
  const ends: number[] = [];
  for (const chunk of [bytes.subarray(0, from), insert, bytes.subarray(to), undefined]) {
    if (chunk) parser.push(chunk);
    else parser.end();
    for (let packet = parser.next(); packet; packet = parser.next()) {
      found.push(packet.offset - prefixBytes);
      ends.push(packet.offset + packet.length);
    }
  }
  let [lost, genuine, next] = [0, 0, 0];
  for (let index = 0; index + 1 < starts.length; index++) {
    const [start, end] = [starts[index]!, starts[index + 1]!];
    if (start >= from && start < to) continue;
    const moved = start >= to ? shift : 0;
    while (found[next]! < start + moved) next++;
    const isFound = found[next] === start + moved;
    if (isFound) genuine++;
    const isSound = end <= from || start >= to;
    if (isSound && !(isFound && ends[next] === end + moved)) lost++;
  }
  return { lost, invented: found.length - genuine, faults };
}
