import { readFileSync } from 'node:fs';
import { PacketParser, type ParserOptions, SequenceChecker } from '@glast/ccsds';
import { SpacePacketParser } from '@serialport/parser-spacepacket';
import { compare, referenceFile, target } from '../harness.js';

const FILE_BYTES = 150e6;
const CHUNK_BYTES = 1 << 20;

const path = referenceFile('ccsds/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1');
const mixed = referenceFile(
  'ccsds/imap-ultra/FM45_7P_Phi0.0_BeamCal_LinearScan_phi0.04_theta-0.01_20230821T121304.CCSDS',
);
if (path && mixed) {
  const sample = readFileSync(path);
  const rates = await compareScans('JPSS-1 (one APID, one size)', sample);
  const ours = rates['@glast/ccsds'];
  target('against the bare loop', ours / rates['bare DataView loop'], { atLeast: 0.5 });
  target('against the peer', ours / (await peerRate(sample)), { atLeast: 100 });
  await compareScans('IMAP Ultra (five APIDs in turn)', readFileSync(mixed));
}

async function compareScans(
  name: string,
  sample: Uint8Array,
): Promise<Record<'bare DataView loop' | '@glast/ccsds', number>> {
  const copies = Math.ceil(FILE_BYTES / sample.length);
  const file = new Uint8Array(Buffer.concat(Array<Uint8Array>(copies).fill(sample)));
  const chunks = cut(file, CHUNK_BYTES);
  const { packets, breaks } = bareLoop(chunks);
  const checked = (scan: () => Tally) => (): void => {
    const tally = scan();
    if (tally.packets !== packets || tally.breaks !== breaks) throw new Error('wrong counts');
  };
  return await compare(
    `Header scan with sequence checks: ${name} repeated to 150 MB, in 1 MiB chunks`,
    { amount: packets, unit: 'packets', rounds: 15 },
    {
      'bare DataView loop': checked(() => bareLoop(chunks)),
      '@glast/ccsds': checked(() => scan(chunks, {}, findBreaks)),
      '@glast/ccsds, resync on': checked(() => scan(chunks, { resync: true }, findBreaks)),
      '@glast/ccsds, given every packet': checked(() => scan(chunks, {}, checkEach)),
    },
  );
}

async function peerRate(sample: Uint8Array): Promise<number> {
  const perSample = bareLoop([sample]).packets;
  // It copies the rest of a chunk for each packet, and miscounts if chunks are cut just anywhere.
  const small = cut(sample, (14 * sample.length) / perSample);
  const peer = await compare(
    'The same packets, once, in chunks of 14 whole packets',
    { amount: perSample, unit: 'packets', rounds: 15 },
    { '@serialport/parser-spacepacket': () => serialport(small, perSample) },
  );
  return peer['@serialport/parser-spacepacket'];
}

interface Tally {
  readonly packets: number;
  readonly breaks: number;
}

function cut(bytes: Uint8Array, size: number): Uint8Array[] {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

/** Knows that the chunks are views of one buffer, and so has no seams to mend. */
function bareLoop(chunks: readonly Uint8Array[]): Tally {
  const last = new Int32Array(2048).fill(-1);
  let [packets, breaks, carried] = [0, 0, 0];
  for (const chunk of chunks) {
    const length = chunk.length + carried;
    const view = new DataView(chunk.buffer, chunk.byteOffset - carried, length);
    let at = 0;
    while (at + 6 <= length) {
      const end = at + 7 + view.getUint16(at + 4);
      if (end > length) break;
      const apid = view.getUint16(at) & 0x7ff;
      const count = view.getUint16(at + 2) & 0x3fff;
      if (last[apid]! >= 0 && ((count - last[apid]!) & 0x3fff) !== 1) breaks++;
      last[apid] = count;
      packets++;
      at = end;
    }
    carried = length - at;
  }
  return { packets, breaks };
}

function scan(
  chunks: readonly Uint8Array[],
  options: ParserOptions,
  countBreaks: typeof checkEach,
): Tally {
  const parser = new PacketParser(options);
  const sequences = new SequenceChecker();
  let breaks = 0;
  for (const chunk of chunks) {
    parser.push(chunk);
    breaks += countBreaks(parser, sequences);
  }
  parser.end();
  breaks += countBreaks(parser, sequences);
  return { packets: parser.packets, breaks };
}

/** Has the library pass over the packets that are in order. */
function findBreaks(parser: PacketParser, sequences: SequenceChecker): number {
  let breaks = 0;
  for (let packet = parser.next(); packet; packet = parser.next()) {
    const status = sequences.check(packet);
    if (status !== 'in-order' && status !== 'first') breaks++;
    sequences.skipInOrder(parser);
  }
  return breaks;
}

function checkEach(parser: PacketParser, sequences: SequenceChecker): number {
  let breaks = 0;
  for (let packet = parser.next(); packet; packet = parser.next()) {
    const status = sequences.check(packet);
    if (status !== 'in-order' && status !== 'first') breaks++;
  }
  return breaks;
}

async function serialport(chunks: readonly Uint8Array[], expected: number): Promise<void> {
  const parser = new SpacePacketParser();
  let packets = 0;
  parser.on('data', () => packets++);
  for (const chunk of chunks)
    parser.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
  await new Promise((resolve) => parser.end().on('end', resolve));
  // At the end it emits one more, from its empty buffer.
  if (packets !== expected + 1) throw new Error(`the peer read ${packets} of ${expected} packets`);
}
