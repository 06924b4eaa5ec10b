import { describe, expect, it } from 'vitest';
import {
  GLAST_LINK,
  LinkWriter,
  peekLink,
  readFramedPackets,
  readFrames,
  SAMPLE_BYTES,
} from '../src/index.js';
import { dice, hex, join, packet, written } from './helpers.js';

const packets = Array.from({ length: 30 }, (_, at) => packet(7, 300 + at, at, at));
const bytes = written(GLAST_LINK, packets);

async function all(items) {
  const gathered = [];
  for await (const item of items) gathered.push(item);
  return gathered;
}

/** Gives every chunk in the same buffer, as a file reader does. */
function* reusing(input, size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < input.length; at += size) {
    const chunk = input.subarray(at, at + size);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

describe('reading a stream', () => {
  it('guesses the link, and gives packets and frames that last', async () => {
    const found = await all(readFramedPackets(reusing(bytes, 500)));
    expect(found.map((one) => hex(one.bytes))).toEqual(packets.map(hex));
    expect(found[4]).toMatchObject({ apid: 7, virtualChannel: 0, offset: 1279 });
    const frames = await all(readFrames(reusing(bytes, 500)));
    expect(frames.map((frame) => frame.bytes[4])).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  });

  const damaged = bytes.slice().fill(0, 3000, 3400);

  it('throws a loss that nobody is told of, after all that is good', async () => {
    const found = [];
    const reading = (async () => {
      for await (const one of readFramedPackets(damaged)) found.push(one);
    })();
    await expect(reading).rejects.toMatchObject({ code: 'FRAMES_DAMAGED', offset: 2558 });
    expect(found).toHaveLength(26);
  });

  it('awaits its callbacks, in order', async () => {
    const log = [];
    const later = (name) => async (value) => {
      await new Promise((resolve) => setImmediate(resolve));
      log.push(value[name]);
    };
    const options = {
      onGuess: later('found'),
      onFault: later('kind'),
      onSummary: later('packets'),
    };
    for await (const { bytes } of readFramedPackets(damaged, options)) {
      if ([6, 11].includes(bytes[3])) log.push(bytes[3]);
    }
    expect(log).toEqual(['frames', 6, 'uncorrectable', 'gap', 'dropped', 11, 26]);
  });

  it('says what is unknown, and closes the source', async () => {
    let isClosed = false;
    function* source() {
      try {
        for (;;) yield join(packets);
      } finally {
        isClosed = true;
      }
    }
    await expect(all(readFramedPackets(source()))).rejects.toThrow('space packets already');
    expect(isClosed).toBe(true);
    await expect(all(readFrames(dice(1).bytes(999)))).rejects.toThrow(/link option: marker, /);
  });

  it("gives what came before the source's failure", async () => {
    async function* source() {
      yield bytes;
      throw new Error('broken');
    }
    const found = [];
    const reading = (async () => {
      for await (const one of readFramedPackets(source())) found.push(one);
    })();
    await expect(reading).rejects.toThrow('broken');
    expect(found).toHaveLength(30);
  });

  it('does not wait for a live source to go on', async () => {
    async function* source() {
      yield bytes;
      await new Promise(() => undefined);
    }
    const found = [];
    for await (const one of readFramedPackets(source(), { live: true })) {
      if (found.push(one) === 30) break;
    }
    expect(found).toHaveLength(30);
  });
});

describe('peeking at a link', () => {
  it('looks past noise, and gives the whole stream back', async () => {
    const input = join([new Uint8Array(SAMPLE_BYTES + 999).fill(0xa5), bytes]);
    const { guess, chunks } = await peekLink(reusing(input, 70_000));
    expect(guess.link).toEqual(GLAST_LINK);
    const parts = [];
    for await (const chunk of chunks) parts.push(chunk.slice());
    expect(Buffer.compare(join(parts), input)).toBe(0);
  });

  it('takes no packets from a pipe that has shown only idle frames for as long as it can be held', async () => {
    const writer = new LinkWriter({ type: 'aos', frameLength: 32_000, marker: '1acffc1d' });
    const idle = writer.writeIdle();
    function* source() {
      for (;;) yield idle;
    }
    const { guess, chunks } = await peekLink(source(), {
      link: { reedSolomon: null, fecf: false },
    });
    await chunks.return();
    expect([guess.link.packets, guess.advice]).toEqual([
      false,
      expect.stringContaining('only idle'),
    ]);
  });

  it.each([null, '1acffc1d'])(
    'looks past idle frames for the insert zone, with marker %s',
    async (marker) => {
      const link = { type: 'aos', frameLength: 2000, spacecraftId: 9, insertZone: 5, marker };
      const writer = new LinkWriter(link);
      const idle = writer.writeIdle();
      const idles = Array.from({ length: 540 }, (_, count) => {
        const at = marker ? 7 : 3;
        return idle.with(at, count >> 8).with(at + 1, count);
      });
      const input = join([...idles, writer.write(join(packets)), writer.flush()]);
      const { guess } = await peekLink(input, { reopen: () => input });
      expect(guess).toMatchObject({ link, unknown: [] });
    },
  );
});
