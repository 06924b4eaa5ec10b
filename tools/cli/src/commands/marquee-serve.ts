import { once } from 'node:events';
import { DEFAULT_PORT, type Grant, type HubEvent, Privilege, startHub } from '@glast/amarquee';
import { type Command, InvalidArgumentError } from 'commander';
import { readSecret, type SecretFlags, secretOption } from '../options/secret.js';
import { warnIfOpen } from '../options/exposure.js';
import { withoutRepeats } from '../terminal/repeats.js';
import { integer } from '../options/values.js';
import { interruptSignal } from '../process/interrupt.js';
import { note } from '../terminal/print.js';

const MIB = 2 ** 20;

const PRIVILEGES = new Map<string, number>([
  ['kill', Privilege.KILL_CLIENTS],
  ['admin', Privilege.ADMIN],
  ['announce', Privilege.SEND_SYSTEM_MESSAGES],
  ['all', Privilege.ALL],
]);

interface ServeFlags extends SecretFlags {
  readonly listen: number;
  readonly host: string;
  readonly allow?: string;
  readonly grant?: Grant[];
  readonly maxMemory: number;
  readonly maxBacklog: number;
  readonly maxConnections: number;
  readonly maxPerHost: number;
}

export function registerServe(marquee: Command): void {
  marquee
    .command('serve')
    .description('run a hub until Ctrl-C')
    .option('--listen <port>', 'the port; 0 picks a free one', integer(0, 65_535), DEFAULT_PORT)
    .option('--host <address>', 'the address to listen on; :: is every interface', '127.0.0.1')
    .addOption(secretOption('admit only clients with the secret in this file, and encrypt'))
    .option('--allow <clients>', 'admit only clients that match /HOST/PROGRAM')
    .option('--grant <clients=privileges>', 'offer kill, admin, announce or all; repeatable', grant)
    .option('--max-memory <MiB>', "the limit on one client's nodes", integer(1, 4095), 16)
    .option('--max-backlog <MiB>', 'how far a client may fall behind', integer(1, 4095), 16)
    .option('--max-connections <n>', 'the most clients', integer(1, 1_000_000), 1024)
    .option('--max-per-host <n>', 'the most clients from one host', integer(1, 1_000_000), 256)
    .action(serve);
}

async function serve(flags: ServeFlags): Promise<void> {
  const secret = await readSecret(flags);
  const interrupted = once(interruptSignal(), 'abort');
  const hub = await startHub({
    port: flags.listen,
    host: flags.host,
    secret,
    clients: flags.allow,
    grants: flags.grant,
    maxMemory: flags.maxMemory * MIB,
    maxBacklog: flags.maxBacklog * MIB,
    maxConnections: flags.maxConnections,
    maxConnectionsPerHost: flags.maxPerHost,
    onEvent: eventLog(),
  });
  warnIfOpen(hub.host, flags, 'read and publish values');
  const host = hub.host.includes(':') ? `[${hub.host}]` : hub.host;
  note(`Listening on ${host}:${hub.port}. Ctrl-C stops.`);
  await interrupted;
  await hub.close();
}

function eventLog(): (event: HubEvent) => void {
  const log = (line: string): void => note(`${new Date().toISOString()} ${line}`);
  const logRefusal = withoutRepeats(log);
  return ({ type, client, detail }) =>
    (type === 'refused' ? logRefusal : log)(`${type} ${client}${detail && `: ${detail}`}`);
}

function grant(text: string, earlier: Grant[] = []): Grant[] {
  const [, clients, names = ''] = /^(\/.+)=([^=]+)$/.exec(text) ?? [];
  const bits = names.split(',').map((name) => PRIVILEGES.get(name.trim().toLowerCase()) ?? 0);
  if (clients === undefined || bits.includes(0)) {
    const known = [...PRIVILEGES.keys()].join(', ');
    throw new InvalidArgumentError(`Give, say, '/localhost/#?=kill,admin'. Choose from ${known}.`);
  }
  return [...earlier, { clients, privileges: bits.reduce((all, bit) => all | bit) }];
}
