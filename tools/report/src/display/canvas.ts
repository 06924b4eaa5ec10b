import { figure, Markup, markup } from '../markup.js';

/** The size of one side view, in pixels. */
export const VIEW_WIDTH = 580;
export const VIEW_HEIGHT = 376;

/** Pixels to the millimetre, the same across and up. */
const SCALE = 0.285;
const AXIS_X = 310;
const ZERO_Y = 262;

/** The pixel column of an x or y in mm. */
export function across(position: number): number {
  return AXIS_X + SCALE * position;
}

/** The pixel row of a height in mm. */
export function up(z: number): number {
  return ZERO_Y - SCALE * z;
}

/** A rectangle in mm. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** The path of a box, drawn in by `inset` pixels on every side. */
export function outline({ left, right, bottom, top }: Box, inset = 0): Markup {
  const x = figure(across(left) + inset);
  const y = figure(up(top) + inset);
  // Pages have thousands, and only numbers go in, so it does without the template.
  return new Markup(
    `M${x} ${y}H${figure(across(right) - inset)}V${figure(up(bottom) - inset)}H${x}Z`,
  );
}

/** One path element for many pieces, or nothing if there are none. */
export function path(style: string, pieces: readonly Markup[]): Markup | undefined {
  return pieces.length > 0 ? markup`<path class="${style}" d="${pieces}"/>` : undefined;
}
