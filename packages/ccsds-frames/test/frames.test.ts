import { crc16 } from '@glast/ccsds';
import { describe, expect, it } from 'vitest';
import {
  decodeClcw,
  decodeFrame,
  encodeClcw,
  GLAST_LINK,
  LinkWriter,
  parseLinkSettings,
  resolveLink,
} from '../src/index.js';
import { bytesOf, hex, join, packet, read, written } from './helpers.js';

describe('decoding a frame', () => {
  it('reads TM with a secondary header and an OCF', () => {
    const bytes = bytesOf('0EAF20FB9803 02AABB 0102030405 010804EA FFFF');
    expect(decodeFrame(bytes, { fecf: true })).toMatchObject({
      type: 'tm',
      spacecraftId: 234,
      virtualChannel: 7,
      masterCount: 32,
      count: 251,
      content: 'packets',
      firstHeaderPointer: 3,
      secondaryHeader: bytesOf('02AABB'),
      data: bytesOf('0102030405'),
      ocf: 0x010804ea,
    });
  });

  it('reads AOS with an insert zone, and a count cycle', () => {
    expect(decodeFrame(bytesOf('67509630BCC5 1122 07FF 0102'), { insertZone: 2 })).toMatchObject({
      type: 'aos',
      spacecraftId: 157,
      virtualChannel: 16,
      count: 9_842_876,
      replay: true,
      countCycle: 5,
      insertZone: bytesOf('1122'),
      firstHeaderPointer: 0x7ff,
      data: bytesOf('0102'),
      ocf: undefined,
    });
  });

  it.each([
    ['000000001FFE 00', 'idle'],
    ['0000000047FE 00', 'private'],
    ['407F00000000 0000 00', 'idle'],
    ['404000000000 FFFE 00', 'idle'],
  ])('takes %s as %s', (bytes, content) => {
    expect(decodeFrame(bytesOf(bytes)).content).toBe(content);
  });

  it('refuses USLP by name, and what is no frame', () => {
    expect(() => decodeFrame(bytesOf('C00AB820001C8101000000'))).toThrow(/USLP/);
    expect(() => decodeFrame(bytesOf('80000000000000'))).toThrow('TM or AOS');
    expect(() => decodeFrame(new Uint8Array(20), { frameLength: 21 })).toThrow('this has 20');
  });

  it('reads and writes a CLCW', () => {
    const clcw = { virtualChannel: 2, farmBCounter: 2, nextFrame: 234 };
    expect(decodeClcw(0x010804ea)).toMatchObject({ ...clcw, cop: 1, status: 0, lockout: false });
    expect(encodeClcw(clcw)).toBe(0x010804ea);
    const flags = ['noRf', 'noBitLock', 'lockout', 'wait', 'retransmit'];
    expect(flags.map((flag) => encodeClcw({ [flag]: true }) & 0xffff)).toEqual([
      0x8000, 0x4000, 0x2000, 0x1000, 0x800,
    ]);
    expect(decodeClcw(0x81000000)).toBeUndefined();
  });
});

describe('writing frames', () => {
  it('lays out TM as computed by hand', () => {
    const link = { type: 'tm', frameLength: 21, spacecraftId: 234, ocf: true, secondaryHeader: 2 };
    const fields = () => ({ secondaryHeader: Uint8Array.of(0xab), ocf: 0x010804ea });
    const writer = new LinkWriter(link, { firstCount: 255, fields });
    expect(join([writer.write(packet(5, 11), 7), writer.flush()])).toEqual(
      bytesOf(`0EAF00FF9800 01AB 0005C0000004050505 010804EA
               0EAF01009802 01AB 0505 07FFC000000055 010804EA`),
    );
  });

  it('lays out AOS as computed by hand, and runs an idle packet on where it has no room', () => {
    const link = {
      type: 'aos',
      frameLength: 20,
      spacecraftId: 77,
      insertZone: 1,
      securityTrailer: 1,
    };
    expect(written(link, [packet(5, 8)])).toEqual(
      bytesOf(`534000000000 00 0000 0005C00000010505 07FF 00
               534000000100 00 07FF C0000005555555555555 00`),
    );
  });

  it('ends a frame in its CRC, and puts the header check after the header', () => {
    const link = {
      type: 'aos',
      frameLength: 30,
      spacecraftId: 0x48,
      fecf: true,
      headerCheck: true,
    };
    const frame = written(link, [packet(5, 18)]);
    expect(crc16(frame)).toBe(0);
    frame[1] ^= 0x0f;
    expect(read(frame, link).summary).toMatchObject({ packets: 1, symbolsCorrected: 1 });
  });

  it('fills idle frames from a generator that is never restarted', () => {
    const aos = new LinkWriter({ type: 'aos', frameLength: 14, spacecraftId: 77 });
    expect(join([aos.writeIdle(), aos.writeIdle()])).toEqual(
      bytesOf('537F00000000 FFFFFFFF6DB6D861 537F00000100 451F11F19716723C'),
    );
    const tm = new LinkWriter({ type: 'tm', frameLength: 8 });
    expect(hex(tm.writeIdle())).toBe('000e00001ffeffff');
  });

  it('writes private data and bit streams', () => {
    const link = { type: 'aos', frameLength: 10, privateChannels: [1], bitstreamChannels: [2] };
    const writer = new LinkWriter(link);
    const frames = [
      writer.writeData(bytesOf('aabbcc'), 1),
      writer.writeData(bytesOf('aabb'), 2),
      writer.writeData(bytesOf('aabb'), 2, 11),
      writer.writeIdle(2),
    ];
    expect(frames.map((frame) => hex(frame.subarray(6, 8)))).toEqual([
      'aabb',
      '3fff',
      '000a',
      '3ffe',
    ]);
    const { blocks, summary } = read(join(frames), link);
    expect(blocks.map(({ frame }) => [frame.content, frame.validBits])).toEqual([
      ['private', undefined],
      ['bitstream', 16],
      ['bitstream', 11],
      ['idle', 0],
    ]);
    expect(summary).toMatchObject({ packets: 0, faults: {} });
  });

  it('uses wide pointers and ids only where they are needed', () => {
    const link = { type: 'aos', frameLength: 5000, spacecraftId: 0x2a5 };
    const packets = [packet(1, 4992 * 2 + 2047), packet(2, 2945)];
    const bytes = written(link, packets);
    expect([0, 1, 2].map((at) => hex(bytes.subarray(5000 * at, 5000 * at + 8)))).toEqual([
      '6940000000200000',
      '694000000120ffff',
      '69400000022007ff',
    ]);
    expect(hex(read(bytes, link).packets)).toBe(hex(join(packets)));
  });

  it('refuses what does not fit, and adds nothing', () => {
    const writer = new LinkWriter(GLAST_LINK, { fields: () => ({ insertZone: Uint8Array.of(1) }) });
    expect(() => writer.write(join([packet(1, 9), packet(1, 9).subarray(0, 8)]))).toThrow('byte 9');
    expect(() => writer.write(bytesOf('40'))).toThrow('no packet begins at byte 0');
    expect(() => writer.write(packet(1, 9), 63)).toThrow('from 0 to 62');
    expect(() => writer.writeData(bytesOf('00'), 1)).toThrow('privateChannels');
    expect(() => writer.writeFrame(bytesOf('00'))).toThrow('this has 1');
    expect(writer.flush()).toHaveLength(0);
    expect(() => writer.writeIdle()).toThrow('room for 0 bytes of insertZone');
  });
});

describe('link settings', () => {
  it('work out the lengths that follow from each other', () => {
    expect(resolveLink({ type: 'aos', reedSolomon: { interleave: 4 } }).frameLength).toBe(892);
    expect(resolveLink({ type: 'tm', frameLength: 440, reedSolomon: {} }).reedSolomon).toEqual({
      errors: 16,
      interleave: 2,
      basis: 'dual',
      virtualFill: 3,
    });
    expect(resolveLink(GLAST_LINK)).toEqual(GLAST_LINK);
  });

  it('are read as people type them', () => {
    const typed = {
      Type: ' AOS',
      frame_length: '892',
      Marker: '0x1A CF FC 1D',
      randomizer: 'Short',
    };
    expect(parseLinkSettings({ link: { ...typed, 'reed-solomon': 'none', FECF: 'no' } })).toEqual({
      type: 'aos',
      frameLength: 892,
      marker: '1acffc1d',
      randomiser: 255,
      reedSolomon: null,
      fecf: false,
    });
  });

  it.each([
    [{ frameLenght: 9 }, 'no setting "frameLenght"'],
    [{ constructor: 9 }, 'no setting "constructor"'],
    [{ fecf: true, FECF: false }, 'given twice'],
    [{ frameLength: 65_537 }, 'from 1 to 65536'],
    [{ frameLength: 9.5 }, 'cannot be 9.5'],
    [{ marker: '1acffc1' }, 'in hex'],
    [{ ocf: [64] }, 'list of channels'],
    [{ type: 'USLP' }, 'USLP'],
    [{ type: undefined }, 'needs a type'],
    [{ frameLength: undefined }, 'needs a frameLength'],
    [{ reedSolomon: { interleave: 3 } }, 'do not fit'],
    [{ reedSolomon: { interleave: 4, virtualFill: 1 } }, 'do not fit'],
    [{ type: 'tm', frameLength: 2049 }, 'at most 2,048'],
    [{ type: 'tm', insertZone: 2 }, 'for AOS'],
    [{ insertZone: 884 }, 'no room'],
    [{ marker: 'eb90', markerTolerance: 8 }, 'under half'],
    [{ marker: 'eb90', offset: 1 }, 'no marker'],
  ])('refuse %j', (change, message) => {
    expect(() => resolveLink({ type: 'aos', frameLength: 892, ...change })).toThrow(message);
  });
});
