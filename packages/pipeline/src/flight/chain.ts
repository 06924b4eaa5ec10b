import { isDamagedInput } from '@glast/io';
import { inputName } from '@glast/io/node';
import { runContext } from '@glast/lsf';
import { type GlastError, isGlastError } from '@glast/status';
import type { Plan } from '@glast/efc';
import { DamageLog } from '../error.js';
import { OrderedTasks } from '../ordered-tasks.js';
import { Crew } from '../threads/crew.js';
import { openKernel } from './kernels/space.js';
import type { FlightOptions } from './options.js';
import { OrderedStage, type StageSetup } from './ordered/stage.js';
import type { Batch } from './reading/batch.js';
import { ChainMemory } from './reading/memory.js';
import { EventReader, type ReaderSetup } from './reading/reader.js';
import { layOutRow } from './rows.js';
import type { FilterOutcome } from './summary.js';
import { EFFORT } from './work/effort.js';
import { createJobs, type JobSettings } from './work/jobs.js';

/** A worker with this much to do is given no analysis, which would wait long behind it. */
const ENOUGH_EFFORT = 4 * EFFORT.analysis;
/** Raw datagrams take as much memory as their events, and wait for nothing but the disk. */
const MOST_RAW_TASKS = 3;
const NO_EVENTS: readonly string[] = ['EBF_EMPTY', 'EBF_FOREIGN', 'IO_READ'];

export interface ChainRequest extends Pick<StageSetup, 'stop' | 'write'> {
  readonly paths: readonly string[];
  readonly plan: Plan;
  readonly threads: number;
  readonly options: Omit<FlightOptions, 'output'>;
}

/**
 * A batch of events is read, analysed by any thread, judged here in order, compressed and tallied by
 * any thread, and freed once its packets are written. `docs/architecture.md` draws this.
 */
export class FlightChain {
  readonly #request: ChainRequest;
  readonly #setup: StageSetup;
  readonly #reader: EventReader;
  /** Aborted by the first failure of any stage, so that none waits for another in vain. */
  readonly #failure: AbortController;
  readonly #judging: OrderedTasks;
  #stage: OrderedStage | undefined;

  private constructor(
    request: ChainRequest,
    { memory, listing }: Pick<ReaderSetup, 'memory' | 'listing'>,
    crew: StageSetup['crew'],
    failure: AbortController,
  ) {
    const { options, stop } = request;
    const fail = (error: unknown): void => failure.abort(error);
    this.#request = request;
    this.#failure = failure;
    this.#judging = new OrderedTasks(fail);
    this.#setup = {
      ...request,
      crew,
      rows: memory.rows,
      stop: AbortSignal.any([stop, failure.signal]),
      damage: new DamageLog(options),
      output: new OrderedTasks(fail),
    };
    const submit = (batch: Batch): void => this.#submit(batch);
    this.#reader = new EventReader({ memory, listing, options, signal: this.#setup.stop, submit });
  }

  /** Runs to the end, and gives the ordered stage with its totals. */
  static async run(request: ChainRequest): Promise<[FilterOutcome, OrderedStage]> {
    const { plan, threads, write } = request;
    const { level, datagramBytes, tally } = request.options;
    const sending = write !== undefined;
    const layout = layOutRow({
      findingWords: plan.findingWords,
      resultWords: plan.maxResultWords,
      tracking: sending || plan.timed || request.options.onEvent !== undefined,
      sending,
    });
    const memory = new ChainMemory(threads, layout);
    const listing = await openKernel(memory.space, 'listing', 0);
    const failure = new AbortController();
    const settings: JobSettings = {
      space: memory.space,
      layout,
      plan: plan.settings,
      compression: sending ? { level, datagramBytes } : undefined,
      tally,
    };
    const crew = new Crew({
      threads,
      module: new URL('./work/jobs.js', import.meta.url),
      settings,
      local: await createJobs(settings, 0),
      onFailure: (error) => failure.abort(error),
    });
    const chain = new FlightChain(request, { memory, listing }, crew, failure);
    try {
      return await chain.#finish(await chain.#readAll());
    } catch (error) {
      failure.abort(error);
      throw failure.signal.reason;
    } finally {
      await crew.close();
    }
  }

  /** @returns Why some of the inputs gave no events. */
  async #readAll(): Promise<GlastError[]> {
    const { stop } = this.#setup;
    const unreadable: GlastError[] = [];
    for (const path of this.#request.paths) {
      if (stop.aborted) break;
      await this.#reader.read(path).catch((error: unknown) => {
        if (stop.aborted && error === stop.reason) return;
        const isOfInput = isGlastError(error) && error.file === inputName(path);
        if (!isOfInput || !(NO_EVENTS.includes(error.code) || isDamagedInput(error))) throw error;
        unreadable.push(error);
      });
    }
    return unreadable;
  }

  #submit(batch: Batch): void {
    const { crew, output, options, plan, damage } = this.#setup;
    const { span } = batch;
    const mode = this.#stage?.mode ?? plan.startMode;
    const analysing = crew.pick(ENOUGH_EFFORT).run('analyse', { ...span, mode }, EFFORT.analysis);
    this.#judging.add(analysing, async (analysis) => {
      if (span.count === 0) {
        for (const [, found] of batch.damage) damage.report(found);
        return output.add(undefined, () => batch.free());
      }
      const count = await this.#openStage().take(batch, analysis);
      // It is little work, and not worth this thread's compiling as well.
      const tallying =
        options.tally && crew.pick(Infinity).run('tally', { ...span, count }, EFFORT.tally);
      output.add(tallying, () => batch.free());
      if (this.#request.options.level === 0) await output.atMost(MOST_RAW_TASKS);
    });
  }

  /** The ordered stage waits for the first event, which says what run this is. */
  #openStage(): OrderedStage {
    if (this.#stage) return this.#stage;
    const { runId, startTime } = this.#request.options;
    const run = runContext({ runId, startTime }, runContext(this.#reader.run));
    const identity = {
      runId: run.runId,
      startTime: run.startTime,
      origin: run.origin,
      recordedRunId: this.#reader.run.runId,
    };
    return (this.#stage = new OrderedStage(this.#setup, identity));
  }

  async #finish(unreadable: readonly GlastError[]): Promise<[FilterOutcome, OrderedStage]> {
    const { crew, damage, options, output, plan } = this.#setup;
    await this.#judging.atMost(0);
    this.#failure.signal.throwIfAborted();
    if (this.#reader.events === 0 && unreadable[0]) throw unreadable[0];
    for (const error of unreadable) damage.report(error);

    const stage = this.#openStage();
    const complete = !this.#request.stop.aborted;
    stage.downlink?.finish(complete ? 'stop' : 'stopOperator');
    await output.atMost(0);
    const counting = options.tally ? crew.everyone : [];
    const tallies = await Promise.all(counting.map((each) => each.run('takeTally', undefined)));
    const totals = stage.judge.run.totals();
    return [{ totals, keys: plan.keys, tallies, damaged: damage.count, complete }, stage];
  }
}
