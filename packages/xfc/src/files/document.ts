import {
  type EngineRegisters,
  type EngineTable,
  FilterError,
  type FilterKind,
  type Part,
  Setting,
  type SettingPath,
  unpackEngines,
} from '@glast/efc';
import { GAMMA, readCalibration } from '@glast/gfc';
import { decodeText } from '@glast/io';
import { GlastError } from '@glast/status';
import { readDump } from './dumps.js';
import { parseJson, type ParsedText } from './json.js';
import { parseXml } from './xml.js';

/**
 * A file's body, as a loader got it.
 *
 * @group Reading plans
 */
export interface SettingsFile {
  /** What messages call it. */
  readonly name: string;
  /** Its body. */
  readonly bytes: Uint8Array;
  /** The key in its header, if it had one. */
  readonly headerKey?: number | undefined;
}

type Holding = FilterKind | 'calibration' | 'plan' | 'engines';

/** Keys that only one kind of JSON file has. */
const TELLTALES: readonly (readonly [Holding, RegExp])[] = [
  ['plan', /^(handlers|modes?|changes|devices|engines|calibration)$/i],
  ['calibration', /^(pedestalByRange|gainByRange|ends)$/i],
  [GAMMA, /^(acd|atf|zbottom|tkr|rejectNonPhysics)$/i],
];

/** A file of settings, parsed: JSON, or one of the collaboration's XML dumps. */
export class SettingsDocument {
  readonly name: string;
  readonly headerKey: number | undefined;
  readonly value: unknown;
  /** What a dump says that it holds. */
  readonly holds: FilterKind | 'engines' | undefined;
  readonly #lineOf: ParsedText['lineOf'];

  constructor({ name, bytes, headerKey }: SettingsFile, onWarning?: (message: string) => void) {
    const text = decodeText(bytes, { file: name, onGuess: onWarning }).replace(/\r\n?/g, '\n');
    const parsed = text.trimStart().startsWith('<')
      ? { ...readDump(parseXml(text, name)), lineOf: () => undefined }
      : { ...parseJson(text, name), holds: undefined };
    this.name = name;
    this.headerKey = headerKey;
    this.value = parsed.value;
    this.holds = parsed.holds;
    this.#lineOf = parsed.lineOf;
  }

  /** What it holds, or seems to. */
  get resembles(): Holding | undefined {
    const keys = typeof this.value === 'object' ? Object.keys(this.value ?? {}) : [];
    return (
      this.holds ?? TELLTALES.find(([, telltale]) => keys.some((key) => telltale.test(key)))?.[0]
    );
  }

  config(kind: FilterKind): Part {
    return this.#part(kind, (setting) => kind.read(setting));
  }

  calibration(): Part {
    return this.#part('calibration', readCalibration);
  }

  engines(): Part<EngineTable> {
    if (this.holds !== 'engines') this.#refuse('engines', this.resembles);
    return this.#part('engines', ({ value }) => unpackEngines(value as EngineRegisters));
  }

  /** Refuses a dump of anything else. */
  expect(wanted: Holding): void {
    if (this.holds !== undefined && this.holds !== wanted) this.#refuse(wanted, this.holds);
  }

  /** Gives a refusal of one of its settings this file's name and the line. Other errors stay. */
  placed(error: unknown, wanted: Holding): unknown {
    if (!(error instanceof FilterError) || error.file !== undefined) return error;
    const { resembles } = this;
    const mistaken = error.code === 'GFC_UNKNOWN_KEY' && error.path.length === 1;
    const hint =
      mistaken && resembles && resembles !== wanted
        ? ` The file looks like ${describe(resembles)}, not ${describe(wanted)}.`
        : '';
    return new FilterError(error.code, error.detail + hint, error.path, this.placeOf(error.path));
  }

  placeOf(path: SettingPath): { file: string; line: number | undefined } {
    return { file: this.name, line: this.#lineOf(path) };
  }

  #part<Value>(wanted: Holding, read: (setting: Setting) => Value): Part<Value> {
    this.expect(wanted);
    try {
      return { value: read(new Setting(this.value)), source: this.name, headerKey: this.headerKey };
    } catch (error) {
      throw this.placed(error, wanted);
    }
  }

  #refuse(wanted: Holding, found: Holding | undefined): never {
    const what = found ? `it holds ${describe(found)}, not` : 'it does not hold';
    const detail = `${what} ${describe(wanted)}. Check that it is the right file.`;
    throw new GlastError('XFC_WRONG_FILE', detail, { file: this.name });
  }
}

function describe(holding: Holding): string {
  if (holding === 'engines') return 'a dump of the trigger engines';
  return typeof holding === 'string'
    ? `a ${holding}`
    : `a configuration of the ${holding.name} filter`;
}
