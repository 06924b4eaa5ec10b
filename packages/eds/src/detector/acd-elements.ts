/**
 * Cables, one to a front-end board. Even ones carry phototube A, odd ones B.
 *
 * @group The detector
 */
export const ACD_CABLES = 12;
/**
 * Channels on a cable.
 *
 * @group The detector
 */
export const ACD_CHANNELS = 18;
/**
 * The name of each cable's board.
 *
 * @group The detector
 */
export const ACD_BOARDS: readonly string[] =
  '1LA 1RB 2LA 2LB 2RA 2RB 3LA 3RB 4LA 4LB 4RA 4RB'.split(' ');

/**
 * Where a phototube is read out.
 *
 * @group The detector
 */
export interface AcdChannel {
  /** 0-11. */
  readonly cable: number;
  /** 0-17. */
  readonly channel: number;
}

/**
 * One input of the ACD, with its two phototubes.
 *
 * @group The detector
 */
export interface AcdElement {
  /**
   * Face, row and column for a tile, the faces being top, -X, -Y, +X, +Y; 500-503 and 600-603 for
   * ribbons; NA0-NA10 for unconnected inputs.
   */
  readonly name: string;
  /** What is behind the input. */
  readonly kind: 'tile' | 'ribbon' | 'unconnected';
  /** Which of the GEM's four tile words holds it, from {@link GEM_WORD}`.tilesXZ` on. */
  readonly gemGroup: number;
  /** Its bit in that word, 0 being the least significant. */
  readonly gemBit: number;
  /** `32 * gemGroup + gemBit`. */
  readonly gemIndex: number;
  /** Its place, 0-107, in the GEM's enable and region-of-interest registers. */
  readonly registerIndex: number;
  /** Phototube A. */
  readonly A: AcdChannel;
  /** Phototube B. */
  readonly B: AcdChannel;
}

/** The element on each channel of each cable. */
const WIRING = [
  '120 NA4 502 NA5 121 111 101 122 112 102 103 113 123 503 104 114 124 130', // 1LA
  '130 120 110 100 500 121 111 101 102 112 122 103 113 123 NA5 501 NA4 124', // 1RB
  '110 100 220 210 600 200 000 010 020 221 211 201 001 011 021 022 NA6 002', // 2LA
  '002 601 022 021 011 001 201 211 221 020 010 000 200 NA6 210 220 NA3 230', // 2LB
  '222 602 212 202 012 013 003 203 213 223 014 004 204 NA7 214 224 NA10 230', // 2RA
  '310 300 224 214 603 204 004 014 223 213 203 003 013 012 202 212 NA7 222', // 2RB
  '324 NA9 501 NA8 323 313 303 322 312 302 301 311 321 500 300 310 320 330', // 3LA
  '330 324 314 304 503 323 313 303 302 312 322 301 311 321 NA8 502 NA9 320', // 3RB
  '314 304 NA0 424 603 414 404 044 034 024 423 413 403 043 033 023 NA1 042', // 4LA
  '042 602 023 033 043 403 413 423 024 034 044 404 414 NA10 424 NA0 NA1 430', // 4LB
  '422 601 412 402 032 031 041 401 411 421 030 040 400 NA2 410 420 NA3 430', // 4RA
  '114 104 420 410 600 400 040 030 421 411 401 041 031 032 402 412 NA2 422', // 4RB
].map((cable) => cable.split(' '));

const REGISTER_ORDER = [
  '000 001 002 003 004 010 011 012 013 014 020 021 022 023 024',
  '030 031 032 033 034 040 041 042 043 044 NA2 NA3',
  '100 101 102 103 104 110 111 112 113 114 120 121 122 123 124 130 NA4 NA5',
  '200 201 202 203 204 210 211 212 213 214 220 221 222 223 224 230 NA6 NA7',
  '300 301 302 303 304 310 311 312 313 314 320 321 322 323 324 330 NA8 NA9',
  '400 401 402 403 404 410 411 412 413 414 420 421 422 423 424 430 NA0 NA1',
  '500 501 502 503 600 601 602 603 NA10',
].flatMap((row) => row.split(' '));

/** The GEM index at which each face starts, by the first digit of a name. */
const FIRST_GEM_INDEX = [64, 32, 0, 48, 16, 96, 100];
const FIRST_UNCONNECTED = 112;

function describeElement(name: string, registerIndex: number): AcdElement {
  const [face, row, column] = [...name].map(Number) as [number, number, number];
  const kind = name.startsWith('NA') ? 'unconnected' : face < 5 ? 'tile' : 'ribbon';
  const gemIndex =
    kind === 'unconnected'
      ? FIRST_UNCONNECTED + Number(name.slice(2))
      : FIRST_GEM_INDEX[face]! + 5 * row + column;
  const phototube = (side: number): AcdChannel => {
    const cable = WIRING.findIndex((names, index) => index % 2 === side && names.includes(name));
    return { cable, channel: WIRING[cable]!.indexOf(name) };
  };
  const [gemGroup, gemBit] = [gemIndex >> 5, gemIndex & 31];
  return {
    name,
    kind,
    gemGroup,
    gemBit,
    gemIndex,
    registerIndex,
    A: phototube(0),
    B: phototube(1),
  };
}

/**
 * The 89 tiles, 8 ribbons and 11 unconnected inputs, in register order.
 *
 * @group The detector
 */
export const ACD_ELEMENTS: readonly AcdElement[] = REGISTER_ORDER.map(describeElement);

const BY_NAME = new Map(ACD_ELEMENTS.map((element) => [element.name, element]));
const BY_CHANNEL = WIRING.flat().map((name) => BY_NAME.get(name)!);

/**
 * The element with a name such as `021`, if there is one.
 *
 * @group The detector
 */
export function acdElementNamed(name: string): AcdElement | undefined {
  return BY_NAME.get(name);
}

/**
 * The element on a channel, 0-17, of a cable, 0-11. Every channel has one.
 *
 * @group The detector
 */
export function acdElementAt(cable: number, channel: number): AcdElement {
  return BY_CHANNEL[cable * ACD_CHANNELS + channel]!;
}
