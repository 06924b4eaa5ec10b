/**
 * Puts small bugs into a package, one at a time, and counts those that its own tests notice. The
 * outside data are hidden, as they are from a contributor.
 */
import { basename, join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import type { LogLevel } from '@stryker-mutator/api/core';
import { Stryker } from '@stryker-mutator/core';
import { conclude, publishedPackages } from './workspace.js';

const BAR_PERCENT = 85;

/** What decides a package's results. A package that is not listed is mutated whole. */
const CORES: Readonly<Record<string, readonly string[]>> = {
  gfc: [
    'src/{bits,core,filter,prescalers}.ts',
    'src/{cuts,tracks}/*.ts',
    'src/results/{decision,findings,recalled,vetoes}.ts',
  ],
  eds: ['src/{format,walking}/*.ts', 'src/framing/{ground-context,packet,record}.ts'],
  lsew: ['src/framework/{outlet,writer}.ts', 'src/physics/writer.ts', 'src/compression/*.ts'],
  qse: [
    'src/reader.ts',
    'src/compression/*.ts',
    'src/downlink/runs/*.ts',
    'src/downlink/packets/assembler.ts',
  ],
  efc: ['src/{engines,prescalers}.ts', 'src/{handlers,running}/*.ts'],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { jobs: { type: 'string' } },
});
const [wanted = '', ...files] = positionals;
const name = wanted.replace('@glast/', '');
const members = publishedPackages();
const member = members.find(({ folder }) => basename(folder) === name);
if (!member) {
  const names = members.map(({ folder }) => basename(folder)).join(', ');
  console.error(`Usage: pnpm mutate PACKAGE [FILE…] [--jobs N]. Packages: ${names}.`);
  process.exit(2);
}

process.chdir(member.folder);
process.env.GLAST_REFERENCE_DATA = join(member.folder, '.mutants/no-data');
const mutants = await new Stryker({
  mutate: files.length > 0 ? files : [...(CORES[name] ?? ['src/**/*.ts'])],
  testRunner: 'bundle',
  plugins: [join(import.meta.dirname, 'mutation/runner.js')],
  coverageAnalysis: 'perTest',
  concurrency: values.jobs === undefined ? undefined : Number(values.jobs),
  testRunnerNodeArgs: ['--max-old-space-size=1024'],
  // The runner tells hangs by processor time. By the clock, a busy machine would kill mutants.
  timeoutMS: 3_600_000,
  dryRunTimeoutMinutes: 30,
  tempDirName: '.mutants/sandbox',
  ignorePatterns: ['dist', '.mutants', '.readme'],
  // Stryker would rewrite this file's paths, which the tests do not use.
  tsconfigFile: 'none',
  logLevel: 'error' as LogLevel,
  reporters: ['progress', 'html'],
  htmlReporter: { fileName: '.mutants/report.html' },
}).runMutationTest();

// A mutant that crashed the runner failed no test, so it counts as living.
const living = mutants.filter(({ status }) => status !== 'Killed' && status !== 'Timeout');
const dead = mutants.length - living.length;
for (const { fileName, location, replacement = '', status } of living) {
  const place = `${relative(member.folder, fileName)}:${location.start.line}:${location.start.column}`;
  console.log(`${place} ${status}: ${replacement.replace(/\s+/g, ' ').slice(0, 100)}`);
}
const hung = mutants.filter(({ status }) => status === 'Timeout').length;
const percent = (100 * dead) / mutants.length;
const result = `${member.name}: ${dead} of ${mutants.length} mutants died, ${percent.toFixed(1)}%; ${hung} of them hung.`;
conclude(percent >= BAR_PERCENT ? [] : [`${result} The bar is ${BAR_PERCENT}%.`], result);
