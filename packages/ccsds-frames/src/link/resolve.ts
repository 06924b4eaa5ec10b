import { FrameError } from '../error.js';
import { parseLinkSettings } from './parse.js';
import {
  DEFAULTS,
  INTERLEAVES,
  type Link,
  type LinkSettings,
  MAX_SHORT_FRAME_BYTES,
  type ReedSolomonCode,
} from './settings.js';

/**
 * Completes settings with their defaults, in which every layer is left out. `type` is needed, and
 * `frameLength` unless a Reed-Solomon code implies it.
 *
 * @throws {@link FrameError} `FRAMES_SETTINGS` if one is missing, out of range or contradicted.
 * @group Link settings
 */
export function resolveLink(settings: LinkSettings): Link {
  const given = parseLinkSettings(settings);
  const { type, marker } = given;
  if (type === undefined) refuse('the link needs a type: "tm", "aos", or null for other frames.');
  const reedSolomon = given.reedSolomon ? resolveCode(given.reedSolomon, given.frameLength) : null;
  const frameLength = reedSolomon ? codedFrameLength(reedSolomon) : given.frameLength;
  if (frameLength === undefined) refuse('the link needs a frameLength.');
  const markerTolerance = marker ? Math.floor((3 * marker.length) / 8) : 0;
  const link = { type, frameLength, ...DEFAULTS, markerTolerance, ...given, reedSolomon };
  checkSync(link);
  checkFrame(link);
  return link;
}

/** Completes a code's settings, for frames of `frameLength` bytes if that is given. */
export function resolveCode(code: Partial<ReedSolomonCode>, frameLength?: number): ReedSolomonCode {
  const { errors = 16, basis = 'dual' } = code;
  if (frameLength === undefined) {
    const { interleave = 1, virtualFill = 0 } = code;
    if (virtualFill >= 255 - 2 * errors) refuse(`a virtual fill of ${virtualFill} leaves no data.`);
    return { errors, interleave, basis, virtualFill };
  }
  const room = 255 - 2 * errors;
  for (const interleave of code.interleave === undefined ? INTERLEAVES : [code.interleave]) {
    const virtualFill = room - frameLength / interleave;
    const fits = Number.isInteger(virtualFill) && virtualFill >= 0;
    if (fits && virtualFill === (code.virtualFill ?? virtualFill)) {
      return { errors, interleave, basis, virtualFill };
    }
  }
  const interleave = code.interleave ?? '1, 2, 3, 4, 5 or 8';
  const fill = code.virtualFill === undefined ? '' : ` and virtual fill ${code.virtualFill}`;
  return refuse(
    `frames of ${frameLength} bytes do not fit Reed-Solomon (255,${room}) with interleave ` +
      `${interleave}${fill}. The length must be (${room} - virtual fill) × interleave.`,
  );
}

export function codedFrameLength({ errors, interleave, virtualFill }: ReedSolomonCode): number {
  return (255 - 2 * errors - virtualFill) * interleave;
}

function checkSync({ marker, markerTolerance, offset, padding }: Link): void {
  if (marker === null) return;
  if (markerTolerance >= 2 * marker.length) {
    refuse(`markerTolerance must be under half of the marker's ${4 * marker.length} bits.`);
  }
  if (offset + padding > 0) refuse('offset and padding are for a link with no marker. Drop them.');
}

function checkFrame(link: Link): void {
  const { type, frameLength } = link;
  if (type === 'tm') {
    if (frameLength > MAX_SHORT_FRAME_BYTES) refuse('a TM frame has at most 2,048 bytes.');
    if (link.headerCheck || link.insertZone > 0 || link.bitstreamChannels.length > 0) {
      refuse('headerCheck, insertZone and bitstreamChannels are for AOS frames, not TM.');
    }
  }
  if (type === 'aos' && link.secondaryHeader > 0) refuse('only TM has a secondary header.');
  const fields =
    (type === 'aos' ? 8 : 6) +
    (link.headerCheck ? 2 : 0) +
    (link.ocf ? 4 : 0) +
    link.insertZone +
    link.secondaryHeader +
    link.securityHeader +
    link.securityTrailer;
  const overhead = (type === null ? 0 : fields) + (link.fecf ? 2 : 0);
  if (frameLength <= overhead) {
    refuse(`a frame of ${frameLength} bytes has no room for data: its fields take ${overhead}.`);
  }
}

function refuse(detail: string): never {
  throw new FrameError('FRAMES_SETTINGS', detail);
}

/** Whether settings leave nothing that a guess would have to find. */
export function isComplete(settings: LinkSettings): boolean {
  const { type, frameLength, marker, randomiser, reedSolomon: code, fecf } = settings;
  const needed: unknown[] = [
    type,
    marker,
    randomiser,
    code,
    fecf,
    frameLength ?? code?.virtualFill,
  ];
  if (code) needed.push(code.errors, code.interleave, code.basis);
  if (type === 'aos' && settings.packets !== false) needed.push(settings.insertZone, settings.ocf);
  return !needed.includes(undefined);
}

/** A link without the rarer settings that are at their defaults. */
export function essentialSettings(link: Link): LinkSettings {
  const always = [
    'type',
    'frameLength',
    'spacecraftId',
    'marker',
    'randomiser',
    'reedSolomon',
    'fecf',
  ];
  if (link.marker !== null) always.push('markerTolerance');
  if (link.type === 'aos') always.push('insertZone', 'ocf');
  const defaults: Record<string, unknown> = DEFAULTS;
  const kept = Object.entries(link).filter(
    ([name, value]) =>
      always.includes(name) || JSON.stringify(value) !== JSON.stringify(defaults[name]),
  );
  return Object.fromEntries(kept);
}
