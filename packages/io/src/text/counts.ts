/**
 * A count with commas between its thousands, such as `1,135`.
 *
 * @group Text
 */
export function formatCount(count: number): string {
  // Setting up `Intl` takes longer than a small command's work, so whole numbers do without it.
  if (!Number.isSafeInteger(count)) return count.toLocaleString('en-US');
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/**
 * A count with its noun, such as `1 event` or `1,135 events`.
 *
 * @group Text
 */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
