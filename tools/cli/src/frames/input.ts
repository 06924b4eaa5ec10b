import {
  type Fault,
  FrameError,
  type Link,
  type LinkGuess,
  LinkReader,
  type LinkSummary,
  peekLink,
  type ReaderCallbacks,
} from '@glast/ccsds-frames';
import { counted, isDamagedInput } from '@glast/io';
import { describePlace, isGlastError, messageOf } from '@glast/status';
import { type Command, Option } from 'commander';
import { keepHeapSmall } from '../process/small-heap.js';
import { fail, note, reportDamage, warn } from '../terminal/print.js';
import { addLinkFlags, flagsFor, gatherSettings, type LinkFlags } from './link-flags.js';
import { Source } from './source.js';

export interface FrameInputFlags extends LinkFlags {
  readonly zeros?: 'skip' | 'packets';
  readonly gzip?: boolean;
}

/** Less than this after the last frame is not worth a word. */
const NOTABLE_TAIL_BYTES = 16;

/** Adds the FILE argument, and the options that say how frames lie in it. */
export function addFrameInput(command: Command): Command {
  command.argument(
    '<file>',
    'bits, CADUs or bare frames; - for standard input; udp://HOST:PORT to listen; tcp://HOST:PORT to connect',
  );
  const zeros = 'skip zero fill, or read it as packets of APID 0 (the default)';
  return addLinkFlags(command, 'JSON settings, as frames info prints them; the rest are guessed')
    .addOption(new Option('--zeros <how>', zeros).choices(['skip', 'packets']))
    .option('--no-gzip', 'do not inflate an input that starts like gzip');
}

/** An input of frames, whose link has been worked out as far as it can be. */
export class FrameInput implements AsyncDisposable {
  readonly file: string;
  readonly guess: LinkGuess;
  readonly #source: Source;
  readonly #chunks: AsyncGenerator<Uint8Array, void>;
  /** By channel, the packets that were given up. */
  readonly #drops = new Map<number, number>();

  private constructor(source: Source, guess: LinkGuess, chunks: AsyncGenerator<Uint8Array, void>) {
    this.file = source.file;
    this.guess = guess;
    this.#source = source;
    this.#chunks = chunks;
  }

  static async open(path: string, flags: FrameInputFlags, command: Command): Promise<FrameInput> {
    keepHeapSmall();
    const zeroFill =
      flags.zeros && ({ zeroFill: flags.zeros === 'skip' ? 'skip' : 'keep' } as const);
    const link = { ...(await gatherSettings(flags, command)), ...zeroFill };
    const source = new Source(path, flags.gzip === false ? false : 'auto');
    const { isFile } = source;
    const reopen = isFile ? () => source.chunks() : undefined;
    const { guess, chunks } = await peekLink(source.chunks(), { link, live: !isFile, reopen });
    return new FrameInput(source, guess, chunks);
  }

  /** Whether a live input was ended before anything came. */
  get isSilent(): boolean {
    return this.#source.bytes === 0 && this.#source.isStopped;
  }

  /** The error to end with when the link is not known well enough for the work. */
  refusal(): FrameError {
    const { found, advice, unknown, link, evidence } = this.guess;
    const { file } = this;
    if (found === 'uslp') return new FrameError('FRAMES_USLP', advice!, { file });
    const refuse = (detail: string): FrameError =>
      new FrameError('FRAMES_UNKNOWN', detail, { file });
    if (this.#source.bytes === 0) return refuse('the input is empty.');
    if (found === 'packets') return refuse(`${advice} Use glast packets info, or frames make.`);
    if (found === 'nothing' && unknown.length === 0) return refuse(advice!);
    const isSteered = evidence.some(({ reason }) => reason === 'given');
    const doubt = isSteered
      ? ' A given setting may be wrong: leave it out to have it guessed.'
      : '';
    if (link?.type === null) {
      const why = 'these are not known to be TM or AOS frames, so they give no packets.';
      return refuse(`${why} Add --frames to write the frames themselves.${doubt}`);
    }
    if (advice === undefined) return refuse('the settings say "packets": false. Take that out.');
    if (unknown.length === 0) return refuse(`${advice} Leave settings out to have them guessed.`);
    return refuse(
      `the link is unknown: ${advice} Give ${flagsFor(unknown)}, or --link FILE.${doubt}`,
    );
  }

  /**
   * Reads the whole input. Damage is reported, and makes the exit status 3.
   *
   * @param deliver - Takes the packets that each chunk completes.
   * @throws If not one block is found.
   */
  async read(
    link: Link,
    callbacks: ReaderCallbacks,
    deliver: (packets: Uint8Array) => unknown,
  ): Promise<LinkSummary> {
    const onFault = (fault: Fault): void => {
      const { kind, virtualChannel: channel } = fault;
      if (kind === 'dropped' && channel !== undefined)
        this.#drops.set(channel, (this.#drops.get(channel) ?? 0) + 1);
      callbacks.onFault?.(fault);
      this.#report(fault);
    };
    const reader = new LinkReader(link, { ...callbacks, onFault });
    const chunks = this.#chunks;
    for (;;) {
      const next = await chunks.next().catch((error: unknown) => this.#survive(error));
      if (!next || next.done) break;
      await deliver(reader.push(next.value));
    }
    await deliver(reader.end());
    const { summary } = reader;
    if (summary.blocks === 0 && !this.isSilent) throw this.noGoodFrame(summary);
    this.#remark(summary, link);
    return summary;
  }

  /** What to say of a reading that gave no frame. */
  noGoodFrame({ bytes, blocks }: LinkSummary): FrameError {
    const detail =
      bytes === 0
        ? 'the input is empty.'
        : `no good frame was found with these settings, in ${counted(blocks, 'block')}. Leave them out to have them guessed.`;
    return new FrameError('FRAMES_SETTINGS', detail, { file: this.file });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#source.close();
    await this.#chunks.return();
  }

  #report({ kind, offset, message }: Fault): void {
    const line = `${describePlace({ file: this.file, offset })}: ${message}.`;
    // Whoever tunes in and out of a live stream does so in the middle of some packet.
    const isTuning =
      kind === 'unstarted' ? this.#source.isLive : kind === 'unfinished' && this.#source.isStopped;
    if (isTuning) warn(line);
    else reportDamage(line);
  }

  /** What came before damaged gzip, or before a connection broke, is still delivered. */
  #survive(error: unknown): undefined {
    if (isDamagedInput(error)) reportDamage(messageOf(error));
    else if (isGlastError(error, 'IO_READ') && this.#source.isLive && this.#source.bytes > 0)
      fail(error);
    else throw error;
    return undefined;
  }

  #hintAtSettings({ virtualChannels }: LinkSummary, link: Link): void {
    const channels = Object.entries(virtualChannels);
    if (
      link.repeats === 'read' &&
      channels.some(([, { repeats, idleFrames }]) => repeats > idleFrames)
    ) {
      note('hint: to pass over frames that come twice, put "repeats": "skip" in a --link file.');
    }
    for (const [channel, { frames, gaps, repeats }] of link.type === 'aos' ? channels : []) {
      const unexplained = (this.#drops.get(Number(channel)) ?? 0) - gaps - repeats;
      if (unexplained < Math.max(3, frames / 20)) continue;
      note(
        `hint: on channel ${channel}, lengths often disagree with the pointers, so its packets may be wrong. Channels can differ in having an OCF: list those that do in a --link file, as in "ocf": [0, 1].`,
      );
    }
  }

  #remark(summary: LinkSummary, link: Link): void {
    const { file } = this;
    const { damagedMarkers } = summary.sync;
    if (damagedMarkers > 0 && !link.reedSolomon && !link.fecf) {
      reportDamage(
        `${file}: noise hit ${counted(damagedMarkers, 'marker')}, and this link has no check, so the data will hold wrong bits too.`,
      );
    }
    const tail = Math.floor(summary.trailingBits / 8);
    if (tail >= NOTABLE_TAIL_BYTES && tail < link.frameLength && !this.#source.isStopped) {
      warn(`${file}: the last ${tail} bytes are too few for a frame, and are left out.`);
    }
    for (const [channel, counts] of Object.entries(link.packets ? summary.virtualChannels : {})) {
      const busy = counts.frames - counts.idleFrames;
      const barren = counts.privateFrames || (counts.packets === 0 ? busy : 0);
      if (barren === 0) continue;
      warn(
        `${file}: channel ${channel} has ${counted(barren, 'frame')} that gave no packet. frames extract --frames writes frames whole.`,
      );
    }
    this.#hintAtSettings(summary, link);
    if (summary.zeroPackets > 0 && link.zeroFill === 'keep') {
      note(
        `hint: seven zero bytes were read as a packet ${counted(summary.zeroPackets, 'time')}. If that is fill, add --zeros skip.`,
      );
    }
    if (summary.encapsulationPackets > 0) {
      warn(
        `${file}: among the packets are ${counted(summary.encapsulationPackets, 'encapsulation packet')}, which glast packets does not read.`,
      );
    }
  }
}
