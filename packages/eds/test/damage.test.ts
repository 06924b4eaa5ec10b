import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EventParser, loadEvents, RECOGNITION_BYTES } from '../src/index.js';
import { SAMPLE } from './events.js';
import { bytesOf, datagram, fileOf, packets, parse, record, WRITTEN } from './files.js';

const junk = (length: number, seed = 0) =>
  createHash('shake128', { outputLength: length }).update(String(seed)).digest();
const keys = (events: Uint32Array[]) => events.map((event) => event.join());

describe.each(WRITTEN)('damage to a %s file', (framing) => {
  const { bytes, edges } = fileOf(framing, SAMPLE);
  const place = fc.integer({ min: edges[1], max: bytes.length - 1 });
  const untouched = (from: number, to: number) =>
    keys(SAMPLE.filter((_, index) => edges[index + 1] <= from || edges[index] >= to));

  it('costs only the events that were overwritten, wherever the chunks are cut', () => {
    const length = fc.integer({ min: 1, max: 1500 });
    fc.assert(
      fc.property(
        fc.nat(bytes.length - 1),
        length,
        fc.boolean(),
        length,
        (at, count, zero, size) => {
          const damaged = Buffer.from(bytes);
          (zero ? Buffer.alloc(count) : junk(count, at)).copy(damaged, at);
          const result = parse(damaged);
          expect(keys(result.events)).toEqual(expect.arrayContaining(untouched(at, at + count)));
          expect(result.events.length).toBeLessThanOrEqual(SAMPLE.length);
          if (result.events.length < SAMPLE.length) expect(result.damage).not.toEqual([]);
          const chunked = parse(damaged, [size]);
          expect([chunked.frames, chunked.damage]).toEqual([result.frames, result.damage]);
        },
      ),
    );
  });

  it('costs only the events that lost or gained bytes', () => {
    fc.assert(
      fc.property(place, fc.nat(40), fc.nat(40), (at, removed, added) => {
        const damaged = [bytes.subarray(0, at), junk(added), bytes.subarray(at + removed)];
        const { events } = parse(Buffer.concat(damaged));
        expect(keys(events)).toEqual(expect.arrayContaining(untouched(at, at + removed + 1)));
      }),
    );
  });

  it('reports a cut with its offset, and delivers what came before', () => {
    fc.assert(
      fc.property(place, (cut) => {
        fc.pre(!edges.includes(cut));
        const whole = edges.findLastIndex((edge) => edge < cut);
        const { events, damage } = parse(bytes.subarray(0, cut));
        expect(keys(events)).toEqual(keys(SAMPLE.slice(0, whole)));
        expect(damage).toHaveLength(1);
        expect(damage[0].kind).toMatch(/truncated|missing/);
        expect(damage[0].offset + damage[0].length).toBe(cut);
        // In an LDF file, the header of the datagram is still good.
        expect(damage[0].offset - edges[whole]).toBeOneOf(framing === 'ldf' ? [0, 8] : [0]);
      }),
    );
  });

  it('loses nothing of a file joined to a cut one, and makes nothing up', () => {
    fc.assert(
      fc.property(place, fc.constantFrom(...WRITTEN), (cut, other) => {
        const joined = Buffer.concat([bytes.subarray(0, cut), fileOf(other, SAMPLE).bytes]);
        const found = keys(parse(joined).events);
        expect(found.slice(-SAMPLE.length)).toEqual(keys(SAMPLE));
        const before = found.slice(0, -SAMPLE.length);
        expect(before).toEqual(keys(SAMPLE.slice(0, before.length)));
        expect(before.length).toBeGreaterThanOrEqual(untouched(cut, Infinity).length);
      }),
    );
  });

  it('is still recognised when its start is gone', () => {
    const { events, damage, summary } = parse(bytes.subarray(edges[0] + 341));
    expect([events, summary.framings]).toEqual([SAMPLE.slice(1), [framing]]);
    expect(damage).toMatchObject([{ kind: 'corrupt', offset: 0 }]);
  });
});

describe('particular damage', () => {
  const [first, long, last] = [0, 2, 3].map((index) => packets(SAMPLE[index]));

  it.each([0, 1, 2])('drops the event that lacks its packet %i', (lost) => {
    const rest = long.toSpliced(lost, 1);
    const { events, damage } = parse(Buffer.concat([...first, ...rest, ...last]), [50], {
      file: 'a',
    });
    expect(events).toEqual([SAMPLE[0], SAMPLE[3]]);
    const [offset, length] = [first[0].length, rest[0].length + rest[1].length];
    expect(damage).toMatchObject([{ kind: 'corrupt', file: 'a', offset, length }]);
    expect(damage[0].message).toMatch(`a, offset ${offset}: an event of several packets lacks one`);
  });

  it.each([
    [28, 0x40, /error status/],
    [28, 0x08, /error status/],
    [96, 0x80, /chain of contributions/],
  ])('drops an event whose byte %i has bit %i flipped', (at, bit, detail) => {
    const bytes = Buffer.concat([...first, ...last]);
    bytes[at] ^= bit;
    expect(parse(bytes)).toMatchObject({
      events: [SAMPLE[3]],
      damage: [{ offset: 0, detail: expect.stringMatching(detail) }],
    });
  });

  it('does not let a length that grew swallow the next event', () => {
    const bytes = Buffer.concat([...first, ...last]);
    bytes.writeUInt32BE(((bytes.length - 32) / 4) << 17, 28);
    expect(parse(bytes)).toMatchObject({ events: [SAMPLE[0], SAMPLE[3]], summary: { damaged: 1 } });
  });

  it('does not take a damaged LDF identity for a type to skip', () => {
    const words = datagram(record(SAMPLE[0]), record(SAMPLE[1], 0x104f0011), record(SAMPLE[3]));
    expect(parse(bytesOf(words))).toMatchObject({
      events: [SAMPLE[0], SAMPLE[3]],
      summary: { damaged: 1 },
    });
    words[0] ^= 1;
    expect(parse(bytesOf(words)).events).toHaveLength(2);
  });

  it('notices a cut between two events where a header gives a count or a length', () => {
    const { bytes, edges } = fileOf('evt', SAMPLE);
    expect(parse(Buffer.concat([bytes.subarray(0, edges[4]), bytes])).damage).toMatchObject([
      { kind: 'missing', offset: edges[4], detail: expect.stringContaining('2 short') },
    ]);
    const words = datagram(record(SAMPLE[0]), record(SAMPLE[1]));
    const cut = bytesOf(words.slice(0, 2 + record(SAMPLE[0]).length));
    expect(parse(cut).damage).toMatchObject([{ kind: 'missing', offset: cut.length }]);
  });

  it.each([8, 12])('does not take evt records for lpa ones after %i stray bytes', (count) => {
    const { bytes, edges } = fileOf('evt', SAMPLE);
    const damaged = [bytes.subarray(0, edges[2]), junk(count), bytes.subarray(edges[2])];
    const { frames, damage } = parse(Buffer.concat(damaged));
    expect(frames).toMatchObject(Array(6).fill({ framing: 'evt', runId: 7 }));
    expect(damage).toMatchObject([{ offset: edges[2], length: count }]);
  });

  it('throws damage that nobody listens for', () => {
    expect(() => loadEvents(first[0].subarray(0, 100), { file: 'cut.ebf' })).toThrow(
      expect.objectContaining({ code: 'EBF_DAMAGED', file: 'cut.ebf', offset: 0 }),
    );
  });
});

describe('input of another kind', () => {
  const spacePacket = Buffer.concat([Buffer.of(0x0b, 0xbc, 0xc0, 0, 0, 99), junk(100)]);

  it.each([
    [Buffer.of(), 'EBF_EMPTY', /empty/],
    [Buffer.from('index,énergie\r\n1,2\r\n'), 'EBF_FOREIGN', /text/],
    [Buffer.from('\ufeffindex', 'utf16le'), 'EBF_FOREIGN', /text/],
    [Buffer.concat(Array(5).fill(spacePacket)), 'EBF_FOREIGN', /CCSDS .*glast decode/],
    [gzipSync('x'), 'EBF_FOREIGN', /gzip/],
    [Buffer.alloc(5000), 'EBF_FOREIGN', /zeros/],
    [bytesOf([0xfaf32000, 0x08080808, 1, 2], true), 'EBF_FOREIGN', /version 8/],
    [junk(300_000), 'EBF_FOREIGN', /none of the framings/],
  ])('is named in case %#', (bytes, code, message) => {
    expect(() => parse(bytes)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  it('is refused without waiting for its end', () => {
    const parser = new EventParser({ onEvent: () => undefined });
    expect(() => parser.push(Buffer.alloc(RECOGNITION_BYTES + 4096, 'text'))).toThrow(/text/);
  });

  it('is searched to the end when a framing is named', () => {
    const bytes = Buffer.concat([Buffer.alloc(RECOGNITION_BYTES + 1), ...packets(SAMPLE[0])]);
    expect(parse(bytes, undefined, { framing: 'packet' }).events).toEqual([SAMPLE[0]]);
  });
});
