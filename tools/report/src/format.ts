// Nothing here uses `Intl`, which takes longer to set up than a small report takes to draw.
import { counted, formatCount as count } from '@glast/io';

export { count, counted };

/** Three significant digits at most. */
export function rounded(value: number): string {
  const near = Number(value.toPrecision(3));
  return (Number.isInteger(near) ? count(near) : String(near)).replace('-', '−');
}

/**
 * Writes a percentage that is never rounded to all or to nothing.
 *
 * @group Draw parts of a page
 */
export function share(part: number, whole: number): string {
  if (whole === 0) return '–';
  if (part === 0 || part === whole) return part === 0 ? '0%' : '100%';
  const percent = (100 * part) / whole;
  return percent < 0.05 ? '<0.1%' : percent >= 99.95 ? '>99.9%' : `${percent.toFixed(1)}%`;
}

/** Makes a writer of quantities, from units that are each a thousand of the one before. */
function inUnits(...units: string[]): (value: number) => string {
  return (value) => {
    let step = 0;
    while (step < units.length - 1 && Math.abs(value) >= 999.5 * 1000 ** step) step++;
    return `${rounded(value / 1000 ** step)}${units[step]}`;
  };
}

export const compact = inUnits('', 'k', 'M', 'G');
/**
 * Writes a size, such as `45.5 kB`.
 *
 * @group Draw parts of a page
 */
export const bytes = inUnits(' B', ' kB', ' MB', ' GB', ' TB');
/**
 * Writes an energy that is given in MeV, such as `1.5 GeV`.
 *
 * @group Draw parts of a page
 */
export const energy = inUnits(' MeV', ' GeV', ' TeV');
export const frequency = inUnits(' Hz', ' kHz', ' MHz');
export const bitRate = inUnits(' bit/s', ' kbit/s', ' Mbit/s', ' Gbit/s');
const briefly = inUnits(' µs', ' ms', ' s');

export function duration(seconds: number): string {
  return seconds < 1000 ? briefly(1e6 * seconds) : `${count(Math.round(seconds))} s`;
}

/** Joins the first few items, and counts the rest. */
export function listed(items: readonly string[], most: number): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${count(rest)} more` : '');
}

/** Cuts the middle out of a long text, since both ends of a path matter. */
export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most / 2)}…${text.slice(-most / 2)}`;
}
