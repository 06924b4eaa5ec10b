import { createHash } from 'node:crypto';
import {
  type Block,
  describeLink,
  describeSummary,
  type Fault,
  IDLE_CHANNEL,
  type Link,
  type LinkGuess,
  type LinkSummary,
} from '@glast/ccsds-frames';
import type { Command } from 'commander';
import { addFrameInput, FrameInput, type FrameInputFlags } from '../frames/input.js';
import { flagsFor } from '../frames/link-flags.js';
import { formatTable } from '../terminal/format.js';
import { note, print, printJson, warn } from '../terminal/print.js';

interface InfoFlags extends FrameInputFlags {
  readonly json?: boolean;
}

const FAULTS_LISTED = 1000;

const EXAMPLES = `
Examples:
  glast frames info pass.cadu
  glast frames info pass.cadu --json > link.json    # --link takes this as it is
  glast frames info udp://:5000                     # counts until Ctrl-C`;

export function registerInfo(frames: Command): void {
  addFrameInput(frames.command('info'))
    .description(
      "Work out a link's settings, and count its frames, corrections, losses and packets",
    )
    .option('--json', 'print the settings, the evidence and the counts as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(info);
}

async function info(path: string, flags: InfoFlags, command: Command): Promise<void> {
  await using input = await FrameInput.open(path, flags, command);
  if (input.isSilent) return note('Nothing was received.');
  const { link, settings, found, unknown, evidence, advice } = input.guess;
  const guessed = { found, link: settings, unknown, evidence };
  if (!flags.json) await print(...describeGuess(input.guess));
  if (!link) {
    if (flags.json) await printJson({ ...guessed, link: null, known: settings });
    throw input.refusal();
  }
  const summary = await (flags.json ? examine(input, link) : input.read(link, {}, () => undefined));
  if (flags.json) await printJson({ ...guessed, ...summary });
  else await print('', ...channelTable(summary, link), ...describeSummary(summary, link));
  if (summary.frames === 0 && !input.isSilent) warn(input.noGoodFrame(summary).message);
  if (advice) warn(`${input.file}: no packets are counted: ${advice} Give ${flagsFor(unknown)}.`);
}

function describeGuess({ link, settings, evidence, found }: LinkGuess): string[] {
  if (found === 'uslp' || found === 'packets') return [];
  const rows = evidence.map(({ setting, value, reason }, at) => {
    return [
      setting,
      value,
      at > 0 && reason === evidence[at - 1]!.reason && reason !== 'given' ? 'the same' : reason,
    ];
  });
  const table = formatTable('lll', [['Setting', 'Value', 'Evidence'], ...rows]);
  return [
    link ? `${describeLink(link)}.` : 'The link is unknown.',
    ...(rows.length > 0 ? ['', ...table] : []),
    ...(link
      ? [
          '',
          'To use these settings, save the next line and give it to --link:',
          JSON.stringify(settings),
        ]
      : []),
  ];
}

function channelTable({ virtualChannels }: LinkSummary, link: Link): string[] {
  const rows = Object.entries(virtualChannels).map(([channel, counts]) => {
    const { frames, idleFrames, packets, gaps, lost, restarts, repeats } = counts;
    if (Number(channel) === IDLE_CHANNEL) return [channel, frames, idleFrames];
    const holdsPackets = link.packets && counts.privateFrames < frames;
    return [
      channel,
      frames,
      idleFrames,
      holdsPackets ? packets : '-',
      gaps - restarts,
      lost,
      restarts,
      repeats,
    ];
  });
  const heads = ['Channel', 'Frames', 'Idle', 'Packets', 'Gaps', 'Missing', 'Restarts', 'Repeats'];
  return rows.length > 0 ? [...formatTable('rrrrrrrr', [heads, ...rows]), ''] : [];
}

/** The counts, with what a script needs to compare two readings. */
async function examine(input: FrameInput, link: Link): Promise<LinkSummary> {
  const hashes = { frames: createHash('sha256'), packets: createHash('sha256') };
  const damage: Fault[] = [];
  let first: Block | undefined;
  const summary = await input.read(
    link,
    {
      onBlock(block) {
        if (block.outcome !== 'good') return;
        first ??= block;
        hashes.frames.update(block.bytes);
      },
      onFault: (fault) => damage.length < FAULTS_LISTED && damage.push(fault),
    },
    (packets) => hashes.packets.update(packets),
  );
  const extras = {
    firstFrame: first && describeFrame(first),
    framesSha256: hashes.frames.digest('hex'),
    packetsSha256: hashes.packets.digest('hex'),
    damage,
  };
  return { ...summary, ...extras };
}

function describeFrame({ bitOffset, frame }: Block): object {
  const hex = (bytes?: Uint8Array): string | undefined =>
    bytes && Buffer.from(bytes).toString('hex');
  return {
    bitOffset,
    virtualChannel: frame?.virtualChannel,
    count: frame?.count,
    firstHeaderPointer: frame?.firstHeaderPointer,
    masterCount: frame?.masterCount,
    insertZone: hex(frame?.insertZone),
    secondaryHeader: hex(frame?.secondaryHeader),
    ocf: frame?.ocf?.toString(16).padStart(8, '0'),
  };
}
