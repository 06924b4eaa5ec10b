import { encodePacket } from '@glast/ccsds';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  findDownlink,
  GLAST_LINK,
  guessLink,
  LinkWriter,
  looksLikeFrames,
  resolveLink,
} from '../src/index.js';
import { bytesOf, dice, hex, join, packet, read, received, written } from './helpers.js';
import { madeUpLink, madeUpTraffic } from './made-up-links.js';

const SUOMI = resolveLink({
  type: 'aos',
  spacecraftId: 157,
  marker: '1acffc1d',
  randomiser: 255,
  reedSolomon: { interleave: 4 },
});
const UNCODED = resolveLink({ ...SUOMI, reedSolomon: null, frameLength: 300 });

function packets(count, extras = {}) {
  const random = dice(count);
  return Array.from({ length: count }, (_, sequenceCount) =>
    encodePacket({
      apid: 33,
      sequenceCount,
      data: random.bytes(random.between(30, 400)),
      ...extras,
    }),
  );
}

const sample = (link, count = 40) => written(link, packets(count));

function madeUp(seed, frames, errorRates) {
  const random = dice(seed);
  const link = madeUpLink(random);
  const { bytes } = madeUpTraffic(random, link, frames);
  const errorRate = random.pick(errorRates(link));
  const place = link.marker && { invert: random.chance(0.5), shiftBits: random.between(0, 999) };
  return { link, bytes: received(bytes, { errorRate, seed, ...place }) };
}

describe('made-up links', () => {
  const seeds = (length) => Array.from({ length }, (_, seed) => seed);

  it.each(seeds(60))('are guessed in full through noise that they can bear (%i)', (seed) => {
    const { link, bytes } = madeUp(seed, 16, ({ reedSolomon, fecf }) =>
      reedSolomon ? [0, 1e-3] : fecf ? [0, 2e-5] : [0],
    );
    expect(guessLink(bytes)).toMatchObject({ link, unknown: [], advice: undefined });
  });

  it.each(seeds(20))(
    'are never guessed wrongly from a frame or two, or heavy noise (%i)',
    (seed) => {
      const isShort = seed % 2 === 0;
      const { link, bytes } = madeUp(1000 + seed, isShort ? 1 : 12, ({ reedSolomon, fecf }) =>
        isShort || !(reedSolomon || fecf) ? [0] : [6e-3, 2e-2],
      );
      const { settings, link: guessed } = guessLink(bytes);
      expect(link).toMatchObject(settings);
      if (guessed?.packets)
        expect(hex(read(bytes, guessed).packets)).toBe(hex(read(bytes, link).packets));
    },
  );
});

describe('the traps in Reed-Solomon', () => {
  it.each([null, 255])(
    'lets the headers choose the randomiser %s, as the code passes both',
    (randomiser) => {
      const link = { ...SUOMI, randomiser };
      expect(guessLink(sample(link)).link).toEqual(link);
    },
  );

  it('leaves the randomiser unknown where there are no headers to choose', () => {
    const writer = new LinkWriter({ ...SUOMI, type: null });
    const random = dice(1);
    const bytes = join(Array.from({ length: 10 }, () => writer.writeFrame(random.bytes(892))));
    expect(guessLink(bytes)).toMatchObject({
      link: undefined,
      unknown: expect.arrayContaining(['randomiser']),
    });
    expect(guessLink(bytes, { randomiser: 255 }).link).toMatchObject({
      type: null,
      frameLength: 892,
    });
  });

  it('finds no code in uncoded frames that are nearly all zero', () => {
    const link = { ...UNCODED, frameLength: 1020 };
    const bytes = written(
      link,
      Array.from({ length: 9 }, (_, at) => packet(9, 1500, at, 0)),
    );
    expect(guessLink(bytes).link).toEqual(link);
  });

  it.each([2, 90])('finds where a shortened block ends, before %i bytes of filler', (filler) => {
    const link = resolveLink({
      ...SUOMI,
      frameLength: 114,
      reedSolomon: { basis: 'conventional' },
    });
    const bytes = sample(link, 8);
    const random = dice(2);
    const parts = [];
    for (let at = 0; at < bytes.length; at += 150)
      parts.push(bytes.subarray(at, at + 150), random.bytes(filler));
    expect(guessLink(received(join(parts), { errorRate: 4e-3 })).link).toEqual(link);
  });

  it.each([
    ['reedSolomon', SUOMI, 0.015],
    ['fecf', { ...UNCODED, frameLength: 1500, fecf: true }, 0.002],
  ])('does not read on without a %s that noise defeats every time', (check, link, errorRate) => {
    const bytes = received(sample(link, 200), { errorRate });
    const guess = guessLink(bytes);
    expect(guess.link).toBeUndefined();
    expect(guess.unknown).toContain(check);
    const unchecked = {
      reedSolomon: null,
      fecf: false,
      frameLength: link.frameLength - 2,
      ocf: false,
    };
    expect(guessLink(bytes, unchecked).link).toMatchObject({ ...unchecked, spacecraftId: 157 });
  });
});

it('finds no insert zone in short frames that noise has wrecked', () => {
  const link = { ...UNCODED, frameLength: 76, fecf: true };
  const bytes = written(
    link,
    Array.from({ length: 99 }, (_, at) => packet(9, 70, at, 0)),
  );
  for (let seed = 0; seed < 5; seed++) {
    expect(guessLink(received(bytes, { errorRate: 0.03, seed })).link?.packets ?? false).toBe(
      false,
    );
  }
});

describe('unusual links', () => {
  const BARE = { ...UNCODED, marker: null, markerTolerance: 0, randomiser: null };

  it.each([
    ['a marker of their own', { ...SUOMI, marker: '930b51de' }, { shiftBits: 5, invert: true }],
    ['a prefix to each frame', { ...BARE, fecf: true, offset: 12, padding: 12 }],
    ['a start in the middle of a frame', { ...BARE, offset: 77 }],
    ['long frames', { ...BARE, frameLength: 3000 }],
    ['link security', { ...SUOMI, type: 'tm', securityHeader: 14, securityTrailer: 16 }],
    ['our own settings', GLAST_LINK],
  ])('are guessed with %s', (_, link, channel = {}) => {
    expect(guessLink(received(sample(link, 100), channel)).link).toEqual(link);
  });

  it('are guessed from their start, though most frames lie after a slip', () => {
    const bytes = sample(BARE, 100);
    expect(guessLink(join([bytes.subarray(0, 3099), bytes.subarray(3300)])).link).toEqual(BARE);
  });

  it('are guessed among as many junk blocks', () => {
    const bytes = sample(BARE, 100);
    const random = dice(7);
    for (let at = 0; at < bytes.length; at += 300)
      if (random.chance(0.5)) bytes.set(random.bytes(300), at);
    expect(guessLink(bytes).link).toEqual(BARE);
  });

  it('do not include two frames of different channels taken for one', () => {
    const writer = new LinkWriter({ ...BARE, type: 'tm' });
    const parts = [1, 2].flatMap((channel) => [
      writer.write(packet(5, 40), channel),
      writer.flush(),
    ]);
    expect(guessLink(join(parts)).link?.frameLength ?? 300).toBe(300);
  });

  it('tells the channels apart', () => {
    const link = {
      ...SUOMI,
      insertZone: 3,
      ocf: [2],
      privateChannels: [5],
      bitstreamChannels: [6],
    };
    const writer = new LinkWriter(link);
    const random = dice(3);
    const parts = packets(40).flatMap((one, at) => [
      writer.write(one, 1 + (at % 2)),
      writer.writeData(random.bytes(881), 5 + (at % 2)),
      writer.writeIdle(),
    ]);
    expect(guessLink(join(parts)).link).toEqual(link);
  });

  it('is not misled by markers in the data', () => {
    const link = { ...UNCODED, randomiser: null };
    const data = bytesOf('1acffc1d'.repeat(40));
    expect(guessLink(written(link, packets(30, { data }))).link).toEqual(link);
  });

  it('reads the frames of encrypted data, but takes no packets from them', () => {
    const writer = new LinkWriter({ ...SUOMI, privateChannels: [4] });
    const random = dice(4);
    const bytes = join(Array.from({ length: 60 }, () => writer.writeData(random.bytes(886), 4)));
    const { link, unknown, settings, advice } = guessLink(bytes);
    expect([link.packets, unknown]).toEqual([false, ['insertZone', 'ocf']]);
    expect(settings).not.toHaveProperty('insertZone');
    expect(advice).toMatch(/no placing/);
  });
});

describe('given settings', () => {
  it('are kept, and the rest are guessed', () => {
    const { link, evidence } = guessLink(sample(SUOMI), { randomiser: 255, markerTolerance: 8 });
    expect(link).toEqual({ ...SUOMI, markerTolerance: 8 });
    expect(evidence).toContainEqual({ setting: 'randomiser', value: 'short', reason: 'given' });
    expect(evidence).toContainEqual({
      setting: 'spacecraftId',
      value: '157',
      reason: 'in 9 of 9 headers',
    });
  });

  it.each([
    { spacecraftId: 5 },
    { type: 'tm' },
    { randomiser: 131_071 },
    { reedSolomon: { basis: 'conventional' } },
  ])('give no link if they are wrong, as %j is', (given) =>
    expect(guessLink(sample(SUOMI), given).link).toBeUndefined(),
  );

  it('need no sample if they are those that a guess printed', () => {
    const { settings } = guessLink(sample(SUOMI));
    expect(guessLink(new Uint8Array(), JSON.parse(JSON.stringify(settings))).link).toEqual(SUOMI);
  });
});

describe('other inputs', () => {
  const fixed = (extras) => packets(300, { data: new Uint8Array(90).fill(3), ...extras });
  const prefixed = (list, prefix) => join(list.flatMap((one) => [bytesOf(prefix), one]));
  const text = Array.from(
    { length: 3000 },
    (_, at) => `ID${String(at).padStart(3, '0')},some text of a fixed width,1\n`,
  );

  it.each([
    ['nothing', new Uint8Array()],
    ['noise', dice(5).bytes(60_000)],
    ['zeros', new Uint8Array(30_000)],
    ['question marks', new Uint8Array(9000).fill(0x7f)],
    ['a pattern', Buffer.from('IDLE '.repeat(2040))],
    ['text', Buffer.from(text.join(''))],
    ['packets of one size', join(fixed())],
    ['packets with a CRC behind a marker', prefixed(fixed({ crc: true }), '1acffc1d')],
    ['packets of all sizes behind a marker', prefixed(packets(200), '1acffc1d')],
    ['packets behind a prefix', prefixed(fixed({ crc: true }), 'ffee')],
    ['packets that carry CADUs', join(packets(20, { data: sample(GLAST_LINK, 9) }))],
  ])('are not taken for frames: %s', (_, bytes) => {
    expect(guessLink(bytes).link?.type ?? null).toBeNull();
    expect(looksLikeFrames(bytes)).toBe(false);
    expect(findDownlink(bytes)).toBeUndefined();
  });

  const uslp = bytesOf(`C00AB820001C8101000000${'AA'.repeat(16)}F529`);
  it.each([
    ['bare', {}],
    ['coded', { marker: '1acffc1d', randomiser: 255, reedSolomon: {} }],
  ])('include USLP frames, %s, which are refused by name', (_, coding) => {
    const writer = new LinkWriter({ type: null, frameLength: 29, ...coding });
    const bytes = join(Array.from({ length: 12 }, () => writer.writeFrame(uslp)));
    expect(guessLink(bytes)).toMatchObject({
      found: 'uslp',
      link: undefined,
      advice: expect.stringMatching(/USLP/),
    });
    expect(looksLikeFrames(bytes)).toBe(true);
  });

  const uslpOf = (length, seed) => {
    const frame = dice(seed).bytes(length);
    frame.set([0xc0, 0x0a, 0xb8, 0x20, (length - 1) >> 8, length - 1, 1, seed, 0]);
    return frame;
  };

  it('include a lone USLP frame, which passes the code as TM with its randomiser on', () => {
    const coding = { marker: '1acffc1d', randomiser: 255, reedSolomon: { interleave: 4 } };
    const writer = new LinkWriter({ type: null, ...coding });
    for (let seed = 0; seed < 8; seed++) {
      expect(guessLink(writer.writeFrame(uslpOf(892, seed))).found).toBe('uslp');
    }
  });

  it('include USLP frames of many lengths behind markers', () => {
    const frames = Array.from({ length: 20 }, (_, at) => [
      bytesOf('1acffc1d'),
      uslpOf(100 + 7 * at, at),
    ]);
    expect(guessLink(join(frames.flat())).found).toBe('uslp');
  });

  it('never make the guess throw', () => {
    const pieces = fc.array(
      fc.oneof(
        fc.uint8Array({ maxLength: 12 }),
        fc.constantFrom(bytesOf('1acffc1d'), bytesOf('534000000100'), bytesOf('000000000000')),
      ),
      { maxLength: 12 },
    );
    fc.assert(
      fc.property(pieces, fc.integer({ min: 1, max: 4 }), (parts, times) => {
        const { link, advice } = guessLink(join(Array(times).fill(join(parts))));
        expect(link ?? advice).toBeDefined();
      }),
      { numRuns: 60 },
    );
  });
});

describe('finding a downlink', () => {
  const junk = dice(6).bytes(5000);

  it.each([0, 0.001, 0.03])('knows ours after junk, at an error rate of %f', (errorRate) => {
    const bytes = received(join([junk, sample(GLAST_LINK)]), {
      errorRate,
      invert: true,
      shiftBits: 3,
    });
    expect(findDownlink(bytes)).toEqual(GLAST_LINK);
  });

  it('knows other codings of it', () => {
    const link = { ...GLAST_LINK, reedSolomon: null, markerTolerance: 3 };
    expect(findDownlink(sample(link))).toEqual(link);
  });
});
