const WIDTH = 720;
const HEIGHT = 360;
const AREA = { left: 64, right: WIDTH - 20, top: 44, bottom: HEIGHT - 48 };
/** Told apart with any kind of colour vision. */
const COLOURS = ['#d55e00', '#009e73', '#0072b2'];
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export interface Series {
  readonly name: string;
  /** From 0 to 1, one for each rate. */
  readonly shares: readonly number[];
}

/** An SVG plot of shares against rates below 1, which rise on a logarithmic axis. */
export function drawShares(
  labels: { readonly across: string; readonly up: string },
  rates: readonly number[],
  series: readonly Series[],
): string {
  const { left, right, top, bottom } = AREA;
  const least = Math.floor(Math.log10(rates[0]!));
  const decades = Math.ceil(Math.log10(rates.at(-1)!)) - least;
  const x = (rate: number): string =>
    (left + ((right - left) * (Math.log10(rate) - least)) / decades).toFixed(1);
  const y = (share: number): string => (bottom - (bottom - top) * share).toFixed(1);

  const columns = Array.from({ length: decades + 1 }, (_, at) => least + at).flatMap((power) => [
    `<path d="M${x(10 ** power)} ${top}V${bottom}" stroke="#ddd"/>`,
    `<text x="${x(10 ** power)}" y="${bottom + 18}" text-anchor="middle">10⁻${RAISED[-power]}</text>`,
  ]);
  const rows = [0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
    `<path d="M${left} ${y(share)}H${right}" stroke="#ddd"/>`,
    `<text x="${left - 8}" y="${y(share)}" dy="4" text-anchor="end">${100 * share}%</text>`,
  ]);
  const curves = series.flatMap(({ name, shares }, index) => {
    const points = shares.map((share, at) => [x(rates[at]!), y(share)]);
    const key =
      left + series.slice(0, index).reduce((sum, one) => sum + 7 * one.name.length + 40, 0);
    return [
      `<g fill="${COLOURS[index]}">`,
      `<polyline points="${points.join(' ')}" fill="none" stroke="${COLOURS[index]}" stroke-width="2"/>`,
      ...[...points, [key, 20]].map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3.5"/>`),
      `<text x="${key + 10}" y="24">${name}</text>`,
      '</g>',
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${labels.up} against ${labels.across.toLowerCase()}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...columns,
    ...rows,
    `<text x="${(left + right) / 2}" y="${HEIGHT - 8}" text-anchor="middle">${labels.across}</text>`,
    `<text transform="translate(16 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">${labels.up}</text>`,
    ...curves,
    '</svg>\n',
  ].join('\n');
}
