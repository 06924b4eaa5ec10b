import { isLoopback } from '@glast/login';
import { warn } from '../terminal/print.js';
import type { SecretFlags } from './secret.js';

/** Warns of a server that other machines can use with no login. `power` is what they can do. */
export function warnIfOpen(address: string, { secret }: SecretFlags, power: string): void {
  if (secret !== undefined || isLoopback(address)) return;
  warn(
    `listening on ${address}, beyond loopback, with no secret: whoever reaches it can ${power}, ` +
      'and nothing is encrypted. Add --secret FILE.',
  );
}
