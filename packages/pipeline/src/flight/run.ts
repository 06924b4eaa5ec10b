import { access, constants } from 'node:fs/promises';
import { cutFlowOf } from '@glast/gfc';
import { AtomicFile, fileError } from '@glast/io/node';
import { MIN_PHYSICS_DATAGRAM_BYTES } from '@glast/lsew';
import { MAX_DATAGRAM_BYTES, runContext } from '@glast/lsf';
import { checkRange } from '@glast/status';
import { flightPlan } from '@glast/xfc';
import type { LinkSender } from '../link/sender.js';
import { countThreads, type ThreadedWork } from '../threads/count.js';
import { type ChainRequest, FlightChain } from './chain.js';
import type { FilterOptions, FlightOptions } from './options.js';
import type { FilterOutcome, FlightResult } from './summary.js';

/** A datagram has 24 bits for it. */
const MAX_RUN_ID = 0xff_ffff;

/**
 * Runs event files through the flight chain, as one run: counters, filters, datagrams, packets.
 * Memory stays flat, and repeating a run repeats its downlink exactly.
 *
 * @param paths - Event files of any framing, gzipped or not; `-` is standard input.
 * @throws A `GlastError` if an input is missing, if none holds events, or if the output cannot be
 * written. No file is left behind then.
 * @group Flight
 */
export async function runFlight(
  paths: readonly string[],
  options: FlightOptions,
): Promise<FlightResult> {
  const { output, signal, keepAll } = options;
  const request = await prepare(paths, options, keepAll ? 'keepAll' : 'run');
  const stop = new AbortController();
  const halt = (): void => stop.abort();
  const file = typeof output === 'string' ? await AtomicFile.create(output) : output;
  let link: LinkSender | undefined;
  try {
    if (signal?.aborted) halt();
    signal?.addEventListener('abort', halt);
    if (options.link) {
      // Most runs have no link, and should not wait for the network's code to load.
      const { LinkSender } = await import('../link/sender.js');
      link = new LinkSender(await file.openForReading(), options.link, halt);
    }
    const [outcome, { judge, downlink, run }] = await FlightChain.run({
      ...request,
      stop: stop.signal,
      async write(packets) {
        await file.write(packets);
        link?.extend(packets.length);
        await options.onPackets?.(packets);
      },
    });
    if (file !== output) await file.commit();

    const { events, eventBytes } = judge;
    const { vetoes, ...filter } = cutFlowOf(outcome.totals);
    const { kept, ...sizes } = downlink!.totals;
    const summary = {
      events,
      kept,
      eventBytes,
      ...sizes,
      vetoes,
      filter,
      damaged: outcome.damaged,
    };
    const result = { ...outcome, summary, run, counters: downlink!.counters.total };
    await options.onWritten?.(result);
    return { ...result, linkError: await link?.finish(signal) };
  } finally {
    signal?.removeEventListener('abort', halt);
    halt();
    await link?.close();
    if (file !== output) await file.discard();
  }
}

/**
 * Judges the events of files as {@link runFlight} does, and sends nothing.
 *
 * @throws A `GlastError` if an input is missing, or if none holds events.
 * @group Flight
 */
export async function filterEvents(
  paths: readonly string[],
  options: FilterOptions = {},
): Promise<FilterOutcome> {
  const request = await prepare(paths, options, 'filter');
  const stop = options.signal ?? new AbortController().signal;
  const [outcome] = await FlightChain.run({ ...request, stop, write: undefined });
  return outcome;
}

/** A slip in the last argument should not cost the time that the others take. */
async function prepare(
  paths: readonly string[],
  options: ChainRequest['options'],
  work: ThreadedWork,
): Promise<Omit<ChainRequest, 'stop' | 'write'>> {
  const { rate = 1, runId, startTime, datagramBytes = MAX_DATAGRAM_BYTES } = options;
  const threads = countThreads(options.threads ?? 1, paths, work);
  if (!(rate > 0)) throw new RangeError(`rate must be above 0, not ${rate}`);
  checkRange('level', options.level ?? 0, 0, 2);
  checkRange('runId', runId ?? 0, 0, MAX_RUN_ID);
  runContext({ startTime });
  checkRange('datagramBytes', datagramBytes, MIN_PHYSICS_DATAGRAM_BYTES, MAX_DATAGRAM_BYTES);
  const plan = flightPlan(options.plan, options);
  for (const path of paths.filter((path) => path !== '-')) {
    await access(path, constants.R_OK).catch((cause) => {
      throw fileError('read', path, cause);
    });
  }
  return { paths, options, plan, threads };
}
