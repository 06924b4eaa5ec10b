/** Names a piece of long work, so that the page can follow it and cancel it. */
export type Ticket = number;
export type ProgressListener = (ticket: Ticket, share: number) => void;

/** The longest that work goes on without the worker taking a message. */
const STINT_MS = 50;

const cancelled = new Set<Ticket>();
let listener: ProgressListener | undefined;

export function followJobs(onProgress: ProgressListener): void {
  listener = onProgress;
}

export function cancelJob(ticket: Ticket): void {
  cancelled.add(ticket);
}

/** Says how far the work is, lets messages in now and then, and throws if it was cancelled. */
export type Job = (share: number) => Promise<void>;

export function startJob(ticket: Ticket): Job {
  let rested = performance.now();
  return async (share) => {
    if (performance.now() - rested > STINT_MS) {
      listener?.(ticket, share);
      await new Promise((resolve) => setTimeout(resolve));
      rested = performance.now();
    }
    if (cancelled.has(ticket)) throw new DOMException('Cancelled.', 'AbortError');
  };
}
