import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@glast/testing';
import { expect } from 'vitest';
import { glast } from './glast.js';

/** A scratch folder that holds `run.ebf`, of synthetic events. */
export function simulated(count: number) {
  const folder = scratchFolder();
  const at = (name: string) => join(folder, name);
  const here = (line: string, input?: Uint8Array) => glast(line.split(' '), { cwd: folder, input });
  expect(here(`simulate -n ${count} --seed 3 -o run.ebf`).status).toBe(0);
  return { at, here, read: (name: string) => readFileSync(at(name)) };
}
