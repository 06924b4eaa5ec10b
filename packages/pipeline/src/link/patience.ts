const TICK_MILLISECONDS = 50;
/** A longer gap between ticks means that this process was suspended, which is no fault of the peer. */
const LONGEST_TICK_MILLISECONDS = 1000;

/** Counts how long a wait has lasted, leaving out the time that this process was not running. */
export class Patience {
  readonly #onTick: (seconds: number) => void;
  #timer: NodeJS.Timeout | undefined;

  /** `onTick` is told the length of the wait, many times a second. */
  constructor(onTick: (seconds: number) => void) {
    this.#onTick = onTick;
  }

  /** Starts a wait, unless one is under way. */
  begin(): void {
    if (this.#timer) return;
    let waited = 0;
    let before = performance.now();
    this.#timer = setInterval(() => {
      const now = performance.now();
      waited += Math.min(now - before, LONGEST_TICK_MILLISECONDS);
      before = now;
      this.#onTick(waited / 1000);
    }, TICK_MILLISECONDS);
  }

  end(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
