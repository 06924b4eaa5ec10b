import { formatBytes, formatCount } from '../terminal/format.js';
import { showProgress } from '../terminal/progress.js';

/** The passing line of a run, until it is disposed of. */
export class RunProgress implements Disposable {
  /** How much of the current file has been read, if its size is known. */
  share: number | undefined;
  /** The bytes that the ground has on disk. */
  stored: number | undefined;
  #events = 0;
  #kept = 0;
  readonly #timer = setInterval(() => showProgress(() => this.#describe()), 250);

  count(kept: boolean): void {
    this.#events++;
    if (kept) this.#kept++;
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
  }

  #describe(): string {
    const read = this.share === undefined ? '' : ` (${Math.floor(100 * this.share)}% read)`;
    const sent = this.stored === undefined ? '' : `, ${formatBytes(this.stored)} on the ground`;
    return `${formatCount(this.#events)} events${read}, ${formatCount(this.#kept)} kept${sent}`;
  }
}
