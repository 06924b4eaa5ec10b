import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CdsCode, CucCode, EPOCHS } from '../src/index.js';
import { fromHex, hex } from './helpers.js';

describe('CUC', () => {
  it('reads and writes a known code with its preamble', () => {
    const bytes = fromHex('1E 7701F7A5 8000');
    const code = CucCode.fromPreamble(bytes);
    expect(code.toSeconds(code.read(bytes))).toBe(1_996_617_637.5);
    expect(code.toUtc(code.read(bytes), 1)).toBe('2021-04-09T00:00:00.5Z');
    const own = new CucCode({ coarseBytes: 4, fineBytes: 2, preamble: true });
    expect(own.write(own.fromUtc('2021-04-09T00:00:00.5Z'))).toEqual(bytes);
  });

  it.each([
    ['gps', 1_167_264_017n, '2016-12-31T23:59:60.000Z'],
    ['gps', 1_167_264_018n, '2017-01-01T00:00:00.000Z'],
    ['unix', 1_483_228_800n, '2017-01-01T00:00:00.000Z'],
    ['fermi', 504_921_604n, '2016-12-31T23:59:60.000Z'],
    ['j2000', 0n, '2000-01-01T11:58:55.816Z'],
  ])('counts from the %s epoch', (name, coarse, utc) => {
    const code = new CucCode({ coarseBytes: 4, fineBytes: 1, epoch: EPOCHS[name] });
    expect(code.toUtc({ coarse, fine: 0n }, 3)).toBe(utc);
    expect(code.fromUtc(utc)).toEqual({ coarse, fine: 0n });
  });

  it('spells a wide layout in two preamble bytes', () => {
    const code = new CucCode({ coarseBytes: 5, fineBytes: 4, epoch: EPOCHS.gps, preamble: true });
    const bytes = code.write({ coarse: 1n, fine: 2n });
    expect(hex(bytes)).toBe('af24' + '0000000001' + '00000002');
    expect(() => CucCode.fromPreamble(bytes)).toThrow(/give that epoch/);
  });

  it('keeps every bit of every layout', () => {
    const anyBytes = fc.uint8Array({ minLength: 17, maxLength: 17 });
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 7 }),
        fc.nat(10),
        anyBytes,
        (coarseBytes, fineBytes, raw) => {
          const bare = new CucCode({ coarseBytes, fineBytes });
          const value = bare.read(raw);
          expect(bare.write(value)).toEqual(raw.slice(0, coarseBytes + fineBytes));
          const stated = new CucCode({ coarseBytes, fineBytes, preamble: true }).write(value);
          expect(CucCode.fromPreamble(stated).read(stated)).toEqual(value);
        },
      ),
    );
  });

  it('survives the trip through UTC', () => {
    const code = new CucCode({ coarseBytes: 4, fineBytes: 3 });
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 7, maxLength: 7 }), (bytes) => {
        expect(code.write(code.fromUtc(code.toUtc(code.read(bytes), 9)))).toEqual(bytes);
      }),
    );
  });

  it('carries when it rounds, and refuses what does not fit', () => {
    const code = new CucCode({ coarseBytes: 1, fineBytes: 1, epoch: EPOCHS.unix });
    expect(code.fromUtc(new Date(999))).toEqual({ coarse: 1n, fine: 0n });
    expect(code.toDate({ coarse: 2n, fine: 128n })).toEqual(new Date(2500));
    expect(() => code.write(code.fromUtc('1969-01-01'))).toThrow(/does not fit/);
    expect(() => code.read(fromHex('0102'), 1)).toThrow(/offset 1: the time code is cut off/);
  });
});

describe('CDS', () => {
  const code = new CdsCode({ remainder: 'microseconds' });

  it('reads and writes a known code', () => {
    const bytes = fromHex('5A45 00000007 0089');
    expect(code.read(bytes)).toEqual({ day: 23_109, millisecond: 7, remainder: 137 });
    expect(code.toUtc(code.read(bytes))).toBe('2021-04-09T00:00:00.007137Z');
    expect(code.write(code.fromUtc('2021-04-09T00:00:00.007137Z'))).toEqual(bytes);
  });

  it('runs into a leap second only on a day that has one', () => {
    const time = { day: 21_549, millisecond: 86_400_999, remainder: 0 };
    expect(code.toUtc(time, 3)).toBe('2016-12-31T23:59:60.999Z');
    expect(code.fromUtc('2016-12-31T23:59:60.999Z')).toEqual(time);
    expect(() => code.toUtc({ ...time, day: 21_548 })).toThrow(/no leap second/);
  });

  it('states its layout in a preamble', () => {
    const layout = { dayBytes: 3, remainder: 'picoseconds', epoch: EPOCHS.gps, preamble: true };
    const bytes = new CdsCode(layout).write({ day: 1, millisecond: 2, remainder: 3000 });
    expect(hex(bytes)).toBe('4e' + '000001' + '00000002' + '00000bb8');
    const stated = CdsCode.fromPreamble(bytes, 0, EPOCHS.gps);
    expect(stated.toUtc(stated.read(bytes), 9)).toBe('1980-01-07T00:00:00.002000003Z');
    expect(() => CdsCode.fromPreamble(fromHex('43'))).toThrow(/not the preamble/);
  });

  it('agrees with CUC on J2000, at the epoch and past leap seconds', () => {
    const epoch = EPOCHS.j2000;
    const [cds, cuc] = [
      new CdsCode({ epoch }),
      new CucCode({ coarseBytes: 4, fineBytes: 0, epoch }),
    ];
    for (const [day, utc] of [
      [0, '2000-01-01T11:58:55.816Z'],
      [7305, '2020-01-01T11:58:50.816Z'],
    ]) {
      expect(cds.toUtc({ day, millisecond: 0, remainder: 0 }, 3)).toBe(utc);
      expect(cuc.toUtc({ coarse: BigInt(86_400 * day), fine: 0n }, 3)).toBe(utc);
      expect(cds.fromUtc(utc)).toEqual({ day, millisecond: 0, remainder: 0 });
    }
  });

  it('takes a copy of the standard epoch for that epoch', () => {
    const layout = { epoch: { date: '1958-01-01T00:00:00', scale: 'tai' }, preamble: true };
    const cds = new CdsCode(layout);
    expect(hex(cds.write(cds.fromUtc('2021-04-09')))).toBe('405a4500000000');
    expect(
      new CucCode({ ...layout, coarseBytes: 4, fineBytes: 2 }).write({ coarse: 0n, fine: 0n })[0],
    ).toBe(0x1e);
  });

  it('refuses parts out of range', () => {
    expect(() => code.read(fromHex('0000 ffffffff 0000'))).toThrow(/no day has/);
    expect(() => code.read(fromHex('0000 00000000 03e8'))).toThrow(/remainder of 1000/);
  });

  it('survives the trip through UTC', () => {
    const anyTime = fc.record({
      day: fc.nat(65_535),
      millisecond: fc.nat(86_399_999),
      remainder: fc.nat(999),
    });
    fc.assert(
      fc.property(anyTime, (time) => {
        expect(code.fromUtc(code.toUtc(code.read(code.write(time))))).toEqual({ ...time });
      }),
    );
  });
});
