const QUIET_MILLISECONDS = 10_000;
/** Past this many different messages at once, the rest count as one. */
const MAX_KINDS = 100;

/**
 * Wraps a server's log, so that a client that fails many times a second costs two lines in ten
 * seconds: the first message, and a count. Messages that differ only in a port are the same.
 */
export function withoutRepeats(log: (message: string) => void): (message: string) => void {
  const repeats = new Map<string, { count: number; last: string }>();
  const flush = (kind: string): void => {
    const { count, last } = repeats.get(kind)!;
    repeats.delete(kind);
    if (count > 0) log(count === 1 ? last : `${last} (the last of ${count} more like it)`);
  };
  process.once('exit', () => [...repeats.keys()].forEach(flush));
  return (message) => {
    const portless = message.replace(/:\d+: /, ': ');
    const kind = repeats.has(portless) || repeats.size < MAX_KINDS ? portless : '';
    const known = repeats.get(kind);
    if (known) return void Object.assign(known, { count: known.count + 1, last: message });
    repeats.set(kind, { count: 0, last: message });
    setTimeout(flush, QUIET_MILLISECONDS, kind).unref();
    log(message);
  };
}
