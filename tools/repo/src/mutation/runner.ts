/**
 * A test runner for Stryker. Its own runner for Vitest starts a worker and loads every module anew
 * for each mutant, which takes seconds; this one calls a compiled bundle again.
 */
import type { MutantCoverage } from '@stryker-mutator/api/core';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import {
  type DryRunResult,
  DryRunStatus,
  type MutantRunOptions,
  type MutantRunResult,
  MutantRunStatus,
  type TestResult,
  type TestRunner,
  type TestRunnerCapabilities,
  TestStatus,
} from '@stryker-mutator/api/test-runner';
import { getFn, type Test } from '@vitest/runner';
import { NO_MUTANT, type Probes } from './probes.js';
import { Suite } from './suite.js';
import { processorMilliseconds, Watchdog } from './watchdog.js';

/** Each survivor would pay for a slow test. Leaving such tests out can only lower the score. */
const SLOW_MILLISECONDS = 120;
const SLOW_LOAD_MILLISECONDS = 600;
const SLOW_STEPS = 1_000_000;
const ENDLESS_STEPS = 10 * SLOW_STEPS;

/** The steps that the mutated files have taken in the running test. No load changes them. */
let steps = 0;
/** There is none in the first run, where slow tests must pass too. */
let stepLimit = Infinity;

function step(): true {
  if (++steps > stepLimit) throw new Error('The mutant loops without end.');
  return true;
}

function isQuick(loading: number, running: number): boolean {
  return loading < SLOW_LOAD_MILLISECONDS && running < SLOW_MILLISECONDS && steps < SLOW_STEPS;
}

/** How many of the latest killers are replayed, before any file is loaded afresh. */
const REPLAYS = 12;

/** Runs a test again in the modules that it passed in, and tells whether it passes. */
type Replay = (mutant: number) => Promise<boolean>;

const fileOf = (id: string): string => id.split('#')[0]!;

class BundleRunner implements TestRunner {
  readonly #watchdog = new Watchdog();
  /** The tests that pass alone and without a mutant. Only their failure proves anything. */
  readonly #sound = new Map<string, Replay>();
  #suite!: Suite;
  /** The latest first: neighbouring mutants mostly die by the same test, or the same file. */
  #killers: string[] = [];

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async init(): Promise<void> {
    // A mutant may throw from a timer. The test that waits for it then fails or times out.
    process.on('uncaughtException', () => undefined);
    this.#suite = await Suite.load();
  }

  /** What a file reaches outside its tests counts for each later one, which may use what it made. */
  async dryRun(): Promise<DryRunResult> {
    const tests: TestResult[] = [];
    const perTest: MutantCoverage['perTest'] = {};
    for (const file of this.#suite.files) {
      const probes = { active: NO_MUTANT, step, reached: new Uint8Array(this.#suite.mutants) };
      let outside = probes.reached.slice();
      let began = 0;
      let loading: number | undefined;
      await this.#suite.run(probes, {
        files: [file],
        wants(id) {
          if (id !== file) loading ??= processorMilliseconds() - began;
          outside = probes.reached.slice();
          steps = 0;
          began = processorMilliseconds();
          return true;
        },
        onDone(id, { result }) {
          const test = { id, name: id, timeSpentMs: result?.duration ?? 0 };
          // A test that needs what only Vitest has, such as a mocked module, is left out too.
          if (result?.state === 'pass' && isQuick(loading!, processorMilliseconds() - began)) {
            tests.push({ ...test, status: TestStatus.Success });
            perTest[id] = Object.fromEntries(
              [...probes.reached.entries()].filter(([, reached]) => reached),
            );
          }
          probes.reached.set(outside);
        },
      });
    }
    return { status: DryRunStatus.Complete, tests, mutantCoverage: { static: {}, perTest } };
  }

  async mutantRun({ activeMutant, testFilter = [] }: MutantRunOptions): Promise<MutantRunResult> {
    const mutant = Number(activeMutant.id);
    if (this.#watchdog.hasHung(mutant)) return { status: MutantRunStatus.Timeout };
    let tests = testFilter;
    for (;;) {
      const killer = await this.#findKiller(mutant, tests);
      if (killer === undefined)
        return { status: MutantRunStatus.Survived, nrOfTests: tests.length };
      if (await this.#isSound(killer)) {
        this.#killers = [...new Set([killer, ...this.#killers])];
        const nrOfTests = tests.length;
        return {
          status: MutantRunStatus.Killed,
          killedBy: [killer],
          failureMessage: '',
          nrOfTests,
        };
      }
      tests = tests.filter((id) => id !== killer && fileOf(id) !== killer);
    }
  }

  async #findKiller(mutant: number, tests: readonly string[]): Promise<string | undefined> {
    const proven = this.#killers.filter((id) => tests.includes(id));
    for (const id of proven.slice(0, REPLAYS)) {
      const passes = this.#sound.get(id)!;
      if (id !== this.#killers[0] && (await passes(mutant))) continue;
      // An earlier mutant may have spoilt the modules, so the test must have passed just before.
      if ((await passes(NO_MUTANT)) && !(await passes(mutant))) return id;
    }
    return (await this.#run({ active: mutant, step }, [...proven, ...tests])).failure;
  }

  async #isSound(id: string): Promise<boolean> {
    if (this.#sound.has(id)) return true;
    const probes = { active: NO_MUTANT, step };
    const { failure, last } = await this.#run(probes, [id]);
    if (failure !== undefined) return false;
    this.#sound.set(id, async (mutant) => {
      this.#allow((probes.active = mutant));
      try {
        if (last) await getFn(last)();
        return true;
      } catch {
        return false;
      } finally {
        this.#allow(NO_MUTANT);
      }
    });
    return true;
  }

  /** Runs tests in fresh modules, until one fails or a file of theirs does not load. */
  async #run(probes: Probes, tests: readonly string[]): Promise<{ failure?: string; last?: Test }> {
    const chosen = new Set([...tests, ...tests.map(fileOf)]);
    const outcome: { failure?: string; last?: Test } = {};
    await this.#suite.run(probes, {
      files: [...new Set(tests.map(fileOf))],
      wants: (id) => {
        if (outcome.failure !== undefined || !chosen.has(id)) return false;
        this.#allow(probes.active);
        return true;
      },
      onDone(id, task) {
        if (task.type === 'test') outcome.last = task;
        if (task.result?.state === 'fail') outcome.failure ??= id;
      },
    });
    this.#allow(NO_MUTANT);
    return outcome;
  }

  /** Gives a mutant the steps and the time for one test. */
  #allow(mutant: number): void {
    steps = 0;
    stepLimit = ENDLESS_STEPS;
    this.#watchdog.watch(mutant);
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'bundle', BundleRunner)];
