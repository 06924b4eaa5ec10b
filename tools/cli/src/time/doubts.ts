import { isMissionSeconds, parseUtc } from '@glast/time';

const DAY_MILLISECONDS = 86_400_000;
/** A spreadsheet's days count from here. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
/** The years 1990 to 2099 as such days. As mission seconds, they all fall on the first day. */
const SERIALS = { least: 32_874, most: 73_051 };
/** From 2001 to 2033 as Unix time, and from 2032 on as mission seconds. */
const UNIX_TIMES = { least: 1e9, most: 2e9 };
const DATE_DIGITS = /^((?:19[7-9]|20\d)\d)(?:(\d{3})|(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?)$/;

/** Looks for numbers that were read as mission seconds and are probably something else. */
export class Doubts {
  /** The first warning of each kind. */
  readonly #warnings = new Map<string, string>();
  #first: string | undefined;
  #isColumn = false;
  #areSerials = true;

  /** `place` gives what a warning starts with, which is nothing for a value that was typed. */
  consider(text: string, place: () => string): void {
    if (!isMissionSeconds(text)) return;
    const number = Number(text);
    this.#isColumn ||= this.#first !== undefined || !Number.isInteger(number) || place() !== '';
    this.#first ??= text;
    this.#areSerials &&= number >= SERIALS.least && number < SERIALS.most;

    const doubt = (kind: string, advice: string): void => {
      if (this.#warnings.has(kind)) return;
      this.#warnings.set(
        kind,
        `${place()}${text} is read as mission seconds, but ${kind}. ${advice}`,
      );
    };
    const date = dateIn(text);
    if (date) doubt('looks like a date', `If it is one, write ${date}.`);
    if (number >= UNIX_TIMES.least && number < UNIX_TIMES.most) {
      doubt('looks like Unix time', `If it is, write ${new Date(1000 * number).toISOString()}.`);
    }
    if (/^\d\.\d{1,5}E\+0[7-9]$/.test(text)) {
      doubt(
        'looks rounded by a spreadsheet',
        'Show the column with all its digits, and save it again.',
      );
    }
  }

  get warnings(): string[] {
    const warnings = [...this.#warnings.values()];
    if (!this.#areSerials || !this.#isColumn) return warnings;
    const date = new Date(SERIAL_EPOCH + Math.floor(Number(this.#first)) * DAY_MILLISECONDS);
    const serials =
      'the numbers are read as mission seconds, but look like days: spreadsheet serial dates, in which ' +
      `${this.#first} is ${date.toISOString().slice(0, 10)}, or modified Julian dates. ` +
      'If so, save them in the form 2008-07-11 12:56:33.';
    return [...warnings, serials];
  }
}

/** The date that a run of digits spells, with its separators, if there is such a date. */
function dateIn(text: string): string | undefined {
  const [, year, dayOfYear, month, day, hour, minute, second = '00'] = DATE_DIGITS.exec(text) ?? [];
  if (year === undefined) return undefined;
  const date = dayOfYear ? `${year}-${dayOfYear}` : `${year}-${month}-${day}`;
  const spelled = hour ? `${date}T${hour}:${minute}:${second}` : date;
  try {
    parseUtc(spelled);
    return spelled;
  } catch {
    return undefined;
  }
}
