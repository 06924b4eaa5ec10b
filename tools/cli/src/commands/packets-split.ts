import { join } from 'node:path';
import {
  DuplicateFinder,
  MAX_PACKET_BYTES,
  MAX_REORDER_DEPTH,
  type Packet,
  type PacketParser,
  Reorderer,
} from '@glast/ccsds';
import { AtomicFile } from '@glast/io/node';
import type { Command } from 'commander';
import { integer } from '../options/values.js';
import { formatCount, formatTable } from '../terminal/format.js';
import {
  addPacketInput,
  apidList,
  FaultList,
  type PacketInputOptions,
  readPacketInput,
} from '../packets/input.js';
import { keepHeapSmall } from '../process/small-heap.js';
import { print, printJson, warn } from '../terminal/print.js';

interface SplitOptions extends PacketInputOptions {
  readonly output: string;
  readonly apid?: readonly number[];
  readonly dropDuplicates?: boolean;
  readonly reorder?: number;
  readonly json?: boolean;
}

const MOST_BUFFERED_BYTES = 1 << 22;

export function registerSplit(packets: Command): void {
  addPacketInput(packets.command('split'))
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

async function split(file: string, options: SplitOptions): Promise<void> {
  keepHeapSmall();
  const wanted = options.apid && new Set(options.apid);
  const finder = options.dropDuplicates ? new DuplicateFinder() : undefined;
  const reorderer = options.reorder ? new Reorderer(options.reorder) : undefined;
  const faults = new FaultList();
  const files = new ApidFiles(options.output);
  const dropped = { idlePackets: 0, duplicates: 0 };
  let parser!: PacketParser;
  try {
    for await (parser of readPacketInput(file, options, (fault) => faults.add(fault))) {
      for (let packet = parser.next(); packet; packet = parser.next()) {
        if (wanted ? !wanted.has(packet.apid) : packet.isIdle) {
          if (packet.isIdle) dropped.idlePackets++;
        } else if (finder?.isDuplicate(packet)) dropped.duplicates++;
        else if (reorderer) for (const due of reorderer.add(packet)) files.add(due);
        else files.add(packet);
        if (files.isFull) await files.flush();
      }
    }
    for (const packet of reorderer?.end() ?? []) files.add(packet);
    await files.commit();
  } finally {
    await files.discard();
  }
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
    const apids = Object.fromEntries(written);
    await printJson({ packets: parser.packets, ...dropped, ...faults.describe(parser), apids });
    return;
  }
  const rows = [...written].map(([apid, part]) => [`${apid}`, part.packets, part.bytes, part.file]);
  await print(...formatTable('rrrl', [['APID', 'Packets', 'Bytes', 'File'], ...rows]));
  if (dropped.idlePackets)
    await print(`Idle packets left out: ${formatCount(dropped.idlePackets)}.`);
  if (finder) await print(`Duplicates left out: ${formatCount(dropped.duplicates)}.`);
}

interface Part {
  readonly file: string;
  packets: number;
  bytes: number;
}

interface OpenPart extends Part {
  output?: AtomicFile;
  buffer: Uint8Array;
  filled: number;
}

/** One file for each APID, whose buffers share a limit however many APIDs there are. */
class ApidFiles {
  readonly #folder: string;
  readonly #parts = new Map<number, OpenPart>();
  #bufferedBytes = 0;

  constructor(folder: string) {
    this.#folder = folder;
  }

  get isFull(): boolean {
    return this.#bufferedBytes > MOST_BUFFERED_BYTES - MAX_PACKET_BYTES;
  }

  add({ apid, bytes }: Packet): void {
    const part = this.#parts.get(apid) ?? this.#start(apid);
    const filled = part.filled + bytes.length;
    if (filled > part.buffer.length) {
      const larger = new Uint8Array(2 * filled);
      larger.set(part.buffer);
      part.buffer = larger;
    }
    part.buffer.set(bytes, part.filled);
    part.filled = filled;
    part.packets++;
    part.bytes += bytes.length;
    this.#bufferedBytes += bytes.length;
  }

  async flush(): Promise<void> {
    for (const part of this.#parts.values()) {
      part.output ??= await AtomicFile.create(part.file);
      await part.output.write(part.buffer.subarray(0, part.filled));
      if (4 * part.filled < part.buffer.length) part.buffer = new Uint8Array(0);
      part.filled = 0;
    }
    this.#bufferedBytes = 0;
  }

  async commit(): Promise<void> {
    await this.flush();
    for (const { output } of this.#parts.values()) await output?.commit();
  }

  async discard(): Promise<void> {
    for (const { output } of this.#parts.values()) await output?.discard();
  }

  written(): Map<number, Part> {
    const parts = [...this.#parts].sort(([one], [other]) => one - other);
    return new Map(
      parts.map(([apid, { file, packets, bytes }]) => [apid, { file, packets, bytes }]),
    );
  }

  #start(apid: number): OpenPart {
    const file = join(this.#folder, `apid${String(apid).padStart(5, '0')}.ccsds`);
    const part = { file, packets: 0, bytes: 0, buffer: new Uint8Array(0), filled: 0 };
    this.#parts.set(apid, part);
    return part;
  }
}
