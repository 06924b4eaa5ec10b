import { guessFraming, holdsPackets } from '@glast/ccsds';
import {
  HEAD_BYTES,
  type LinkGuess,
  LinkReader,
  type LinkSettings,
  type LinkSummary,
  looksLikeFrames,
  parseLinkSettings,
  peekLink,
} from '@glast/ccsds-frames';
import { decodeText } from '@glast/io';
import { describePlace, GlastError } from '@glast/status';
import { parseJson } from '@glast/xfc/files';
import { addDamage, type Damage, noDamage } from '../damage.js';
import { BlobBuilder } from '../files/blob-builder.js';
import { chunksOf, type Source } from '../files/byte-file.js';
import { wholeOf } from '../files/unpack.js';
import type { Job } from '../job.js';
import { type Strip, StripBuilder } from '../strip.js';

export interface FramesView {
  readonly fileBytes: number;
  readonly summary: LinkSummary;
  readonly evidence: LinkGuess['evidence'];
  /** The settings, as `--link` takes them. */
  readonly linkFile: string;
  /** The bytes mended and the losses. */
  readonly strip: Strip;
  /** What `glast frames extract` would write. */
  readonly packets: Blob;
  readonly damage: Damage;
  readonly notes: readonly string[];
}

/** A frame that needed no mending still shows in the strip, unlike a stretch with no frames. */
const CLEAN = 0.01;
const MOST_LINK_BYTES = 1 << 20;

/** Reads a file of the kind that `--link` takes. */
export async function readLink(source: Source): Promise<LinkSettings> {
  const file = source.name;
  const text = decodeText(await wholeOf(source, MOST_LINK_BYTES), { file });
  const json = parseJson(text.replace(/\r\n?/g, '\n'), file);
  return parseLinkSettings(json.value, (setting) => ({ file, line: json.lineOf(setting) }));
}

/** Whether a file starts with frames, or has them after a stretch of noise. */
export async function holdsFrames(source: Source, head: Uint8Array, job: Job): Promise<boolean> {
  if (looksLikeFrames(head)) return true;
  const start = head.subarray(0, HEAD_BYTES);
  if (source.size <= HEAD_BYTES || holdsPackets(start) || guessFraming(start)) return false;
  const { guess, chunks } = await peekLink(chunksOf(source, job));
  await chunks.return();
  return Boolean(guess.link?.type);
}

/** @throws `GlastError` with the guesser's advice if the link cannot be worked out. */
export async function readFrames(
  source: Source,
  given: LinkSettings | undefined,
  job: Job,
): Promise<FramesView> {
  const { name: file, size: fileBytes } = source;
  const reopen = (): AsyncIterable<Uint8Array> => chunksOf(source, job);
  const { guess, chunks } = await peekLink(reopen(), { link: given, reopen });
  const { link, settings, evidence, advice } = guess;
  if (!link) {
    const unknown = `the link is unknown: ${advice} If it is frames, add their settings: the file that --link takes.`;
    throw new GlastError('FRAMES_UNKNOWN', guess.unknown.length > 0 ? unknown : advice!, { file });
  }
  const strip = new StripBuilder(fileBytes);
  const damage = noDamage();
  const reader = new LinkReader(link, {
    onFault({ offset, message }) {
      strip.mark(offset);
      addDamage(damage, `${describePlace({ file, offset })}: ${message}.`);
    },
    onBlock({ bitOffset, outcome, corrections, bytes }) {
      const offset = Math.floor(bitOffset / 8);
      if (outcome !== 'good') strip.mark(offset, bytes.length);
      else
        strip.raise(
          offset,
          bytes.length,
          corrections.reduce((sum, count) => sum + count, CLEAN),
        );
    },
  });
  const packets = new BlobBuilder();
  for await (const chunk of chunks) packets.add(reader.push(chunk));
  packets.add(reader.end());
  return {
    fileBytes,
    summary: reader.summary,
    evidence,
    linkFile: `${JSON.stringify(settings, null, 2)}\n`,
    strip,
    packets: packets.finish(),
    damage,
    notes: advice === undefined ? [] : [`No packets were taken out: ${advice}`],
  };
}
