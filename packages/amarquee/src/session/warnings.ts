import { callSafely, quote } from '../status.js';

/** A session's advice to its programmer. */
export class Warnings {
  readonly #onWarning: (message: string) => void;
  #toldOfStar = false;

  constructor(onWarning = (message: string): void => process.emitWarning(message)) {
    this.#onWarning = onWarning;
  }

  /** Warns once of a pattern that takes `*` for a wildcard. In a class, as `[*]`, it is meant. */
  readonly checkStar = (pattern: string): void => {
    if (this.#toldOfStar || !/(?<![['])\*/.test(pattern)) return;
    this.#toldOfStar = true;
    const meant = quote(pattern.replace(/\*+/g, '#?'));
    const message = `In ${quote(pattern)}, * matches only itself. The wildcard is #?, as in ${meant}.`;
    callSafely('onWarning', () => this.#onWarning(message));
  };
}
