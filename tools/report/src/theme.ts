export interface Palette {
  readonly page: string;
  readonly panel: string;
  readonly ink: string;
  readonly muted: string;
  readonly line: string;
  /** The outlines of the instrument. */
  readonly frame: string;
  readonly tint: string;
  readonly kept: string;
  readonly vetoed: string;
  readonly track: string;
  /** From least to most. Each end is the one that stands out least, or most, from the panel. */
  readonly heat: readonly string[];
}

export const HEAT_STEPS = 9;
export const FONT = 'system-ui, -apple-system, "Segoe UI", "Liberation Sans", Arial, sans-serif';
export const CODE_FONT = 'ui-monospace, Menlo, Consolas, "Liberation Mono", monospace';

// Kept is blue and vetoed is red, never green and red, which many readers cannot tell apart.
const LIGHT: Palette = {
  page: '#f4f5f7',
  panel: '#ffffff',
  ink: '#171c26',
  muted: '#5b6575',
  line: '#cfd5de',
  frame: '#aab4c3',
  tint: '#f1f4f8',
  kept: '#1668c7',
  vetoed: '#d1342f',
  track: '#1f8fff',
  heat: '#fbeeb4 #fcd67f #fdb55f #f88f55 #e96a5c #c9446f #9c2d7f #681c7f #331067'.split(' '),
};

const DARK: Palette = {
  page: '#0b0e14',
  panel: '#141922',
  ink: '#e9edf4',
  muted: '#97a2b4',
  line: '#364052',
  frame: '#4c596f',
  tint: '#1b222e',
  kept: '#62b0ff',
  vetoed: '#ff6b63',
  track: '#3fa7ff',
  heat: '#3a2a6b #5c268a #852d8c #b03a7f #d24b6c #f57a5f #fda56f #fed08c #fcf6b8'.split(' '),
};

/** A style sheet that follows the reader's choice of light or dark. */
export function themed(rules: (palette: Palette) => string): string {
  return `${rules(LIGHT)}\n@media (prefers-color-scheme: dark) {${rules(DARK)}}`;
}

/** The palette as CSS variables, such as `--kept` and `--heat-3`. */
export const COLOUR_VARIABLES = themed(({ heat, ...named }) => {
  const colours = [...Object.entries(named), ...heat.map((colour, at) => [`heat-${at}`, colour])];
  return `:root { ${colours.map(([name, colour]) => `--${name}: ${colour}`).join('; ')} }`;
});
