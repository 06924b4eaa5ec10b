import { readFileSync, readlinkSync } from 'node:fs';
import { readdir, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { IoError } from '../../error.js';
import { removeAtExit, removeNow } from './partial.js';
import { randomHex, startOf } from './processes.js';

/** An empty file, so that it is never half written. Its name has a machine, a process and its start. */
const CLAIM = /^\.glast-([\da-f]+)-(\d+)-(\d+)-[\da-f]+\.lock$/;
const TOUCH_MILLISECONDS = 5000;
/** A process on another machine cannot be asked after, and is dead once its claim is this old. */
const STALE_SECONDS = 30;
const ATTEMPTS = 6;

/**
 * Takes a folder for this process, and gives the function that lets it go.
 *
 * Each contender leaves a claim of its own and then looks for others, so two can never both see
 * none. A dead owner's claim is simply ignored: there is no taking over to race for.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const machine = thisMachine();
  const name = `.glast-${machine}-${process.pid}-${startOf(process.pid)}-${randomHex(8)}.lock`;
  const path = join(folder, name);
  for (let attempt = 1; ; attempt++) {
    removeAtExit(path);
    let rival: string | undefined;
    try {
      await writeFile(path, '');
      rival = await findRival(folder, name, machine);
    } catch (error) {
      removeNow(path);
      throw error;
    }
    if (rival === undefined) break;
    removeNow(path);
    if (attempt === ATTEMPTS) throw new IoError('IO_BUSY', rival, { file: folder });
    // Two that came together have both stepped back, and must not return together.
    await sleep(Math.random() * 20 * attempt);
  }
  const touch = (): void => void utimes(path, new Date(), new Date()).catch(() => undefined);
  const timer = setInterval(touch, TOUCH_MILLISECONDS).unref();
  return () => {
    clearInterval(timer);
    removeNow(path);
  };
}

/** Describes a living holder of the folder, and clears away the claims of dead ones. */
async function findRival(folder: string, own: string, here: string): Promise<string | undefined> {
  for (const name of await readdir(folder)) {
    const [, machine, pid, start] = CLAIM.exec(name) ?? [];
    if (machine === undefined || name === own) continue;
    const advice = 'Wait for it to end, or choose another folder.';
    if (machine === here) {
      const found = startOf(Number(pid));
      if (found === start || found === '0')
        return `process ${pid} is writing to this folder. ${advice}`;
    } else if ((await ageOf(join(folder, name), join(folder, own))) < 1000 * STALE_SECONDS) {
      return `a process on another machine or in another container is writing to this folder. ${advice} If it was killed, the folder is free after ${STALE_SECONDS} s.`;
    }
    removeNow(join(folder, name));
  }
  return undefined;
}

/** By the file system's clock, which is not this machine's on a network. */
async function ageOf(claim: string, fresh: string): Promise<number> {
  const touched = await stat(claim).catch(() => undefined);
  return touched ? (await stat(fresh)).mtimeMs - touched.mtimeMs : Infinity;
}

/** The same for all processes that can see each other's ids. */
function thisMachine(): string {
  let identity = hostname();
  try {
    identity += readFileSync('/proc/sys/kernel/random/boot_id', 'latin1');
    identity += readlinkSync('/proc/self/ns/pid');
  } catch {
    // Only Linux has these, and only Linux has containers that hide processes.
  }
  return crc32(identity).toString(16);
}
