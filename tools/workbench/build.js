// Checks the types, compiles the Node entry, and bundles `page/` into one file, `dist/index.html`.
// Arguments go to the compiler.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { bundlePage } from './bundle.js';

const flags = process.argv.slice(2);
const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compile = (...words) =>
  execFileSync(process.execPath, [compiler, ...words], {
    cwd: import.meta.dirname,
    stdio: 'inherit',
  });

if (!flags.includes('--noCheck')) compile('--project', 'page');
compile(...flags);
await bundlePage();
