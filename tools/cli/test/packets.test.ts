import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodePacket } from '@glast/ccsds';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { glast } from './glast.js';

const packet = (apid: number, sequenceCount: number) =>
  encodePacket({ apid, sequenceCount, data: new Uint8Array(12).fill(0xa5), crc: true });
const packets = Array.from({ length: 40 }, (_, index) => packet(300 + (index % 2), index >> 1));

function info(parts: Uint8Array[], ...flags: string[]) {
  const result = glast(['packets', 'info', '-', '--json', ...flags], {
    input: Buffer.concat(parts),
  });
  return { ...result, summary: result.stdout ? JSON.parse(result.stdout) : undefined };
}

describe('packets info', () => {
  it('prints a row for each APID, with idle packets apart', () => {
    const input = Buffer.concat([...packets.toSpliced(4, 1), packet(2047, 0)]);
    expect(glast(['packets', 'info', '-'], { input })).toMatchObject({
      status: 0,
      stderr: '',
      stdout: `APID  Packets  Bytes  Size  First  Last  Gaps  Missing  Repeats  Notes
 300       19    380    20      0    19     1        1        0  CRC-16
 301       20    400    20      0    19     0        0        0  CRC-16
idle        1     20    20

Packets: 40 (800 B). APIDs: 2. Idle: 1.
`,
    });
  });

  it('stops at stray bytes and names the flag, which then recovers every packet', () => {
    const parts = packets.toSpliced(10, 0, new Uint8Array(100).fill(255));
    const stopped = info(parts);
    expect(stopped).toMatchObject({ status: 3, summary: { packets: 10, trailingBytes: 700 } });
    expect(stopped.stderr).toMatch(/standard input, offset 200: .*--resync/);
    const resumed = info(parts, '--resync');
    expect(resumed).toMatchObject({ status: 3, summary: { packets: 40, skippedBytes: 100 } });
    expect(resumed.stderr).toMatch(/offset 200: skipped 100 bytes, up to offset 300/);
  });

  it('believes a doubted header with --no-look-ahead', () => {
    // Its length reaches over the next two packets.
    const parts = packets.toSpliced(10, 0, Buffer.from('012345670085' + 'ff'.repeat(94), 'hex'));
    const doubting = info(parts);
    expect(doubting).toMatchObject({ status: 3, summary: { packets: 10 } });
    expect(doubting.stderr).toMatch(/offset 200: .*--resync.*--no-look-ahead/);
    expect(info(parts, '--no-look-ahead')).toMatchObject({ status: 0, summary: { packets: 39 } });
  });

  it('points out zero fill, and skips it on request', () => {
    const parts = [...packets, new Uint8Array(700)];
    expect(info(parts)).toMatchObject({ status: 3, stderr: expect.stringMatching(/--zeros skip/) });
    expect(info(parts, '--zeros', 'skip')).toMatchObject({
      status: 0,
      summary: { fillBytes: 700 },
    });
  });

  it.each([[[0x1a, 0xcf, 0xfc, 0x1d]], [[0, 0, 0, 20]]])('hints at the prefix %j', (prefix) => {
    const parts = packets.flatMap((each) => [Uint8Array.from(prefix), each]);
    expect(info(parts)).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/try --prefix 4/),
    });
    expect(info(parts, '--prefix', '4')).toMatchObject({ status: 0, summary: { packets: 40 } });
  });

  it('reports checksums on request', () => {
    const parts = packets.with(6, packets[6].with(9, 0));
    expect(info(parts).summary.apids[300]).toMatchObject({ crc16: false, crcFailures: 1 });
    const checked = info(parts, '--crc', '300');
    expect(checked).toMatchObject({ status: 3, summary: { packets: 40 } });
    expect(checked.stderr).toMatch(/offset 120: packet 3 of APID 300 fails its checksum/);
  });

  it('reads gzip, and what is left of cut-off gzip', () => {
    const zipped = gzipSync(Buffer.concat(packets));
    expect(info([zipped])).toMatchObject({ status: 0, summary: { packets: 40 } });
    expect(info([zipped.subarray(0, -4)])).toMatchObject({ status: 3, summary: { packets: 40 } });
  });

  it.each([
    ['', /it is empty/],
    ['name,type\n'.repeat(99), /does not look like CCSDS space packets/],
  ])('fails on input %#, which holds no packets', (text, message) => {
    const result = info([Buffer.from(text)]);
    expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  });

  it('takes a marker longer than the prefix for wrong usage', () => {
    expect(info(packets, '--marker', '1acffc1d', '--prefix', '2').status).toBe(2);
  });
});

describe('packets split', () => {
  function split(parts: Uint8Array[], ...flags: string[]) {
    const folder = join(scratchFolder(), 'parts');
    const result = glast(['packets', 'split', '-', '-o', folder, ...flags], {
      input: Buffer.concat(parts),
    });
    const names = existsSync(folder) ? readdirSync(folder) : [];
    const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
    return { status: result.status, files };
  }
  const even = Buffer.concat(packets.filter((_, index) => index % 2 === 0));
  const odd = Buffer.concat(packets.filter((_, index) => index % 2 === 1));

  it('keeps every whole packet of a cut-off input, and no idle one', () => {
    expect(split([packet(2047, 0), ...packets, packets[0].subarray(0, 9)])).toEqual({
      status: 3,
      files: { 'apid00300.ccsds': even, 'apid00301.ccsds': odd },
    });
  });

  it('filters, drops duplicates and sorts on request', () => {
    const parts = [...packets.slice(0, 4), ...packets.slice(6, 12), ...packets.slice(2)];
    expect(split(parts, '--apid', '301', '--drop-duplicates', '--reorder', '8')).toEqual({
      status: 0,
      files: { 'apid00301.ccsds': odd },
    });
  });

  it('writes nothing for an input of another kind', () => {
    expect(split([Buffer.from('not packets at all')])).toEqual({ status: 1, files: {} });
  });
});
