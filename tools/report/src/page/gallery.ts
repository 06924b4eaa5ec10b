import { EventAnalyser, type RejectionName, REJECTIONS } from '@glast/gfc';
import type { SampledEvent } from '../collect/observations.js';
import { drawInstrument } from '../display/instrument.js';
import { type Scene, sceneOf } from '../display/scene.js';
import { drawKeys, drawView, VIEWS } from '../display/views.js';
import * as format from '../format.js';
import { type Content, type Markup, markup } from '../markup.js';
import { keptLabel, nothing, type Report, section } from './section.js';

/** The event display, and for each veto the anchor of an event in it. */
export interface Gallery {
  readonly section: Markup;
  readonly examples: ReadonlyMap<RejectionName, string>;
}

interface Slide {
  readonly anchor: string;
  readonly summary: string;
  readonly kept: boolean;
  readonly veto: RejectionName | undefined;
  /** Slides are shown from the lowest. */
  readonly rank: number;
  readonly article: Markup;
}

/** After the events that the gamma filter kept, and before those that are lost. */
const RESCUED_RANK = 1.9;
const HEADING = 'Event display';
/** With the rest of the page, under 5 MB. Only a run of huge events comes near it. */
const MOST_CHARACTERS = 4_000_000;

export function gallery(report: Report): Gallery {
  const analyser = new EventAnalyser(report);
  let room = MOST_CHARACTERS;
  const slides = report.sample
    .map((event) => slideOf(event, sceneOf(event.words, analyser, event), report))
    .sort((a, b) => a.article.source.length - b.article.source.length)
    .filter(({ article }) => (room -= article.source.length) >= 0)
    .sort((a, b) => a.rank - b.rank);
  const examples = new Map<RejectionName, string>();
  for (const { veto, kept, anchor } of slides.toReversed()) {
    if (veto && !kept) examples.set(veto, anchor);
  }
  if (slides.length === 0) {
    return { section: section('display', HEADING, nothing('There are no events.')), examples };
  }

  const instruments = VIEWS.map(
    (view) => markup`<g id="instrument-${view}">${drawInstrument(view)}</g>`,
  );
  const body = markup`<div class="pager">
      <button type="button" id="previous" aria-label="Previous event">←</button>
      <output id="place"></output>
      <button type="button" id="next" aria-label="Next event">→</button>
    </div>
    <svg class="definitions" aria-hidden="true"><defs>${instruments}</defs></svg>
    <nav aria-label="Sampled events">
      ${strip(keptLabel(report), slides, true)}
      ${strip(report.keepAll ? 'Would not' : 'Not kept', slides, false)}
    </nav>
    <div class="slides" aria-live="polite">${slides.map(({ article }) => article)}</div>
    <div class="views">${drawKeys()}</div>`;
  const note = markup`A few events of each energy band and each veto, picked at random, so rare fates
    are over-represented. The arrow keys turn the page. Events count from 0;
    <code>glast events FILE --show N -o event.svg</code> draws any of them.`;
  return { section: section('display', HEADING, body, note), examples };
}

function strip(label: string, slides: readonly Slide[], kept: boolean): Content {
  const links = slides
    .filter((slide) => slide.kept === kept)
    .map(({ anchor, summary }) => markup`<a href="#${anchor}" title="${summary}"></a>`);
  const style = kept ? 'kept' : 'vetoed';
  return (
    links.length > 0 && markup`<div class="strip ${style}"><span>${label}</span>${links}</div>`
  );
}

function slideOf(event: SampledEvent, scene: Scene, { keepAll }: Report): Slide {
  const { index, kind, keptElsewhere = false } = event;
  const { veto, reason, facts, energyMeV } = scene;
  const rescued = keptElsewhere && !scene.kept;
  const [kept, fate] = rescued ? [true, 'Kept'] : [scene.kept, scene.fate];
  const anchor = `event-${index}`;
  const title = `Event ${index}${kind === undefined ? '' : ` · synthetic ${kind}`}`;
  const verdict = keepAll && !kept ? `Would be ${fate.toLowerCase()}` : fate;
  const views = VIEWS.map((view) =>
    drawView(scene, view, markup`<use href="#instrument-${view}"/>`),
  );
  const article = markup`<article id="${anchor}">
    <h3><span class="verdict ${kept ? 'kept' : 'vetoed'}">${verdict}</span> ${title}</h3>
    <div class="views">${views}</div>
    <p class="reason">${rescued && 'Kept by another handler. By the gamma filter alone: '}${reason}${keepAll && !kept && ' It was sent all the same.'}</p>
    <p class="facts">${facts.join(' · ')}</p>
  </article>\n`;
  const summary = `${title}: ${veto ?? format.energy(energyMeV)}`;
  return { anchor, summary, kept, veto, rank: rescued ? RESCUED_RANK : rankOf(scene), article };
}

/** Kept events by falling energy, those that look like a clean photon first; then the vetoes in order. */
function rankOf({ kept, veto, tiles, projections, energyMeV }: Scene): number {
  if (!kept) return 3 + REJECTIONS.findIndex(({ name }) => name === veto);
  const photonLike = tiles.length === 0 && projections.length >= 2 && projections.length <= 8;
  return (photonLike ? 0 : 1) + 1 / (2 + Math.max(0, energyMeV));
}
