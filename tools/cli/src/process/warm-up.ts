import { setFlagsFromString } from 'node:v8';

/** By then, the code that every event passes through has been optimised. */
const WARM_UP_MILLISECONDS = 1000;
/** The bytes of bytecode that a function must run through to be optimised: 23 times the usual. */
const BUDGET = 3_000_000;

/**
 * Has V8 optimise only very hot code from now on. What runs once a batch, or draws the report, costs
 * more to optimise than it saves, and with every core busy that time is taken from the events.
 */
export function endWarmUp(): void {
  // The flag is that of Node 20. Later engines count in another way.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString(`--interrupt-budget=${BUDGET}`);
}

export function endWarmUpSoon(): void {
  setTimeout(endWarmUp, WARM_UP_MILLISECONDS).unref();
}
