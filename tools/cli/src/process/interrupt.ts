/** The exit status for each signal. SIGTERM shares Ctrl-C's, so that a script has one to test for. */
const STATUS = { SIGINT: 130, SIGTERM: 130, SIGHUP: 129 } as const;

let received: keyof typeof STATUS | undefined;
let winding: AbortController | undefined;
let isListening = false;

/**
 * Makes a signal a normal exit, which removes unfinished files; the default action would not. The
 * listeners are never changed after this: a signal that comes while they are swapped is lost.
 */
export function exitOnInterrupt(): void {
  winding = undefined;
  if (isListening) return;
  isListening = true;
  for (const name of Object.keys(STATUS) as (keyof typeof STATUS)[]) {
    process.on(name, () => {
      // A closing terminal may send its hang-up twice, which is no sign of impatience.
      if (name === 'SIGHUP' && winding?.signal.aborted) return;
      received = name;
      if (winding && !winding.signal.aborted) winding.abort();
      else exitAtOnce();
    });
  }
}

/** Aborts at the first signal, so that a command can finish its files. A second exits. */
export function interruptSignal(): AbortSignal {
  return (winding ??= new AbortController()).signal;
}

/** Ends an interrupted command, whose input may still be open, once its output has been taken. */
export async function exitInterrupted(): Promise<void> {
  await new Promise((resolve) => process.stdout.write('', resolve));
  exitAtOnce();
}

function exitAtOnce(): void {
  process.exit(STATUS[received ?? 'SIGINT']);
}
