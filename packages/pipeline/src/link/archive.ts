import { existsSync } from 'node:fs';
import { mkdir, open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileError, readWhole, writeFileAtomically } from '@glast/io/node';
import { Recording } from './recording.js';

const LABEL_NAME = /^\.(downlink(?:-\d+)?\.ccsds)\.run$/;
const LABEL_TEXT = /^glast-run 1 ([\da-f]{32})(?: (\d+))?\n$/;
const MAX_LABEL_BYTES = 256;

/** A ground station's folder: a file for each run, and beside it a label that says which run. */
export class Archive {
  readonly #folder: string;
  readonly #names = new Map<string, string>();

  private constructor(folder: string) {
    this.#folder = folder;
  }

  /** Makes the folder if need be, reads its labels, and repairs the runs that were under way. */
  static async open(folder: string, onRepair: (recording: Recording) => void): Promise<Archive> {
    const archive = new Archive(folder);
    const entries = await mkdir(folder, { recursive: true })
      .then(() => readdir(folder))
      .catch((cause) => Promise.reject(fileError('write', folder, cause)));
    for (const entry of entries) {
      const [, name] = LABEL_NAME.exec(entry) ?? [];
      if (name === undefined) continue;
      const label = await readWhole(join(folder, entry), MAX_LABEL_BYTES).catch(() => undefined);
      const [, runId, finishedBytes] = LABEL_TEXT.exec(new TextDecoder().decode(label)) ?? [];
      const status = await stat(join(folder, name)).catch(() => undefined);
      if (runId === undefined || !status) continue;
      archive.#names.set(runId, name);
      if (status.size === Number(finishedBytes)) continue;
      const recording = await Recording.open(join(folder, name));
      await recording.close();
      if (recording.repairedBytes > 0) onRepair(recording);
    }
    return archive;
  }

  /** Opens the file of a run. A new run gets a name that no file has. */
  async recordingOf(runId: string): Promise<Recording> {
    const known = this.#names.get(runId);
    if (known !== undefined) return Recording.open(join(this.#folder, known));
    const name = this.#freeName();
    // The label goes first: after a crash between the two, the name is still free.
    await this.#label(name, runId);
    const recording = await Recording.open(join(this.#folder, name));
    for (const [other, its] of this.#names) if (its === name) this.#names.delete(other);
    this.#names.set(runId, name);
    await this.#flushFolder();
    return recording;
  }

  /** Notes a run's final size, so that its file is not read again at each start. */
  async finish(runId: string, bytes: number): Promise<void> {
    await this.#label(this.#names.get(runId)!, `${runId} ${bytes}`);
  }

  #freeName(): string {
    for (let number = 1; ; number++) {
      const name = number === 1 ? 'downlink.ccsds' : `downlink-${number}.ccsds`;
      if (!existsSync(join(this.#folder, name))) return name;
    }
  }

  async #label(name: string, text: string): Promise<void> {
    await writeFileAtomically(join(this.#folder, `.${name}.run`), `glast-run 1 ${text}\n`);
  }

  /** A new name survives a power cut only once its folder is flushed. Windows cannot, and need not. */
  async #flushFolder(): Promise<void> {
    const folder = await open(this.#folder).catch(() => undefined);
    await folder?.sync().catch(() => undefined);
    await folder?.close();
  }
}
