import { DEFAULT_GIVE_UP_SECONDS, type LinkOptions } from '@glast/pipeline/flight';
import type { Command } from 'commander';
import { formatCount } from '../terminal/format.js';
import { note, warn } from '../terminal/print.js';
import { readSecret, type SecretFlags, secretOption } from './secret.js';
import { type Address, address, positiveNumber } from './values.js';

export interface LinkFlags extends SecretFlags {
  readonly to?: Address;
  readonly giveUp?: number;
}

/** Adds `--to`, `--give-up` and `--secret`. */
export function addLinkOptions(command: Command, { required = false } = {}): Command {
  const to = command
    .createOption('--to <host:port>', `${required ? 'send' : 'also send'} it to this glast ground`)
    .argParser(address)
    .makeOptionMandatory(required);
  return command
    .addOption(to)
    .option(
      '--give-up <seconds>',
      'stop if the ground takes nothing for this long',
      positiveNumber,
      DEFAULT_GIVE_UP_SECONDS,
    )
    .addOption(secretOption('log in to the ground with the secret in this file, and encrypt'))
    .hook('preAction', () => {
      const flags = command.opts<LinkFlags>();
      if (flags.secret !== undefined && !flags.to) {
        command.error('error: --secret is for the link to a ground, so give --to as well.');
      }
    });
}

/** The link that the flags ask for, if any. It tells the user of trouble and of resuming. */
export async function linkOptionsOf(
  flags: LinkFlags,
  onStored?: (bytes: number) => void,
): Promise<LinkOptions | undefined> {
  const { to, giveUp = DEFAULT_GIVE_UP_SECONDS } = flags;
  if (!to) return undefined;
  return {
    ...to,
    secret: await readSecret(flags),
    giveUpSeconds: giveUp,
    onTrouble: (reason) =>
      warn(`the ground is not taking the downlink: ${reason} Trying for up to ${giveUp} s.`),
    onResume: (bytes) =>
      note(`Resuming after the ${formatCount(bytes)} bytes that the ground has.`),
    onStored,
  };
}
