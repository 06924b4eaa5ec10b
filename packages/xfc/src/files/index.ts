/**
 * Plans, configurations and calibrations from the bytes of their files: JSON as people write it, and
 * the collaboration's XML dumps. It runs in browsers too.
 *
 * @groupDescription Reading plans
 * A plan with all the files that it names.
 *
 * @groupDescription Reading one file
 * A file of any kind, told by its content.
 *
 * @packageDocumentation
 */
export type { SettingsFile } from './document.js';
export { type ParsedText, parseJson } from './json.js';
export { type PlanFileOptions, readPlan, type ReadPlanOptions } from './read-plan.js';
export { readSettings, type Settings, type SettingsOf } from './read-settings.js';
