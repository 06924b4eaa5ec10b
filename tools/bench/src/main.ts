import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';

const folder = join(import.meta.dirname, 'suites');
const suites = readdirSync(folder)
  .filter((file) => file.endsWith('.js'))
  .map((file) => basename(file, '.js'));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !suites.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark ${unknown}. Choose from: ${suites.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown CPU'}`);
for (const suite of asked.length > 0 ? asked : suites) {
  console.log(`\n# ${suite}`);
  // A process each, so that one suite's type feedback and garbage do not colour the next.
  const program = join(folder, `${suite}.js`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', program], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
