import { MAX_THREADS, type Threads } from '@glast/pipeline/threads';
import { InvalidArgumentError, Option } from 'commander';

/** The option of the commands that can share their work. */
export function threadsOption(): Option {
  return new Option('--threads <n>', 'a number of threads, or auto to go by the size of the input')
    .argParser(threads)
    .default('auto');
}

function threads(text: string): Threads {
  if (text.trim().toLowerCase() === 'auto') return 'auto';
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MAX_THREADS) return count;
  throw new InvalidArgumentError(`Give auto or a whole number, 1 to ${MAX_THREADS}.`);
}
