import type { Link, LinkSettings } from '../link/settings.js';
import type { Cut } from './cuts/cut.js';

/**
 * One step of a guess, ready for a row of a table.
 *
 * @group Guessing
 */
export interface Evidence {
  /** The setting's name. */
  readonly setting: string;
  /** Its value in words, or `unknown`. */
  readonly value: string;
  /** What was seen, or `given`. */
  readonly reason: string;
}

const REACHES = ['nothing', 'frames', 'packets'] as const;

/** The settings of a link as they are worked out, each with its reason. */
export class Findings {
  settings: LinkSettings;
  readonly reasons = new Map<keyof Link, string>();
  readonly unknown: (keyof Link)[] = [];
  /** Why the first unknown setting is so, as a clause. */
  doubt: string | undefined;
  /** How far the settings are enough: for nothing, to read the frames, or to take out packets. */
  reach: 'nothing' | 'frames' | 'packets' = 'packets';
  /** The weight of the evidence. */
  bits = 0;
  /** Whether a check or the packets agree with what the headers say. */
  isBorneOut = false;
  /** The bytes of the sample that good frames account for. */
  coverage = 0;
  readonly given: LinkSettings;
  readonly cut: Cut | undefined;

  constructor(given: LinkSettings, cut?: Cut) {
    this.cut = cut;
    this.given = this.settings = given;
  }

  /** Records a setting, unless it was given. */
  find<Name extends keyof Link>(name: Name, value: Link[Name], reason?: string): void {
    const isGiven = this.given[name] !== undefined && (name !== 'reedSolomon' || value === null);
    if (!isGiven) this.settings = { ...this.settings, [name]: value };
    if (reason !== undefined) this.reasons.set(name, isGiven ? 'given' : reason);
  }

  /** Records that settings cannot be told, and how far that leaves the link readable. */
  leaveOpen(names: readonly (keyof Link)[], why: string, reach: Findings['reach']): this {
    const open = names.filter((name) => this.given[name] === undefined);
    for (const name of open.filter((one) => !this.unknown.includes(one))) {
      this.unknown.push(name);
      this.reasons.set(name, why);
      this.settings = { ...this.settings, [name]: undefined };
    }
    if (REACHES.indexOf(reach) < REACHES.indexOf(this.reach) || this.doubt === undefined) {
      this.doubt = why;
      this.reach = REACHES[Math.min(REACHES.indexOf(reach), REACHES.indexOf(this.reach))]!;
    }
    return this;
  }
}
