import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const command = join(import.meta.dirname, '../bin/glast.js');

/** Runs the built command to its end. */
export function glast(
  words: string[],
  options: { input?: Uint8Array | string; cwd?: string } = {},
) {
  const result = spawnSync(process.execPath, [command, ...words], {
    ...options,
    maxBuffer: 1 << 28,
    timeout: 100_000,
  });
  const { status, stdout: bytes } = result;
  return { status, bytes, stdout: bytes.toString(), stderr: result.stderr.toString() };
}

/** Starts the built command, and kills it when the test ends. */
export function startGlast(words: string[]) {
  const child = spawn(process.execPath, [command, ...words]);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (output.stdout += data));
  child.stderr.on('data', (data) => (output.stderr += data));
  const exited = new Promise<number | null>((resolve) => child.on('close', resolve));
  onTestFinished(() => void child.kill('SIGKILL'));

  /** Waits until the command has printed a match, on either stream. */
  function printed(pattern: RegExp) {
    return new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout + output.stderr);
        if (match) resolve(match);
      };
      child.stdout.on('data', look);
      child.stderr.on('data', look);
      void exited.then(() => reject(new Error(`ended before ${pattern}: ${output.stderr}`)));
      look();
    });
  }
  return { child, output, exited, printed };
}
