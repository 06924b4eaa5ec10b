import { type ApidSummary, IDLE_APID, type PacketParser, PacketSummary } from '@glast/ccsds';
import type { Command } from 'commander';
import { formatBytes, formatCount, formatTable } from '../terminal/format.js';
import {
  addPacketInput,
  FaultList,
  type PacketInputOptions,
  readPacketInput,
} from '../packets/input.js';
import { print, printJson } from '../terminal/print.js';

interface InfoOptions extends PacketInputOptions {
  readonly json?: boolean;
}

type Apids = ReadonlyMap<number, ApidSummary>;

const REMARKS_SHOWN = 12;

export function registerInfo(packets: Command): void {
  addPacketInput(packets.command('info'))
    .description('Count the packets, gaps and repeats of each APID')
    .option('--json', 'print the summary as one JSON object')
    .action(info);
}

async function info(file: string, options: InfoOptions): Promise<void> {
  const summary = new PacketSummary();
  const faults = new FaultList();
  let parser!: PacketParser;
  for await (parser of readPacketInput(file, options, (fault) => faults.add(fault))) {
    for (let packet = parser.next(); packet; packet = parser.next()) summary.add(packet);
  }
  const { apids } = summary;
  const packetBytes = [...apids.values()].reduce((sum, { bytes }) => sum + bytes, 0);
  if (options.json) {
    await printJson({
      fileBytes: parser.inputBytes,
      prefixBytes: options.prefix ?? options.marker?.length ?? 0,
      packets: parser.packets,
      packetBytes,
      idlePackets: apids.get(IDLE_APID)?.packets ?? 0,
      ...faults.describe(parser),
      apids: Object.fromEntries(apids),
    });
    return;
  }
  const remarks = [...apids].flatMap(([apid, counts]) => remarksOn(apid, counts, options));
  if (remarks.length > REMARKS_SHOWN)
    remarks.splice(REMARKS_SHOWN, Infinity, '--json has the rest.');
  if (apids.size > 0) await print(...table(apids), '');
  await print(totals(parser, apids, packetBytes), ...remarks);
}

function table(apids: Apids): string[] {
  const rows = [...apids].map(([apid, counts]) => {
    const { packets, bytes, minLength, maxLength } = counts;
    const sizes = minLength === maxLength ? `${minLength}` : `${minLength}-${maxLength}`;
    if (apid === IDLE_APID) return ['idle', packets, bytes, sizes];
    const sequence = [`${counts.firstSeq}`, `${counts.lastSeq}`, counts.gaps, counts.missing];
    return [`${apid}`, packets, bytes, sizes, ...sequence, counts.repeats, features(counts)];
  });
  const heads = ['APID', 'Packets', 'Bytes', 'Size', 'First', 'Last', 'Gaps', 'Missing', 'Repeats'];
  return formatTable('rrrrrrrrrl', [[...heads, 'Notes'], ...rows]);
}

function features(counts: ApidSummary): string {
  return [
    (counts.crc16 || counts.crcFailures > 0) && 'CRC-16',
    counts.flags.unsegmented < counts.packets && 'segmented',
    counts.backwards > 0 && `${formatCount(counts.backwards)} backwards`,
    counts.duplicates > 0 && `${formatCount(counts.duplicates)} duplicated`,
  ]
    .filter(Boolean)
    .join(', ');
}

function totals(parser: PacketParser, apids: Apids, packetBytes: number): string {
  const idle = apids.get(IDLE_APID)?.packets ?? 0;
  const amounts = {
    Packets: parser.packets,
    APIDs: apids.size - (idle > 0 ? 1 : 0),
    Idle: idle,
    'Bytes skipped': parser.skippedBytes,
    'Bytes of zero fill': parser.fillBytes,
    'Bytes left unread': parser.trailingBytes,
  };
  const [packets, ...others] = Object.entries(amounts)
    .filter(([, amount], index) => amount > 0 || index === 0)
    .map(([label, amount]) => `${label}: ${formatCount(amount)}`);
  return `${[`${packets} (${formatBytes(packetBytes)})`, ...others].join('. ')}.`;
}

function remarksOn(apid: number, counts: ApidSummary, { crc }: InfoOptions): string[] {
  const { packets, gaps, missing, crcFailures, duplicates, backwards } = counts;
  const step = Math.round((missing + packets - 1) / (packets - 1));
  const isChecked = crc === 'all' || crc?.includes(apid);
  return [
    gaps >= 8 &&
      gaps > 0.9 * packets &&
      `the count steps by about ${step} throughout, so it may be shared or thinned, with nothing lost`,
    crcFailures > 0 &&
      !isChecked &&
      `the CRC-16 fails in ${formatCount(crcFailures)} of its packets; --crc ${apid} says which`,
    duplicates > 0 && 'some packets come twice; packets split --drop-duplicates leaves them out',
    backwards > 0 &&
      duplicates === 0 &&
      'the count goes back, for a restart or for late packets; packets split --reorder sorts those',
  ]
    .filter(Boolean)
    .map((remark) => `APID ${apid}: ${remark}.`);
}
