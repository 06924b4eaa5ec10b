const INTERRUPTED = 130;

/** Aborts at the first Ctrl-C or SIGTERM, so that a command can finish its files. A second exits. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  process.off('SIGINT', exitAtOnce).off('SIGTERM', exitAtOnce);
  const onSignal = (): void => (controller.signal.aborted ? exitAtOnce() : controller.abort());
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  return controller.signal;
}

/** Makes Ctrl-C a normal exit, which removes unfinished files; the default action would not. */
export function exitOnInterrupt(): void {
  process.on('SIGINT', exitAtOnce).on('SIGTERM', exitAtOnce);
}

/** Ends an interrupted command, whose input may still be open, once its output has been taken. */
export async function exitInterrupted(): Promise<void> {
  await new Promise((resolve) => process.stdout.write('', resolve));
  exitAtOnce();
}

function exitAtOnce(): void {
  process.exit(INTERRUPTED);
}
