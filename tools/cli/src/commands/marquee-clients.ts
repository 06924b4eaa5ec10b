import { isUtf8 } from 'node:buffer';
import { DEFAULT_PORT, type Message, openSession, type Session } from '@glast/amarquee';
import { readWhole } from '@glast/io/node';
import { isGlastError, messageOf } from '@glast/status';
import { type Command, Option } from 'commander';
import { readSecret, type SecretFlags, secretOption } from '../options/secret.js';
import { type Address, address, integer } from '../options/values.js';
import { interruptSignal } from '../process/interrupt.js';
import { note, print, printJson, warn } from '../terminal/print.js';

const MAX_VALUE_BYTES = 16 * 2 ** 20;
const PATTERNS_HELP = '/HOST/PROGRAM/NODE with wildcards, or NODE of any program (default: all)';
const RECONNECT_HELP = 'if the hub goes, wait for it and carry on';
const ANY_HOME = '/#?/#?';
const MAX_LEVELS_BELOW_HOME = 30;
/** No wildcard spans a slash, so it takes a pattern for each depth. */
const EVERY_NODE = Array.from(
  { length: MAX_LEVELS_BELOW_HOME },
  (_, deeper) => ANY_HOME + '/#?'.repeat(deeper + 1),
);
const LIFETIME = 'A node lasts only while the program that set it stays connected.';

interface Flags extends SecretFlags {
  readonly hub: Address;
  readonly name?: string;
  readonly json?: boolean;
  readonly maxBytes?: number;
  readonly changes?: boolean;
  readonly count?: number;
  readonly once?: boolean;
  readonly reconnect?: boolean;
}

type Reading = Pick<Message, 'path' | 'data' | 'actualLength'>;

export function registerClients(marquee: Command): void {
  const client = (name: string, description: string): Command =>
    marquee
      .command(name)
      .description(description)
      .addOption(
        new Option('--hub <host:port>', 'the hub')
          .argParser(address)
          .default({ host: '127.0.0.1', port: DEFAULT_PORT }, `127.0.0.1:${DEFAULT_PORT}`),
      )
      .option('--name <program>', `the name to connect under (default: ${name}-PID)`)
      .addOption(secretOption());

  client('get', 'print the nodes that match')
    .argument('[pattern...]', PATTERNS_HELP, pattern)
    .option('--max-bytes <n>', 'cut values to this length', integer(0, MAX_VALUE_BYTES))
    .option('--json', 'print the nodes as one JSON object')
    .action(get);

  client('set', 'publish a node, and keep it there until Ctrl-C')
    .argument('<path>', "the node, below this program's home; parents are made as needed")
    .argument('<value>', 'text; - takes the bytes of standard input')
    .option('--once', 'leave at once, so that only those watching now see the value')
    .option('--reconnect', RECONNECT_HELP)
    .action(set);

  client('watch', 'print the nodes that match, and then each change')
    .argument('[pattern...]', PATTERNS_HELP, pattern)
    .option('--changes', 'leave out the values that are there at the start')
    .option('-n, --count <n>', 'stop after this many lines', integer(1))
    .option('--max-bytes <n>', 'cut values to this length', integer(0, MAX_VALUE_BYTES))
    .option('--json', 'print one JSON object a line')
    .option('--reconnect', RECONNECT_HELP)
    .action(watch);
}

function get(patterns: string[], flags: Flags): Promise<void> {
  return withSession('get', flags, async (session) => {
    const found: Reading[][] = [];
    for (const pattern of orEverything(patterns)) {
      found.push(await session.get(pattern, { maxBytes: flags.maxBytes }));
    }
    const nodes = found.flat();
    const missing = patterns.filter((_, index) => found[index]!.length === 0);
    if (missing.length > 0) warn(`no node matches ${missing.join(' or ')}. ${LIFETIME}`);
    else if (nodes.length === 0) warn(`the hub shows no node. ${LIFETIME}`);
    if (flags.json) return printJson({ nodes: nodes.map(toJson) });
    for (const node of nodes) await print(toLine(node));
  });
}

async function set(path: string, value: string, flags: Flags): Promise<void> {
  const data = value === '-' ? await readWhole('-', MAX_VALUE_BYTES) : value;
  await withSession('set', flags, async (session) => {
    const absolute = path.startsWith('/') ? path : `${session.home}/${path}`;
    // Streamed, so that a slow watcher sees the value and not just its deletion.
    await session.stream(absolute, data);
    if (flags.once)
      return note(`Sent ${absolute} to those watching now. The hub does not keep it.`);
    closeOnInterrupt(session);
    note(`Holding ${absolute} until Ctrl-C. ${LIFETIME}`);
    note('Read it from another shell, with glast marquee get.');
    for await (const { error } of session) if (error) throw error;
  });
}

function watch(patterns: string[], flags: Flags): Promise<void> {
  return withSession('watch', flags, async (session) => {
    const operation = flags.changes ? 'subscribe' : 'getAndSubscribe';
    for (const pattern of orEverything(patterns)) {
      if (session.queue[operation](pattern, flags.maxBytes) === 0) throw session.lastError!;
    }
    session.go({ sync: true });
    closeOnInterrupt(session);

    let left = flags.count ?? Infinity;
    for await (const message of session) {
      if (message.error) throw message.error;
      if (message.kind === 'ping')
        note(`Watching ${patterns.join(' ') || 'every node'}. Ctrl-C stops.`);
      if (message.kind !== 'node') continue;
      await (flags.json ? printJson(toJson(message)) : print(toLine(message)));
      if (--left === 0) return;
    }
  });
}

async function withSession(
  command: string,
  flags: Flags,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const { hub, name = `${command}-${process.pid}`, reconnect } = flags;
  await using session = await openSession({
    ...hub,
    name,
    secret: await readSecret(flags),
    makeParents: command === 'set',
    reconnect,
    onWarning: warn,
    onReconnect: () => note('Connected again.'),
  }).catch((cause: unknown) => {
    const needsSecret = messageOf(cause).includes('needs a secret');
    if (!needsSecret && !isGlastError(cause, 'QERROR_NO_SERVER')) throw cause;
    const advice = needsSecret
      ? 'Give it with --secret FILE.'
      : 'Start a hub with glast marquee serve, or name one with --hub.';
    throw new Error(`${messageOf(cause)} ${advice}`, { cause });
  });
  await work(session);
}

function closeOnInterrupt(session: Session): void {
  interruptSignal().addEventListener('abort', () => void session.close());
}

function pattern(text: string, earlier: string[] = []): string[] {
  // This command's own home is empty, so a relative path is more use below everybody's.
  return [...earlier, text.startsWith('/') ? text : `${ANY_HOME}/${text}`];
}

function orEverything(patterns: string[]): string[] {
  return patterns.length > 0 ? patterns : EVERY_NODE;
}

/** A value is `text` if it is UTF-8, and `hex` otherwise. */
function toJson({ path, data, actualLength: length }: Reading): object {
  if (data === null) return { path, deleted: true };
  return {
    path,
    length,
    ...(isUtf8(data) ? { text: String(data) } : { hex: data.toString('hex') }),
  };
}

function toLine({ path, data, actualLength }: Reading): string {
  if (data === null) return `${path} deleted`;
  const value = isUtf8(data) ? String(data) : `0x${data.toString('hex')}`;
  return `${path} = ${value}${data.length < actualLength ? `… (${actualLength} bytes)` : ''}`;
}
