// The packages that the manifest pins are bundled into the command: loading them one by one takes a
// fifth of a short run. `status` is not, since the workbench's errors must be of its one class.

/** The ways of starting that should load few files, and no code that they do not need. */
export const USES = {
  start: ['cli/src/index.ts', 'pipeline/src/threads/index.ts'],
  worker: [
    'pipeline/src/flight/work/jobs.ts',
    'pipeline/src/flight/work/compression.ts',
    'cli/src/run/tally.ts',
  ],
  run: ['cli/src/program.ts', 'cli/src/commands/run.ts'],
  report: ['cli/src/run/report.ts'],
  packets: ['cli/src/program.ts', 'cli/src/commands/packets.ts'],
  time: ['cli/src/program.ts', 'cli/src/commands/time.ts'],
};
