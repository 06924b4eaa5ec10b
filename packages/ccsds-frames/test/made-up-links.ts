import { encodePacket } from '@glast/ccsds';
import { encodeClcw, LinkWriter, resolveLink } from '../src/index.js';
import { join } from './helpers.js';

/** A link of random settings. */
export function madeUpLink({ between, chance, pick }) {
  const type = pick(['tm', 'aos']);
  const errors = pick([16, 16, 8]);
  const reedSolomon = chance(0.6)
    ? {
        errors,
        interleave: pick([1, 2, 3, 4, 5, 8]),
        basis: pick(['dual', 'conventional']),
        virtualFill: chance(0.6) ? 0 : between(1, 140),
      }
    : null;
  const marker = pick([null, null, '1acffc1d', '1acffc1d', '1acffc1d', '034776c7272895b0']);
  return resolveLink({
    type,
    spacecraftId: chance(0.1) ? 0 : between(0, type === 'tm' ? 1023 : 255),
    frameLength: reedSolomon ? undefined : between(64, 2048),
    marker,
    randomiser: pick(marker ? [null, 255, 255, 131_071] : [null, null, null, 255]),
    reedSolomon,
    fecf: chance(0.5),
    ocf: chance(0.4),
    ...(type === 'tm'
      ? { secondaryHeader: chance(0.3) ? between(2, 30) : 0 }
      : { insertZone: chance(0.5) ? between(1, 32) : 0, headerCheck: chance(0.2) }),
  });
}

/** About `frames` frames of mixed traffic, each CADU by itself or with a few others. */
export function madeUpTraffic(random, link, frames) {
  const { between, chance, pick, bytes } = random;
  const content = pick([
    bytes,
    bytes,
    (length) => new Uint8Array(length),
    (length) => new Uint8Array(length).fill(0xff),
    (length) => Uint8Array.from({ length }, (_, at) => at),
    (length) => bytes(length).map((byte) => (byte < 24 ? byte & 3 : 0)),
  ]);
  const ownBytes = pick([bytes, (length) => new Uint8Array(length)]);
  const ocf = pick([() => encodeClcw({ nextFrame: 9 }), () => 0, () => between(0, 2 ** 32 - 1)]);
  const fields = () => ({
    insertZone: link.type === 'aos' ? ownBytes(link.insertZone) : undefined,
    secondaryHeader: link.secondaryHeader ? ownBytes(link.secondaryHeader - 1) : undefined,
    ocf: ocf(),
  });
  const firstCount = pick([0, 250, link.type === 'tm' ? 97 : 2 ** 24 - 9]);
  const writer = new LinkWriter(link, { fields, firstCount });
  const channels = Array.from({ length: pick([1, 1, 2, 4]) }, () =>
    between(0, link.type === 'tm' ? 6 : 62),
  );
  const longest = pick([20, 300, 300, 3 * link.frameLength]);
  const sources = Array.from({ length: between(1, 5) }, (_, index) => ({
    apid: between(1, 400) * 5 + index,
    channel: pick(channels),
    length: chance(0.5) ? between(1, longest) : undefined,
    count: between(0, 16_383),
  }));
  const idleShare = pick([0, 0, 0.3]);
  const flushShare = pick([0, 0, 0, 0.1, 1]);
  const parts = [];
  const packets = [];
  while (writer.frames < frames) {
    const source = pick(sources);
    const data = content(source.length ?? between(1, longest));
    packets.push(encodePacket({ apid: source.apid, sequenceCount: source.count++ & 0x3fff, data }));
    const before = writer.frames;
    parts.push(writer.write(packets.at(-1), source.channel));
    if (chance(flushShare)) parts.push(writer.flush());
    if (writer.frames > before && chance(idleShare)) parts.push(writer.writeIdle());
  }
  return { bytes: join([...parts, writer.flush()]), packets };
}
