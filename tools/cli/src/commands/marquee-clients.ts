import { isUtf8 } from 'node:buffer';
import { DEFAULT_PORT, type Message, openSession, type Session } from '@glast/amarquee';
import { readWhole } from '@glast/io/node';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Address, address, integer } from '../arguments.js';
import { interruptSignal } from '../interrupt.js';
import { note, print, printJson, warn } from '../terminal.js';

const MAX_VALUE_BYTES = 16 * 2 ** 20;
const PATTERNS_HELP = 'nodes, as /HOST/PROGRAM/NODE with wildcards (default: /#?/#?/#?)';

interface Flags {
  readonly hub: Address;
  readonly name?: string;
  readonly json?: boolean;
  readonly maxBytes?: number;
  readonly changes?: boolean;
  readonly count?: number;
  readonly once?: boolean;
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
      .option('--name <program>', `the name to connect under (default: ${name}-PID)`);

  client('get', 'print the nodes that match')
    .argument('[pattern...]', PATTERNS_HELP, pattern)
    .option('--max-bytes <n>', 'cut values to this length', integer(0, MAX_VALUE_BYTES))
    .option('--json', 'print the nodes as one JSON object')
    .action((patterns: string[], flags: Flags) => get(orEverything(patterns), flags));

  client('set', 'publish a node, and keep it there until Ctrl-C')
    .argument('<path>', "the node, below this program's home; parents are made as needed")
    .argument('<value>', 'text; - takes the bytes of standard input')
    .option('--once', 'leave at once, so that only those watching now see the value')
    .action(set);

  client('watch', 'print the nodes that match, and then each change')
    .argument('[pattern...]', PATTERNS_HELP, pattern)
    .option('--changes', 'leave out the values that are there at the start')
    .option('-n, --count <n>', 'stop after this many lines', integer(1))
    .option('--max-bytes <n>', 'cut values to this length', integer(0, MAX_VALUE_BYTES))
    .option('--json', 'print one JSON object a line')
    .action((patterns: string[], flags: Flags) => watch(orEverything(patterns), flags));
}

function get(patterns: string[], flags: Flags): Promise<void> {
  return withSession('get', flags, async (session) => {
    const nodes: Reading[][] = [];
    for (const pattern of patterns) {
      nodes.push(await session.get(pattern, { maxBytes: flags.maxBytes }));
      if (nodes.at(-1)?.length === 0) warn(`no node matches ${pattern}`);
    }
    if (flags.json) return printJson({ nodes: nodes.flat().map(toJson) });
    for (const node of nodes.flat()) await print(toLine(node));
  });
}

async function set(path: string, value: string, flags: Flags): Promise<void> {
  const data = value === '-' ? await readWhole('-', MAX_VALUE_BYTES) : value;
  await withSession('set', flags, async (session) => {
    const home = `${session.home}/`;
    const absolute = path.startsWith('/') ? path : home + path;
    const levels = absolute.startsWith(home) ? absolute.slice(home.length).split('/') : [];
    for (let depth = 1; depth < levels.length; depth++) {
      await session.set(levels.slice(0, depth).join('/'), '');
    }
    // Streamed, so that a slow watcher sees the value and not just its deletion.
    await session.stream(absolute, data);
    if (flags.once) return;
    closeOnInterrupt(session);
    note(`Holding ${absolute}. Ctrl-C removes it.`);
    for await (const { error } of session) if (error) throw error;
  });
}

function watch(patterns: string[], flags: Flags): Promise<void> {
  return withSession('watch', flags, async (session) => {
    const operation = flags.changes ? 'subscribe' : 'getAndSubscribe';
    for (const pattern of patterns) {
      if (session.queue[operation](pattern, flags.maxBytes) === 0) throw session.lastError!;
    }
    session.go({ sync: true });
    closeOnInterrupt(session);

    let left = flags.count ?? Infinity;
    for await (const message of session) {
      if (message.error) throw message.error;
      if (message.kind === 'ping') note(`Watching ${patterns.join(' ')}. Ctrl-C stops.`);
      if (message.kind !== 'node') continue;
      await (flags.json ? printJson(toJson(message)) : print(toLine(message)));
      if (--left === 0) return;
    }
  });
}

async function withSession(
  command: string,
  { hub, name = `${command}-${process.pid}` }: Flags,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const session = await openSession({ ...hub, name });
  try {
    await work(session);
  } finally {
    await session.close();
  }
}

function closeOnInterrupt(session: Session): void {
  interruptSignal().addEventListener('abort', () => void session.close());
}

function pattern(text: string, earlier: string[] = []): string[] {
  if (!text.startsWith('/')) {
    throw new InvalidArgumentError(`Give /HOST/PROGRAM/NODE, such as '/#?/#?/${text}'.`);
  }
  if (text.includes('*')) warn(`* is an ordinary character in ${text}; the wildcard is #?`);
  return [...earlier, text];
}

function orEverything(patterns: string[]): string[] {
  return patterns.length > 0 ? patterns : ['/#?/#?/#?'];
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
