/** Runs asynchronous tasks one after another. After a failure, none of the later ones runs. */
export class OrderedTasks {
  readonly #unfinished: Promise<void>[] = [];
  #last: Promise<void> = Promise.resolve();

  /** Queues `task`, to be run on what `input` comes to. */
  add<Input>(input: Input | Promise<Input>, task: (input: Input) => void | Promise<void>): void {
    const settled = Promise.resolve(input);
    this.#last = this.#last.then(async () => {
      await task(await settled);
      void this.#unfinished.shift();
    });
    this.#unfinished.push(this.#last);
    // Failures surface in `atMost`, which may be called much later.
    for (const promise of [settled, this.#last]) promise.catch(() => undefined);
  }

  /** Waits until no more than `count` tasks are unfinished. Throws what a task threw. */
  async atMost(count: number): Promise<void> {
    await this.#unfinished.at(-count - 1);
  }
}
