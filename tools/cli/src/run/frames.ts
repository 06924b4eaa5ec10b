import { GLAST_LINK, type Link, LinkWriter } from '@glast/ccsds-frames';
import type { AtomicFile } from '@glast/io/node';

export interface FrameTotals {
  readonly frames: number;
  readonly bytes: number;
  /** Says that the link's settings were not the mission's. */
  readonly note: string;
  readonly link: Link;
}

const NOTE =
  "Only the AOS format and spacecraft 77 are the mission's. The other settings are ours.";

/** The downlink once more, as a radio would carry it. */
export class FrameFile {
  readonly #file: AtomicFile;
  readonly #writer = new LinkWriter(GLAST_LINK);
  #bytes = 0;

  constructor(file: AtomicFile) {
    this.#file = file;
  }

  async write(packets: Uint8Array): Promise<void> {
    await this.#append(this.#writer.write(packets));
  }

  async finish(): Promise<FrameTotals> {
    await this.#append(this.#writer.flush());
    return { frames: this.#writer.frames, bytes: this.#bytes, note: NOTE, link: GLAST_LINK };
  }

  async #append(bytes: Uint8Array): Promise<void> {
    this.#bytes += bytes.length;
    await this.#file.write(bytes);
  }
}
