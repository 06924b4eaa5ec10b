import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;

/** Resolves workspace packages to their source, so that testing one needs no build. */
const workspaceSource = {
  name: 'workspace-source',
  enforce: 'pre',
  resolveId(specifier) {
    const [, name, subpath = ''] = /^@glast\/([^/]+)(.*)$/.exec(specifier) ?? [];
    if (name === undefined) return undefined;
    return ['packages', 'tools']
      .map((group) => join(root, group, name, 'src', subpath))
      .flatMap((path) => [join(path, 'index.ts'), `${path}.ts`])
      .find((file) => existsSync(file));
  },
};

/** With `GLAST_REQUIRE_ALL_TESTS` set, a skipped test fails the run. */
const refuseSkips = {
  onTestRunEnd(modules) {
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      console.error(`Skipped, but every test is required: ${test.fullName}`);
      process.exitCode = 1;
    }
  },
};

export default defineConfig({
  plugins: [workspaceSource],
  test: {
    root: process.cwd(),
    include: ['{src,test}/**/*.test.ts'],
    setupFiles: [join(root, 'tools/testing/src/setup.ts')],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: ['default', ...(process.env.GLAST_REQUIRE_ALL_TESTS ? [refuseSkips] : [])],
  },
});
