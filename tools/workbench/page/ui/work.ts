import { messageOf } from '@glast/status';
import { signal } from '@preact/signals';
import { proxy, wrap } from 'comlink';
import { useEffect, useState } from 'preact/hooks';
import type { Ticket } from '../worker/job.js';
import type { Workbench } from '../worker/workbench.js';

/** The bundled worker. It starts from a blob, so that the page also works when opened from disk. */
declare const WORKER_SOURCE: string;

export interface Task {
  readonly ticket: Ticket;
  /** A new task cancels the one in its lane. */
  readonly lane: string;
  readonly title: string;
  /** Undefined until the work has proved long. */
  readonly share?: number;
}

export const tasks = signal<readonly Task[]>([]);
export const problems = signal<readonly string[]>([]);

const worker = new Worker(
  URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' })),
);
worker.onerror = ({ message }) =>
  complain(`The page's worker failed (${message}). Reload the page.`);
export const workbench = wrap<Workbench>(worker);
void workbench.follow(
  proxy((ticket, share) => {
    tasks.value = tasks.value.map((task) => (task.ticket === ticket ? { ...task, share } : task));
  }),
);

let tickets = 0;

export function complain(error: unknown): void {
  const message = typeof error === 'string' ? error : messageOf(error);
  if (!problems.value.includes(message)) problems.value = [...problems.value, message];
}

export function cancel(lane: string): void {
  for (const task of tasks.value) if (task.lane === lane) void workbench.cancel(task.ticket);
}

/** Runs long work with a progress bar. Gives undefined if it is cancelled, or fails and says why. */
export async function perform<Result>(
  lane: string,
  title: string,
  start: (ticket: Ticket) => Promise<Result>,
): Promise<Result | undefined> {
  cancel(lane);
  const ticket = ++tickets;
  tasks.value = [...tasks.value, { ticket, lane, title }];
  try {
    return await start(ticket);
  } catch (error) {
    if ((error as Error).name !== 'AbortError') complain(error);
    return undefined;
  } finally {
    tasks.value = tasks.value.filter((task) => task.ticket !== ticket);
  }
}

/** The answer to a quick question, asked again when `inputs` change. The last one stays meanwhile. */
export function useAnswer<Answer>(
  ask: () => Promise<Answer>,
  inputs: readonly unknown[],
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isWanted = true;
    ask().then(
      (given) => isWanted && setAnswer(given),
      (error: unknown) => isWanted && complain(error),
    );
    return () => void (isWanted = false);
  }, inputs);
  return answer;
}
