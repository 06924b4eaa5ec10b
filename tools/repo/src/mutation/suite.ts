import { readdirSync } from 'node:fs';
import { type File, startTests, type Task, type Test, type VitestRunner } from '@vitest/runner';
import { getFullName, getTests } from '@vitest/runner/utils';
import fc from 'fast-check';
import * as vitest from 'vitest';
import { type Bundle, bundleTests } from './bundle.js';
import type { Probes } from './probes.js';

/** Fewer runs of a property can only let more mutants live, so the score errs low. */
const PROPERTY_RUNS = 15;
/** The examples in pages are loaded by Vite, which is not here. */
const PAGE_TESTS = /(readme|guide)[^/]*\.test\.ts$/;
/** For a test that waits for ever: a hundred times what the slowest may work. */
const TIMEOUT_MILLISECONDS = 20_000;

export interface Selection {
  readonly files: readonly string[];
  /** Whether to run a test. It is asked just before, so it may depend on those before it. */
  readonly wants: (id: string) => boolean;
  readonly onDone: (id: string, test: Test | File) => void;
}

/** The tests of the package in the working folder, run in this process by Vitest's own runner. */
export class Suite {
  readonly files: readonly string[];
  readonly mutants: number;
  readonly #bundle: Bundle;

  private constructor(files: readonly string[], bundle: Bundle) {
    this.files = files;
    this.mutants = bundle.mutants;
    this.#bundle = bundle;
  }

  static async load(): Promise<Suite> {
    await import('@glast/testing/setup');
    // `expect` and `vi` look for the state of Vitest's worker.
    Object.assign(globalThis, {
      __vitest_worker__: { config: { expect: {} }, providedContext: {} },
    });
    const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
      .map((file) => `test/${file.replaceAll('\\', '/')}`)
      .filter((file) => file.endsWith('.test.ts') && !PAGE_TESTS.test(file));
    const assert = (
      property: fc.IRawProperty<unknown>,
      given: fc.Parameters<unknown> = {},
    ): unknown =>
      fc.assert(property, {
        ...given,
        numRuns: Math.min(given.numRuns ?? Infinity, PROPERTY_RUNS + (given.examples?.length ?? 0)),
        endOnFailure: true,
      });
    const quick = { ...fc, assert };
    const provided = { vitest, 'fast-check': { ...quick, default: quick } };
    return new Suite(files, await bundleTests(files, provided));
  }

  async run(probes: Probes, { files, wants, onDone }: Selection): Promise<void> {
    const loaders = this.#bundle.instantiate(probes);
    for (const file of files) {
      // Tests may share a name, so their places tell them apart.
      const ids = new Map<Task, string>();
      const runner: VitestRunner = {
        config: {
          root: process.cwd(),
          setupFiles: [],
          passWithNoTests: true,
          sequence: { seed: 0, hooks: 'stack', setupFiles: 'list' },
          maxConcurrency: 1,
          testTimeout: TIMEOUT_MILLISECONDS,
          hookTimeout: TIMEOUT_MILLISECONDS,
          retry: 0,
        } as unknown as VitestRunner['config'],
        importFile: () => loaders[file]!(),
        onCollected: (collected) =>
          getTests(collected).forEach((test, at) =>
            ids.set(test, `${file}#${at} ${getFullName(test)}`),
          ),
        onBeforeRunTask(test) {
          if (test.mode === 'run' && !wants(ids.get(test)!)) test.mode = 'skip';
        },
        onAfterRunTask: (test) => onDone(ids.get(test)!, test),
      };
      if (!wants(file)) return;
      const [whole] = await startTests([file], runner);
      if (whole!.result?.state === 'fail') onDone(file, whole!);
    }
  }
}
