import {
  apidFeatures,
  apidRemarks,
  type ApidSummary,
  IDLE_APID,
  PacketSummary,
  type SurveyReport,
} from '@glast/ccsds';
import type { Command } from 'commander';
import { addPacketInputs, PacketInput, type PacketInputOptions } from '../packets/input.js';
import { formatBytes, formatCount, formatTable } from '../terminal/format.js';
import { print, printJson } from '../terminal/print.js';

interface InfoOptions extends PacketInputOptions {
  readonly json?: boolean;
}

type Apids = ReadonlyMap<number, ApidSummary>;

const REMARKS_SHOWN = 12;

export function registerInfo(packets: Command): void {
  addPacketInputs(packets.command('info'))
    .description('Count the packets, gaps and repeats of each APID')
    .option('--json', 'print the summary as one JSON object')
    .action(info);
}

async function info(files: string[], options: InfoOptions): Promise<void> {
  const input = new PacketInput(files, options);
  const summary = new PacketSummary();
  for await (const parser of input) {
    for (let packet = parser.next(); packet; packet = parser.next()) summary.add(packet);
  }
  const report = input.survey.report(summary);
  if (options.json) return printJson(report);
  const { apids } = summary;
  const { crc } = options;
  const remarks = [...apids].flatMap(([apid, counts]) =>
    apidRemarks(apid, counts, crc === 'all' || crc?.includes(apid)),
  );
  if (remarks.length > REMARKS_SHOWN) {
    remarks.splice(REMARKS_SHOWN, Infinity, '--json has the rest.');
  }
  if (apids.size > 0) await print(...table(apids), '');
  await print(totals(report), ...remarks);
}

function table(apids: Apids): string[] {
  const rows = [...apids].map(([apid, counts]) => {
    const { packets, bytes, minLength, maxLength } = counts;
    const sizes = minLength === maxLength ? `${minLength}` : `${minLength}-${maxLength}`;
    if (apid === IDLE_APID) return ['idle', packets, bytes, sizes];
    const sequence = [`${counts.firstSeq}`, `${counts.lastSeq}`, counts.gaps, counts.missing];
    return [
      `${apid}`,
      packets,
      bytes,
      sizes,
      ...sequence,
      counts.repeats,
      apidFeatures(counts).join(', '),
    ];
  });
  const heads = ['APID', 'Packets', 'Bytes', 'Size', 'First', 'Last', 'Gaps', 'Missing', 'Repeats'];
  return formatTable('rrrrrrrrrl', [[...heads, 'Notes'], ...rows]);
}

function totals(report: SurveyReport): string {
  const amounts = {
    APIDs: Object.keys(report.apids).length - (report.idlePackets > 0 ? 1 : 0),
    Idle: report.idlePackets,
    'Bytes skipped': report.skippedBytes,
    'Bytes of zero fill': report.fillBytes,
    'Bytes left unread': report.trailingBytes,
  };
  const others = Object.entries(amounts)
    .filter(([, amount]) => amount > 0)
    .map(([label, amount]) => `${label}: ${formatCount(amount)}.`);
  const packets = `Packets: ${formatCount(report.packets)} (${formatBytes(report.packetBytes)}).`;
  return [packets, ...others].join(' ');
}
