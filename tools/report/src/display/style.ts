import { FONT, themed } from '../theme.js';

/** Plain colours and no variables, so that drawing programs read an exported event too. */
export const DISPLAY_STYLE = `
.lat-note, .lat-tile-name, .lat-title, .lat-reason { font-family: ${FONT} }
.lat-note { font-size: 12px }
.lat-tile-name { font-size: 11px; font-weight: 600 }
.lat-title { font-size: 19px; font-weight: 600 }
.lat-reason { font-size: 15px }
.lat-part, .lat-plane { stroke-width: .6 }
.lat-plane, .lat-axis, .lat-track, .lat-track-continued, .lat-hit { fill: none }
.lat-tile-face { fill-opacity: .1; stroke-opacity: .7; stroke-dasharray: 3 2 }
.lat-track { stroke-width: 1.7; stroke-linejoin: round }
.lat-track-continued { stroke-dasharray: 4 3; stroke-opacity: .8 }
.lat-faint { stroke-opacity: .35 }
.lat-hit { stroke-width: 3.6; stroke-linecap: round }
${themed(
  ({ panel, ink, muted, line, frame, tint, kept, vetoed, track, heat }) => `
.lat-panel { fill: ${panel}; stroke: ${line} }
.lat-part { fill: ${tint}; stroke: ${frame} }
.lat-plane { stroke: ${frame}; stroke-opacity: .6 }
.lat-axis { stroke: ${muted} }
.lat-note { fill: ${muted} }
.lat-title, .lat-reason { fill: ${ink} }
.lat-kept { fill: ${kept} }
.lat-tile, .lat-tile-face { fill: ${vetoed}; stroke: ${vetoed} }
.lat-vetoed, .lat-tile-name { fill: ${vetoed} }
.lat-track, .lat-track-continued { stroke: ${track} }
.lat-hit { stroke: ${ink} }
${heat.map((colour, shade) => `.lat-heat-${shade} { fill: ${colour} }`).join('\n')}
`,
)}`;
