import { existsSync } from 'node:fs';
import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileError, OutputFolder, readWhole, writeFileAtomically } from '@glast/io/node';
import { LABEL_NAME } from './label.js';
import { PacketFile } from './packet-file.js';
import { type Holding, type Mark, MAX_HOLDINGS, type Query, sameMark } from './protocol.js';
import { Recording } from './recording.js';

const LABEL_TEXT = /^glast-run 1 ([\da-f]{32})(?: (\d+))?\n$/;
const MAX_LABEL_BYTES = 256;

/** A ground station's folder: a file for each run, and beside it a label that says which run. */
export class Archive {
  readonly #held: OutputFolder;
  readonly #folder: string;
  readonly #onRepair: (recording: Recording) => void;
  /** The file of each run, by its id. */
  readonly #runs = new Map<string, { name: string; isFinished: boolean }>();

  private constructor(held: OutputFolder, onRepair: (recording: Recording) => void) {
    this.#held = held;
    this.#folder = held.path;
    this.#onRepair = onRepair;
  }

  /**
   * Makes and locks the folder, reads its labels, and repairs the runs that were under way. One that
   * cannot be repaired goes to `onError`, and does not keep new runs out.
   */
  static async open(
    folder: string,
    onRepair: (recording: Recording) => void,
    onError: (error: Error) => void,
  ): Promise<Archive> {
    const archive = new Archive(await OutputFolder.hold(folder), onRepair);
    const entries = await readdir(folder).catch(async (cause: unknown) => {
      await archive.close();
      throw fileError('write', folder, cause);
    });
    for (const entry of entries) await archive.#adopt(entry).catch(onError);
    return archive;
  }

  get leftovers(): readonly string[] {
    return this.#held.leftovers;
  }

  close(): Promise<void> {
    return this.#held.release();
  }

  /** Opens the file of a run. A new run, or one whose file is gone, gets a name that no file has. */
  async recordingOf(runId: string): Promise<Recording> {
    const known = this.#runs.get(runId)?.name;
    if (known !== undefined && existsSync(join(this.#folder, known))) return this.#open(known);
    const name = this.#freeName();
    // The label goes first: after a crash between the two, the name is still free.
    await this.#label(name, runId);
    const recording = await this.#open(name);
    for (const [other, run] of this.#runs) if (run.name === name) this.#runs.delete(other);
    this.#runs.set(runId, { name, isFinished: false });
    await this.#flushFolder();
    return recording;
  }

  /**
   * The runs that a sender may go on with, the latest first: those that begin as its downlink does,
   * and are unfinished, or else finished at its very length.
   */
  async find(query: Query, isSpared: (runId: string) => boolean): Promise<Holding[]> {
    const found: Holding[] = [];
    for (const [runId, { name, isFinished }] of [...this.#runs].reverse()) {
      if (found.length === MAX_HOLDINGS || query.start.bytes === 0) break;
      if (isSpared(runId) || (isFinished && query.totalBytes === 0)) continue;
      // A file that cannot be read is just not offered.
      const mark = await this.#markOf(name, isFinished, query).catch(() => undefined);
      if (mark) found.push({ runId, mark });
    }
    return found;
  }

  isFinished(runId: string): boolean {
    return this.#runs.get(runId)?.isFinished === true;
  }

  /** Notes a run's final size, so that its file is not read again at each start. */
  async finish(runId: string, bytes: number): Promise<void> {
    const run = this.#runs.get(runId)!;
    await this.#label(run.name, `${runId} ${bytes}`);
    run.isFinished = true;
  }

  async #markOf(name: string, isFinished: boolean, query: Query): Promise<Mark | undefined> {
    const { start, totalBytes } = query;
    const path = join(this.#folder, name);
    const { size } = await stat(path);
    const fits = isFinished ? size === totalBytes : size <= (totalBytes || Infinity);
    if (!fits || size < start.bytes) return undefined;
    const file = new PacketFile(await open(path));
    try {
      const isAlike = sameMark(await file.markAt(start.bytes), start);
      return isAlike ? await file.markAt(size, start) : undefined;
    } finally {
      await file.close();
    }
  }

  /** Learns of a run, if this entry of the folder is a label. */
  async #adopt(entry: string): Promise<void> {
    const [, name] = LABEL_NAME.exec(entry) ?? [];
    if (name === undefined) return;
    const label = await readWhole(join(this.#folder, entry), MAX_LABEL_BYTES).catch(
      () => undefined,
    );
    const [, runId, finishedBytes] = LABEL_TEXT.exec(new TextDecoder().decode(label)) ?? [];
    const status = await stat(join(this.#folder, name)).catch(() => undefined);
    if (runId === undefined || !status) return;
    const isFinished = status.size === Number(finishedBytes);
    this.#runs.set(runId, { name, isFinished });
    if (!isFinished) await (await this.#open(name)).close();
  }

  async #open(name: string): Promise<Recording> {
    const recording = await Recording.open(join(this.#folder, name));
    if (recording.repairedBytes > 0) this.#onRepair(recording);
    return recording;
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
