import { CODE_FONT, COLOUR_VARIABLES, FONT } from '../theme.js';

export const PAGE_STYLE = `
${COLOUR_VARIABLES}
* { box-sizing: border-box }
body { max-width: 1240px; margin: 0 auto; padding: 28px 20px; background: var(--page); color: var(--ink); font: 15px/1.45 ${FONT} }
h1, h2, h3, p, ul, dl, dd { margin: 0; padding: 0 }
h1 { font-size: 28px; letter-spacing: -.02em }
h2 { margin-bottom: 12px; font-size: 18px }
h3 { font-size: 16px }
ul { display: flex; flex-wrap: wrap; gap: 0 18px; list-style: none; color: var(--muted); font-size: 13px }
a { color: var(--kept); text-underline-offset: 4px; text-decoration-color: var(--line) }
code, .inputs { font-family: ${CODE_FONT}; font-size: .9em }
svg { display: block; width: 100%; height: auto }
:focus-visible { outline: 2px solid var(--ink); outline-offset: 2px }
.kept { --verdict: var(--kept) }
.vetoed { --verdict: var(--vetoed) }
.tag { padding: 2px 9px; border: 1px solid var(--muted); border-radius: 12px; color: var(--muted); font-size: 12px; font-weight: 600; letter-spacing: 0; vertical-align: middle }

header { overflow-wrap: anywhere }
.inputs { margin: 4px 0 2px }
.warning { margin-top: 12px; padding: 9px 14px; border-left: 4px solid var(--heat-4); border-radius: 4px; background: var(--panel) }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(160px, 1fr)); gap: 12px; margin: 18px 0 16px; color: var(--muted); font-size: 13px }
.figures div { padding: 12px 14px }
.figure { color: var(--ink); font-size: 25px; font-weight: 600; letter-spacing: -.02em }

main { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 16px }
section, .figures div { border: 1px solid var(--line); border-radius: 10px; background: var(--panel) }
section { position: relative; padding: 18px 20px; break-inside: avoid }
#display, #cut-flow { grid-column: 1 / -1 }
.stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px }
.note, .facts, footer { color: var(--muted); font-size: 13px }
.note { margin-top: 12px }
.note code { display: inline-block }
.nothing { padding: 40px 0; color: var(--muted); text-align: center }
footer { margin-top: 20px; text-align: center }

.key { float: right; margin-top: -34px }
.key li::before { content: ''; display: inline-block; width: 16px; height: 3px; margin-right: 6px; background: var(--verdict, var(--muted)); vertical-align: middle }

.scroll { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
th, td { padding: 4px 0 4px 18px; font-weight: inherit; text-align: right; white-space: nowrap }
th:first-child { padding-left: 0; text-align: left; white-space: normal }
thead, .idle, small, th > code { color: var(--muted) }
tbody tr { border-top: 1px solid var(--tint) }
th code { margin-left: 4px; font-size: 12px }
.total { font-weight: 600 }
.bar { width: 28% }
.bar div { display: flex; height: 13px }
.bar i { background: var(--verdict, var(--line)) }
.bar .lost { min-width: 1px; background: var(--vetoed) }

.definitions { position: absolute; width: 0; height: 0 }
.pager, #display nav { display: none }
.paged .pager { position: absolute; top: 14px; right: 20px; display: flex; align-items: center }
.pager output { min-width: 76px; color: var(--muted); font-size: 13px; text-align: center }
button { width: 40px; height: 32px; border: 1px solid var(--line); border-radius: 6px; background: var(--tint); color: inherit; font: inherit; cursor: pointer }
button:hover { border-color: var(--muted) }
#display.paged nav { display: flex; flex-wrap: wrap; gap: 6px 22px; margin-bottom: 16px }
.strip { display: flex; flex-wrap: wrap; align-items: center; gap: 2px; color: var(--muted); font-size: 13px }
.strip span { margin-right: 6px }
.strip a { width: 10px; height: 20px; border-radius: 2px; background: var(--verdict); opacity: .3 }
.strip a:hover, .strip a[aria-current='true'] { opacity: 1 }
article { scroll-margin-top: 110px }
.verdict { margin-right: 6px; padding: 2px 10px; border-radius: 5px; background: var(--verdict); color: var(--panel); font-size: 14px }
.views { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); margin-top: 8px }
.reason { margin-top: 4px }

@media (max-width: 820px) {
  body { padding: 18px 10px }
  main, .views { grid-template-columns: minmax(0, 1fr) }
  section { padding: 16px 12px }
  .paged .pager { right: 12px }
  .bar { display: none }
  th, td { padding-left: 10px; font-size: 13px }
  th code { display: block; margin: 0; font-size: 11px }
  .strip a { width: 16px; height: 24px }
}
@media (max-width: 520px) {
  .lat-note { font-size: 14px }
  .key { float: none; margin: -6px 0 6px }
}
@media print {
  * { print-color-adjust: exact }
  .paged .pager, #display.paged nav { display: none }
}`;
