import { once } from 'node:events';
import { access, constants } from 'node:fs/promises';
import type { EventFrame } from '@glast/eds';
import { readEvents } from '@glast/eds/node';
import { AtomicFile, fileError, inputName } from '@glast/io/node';
import { ORIGINS } from '@glast/lsf';
import { checkRange, type GlastError, isGlastError } from '@glast/status';
import { DamageLog } from '../error.js';
import { LinkSender } from '../link/sender.js';
import { type ChainSetup, FlightChain } from './chain.js';
import type { JobSettings } from './jobs.js';
import { type FlightOptions, MAX_THREADS } from './options.js';
import type { FlightResult } from './summary.js';

const NO_EVENTS: readonly string[] = ['EBF_EMPTY', 'EBF_FOREIGN', 'IO_GZIP', 'IO_READ'];

/**
 * Runs event files through the flight chain, as one run: counters, gamma filter, datagrams, packets.
 * Memory stays flat, and repeating a run repeats its downlink exactly.
 *
 * @param paths - Event files of any framing, gzipped or not; `-` is standard input.
 * @throws A `GlastError` if an input is missing, if none holds events, or if the output cannot be
 * written. No file is left behind then.
 */
export async function runFlight(
  paths: readonly string[],
  options: FlightOptions,
): Promise<FlightResult> {
  await checkRequest(paths, options);
  const stop = new AbortController();
  const halt = (): void => stop.abort();
  const file = await AtomicFile.create(options.output);
  let link: LinkSender | undefined;
  try {
    if (options.signal?.aborted) halt();
    options.signal?.addEventListener('abort', halt);
    if (options.link) link = new LinkSender(await file.openForReading(), options.link, halt);
    const result = await fly(paths, {
      options,
      inputs: paths.map(inputName),
      damage: new DamageLog(options),
      stop: stop.signal,
      async write(packets) {
        await file.write(packets);
        link?.extend(packets.length);
      },
    });
    await file.commit();
    return { ...result, linkError: await link?.finish(options.signal) };
  } finally {
    options.signal?.removeEventListener('abort', halt);
    halt();
    await link?.close();
    await file.discard();
  }
}

/** A slip in the last argument should not cost the time that the others take. */
async function checkRequest(paths: readonly string[], options: FlightOptions): Promise<void> {
  const { threads = 1, rate = 1 } = options;
  checkRange('threads', threads, 1, MAX_THREADS);
  if (!(rate > 0)) throw new RangeError(`rate must be above 0, not ${rate}`);
  for (const path of paths.filter((path) => path !== '-')) {
    await access(path, constants.R_OK).catch((cause) => {
      throw fileError('read', path, cause);
    });
  }
}

async function fly(
  paths: readonly string[],
  setup: ChainSetup,
): Promise<Omit<FlightResult, 'linkError'>> {
  const { options, damage, stop } = setup;
  // The chain waits for the first event, which says what run this is.
  let chain: FlightChain | undefined;
  const unreadable: GlastError[] = [];
  const stopped = once(stop, 'abort');
  try {
    for (const [input, path] of paths.entries()) {
      if (stop.aborted) break;
      const reading = readEvents(path, {
        onEvent(frame) {
          if (!stop.aborted) (chain ??= new FlightChain(setup, runOf(frame))).add(frame, input);
        },
        afterChunk: () => chain?.keepUp(),
        onDamage: (found) => damage.report(found),
        framing: options.framing,
        onProgress: options.onProgress,
        signal: stop,
      });
      // A pipe may stay silent for ever, and that must not delay a stop.
      await Promise.race([reading, stopped]).catch((error: unknown) => {
        const isOfInput = isGlastError(error) && error.file === setup.inputs[input];
        if (!isOfInput || !NO_EVENTS.includes(error.code)) throw error;
        unreadable.push(error);
      });
    }
    if (!chain && unreadable[0]) throw unreadable[0];
    for (const error of unreadable) damage.report(error);
    return await (chain ??= new FlightChain(setup, {})).finish();
  } finally {
    await chain?.close();
  }
}

function runOf(frame: EventFrame): JobSettings['run'] {
  const run = frame.context()?.run;
  if (!run) return {};
  const origin = ORIGINS[run.origin.value] ?? 'unknown';
  return { runId: run.groundId >>> 0, startTime: run.startTime >>> 0, origin };
}
