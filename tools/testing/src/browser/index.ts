import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'google-chrome', 'chromium-browser'];
const folders = (process.env.PATH ?? '').split(delimiter);
const executablePath =
  process.env.GLAST_CHROMIUM ||
  NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) =>
    existsSync(path),
  );

/** Whether a Chromium is on the path or named by `GLAST_CHROMIUM`. Guard tests with `describe.runIf`. */
export const hasChromium: boolean = executablePath !== undefined;

/** Starts a headless Chromium that makes no requests of its own. */
export function launchChromium(): Promise<Browser> {
  if (!hasChromium) throw new Error('Install Chromium, or point GLAST_CHROMIUM at it.');
  const off = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'];
  const args = ['--no-first-run', ...off.map((feature) => `--disable-${feature}`)];
  return chromium.launch({ executablePath, args });
}
