import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adler32, createHeader, decodeHeader, verifyHeader } from '../src/index.js';

const zlibAdler = (bytes) => {
  const stream = deflateSync(bytes, { level: 0 });
  return stream.readUInt32BE(stream.length - 4);
};

describe('adler32', () => {
  it('matches known values', () => {
    expect([adler32(Buffer.from('Wikipedia')), adler32(new Uint8Array(0))]).toEqual([
      0x11e60398, 1,
    ]);
  });

  it('matches zlib at any alignment, in one piece or two', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 600, size: 'max' }), fc.nat(600), (bytes, cut) => {
        expect(adler32(bytes)).toBe(zlibAdler(bytes));
        expect(adler32(bytes.subarray(cut), adler32(bytes.subarray(0, cut)))).toBe(
          zlibAdler(bytes),
        );
      }),
    );
  });

  it('does not overflow on the largest bytes', () => {
    const bytes = new Uint8Array(1_000_063).fill(255);
    expect(adler32(bytes)).toBe(zlibAdler(bytes));
  });
});

describe('the header', () => {
  it('has the specified bytes', () => {
    const label = { type: 0x0102, key: 0x0304_0506, time: 0x0708_090a, name: 'gamma' };
    const header = Buffer.from(
      createHeader({ ...label, length: 16, checksum: 11, compressed: true }),
    );
    expect(header.toString('hex', 4)).toBe(
      ['501c', '0102', '03040506', '0000000b', '00000010', '0708090a', '67616d6d61202020'].join(''),
    );
    expect(header.readUInt32BE()).toBe(zlibAdler(header.subarray(4)));
  });

  it('gives back every field', () => {
    const word = fc.integer({ min: 0, max: 0xffff_ffff });
    const anyContent = fc.record({
      type: fc.nat(0xffff),
      key: word,
      time: word,
      checksum: word,
      length: word.map((length) => length - (length % 2)),
      compressed: fc.boolean(),
      name: fc.stringMatching(/^[!-~]{0,8}$/),
    });
    fc.assert(
      fc.property(anyContent, (content) => {
        const header = createHeader(content);
        expect(verifyHeader(header)).toBe(true);
        expect(decodeHeader(header)).toEqual({ ...content, version: 2, size: 28, padded: false });
      }),
    );
  });

  it('has all ones for type and key by default, and cuts the name', () => {
    const header = decodeHeader(createHeader({ length: 0, checksum: 1, name: 'calibration' }));
    expect(header).toMatchObject({ type: 0xffff, key: 0xffff_ffff, name: 'calibrat' });
  });

  it.each([{ length: 3 }, { type: 65_536 }, { key: -1 }, { name: 'µ' }, { padded: true }])(
    'refuses %j',
    (flaw) => {
      const create = () => createHeader({ length: 0, checksum: 1, ...flaw });
      expect(create).toThrow(expect.objectContaining({ code: 'FILE_EHDRPARM' }));
    },
  );

  it('is not found in other bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 40, size: 'max' }), (bytes) => {
        expect(decodeHeader(bytes)).toBeUndefined();
      }),
    );
  });
});
