import { FONT, themed } from '../theme.js';

/** Like the display's, plain colours, for a spectrum that is saved alone. */
export const CHART_STYLE = `
.lat-chart { font: 13px ${FONT} }
.lat-chart text { pointer-events: none }
.lat-series-all, .lat-series-kept { fill-opacity: .16; stroke-width: 1.6; stroke-linejoin: round }
.lat-series-before { fill: none; stroke-width: 1.4; stroke-dasharray: 4 3 }
.lat-grid { stroke-opacity: .5 }
.lat-bin { fill-opacity: 0 }
.lat-bin:hover { fill-opacity: .08 }
.lat-bin.lat-chosen { fill-opacity: .14; shape-rendering: crispEdges }
${themed(
  ({ ink, muted, line, kept }) => `
.lat-chart { fill: ${ink} }
.lat-grid { stroke: ${line} }
.lat-series-all { fill: ${muted}; stroke: ${muted} }
.lat-series-kept { fill: ${kept}; stroke: ${kept} }
.lat-series-before { stroke: ${ink} }
`,
)}`;
