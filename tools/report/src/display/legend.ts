import { energy } from '../format.js';
import { type Markup, markup } from '../markup.js';
import { HEAT_STEPS } from '../theme.js';
import { SHADES_PER_DECADE } from './signals.js';

/** Each half of the legend is as wide as a view, and this high. */
export const LEGEND_HEIGHT = 40;

const SYMBOLS: readonly (readonly [x: number, style: string, shape: string, name: string])[] = [
  [44, 'lat-hit', 'm6 0h.01', 'Tracker hit'],
  [158, 'lat-track', 'm-6 0h18', 'Projection'],
  [268, 'lat-track-continued', 'm-6 0h18', 'Continued'],
  [378, 'lat-tile', 'm-6 -3h18v5h-18z', 'Struck tile'],
  [490, 'lat-tile-face', 'm-4 -7h16v14h-16z', 'Face-on'],
];

const RAMP_START = 200;
const SHADE_WIDTH = 38;

export function drawSymbolKey(): Markup[] {
  return SYMBOLS.map(
    ([x, style, shape, name]) => markup`<path class="${style}" d="M${x} 13${shape}"/>
      <text class="lat-note" x="${x + 18}" y="17">${name}</text>`,
  );
}

export function drawEnergyKey(): Markup {
  const shades = Array.from({ length: HEAT_STEPS }, (_, shade) => {
    const x = RAMP_START + shade * SHADE_WIDTH;
    const decade = shade / SHADES_PER_DECADE;
    const label =
      Number.isInteger(decade) &&
      markup`<text class="lat-note" x="${x}" y="33" text-anchor="middle">${energy(10 ** decade)}</text>`;
    return markup`<path class="lat-heat-${shade}" d="M${x} 8h${SHADE_WIDTH}v10H${x}z"/>${label}`;
  });
  return markup`<text class="lat-note" x="${RAMP_START - 12}" y="17" text-anchor="end">Calorimeter logs</text>${shades}`;
}
