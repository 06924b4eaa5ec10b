import type { EngineTable, PlanSource } from '@glast/efc';
import { type Calibration, type FilterConfig, GAMMA } from '@glast/gfc';
import { SettingsDocument } from './document.js';

/**
 * One kind of {@link Settings}.
 *
 * @group Reading one file
 */
export interface SettingsOf<Kind extends string, Value> {
  /** What the file is. */
  readonly kind: Kind;
  /** What it holds. */
  readonly value: Value;
}

/**
 * What a file of settings holds. A plan is as it was written: `readPlan` checks it, and follows the
 * files that it names.
 *
 * @group Reading one file
 */
export type Settings =
  | SettingsOf<'config', FilterConfig>
  | SettingsOf<'calibration', Calibration>
  | SettingsOf<'engines', EngineTable>
  | SettingsOf<'plan', PlanSource>;

/**
 * Reads a file of settings, and tells by its content what it is. `config` is the gamma filter's; the
 * dump of another filter comes as a plan of that filter alone.
 *
 * @throws A `GlastError` that names the file and the line.
 * @group Reading one file
 */
export function readSettings(bytes: Uint8Array, { file }: { readonly file: string }): Settings {
  const document = new SettingsDocument({ name: file, bytes });
  const { base } = (document.value ?? {}) as { base?: unknown };
  const holds = document.resembles ?? (base === 'july2004' ? 'calibration' : GAMMA);
  if (holds === 'plan') return { kind: holds, value: document.value as PlanSource };
  if (holds === 'engines') return { kind: holds, value: document.engines().value };
  if (holds === 'calibration') {
    return { kind: holds, value: document.calibration().value as Calibration };
  }
  const config = document.config(holds).value as object;
  if (holds === GAMMA) return { kind: 'config', value: config as FilterConfig };
  return { kind: 'plan', value: { handlers: [{ filter: holds.name, config }] } };
}
