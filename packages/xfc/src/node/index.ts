/**
 * Plans from files on this machine, or on devices: with headed files, keys and your own modules.
 *
 * @groupDescription Loading plans
 * A plan with all the files that it names.
 *
 * @packageDocumentation
 */
import { type FileReference, type Plan, Setting } from '@glast/efc';
import { assemblePlan, type Host, type PlanFileOptions } from '../files/read-plan.js';

/**
 * What {@link loadPlan} loads.
 *
 * @group Loading plans
 */
export interface LoadPlanOptions extends PlanFileOptions {
  /** `default`, `flight2008`, a path or a file id. A filter's dump is a plan of that filter alone. */
  readonly plan?: FileReference | undefined;
  /** The host folders that hold devices, such as `{ '/ee0': 'bank0' }`. They override the plan's. */
  readonly devices?: Readonly<Record<string, string>> | undefined;
}

/**
 * Loads a plan and all that it names. A file may be JSON or one of the collaboration's XML dumps, and
 * may be gzipped or headed. A module must be headed, and runs only once it has verified.
 *
 * A checksum is not authentication: a plan that names a module runs that code with all your rights.
 *
 * @throws A `GlastError` that names the file and the line.
 * @group Loading plans
 */
export async function loadPlan(options: LoadPlanOptions = {}): Promise<Plan> {
  // A plan of names alone loads no file system, which keeps a short run short.
  let made: Promise<Host> | undefined;
  const host = (): Promise<Host> =>
    (made ??= import('./host.js').then(({ FileHost }) => new FileHost()));
  if (options.devices) await (await host()).mount(new Setting(options.devices, ['devices']));
  return assemblePlan(options.plan ?? 'default', options, {
    read: async (...request) => (await host()).read(...request),
    mount: async (...request) => (await host()).mount(...request),
    module: async (...request) => (await host()).module(...request),
  });
}
