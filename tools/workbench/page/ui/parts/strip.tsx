import type { JSX } from 'preact';
import { type Strip as StripData, STRIP_COLUMNS } from '../../worker/strip.js';

interface StripProps {
  readonly strip: StripData;
  readonly label: string;
  readonly fileBytes: number;
  /** Whether a column is as high as its amount. Otherwise it only shows that there is something. */
  readonly scaled?: boolean;
  /** Where to draw the cursor, as an offset. */
  readonly cursor?: number | undefined;
  readonly onPick?: (offset: number) => void;
}

const HEIGHT = 20;
/** A click this many columns from a mark is meant for it. */
const SNAP = [0, -1, 1, -2, 2];

export function Strip({
  strip,
  label,
  fileBytes,
  scaled,
  cursor,
  onPick,
}: StripProps): JSX.Element {
  const { amounts, marks } = strip;
  const most = Math.max(1, ...amounts);
  let outline = `M0 ${HEIGHT}`;
  amounts.forEach((amount, column) => {
    const height = amount === 0 ? 0 : scaled ? 1 + ((HEIGHT - 1) * amount) / most : HEIGHT;
    outline += `V${(HEIGHT - height).toFixed(1)}H${column + 1}`;
  });
  const pick = (event: MouseEvent): void => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    const share = (event.clientX - left) / width;
    const near = SNAP.map((step) => marks.get(Math.floor(share * STRIP_COLUMNS) + step));
    onPick?.(near.find((offset) => offset !== undefined) ?? share * fileBytes);
  };
  const pickNextMark = ({ key }: KeyboardEvent): void => {
    const offsets = [...marks.values()].sort((a, b) => a - b);
    if (key === 'Enter')
      onPick?.(offsets.find((offset) => offset > (cursor ?? -1)) ?? offsets[0] ?? 0);
  };
  return (
    <svg
      class={onPick ? 'strip pickable' : 'strip'}
      viewBox={`0 0 ${STRIP_COLUMNS} ${HEIGHT}`}
      preserveAspectRatio="none"
      role={onPick ? 'button' : 'img'}
      tabindex={onPick && 0}
      aria-label={onPick ? `${label}. Enter goes to the next.` : label}
      onKeyDown={pickNextMark}
      onClick={pick}
    >
      <path class="amounts" d={`${outline}V${HEIGHT}`} />
      <path
        class="marks"
        d={[...marks.keys()].map((column) => `M${column} 0h1V${HEIGHT}h-1z`).join('')}
      />
      {cursor !== undefined && (
        <path class="cursor" d={`M${(STRIP_COLUMNS * cursor) / fileBytes} 0V${HEIGHT}`} />
      )}
    </svg>
  );
}
