import { once } from 'node:events';
import { isStandardOutput } from '@glast/io/node';
import { type GroundEvent, type GroundStation, startGround } from '@glast/pipeline';
import type { Command } from 'commander';
import { type Address, address, integer } from '../options/values.js';
import { warnOfLeftovers } from '../files/output.js';
import { readSecret, type SecretFlags, secretOption } from '../options/secret.js';
import { warnIfOpen } from '../options/exposure.js';
import { withoutRepeats } from '../terminal/repeats.js';
import { CounterPublisher } from '../ground/counter-publisher.js';
import { formatBytes, formatCount } from '../terminal/format.js';
import { interruptSignal } from '../process/interrupt.js';
import { showProgress } from '../terminal/progress.js';
import { note, print, printJson, warn } from '../terminal/print.js';

interface GroundFlags extends SecretFlags {
  readonly listen: number;
  readonly host: string;
  readonly output: string;
  readonly marquee?: Address;
  readonly json?: boolean;
}

const TICK_MILLISECONDS = 500;
/** Rates are averaged over this many ticks, because datagrams come in lumps. A log gets a line as often. */
const TICKS_AVERAGED = 10;

const EXAMPLES = `
The first run goes to downlink.ccsds, later ones to downlink-2.ccsds and so on. Ctrl-C stops the
station; started again on the same folder, it lets an unfinished run resume.

Examples:
  glast ground --listen 7000 -o ground
  glast run run.ebf -o out --to localhost:7000 --rate 2500
  glast ground --listen 7000 --host :: --secret link.secret -o ground`;

export function register(program: Command): void {
  program
    .command('ground')
    .summary('receive a live downlink')
    .description('Receive live downlinks from glast run --to and glast send, until stopped.')
    .requiredOption(
      '--listen <port>',
      'the port to listen on; 0 picks a free one',
      integer(0, 65_535),
    )
    .requiredOption('-o, --output <folder>', 'the folder to store runs in')
    .option('--host <address>', 'the address to listen on; :: is every interface', '127.0.0.1')
    .addOption(
      secretOption('admit only senders with the secret in this file; also used for the hub'),
    )
    .option('--marquee <host:port>', 'publish the live counters to a hub', address)
    .option('--json', 'print the totals as one JSON object when stopped')
    .addHelpText('after', EXAMPLES)
    .action(receive);
}

async function receive(flags: GroundFlags, command: Command): Promise<void> {
  const { listen, host, output, marquee, json } = flags;
  if (output === '' || isStandardOutput(output)) {
    command.error('error: a ground stores several files, so give -o a folder.');
  }
  const secret = await readSecret(flags);
  const stopped = once(interruptSignal(), 'abort');
  const complain = withoutRepeats(warn);
  const station = await startGround({
    port: listen,
    host,
    secret,
    folder: output,
    onEvent: (event) => note(describeEvent(event)),
    onError: (error) => complain(error.message),
  });
  warnOfLeftovers(station.leftovers);
  warnIfOpen(station.host, flags, 'store files');
  const shownHost = station.host.includes(':') ? `[${station.host}]` : station.host;
  note(`Listening on ${shownHost}:${station.port}, storing in ${output}. Ctrl-C stops.`);
  const publisher = marquee && new CounterPublisher({ ...marquee, secret });
  const timer = setInterval(rateMeter(station, publisher), TICK_MILLISECONDS);

  await stopped;
  clearInterval(timer);
  await station.close();
  await publisher?.close();
  const { totals } = station;
  if (json) return printJson(totals);
  const { bytes, packets, runs } = totals;
  await print(
    `Stored ${formatBytes(bytes)} in ${formatCount(packets)} packets. Runs finished: ${runs}.`,
  );
}

function describeEvent({ kind, file, bytes }: GroundEvent): string {
  return {
    started: `Receiving a new run into ${file}`,
    interrupted: `Left ${file} unfinished at ${formatCount(bytes)} bytes; its sender can resume`,
    resumed: `Resuming ${file} after ${formatCount(bytes)} bytes`,
    finished: `Finished ${file}: ${formatBytes(bytes)}`,
    repaired: `Repaired ${file}: cut off a half-written tail of ${formatCount(bytes)} bytes`,
  }[kind];
}

/** Gives the function that shows, and publishes, the station's counters at each tick. */
function rateMeter(station: GroundStation, publisher: CounterPublisher | undefined): () => void {
  const history = [{ ...station.totals, at: performance.now() }];
  let ticks = 0;
  return () => {
    const { totals, senders } = station;
    const [now, then] = [{ ...totals, at: performance.now() }, history[0]!];
    if (history.push(now) > TICKS_AVERAGED) history.shift();
    const rate = (key: 'bytes' | 'packets'): number =>
      Math.round((1000 * (now[key] - then[key])) / (now.at - then.at));
    const [bytesPerSecond, packetsPerSecond] = [rate('bytes'), rate('packets')];
    publisher?.publish({ ...totals, senders, bytesPerSecond, packetsPerSecond });

    const line =
      `${formatBytes(bytesPerSecond)}/s, ${formatCount(packetsPerSecond)} packets/s; ` +
      `${formatBytes(totals.bytes)} in ${formatCount(totals.datagrams)} datagrams; senders: ${senders}`;
    if (process.stderr.isTTY) showProgress(() => line);
    else if (bytesPerSecond > 0 && ticks++ % TICKS_AVERAGED === 0) note(line);
  };
}
