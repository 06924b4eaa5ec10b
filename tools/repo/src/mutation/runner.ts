/**
 * A test runner for Stryker. Its own runner for Vitest starts a worker and loads every module anew
 * for each mutant, which takes seconds; this one calls a compiled bundle again.
 */
import type { InstrumenterContext, MutantCoverage } from '@stryker-mutator/api/core';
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
import { Suite } from './suite.js';

/** What the instrumented code reads and counts. */
const instruments = ((globalThis as { __stryker__?: InstrumenterContext }).__stryker__ ??= {});

/** Each survivor would pay for a slow test. Leaving such tests out can only lower the score. */
const SLOW_MICROSECONDS = 200_000;

const fileOf = (id: string): string => id.split('#')[0]!;

class BundleRunner implements TestRunner {
  #suite!: Suite;
  /** The latest killer first: neighbouring mutants mostly die by the same file. */
  #order: string[] = [];

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async init(): Promise<void> {
    // A mutant may throw from a timer. The test that waits for it then fails or times out.
    process.on('uncaughtException', () => undefined);
    this.#suite = await Suite.load();
    this.#order = [...this.#suite.files];
  }

  /** What a file reaches as it loads counts for each of its tests, which may use what it made. */
  async dryRun(): Promise<DryRunResult> {
    const tests: TestResult[] = [];
    const perTest: MutantCoverage['perTest'] = {};
    for (const file of this.#order) {
      const reached = (instruments.mutantCoverage = { static: {}, perTest: {} } as MutantCoverage);
      let before = process.cpuUsage();
      await this.#suite.run({
        files: [file],
        wants(id) {
          instruments.currentTestId = id === file ? undefined : id;
          before = process.cpuUsage();
          return true;
        },
        onDone(id, { result }) {
          instruments.currentTestId = undefined;
          const test = { id, name: id, timeSpentMs: result?.duration ?? 0 };
          if (result?.state === 'fail') {
            const failureMessage = result.errors?.[0]?.message ?? '';
            tests.push({ ...test, status: TestStatus.Failed, failureMessage });
          } else if (process.cpuUsage(before).user < SLOW_MICROSECONDS) {
            tests.push({ ...test, status: TestStatus.Success });
            perTest[id] = { ...reached.static };
            for (const [mutant, hits] of Object.entries(reached.perTest[id] ?? {})) {
              perTest[id][mutant] = hits + (reached.static[mutant] ?? 0);
            }
          }
        },
      });
    }
    return { status: DryRunStatus.Complete, tests, mutantCoverage: { static: {}, perTest } };
  }

  async mutantRun({
    activeMutant,
    testFilter,
    hitLimit,
  }: MutantRunOptions): Promise<MutantRunResult> {
    Object.assign(instruments, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
    const chosen = testFilter && new Set([...testFilter, ...testFilter.map(fileOf)]);
    let killer: string | undefined;
    let nrOfTests = 0;
    await this.#suite.run({
      files: this.#order.filter((file) => chosen?.has(file) ?? true),
      wants: (id) => killer === undefined && (chosen?.has(id) ?? true),
      onDone(id, { result }) {
        nrOfTests++;
        if (result?.state === 'fail') killer ??= id;
      },
    });
    if (killer === undefined) return { status: MutantRunStatus.Survived, nrOfTests };
    this.#order = [...new Set([fileOf(killer), ...this.#order])];
    return { status: MutantRunStatus.Killed, killedBy: [killer], failureMessage: '', nrOfTests };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'bundle', BundleRunner)];
