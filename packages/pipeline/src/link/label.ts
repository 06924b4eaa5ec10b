import { readdir } from 'node:fs/promises';

/** The name of a run's label, with that of the run's file in it. */
export const LABEL_NAME = /^\.(downlink(?:-\d+)?\.ccsds)\.run$/;

/**
 * Whether a ground station has stored a run in a folder. Nothing else should write a downlink there.
 *
 * @group Live link
 */
export async function isGroundFolder(folder: string): Promise<boolean> {
  const entries = await readdir(folder).catch(() => []);
  return entries.some((entry) => LABEL_NAME.test(entry));
}
