import { describeSetting } from '../describe.js';
import { USLP_REFUSAL } from '../error.js';
import { HEADER_BYTES, isOwn } from '../frames/header.js';
import { parseLinkSettings } from '../link/parse.js';
import { essentialSettings, isComplete, resolveLink } from '../link/resolve.js';
import { GLAST_LINK, type Link, type LinkSettings } from '../link/settings.js';
import { cutByHeaders, cutsByLength } from './cuts/bare.js';
import { cutsByCounts } from './cuts/counted.js';
import { blockAt, type Cut } from './cuts/cut.js';
import { cutAtMarkers, KNOWN_MARKERS } from './cuts/marked.js';
import { type Evidence, Findings } from './findings.js';
import { isUslpChain, isUslpCut } from './layers/uslp.js';
import { isPacketChain } from './packet-chain.js';
import { explain } from './steps/explain.js';
import { ranked } from './tally.js';

/**
 * How much of an input one guess looks at.
 *
 * @group Constants
 */
export const SAMPLE_BYTES: number = 1 << 20;

const UNPACKED_REFUSAL =
  'every byte is 0 or 1, so these seem to be unpacked bits. Pack them eight to a byte, first bit highest.';

/**
 * What a sample shows of its link.
 *
 * @group Guessing
 */
export interface LinkGuess {
  /** What the sample holds: TM, AOS or other frames; USLP frames; bare packets; or who knows. */
  readonly found: 'frames' | 'uslp' | 'packets' | 'nothing';
  /**
   * The link to read with, or `undefined` if the frames cannot be read. Its `packets` is false if
   * they can, but the sample does not show where their packets lie.
   */
  readonly link: Link | undefined;
  /** The settings that are known, to be saved and given another time. */
  readonly settings: LinkSettings;
  /** The settings that the sample does not show. */
  readonly unknown: readonly (keyof Link)[];
  /** The reason for each setting. */
  readonly evidence: readonly Evidence[];
  /** Why frames or packets cannot be read, if so, as a sentence. */
  readonly advice: string | undefined;
}

/**
 * Works out a link's settings from the first {@link SAMPLE_BYTES} of a sample, which may be noisy.
 * What the sample does not show is left unknown.
 *
 * @param given - Settings to take as they are. If none is missing, the sample is not looked at.
 * @throws {@link FrameError} `FRAMES_SETTINGS` if those are out of range or contradict each other.
 * @group Guessing
 */
export function guessLink(sample: Uint8Array, given: LinkSettings = {}): LinkGuess {
  return guessWithin(sample, parseLinkSettings(given), false);
}

/** @param markersOnly - Whether to look for known markers alone, which is far quicker on noise. */
export function guessWithin(
  bytes: Uint8Array,
  given: LinkSettings,
  markersOnly: boolean,
): LinkGuess {
  if (isComplete(given)) return conclude(new Findings(given));
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (isUnpacked(sample)) return refusal('nothing', given, UNPACKED_REFUSAL);
  const mayBeBare = !given.marker && !markersOnly;
  if (mayBeBare && given.frameLength === undefined && isPacketChain(sample)) {
    return refusal('packets', given, 'these are space packets already, with no frames round them.');
  }
  const isBare = given.marker === null || Boolean(given.offset) || Boolean(given.padding);
  const markers = isBare ? [] : given.marker ? [given.marker] : KNOWN_MARKERS;
  const marked = markers.flatMap((marker) => cutAtMarkers(sample, marker, given) ?? []);
  const bare = mayBeBare ? cutByHeaders(sample, given) : undefined;
  let best = bestOf([...marked, bare].map((cut) => cut && explain(cut, given)));

  const known = best?.settings ?? {};
  // With the randomiser left on, a USLP header begins as a TM one does. Only its length tells.
  const mayBeUslp = !known.type || (!given.type && known.frameLength !== undefined);
  const isUslp =
    (mayBeUslp && marked.some((cut) => isUslpCut(cut, known))) ||
    (!known.type && mayBeBare && isUslpChain(sample, given));
  if (isUslp) return refusal('uslp', given, USLP_REFUSAL);
  if (mayBeBare && !isSettled(best, sample)) {
    const byCounts = [...cutsByCounts(sample, isBare ? { ...given, marker: null } : given)];
    best = bestOf([best, ...byCounts.map((cut) => explain(cut, given))]);
    if (best && bare) startAtFirstFrame(best, bare);
  }
  if (mayBeBare && !best)
    best = bestOf(cutsByLength(sample, given).map((cut) => explain(cut, given)));
  return conclude(best ?? unexplained(marked[0], given));
}

/** Demodulators often write a byte for each bit, which would pass for packets of APIDs 0, 1, 256 and 257. */
function isUnpacked(sample: Uint8Array): boolean {
  return sample.length >= 256 && sample.every((byte) => byte <= 1) && sample.includes(1);
}

/** If the same frames begin the sample too, they slip later on, and the reader will follow them. */
function startAtFirstFrame(findings: Findings, { sample, starts, spacing }: Cut): void {
  const { marker, type, spacecraftId = null, randomiser = null } = findings.settings;
  if (marker !== null || !type || findings.cut?.spacing !== spacing) return;
  const header = blockAt(sample, starts[0]!, HEADER_BYTES, randomiser);
  if (isOwn(header, { type, spacecraftId })) findings.find('offset', starts[0]!.bit / 8);
}

/** Whether no other way of cutting the sample is worth trying. */
function isSettled(findings: Findings | undefined, sample: Uint8Array): boolean {
  if (!findings) return false;
  const { settings, reach, coverage } = findings;
  if (settings.marker !== null) return true;
  return reach === 'packets' && !settings.padding && coverage > sample.length / 2;
}

function bestOf(candidates: readonly (Findings | undefined)[]): Findings | undefined {
  const found = candidates.filter((findings) => findings !== undefined);
  const most = Math.max(...found.map(({ coverage }) => coverage));
  // Frames within the data of other frames pass their checks too, but account for less of it.
  const broad = found.filter(({ coverage }) => coverage >= 0.7 * most);
  // Of equals, the one that leaves no bytes unexplained wins.
  return ranked(broad, ({ bits, settings }) => bits - Number(Boolean(settings.padding)))[0];
}

function unexplained(marked: Cut | undefined, given: LinkSettings): Findings {
  const findings = new Findings(given);
  const within = Object.keys(given).length > 0 ? ' that fit the given settings' : '';
  if (marked?.isRegular) findings.find('marker', marked.marker, marked.reason);
  else {
    const why = marked
      ? `${marked.marker} is ${marked.reason}, but frames do not follow`
      : 'no sync marker was found';
    findings.leaveOpen(['marker'], why, 'packets');
  }
  const why = `no check passes, and there are no TM or AOS headers${within}`;
  return findings.leaveOpen(
    ['randomiser', 'reedSolomon', 'frameLength', 'fecf', 'type'],
    why,
    'nothing',
  );
}

function conclude(findings: Findings): LinkGuess {
  const { given, unknown, doubt, reach } = findings;
  const known = parseLinkSettings(findings.settings);
  let link: Link | undefined;
  if (reach !== 'nothing') {
    const tolerance = isOurs(known) ? { markerTolerance: GLAST_LINK.markerTolerance } : {};
    const packets = reach === 'packets' ? {} : { packets: false };
    link = resolveLink({ type: null, ...tolerance, ...known, ...packets });
  }
  const complete = link ? essentialSettings({ ...link, packets: given.packets ?? true }) : known;
  const entries = Object.entries(complete).filter(
    ([name]) => !unknown.includes(name as keyof Link),
  );
  const settings = Object.fromEntries(entries) as LinkSettings;
  const evidence = [...findings.reasons].map(([setting, reason]) => ({
    setting,
    value: unknown.includes(setting) ? 'unknown' : describeSetting(setting, known),
    reason,
  }));
  const advice = reach === 'packets' ? undefined : `${doubt}.`;
  const found = findings.bits > 0 || link ? 'frames' : 'nothing';
  return { found, link, settings, unknown, evidence, advice };
}

/** Whether the sender and the coding are those of this project's downlinks. */
function isOurs(settings: LinkSettings): boolean {
  const names = ['type', 'spacecraftId', 'marker', 'randomiser', 'frameLength', 'fecf'] as const;
  return (
    names.every((name) => settings[name] === GLAST_LINK[name]) && Boolean(settings.reedSolomon)
  );
}

function refusal(found: LinkGuess['found'], settings: LinkSettings, advice: string): LinkGuess {
  return { found, link: undefined, settings, unknown: [], evidence: [], advice };
}
