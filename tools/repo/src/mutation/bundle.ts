import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { build, type Plugin } from 'esbuild';
import { countMutants, type Probes, PROBES_PRELUDE, rewriteProbes } from './probes.js';

/** Evaluates a test file, by name. */
export type TestLoaders = Readonly<Record<string, () => Promise<unknown>>>;

export interface Bundle {
  readonly mutants: number;
  /** Gives fresh copies of every module, in a few milliseconds. */
  readonly instantiate: (probes: Probes) => TestLoaders;
}

/**
 * Compiles test files, with all that they import, into one function.
 *
 * @param provided - Modules that are shared by all calls, by name. So are Node's own, and the
 * workspace's other packages.
 */
export async function bundleTests(
  files: readonly string[],
  provided: Readonly<Record<string, object>>,
): Promise<Bundle> {
  const shared = { ...provided };
  const loaders = files.map((file) => `"${file}": () => import("./${file}")`);
  const { outputFiles } = await build({
    stdin: { contents: `loaders = { ${loaders.join()} };`, resolveDir: process.cwd() },
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'es2023',
    keepNames: true,
    // The built package has no mutants in it.
    external: ['../dist/*'],
    write: false,
    logLevel: 'error',
    tsconfigRaw: {},
    plugins: [sharing(shared), rewriting],
  });
  const code = outputFiles[0]!.text;
  const body = `{ 'use strict'; ${PROBES_PRELUDE} ${code}\nreturn loaders; }`;
  const evaluate = runInThisContext(`($probes, $shared, loaders) => ${body}`) as (
    probes: Probes,
    shared: object,
  ) => TestLoaders;
  return {
    mutants: countMutants(code),
    instantiate: (probes) => evaluate(probes, shared),
  };
}

/** @param shared - Gains each module of Node or of the workspace that is imported. */
function sharing(shared: Record<string, object>): Plugin {
  return {
    name: 'sharing',
    setup(bundler) {
      const filter = new RegExp(`^(node:.*|@glast/.*|${Object.keys(shared).join('|')})$`);
      bundler.onResolve({ filter }, async ({ path, importer }) => {
        const isBuiltIn = path.startsWith('node:');
        shared[path] ??= (await import(
          isBuiltIn ? path : pathToFileURL(createRequire(importer).resolve(path)).href
        )) as object;
        return { path, namespace: 'shared' };
      });
      bundler.onLoad({ filter, namespace: 'shared' }, ({ path }) => {
        const names = Object.keys(shared[path]!);
        const values = names.map((name, at) => `const $${at} = $shared["${path}"].${name};`);
        const exported = names.map((name, at) => `$${at} as ${name}`);
        return { contents: `${values.join('')} export { ${exported.join()} };` };
      });
    },
  };
}

/** Tests find their fixtures through `import.meta`, which a function does not have. */
const rewriting: Plugin = {
  name: 'rewriting',
  setup(bundler) {
    bundler.onLoad({ filter: /\.[jt]s$/, namespace: 'file' }, ({ path }) => {
      const meta = { url: pathToFileURL(resolve(path)).href, dirname: dirname(path) };
      const text = rewriteProbes(readFileSync(path, 'utf8'));
      const contents = text.replaceAll('import.meta.', `(${JSON.stringify(meta)}).`);
      return { contents, loader: path.endsWith('.ts') ? 'ts' : 'js' };
    });
  },
};
