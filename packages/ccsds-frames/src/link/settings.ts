/**
 * A randomiser, named by its period in bits: the short one, or the long one of 2023.
 *
 * @group Link settings
 */
export type Randomiser = 255 | 131_071;

/**
 * A Reed-Solomon code, and how frames are laid into it.
 *
 * @group Link settings
 */
export interface ReedSolomonCode {
  /** The wrong bytes that a codeword survives: 16 for (255,223), 8 for (255,239). Default 16. */
  readonly errors: 8 | 16;
  /** The codewords in a block: 1, 2, 3, 4, 5 or 8. Default: the fewest that hold the frame. */
  readonly interleave: number;
  /** The standard's is dual, the default. Some spacecraft skip the conversion. */
  readonly basis: 'dual' | 'conventional';
  /** The unsent zero bytes that begin each codeword. It follows from the frame length. */
  readonly virtualFill: number;
}

/**
 * Everything about a link that its stream does not state. It is plain JSON.
 *
 * @group Link settings
 */
export interface Link {
  /** The kind of frame. `null` stops after the checks, for frames that are not CCSDS. */
  readonly type: 'tm' | 'aos' | null;
  /** The bytes in a frame, with any FECF and without the marker and the check bytes. */
  readonly frameLength: number;
  /** Frames with another id are left out. `null`, the default, takes any, and writes 0. */
  readonly spacecraftId: number | null;
  /** The sync marker in hex, 2 to 24 bytes. `null`, the default, is blocks end to end. */
  readonly marker: string | null;
  /** The wrong bits allowed in a marker that is where one is due. Default 3 in every 32. */
  readonly markerTolerance: number;
  /** Default `null`, for none. */
  readonly randomiser: Randomiser | null;
  /** Default `null`, for none. */
  readonly reedSolomon: ReedSolomonCode | null;
  /** Whether a frame ends in a CRC-16, the frame error control field. Default false. */
  readonly fecf: boolean;
  /** AOS: whether two check bytes follow the header. Default false. */
  readonly headerCheck: boolean;
  /** AOS: the bytes in the insert zone. Default 0. */
  readonly insertZone: number;
  /**
   * Whether frames have an operational control field, or the channels that do. A TM frame says so
   * itself, so there this is for writing only. Default false.
   */
  readonly ocf: boolean | readonly number[];
  /** TM, for writing only: the bytes in the secondary header, with its first. Default 0. */
  readonly secondaryHeader: number;
  /** The bytes to pass over before the data field. Default 0. */
  readonly securityHeader: number;
  /** The bytes to pass over after the data field. Default 0. */
  readonly securityTrailer: number;
  /** The channels whose data field is the mission's own, and holds no packets. */
  readonly privateChannels: readonly number[];
  /** AOS: the channels that carry a bit stream. */
  readonly bitstreamChannels: readonly number[];
  /** False stops after the frames. Default true. */
  readonly packets: boolean;
  /** Seven zero bytes read as a packet of APID 0. `'skip'` leaves those out. Default `'keep'`. */
  readonly zeroFill: 'keep' | 'skip';
  /** `'skip'` passes over a frame that is its channel's last again, with no fault. Default `'read'`. */
  readonly repeats: 'read' | 'skip';
  /** Without a marker: the bytes before the first block. Default 0. */
  readonly offset: number;
  /** Without a marker: the bytes between one block and the next. Default 0. */
  readonly padding: number;
}

/**
 * Some of a link's settings. The others are guessed, or take their defaults.
 *
 * @group Link settings
 */
export interface LinkSettings extends Partial<Omit<Link, 'reedSolomon'>> {
  /** Some of the code's settings, or `null` for no code. */
  readonly reedSolomon?: Partial<ReedSolomonCode> | null;
}

/**
 * The standard sync marker.
 *
 * @group Constants
 */
export const STANDARD_MARKER = '1acffc1d';

/**
 * The longest frame, which is AOS's. A TM frame has at most 2,048 bytes.
 *
 * @group Constants
 */
export const MAX_FRAME_BYTES = 65_536;

export const INTERLEAVES: readonly number[] = [1, 2, 3, 4, 5, 8];
/** The longest frame that an 11-bit pointer serves. */
export const MAX_SHORT_FRAME_BYTES = 2048;

export const DEFAULTS = {
  spacecraftId: null,
  marker: null,
  markerTolerance: 0,
  randomiser: null,
  reedSolomon: null,
  fecf: false,
  headerCheck: false,
  insertZone: 0,
  ocf: false,
  secondaryHeader: 0,
  securityHeader: 0,
  securityTrailer: 0,
  privateChannels: [],
  bitstreamChannels: [],
  packets: true,
  zeroFill: 'keep',
  repeats: 'read',
  offset: 0,
  padding: 0,
} as const satisfies Omit<Link, 'type' | 'frameLength'>;

/**
 * The link of this project's downlinks. Fermi sent AOS frames as spacecraft 77. Its other settings
 * were never published, so those here are ours, and not flight's.
 *
 * @group Link settings
 */
export const GLAST_LINK: Link = Object.freeze({
  type: 'aos',
  frameLength: 1115,
  ...DEFAULTS,
  spacecraftId: 77,
  marker: STANDARD_MARKER,
  markerTolerance: 6,
  randomiser: 255,
  // At this interleave the randomiser's sequence is no codeblock, so a mistake with it cannot pass.
  reedSolomon: Object.freeze({ errors: 16, interleave: 5, basis: 'dual', virtualFill: 0 }),
  fecf: true,
});

/** The bytes in a frame and its check bytes. */
export function blockLength({ frameLength, reedSolomon: code }: Link): number {
  return frameLength + (code ? 2 * code.errors * code.interleave : 0);
}

export function hasOcf({ ocf }: Link, channel: number): boolean {
  return typeof ocf === 'boolean' ? ocf : ocf.includes(channel);
}
