import { crc32 as zlibCrc } from 'node:zlib';
import { expect, it, vi } from 'vitest';
import * as lsf from '../src/index.js';

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

function datagram({ tally = true } = {}) {
  const builder = new lsf.DatagramBuilder(lsf.DATAGRAM_TYPES.physics);
  const place = { number: 77, openReason: 'resume', closeReason: 'time' } as const;
  lsf.tryAddContext(builder, { ...lsf.DEFAULT_RUN, mode: 'solar', ...place }, new lsf.EventState());
  builder.tryAddContribution(5, new Uint8Array(12));
  if (tally) lsf.tryAddTally(builder);
  return builder.finish();
}

const read = (bytes: Uint8Array) => {
  const parsed = lsf.parseDatagram(bytes);
  return { ...lsf.readContext(parsed), tally: lsf.readTally(parsed) };
};

it('numbers datagrams, and fills in tallies with the bytes of the specification', () => {
  const numbering = new lsf.DatagramNumbering('startOperator');
  const [first, second, third] = [datagram(), datagram(), datagram()];
  const blank = datagram();
  lsf.renumberDatagram(blank, { number: 0, openReason: 'startOperator' });
  const mark = zlibCrc(blank.subarray(0, -4));
  numbering.adopt(first, 0xffff_ffff);
  numbering.adopt(second, 0x1235, 'pause');
  numbering.adopt(third, 0, 'stop');

  expect(hex(third.subarray(-24, -4))).toBe(
    `000c000700010005${mark.toString(16).padStart(8, '0')}0000000100001234`,
  );
  expect([first, second, third].map(read)).toMatchObject([
    {
      number: 0,
      mode: 'solar',
      openReason: 'startOperator',
      closeReason: 'time',
      tally: { mark, wraps: 0, eventsBefore: 0 },
    },
    {
      number: 1,
      openReason: 'time',
      closeReason: 'pause',
      tally: { mark, eventsBefore: 0xffff_ffff },
    },
    {
      number: 2,
      openReason: 'resume',
      closeReason: 'stop',
      tally: { mark, eventsBefore: 2 ** 32 + 0x1234 },
    },
  ]);
});

it('numbers a datagram with no tally, and refuses one that is damaged or has no context', () => {
  const numbering = new lsf.DatagramNumbering();
  const bytes = datagram({ tally: false });
  numbering.adopt(bytes, 3);
  expect(read(bytes)).toMatchObject({ number: 0, openReason: 'start', tally: undefined });
  expect(() => numbering.adopt(bytes.with(30, 1), 3)).toThrow('fails its checksum');
  expect(() => numbering.adopt(new lsf.DatagramBuilder(1).finish(), 3)).toThrow(
    'no standard context',
  );
  expect(numbering.number).toBe(1);
});

it('blanks a tally that a new number would make wrong', () => {
  const bytes = datagram();
  new lsf.DatagramNumbering().adopt(bytes, 1);
  lsf.renumberDatagram(bytes, { closeReason: 'count' });
  expect(read(bytes).tally).toBeDefined();
  lsf.renumberDatagram(bytes, { number: 0 });
  expect(read(bytes).tally).toBeUndefined();
});

it("has zlib's CRC-32 whether or not the runtime has one", async () => {
  const [start, rest] = [Buffer.from('1234'), Buffer.from('56789')];
  const check = ({ crc32 }) => [crc32(rest, crc32(start)), crc32(new Uint8Array(0), 5)];
  expect(check(lsf)).toEqual([0xcbf4_3926, 5]);
  vi.resetModules();
  const portable = await import('../src/datagram/checksum.js');
  const ask = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  expect(check(portable)).toEqual([0xcbf4_3926, 5]);
  expect(ask).toHaveBeenCalledOnce();
  ask.mockRestore();
});
