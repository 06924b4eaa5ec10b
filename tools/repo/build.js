// Builds the package in the working folder: tsc checks it and writes its types, then it is bundled.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundlePackage } from './bundle.js';

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
const tsc = spawnSync(process.execPath, [compiler, '--emitDeclarationOnly'], { stdio: 'inherit' });
if (tsc.status === 0) await bundlePackage(process.cwd());
else process.exitCode = 1;
