import { join } from 'node:path';
import { DuplicateFinder, MAX_REORDER_DEPTH, Reorderer } from '@glast/ccsds';
import type { Command } from 'commander';
import { holdFolder } from '../files/output.js';
import { spareInputs } from '../files/spare-input.js';
import { integer } from '../options/values.js';
import { ApidFiles } from '../packets/apid-files.js';
import {
  addPacketInputs,
  apidList,
  PacketInput,
  type PacketInputOptions,
} from '../packets/input.js';
import { keepHeapSmall } from '../process/small-heap.js';
import { formatCount, formatTable } from '../terminal/format.js';
import { print, printJson, warn } from '../terminal/print.js';

interface SplitOptions extends PacketInputOptions {
  readonly output: string;
  readonly apid?: readonly number[];
  readonly dropDuplicates?: boolean;
  readonly reorder?: number;
  readonly json?: boolean;
}

export function registerSplit(packets: Command): void {
  addPacketInputs(packets.command('split'))
    .description(
      'Write the packets of each APID, without prefixes, to a file such as apid00956.ccsds',
    )
    .requiredOption('-o, --output <folder>', 'the folder for the files')
    .option(
      '--apid <apids>',
      'only these APIDs, with commas between (default: all but idle)',
      apidList,
    )
    .option('--drop-duplicates', 'leave out packets that have come before')
    .option(
      '--reorder <packets>',
      'sort packets that are up to this late',
      integer(1, MAX_REORDER_DEPTH),
    )
    .option('--json', 'print the summary as one JSON object')
    .action(split);
}

async function split(paths: string[], options: SplitOptions, command: Command): Promise<void> {
  keepHeapSmall();
  const wanted = options.apid && new Set(options.apid);
  const finder = options.dropDuplicates ? new DuplicateFinder() : undefined;
  const reorderer = options.reorder ? new Reorderer(options.reorder) : undefined;
  const input = new PacketInput(paths, options);
  await using folder = await holdFolder(command, options.output);
  const files = new ApidFiles(folder.path, (name) => {
    spareInputs(command, join(folder.path, name), ...paths);
    return folder.create(name, { inPlace: input.isLive });
  });
  const dropped = { idlePackets: 0, duplicates: 0 };
  for await (const parser of input) {
    for (let packet = parser.next(); packet; packet = parser.next()) {
      if (wanted ? !wanted.has(packet.apid) : packet.isIdle) {
        if (packet.isIdle) dropped.idlePackets++;
      } else if (finder?.isDuplicate(packet)) dropped.duplicates++;
      else if (reorderer) for (const due of reorderer.add(packet)) files.add(due);
      else files.add(packet);
      if (files.isFull) await files.flush();
    }
    if (input.isLive) await files.flush();
  }
  for (const packet of reorderer?.end() ?? []) files.add(packet);
  await files.flush();
  await folder.replace();
  const written = files.written();
  for (const apid of wanted ?? []) {
    if (!written.has(apid)) warn(`no packet has APID ${apid}; packets info lists those there are.`);
  }
  if (reorderer?.releasedEarly) {
    warn(
      'there was too little memory to sort as far as --reorder asks; --apid leaves more for each.',
    );
  }
  if (options.json) {
    const { parser, totals } = input.survey;
    const apids = Object.fromEntries(written);
    await printJson({ packets: parser.packets, ...dropped, ...totals, apids });
    return;
  }
  const rows = [...written].map(([apid, part]) => [`${apid}`, part.packets, part.bytes, part.file]);
  await print(...formatTable('rrrl', [['APID', 'Packets', 'Bytes', 'File'], ...rows]));
  if (dropped.idlePackets)
    await print(`Idle packets left out: ${formatCount(dropped.idlePackets)}.`);
  if (finder) await print(`Duplicates left out: ${formatCount(dropped.duplicates)}.`);
}
