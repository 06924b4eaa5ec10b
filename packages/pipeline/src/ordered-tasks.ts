/** Runs asynchronous tasks one after another. After a failure, none of the later ones runs. */
export class OrderedTasks {
  readonly #unfinished: Promise<void>[] = [];
  readonly #onFailure: (error: unknown) => void;
  #last: Promise<void> = Promise.resolve();

  /** @param onFailure - Told at once of what a task threw, which {@link atMost} may tell much later. */
  constructor(onFailure: (error: unknown) => void = () => undefined) {
    this.#onFailure = onFailure;
  }

  /** Queues `task`, to be run on what `input` comes to. */
  add<Input>(input: Input | Promise<Input>, task: (input: Input) => void | Promise<void>): void {
    const settled = Promise.resolve(input);
    this.#last = this.#last.then(async () => {
      await task(await settled);
      void this.#unfinished.shift();
    });
    this.#unfinished.push(this.#last);
    settled.catch(() => undefined);
    this.#last.catch(this.#onFailure);
  }

  /** Waits until no more than `count` tasks are unfinished. Throws what a task threw. */
  async atMost(count: number): Promise<void> {
    await this.#unfinished.at(-count - 1);
  }
}
