import { viewOf } from '@glast/io';
import { findDatagram } from '@glast/lsf';
import { DownlinkError, type Pass } from './options.js';
import type { Assembler } from './packets/assembler.js';
import { PacketFinder } from './packets/finder.js';
import { HeaderJudge, type Place, readLabel, SCIENCE_APIDS } from './packets/header.js';

/** How much damage is held back while it is not yet known whether the input is a downlink. */
const EARLY_DAMAGE_KEPT = 100;
const ADVICE = 'Give the downlink.ccsds of a run.';

/**
 * Tells whether a file's first bytes are those of a downlink. Half a megabyte is enough even if it has
 * lost its start.
 *
 * @group Downlinks
 */
export function isDownlink(head: Uint8Array): boolean {
  return startsLikeDownlink(head) || findDatagram(head) >= 0;
}

/**
 * Tells whether a file's first two bytes are those of a LAT science packet.
 *
 * @group Downlinks
 */
export function startsLikeDownlink(head: Uint8Array): boolean {
  return head.length >= 2 && new HeaderJudge(SCIENCE_APIDS).hasScienceId(viewOf(head), 0);
}

/** Feeds one pass's packets to an assembler, and speaks of damage only once it proves to be a downlink. */
export class PassReader {
  readonly #finder: PacketFinder;
  readonly #assembler: Assembler;
  readonly #file: string | undefined;
  readonly #report: (place: Place, detail: string) => void;
  readonly #early: [Place, string][] = [];
  #recognised = false;

  constructor(
    { name: file, locate }: Pass,
    judge: HeaderJudge,
    live: boolean,
    assembler: Assembler,
    report: (place: Place, detail: string) => void,
  ) {
    const placeOf = (offset: number): Place => ({ file, offset: locate?.(offset) ?? offset });
    this.#assembler = assembler;
    this.#file = file;
    this.#report = report;
    this.#finder = new PacketFinder(judge, live, {
      packet: (view, at, length, apid, offset) => {
        const label = readLabel(view, at, length, apid, placeOf(offset));
        if (label.starts > 0 || this.#finder.recognised) this.#recognise();
        assembler.add(label, view, at);
      },
      stray: (offset, detail) => {
        if (this.#finder.recognised) this.#recognise();
        if (this.#recognised) report(placeOf(offset), detail);
        else if (this.#early.length < EARLY_DAMAGE_KEPT)
          this.#early.push([placeOf(offset), detail]);
      },
    });
  }

  get packets(): number {
    return this.#finder.packets;
  }

  get recognised(): boolean {
    return this.#recognised;
  }

  push(chunk: Uint8Array): void {
    this.#finder.push(chunk);
  }

  /** @param isCutOff - Whether the reading stopped early, so that what is half read is no damage. */
  end(isCutOff: boolean): void {
    this.#finder.end(isCutOff);
    if (isCutOff) this.#assembler.dropOpen();
    this.#assembler.endPass();
  }

  /** Why the pass, read to its end, is no downlink. */
  refusal(): DownlinkError {
    const file = this.#file;
    const { inputBytes, otherApids } = this.#finder;
    if (inputBytes === 0)
      return new DownlinkError('DOWNLINK_EMPTY', `it is empty. ${ADVICE}`, { file });
    const found =
      this.#early.length > 0 || otherApids.size === 0
        ? 'it holds no whole LAT science packet.'
        : `its packets are of other APIDs: ${[...otherApids].slice(0, 8).join(', ')}.`;
    return new DownlinkError('DOWNLINK_FOREIGN', `this is no downlink: ${found} ${ADVICE}`, {
      file,
    });
  }

  #recognise(): void {
    if (this.#recognised) return;
    this.#recognised = true;
    for (const [place, detail] of this.#early.splice(0)) this.#report(place, detail);
  }
}
