/**
 * The ways of taking data. The place in the list is the code.
 *
 * @remarks C: `LSF_MODE_K`
 * @group Plans
 */
export const MODES = [
  'normal',
  'targetOfOpportunity',
  'burst0',
  'burst1',
  'burst2',
  'solar',
  'calibration',
  'diagnostic',
] as const;

/**
 * One of {@link MODES}.
 *
 * @group Plans
 */
export type Mode = (typeof MODES)[number];
