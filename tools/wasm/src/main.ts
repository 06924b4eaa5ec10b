// Compiles each `src/NAME.kernel.ts` of the package in the working folder to `dist/NAME.kernel.wasm`.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compileKernel } from './compile.js';

for (const name of readdirSync('src', { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.kernel.ts')) continue;
  const target = join('dist', name.replace(/\.ts$/, '.wasm'));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, await compileKernel(resolve('src', name)));
}
