import { halfWordAt } from './bits.js';
import { CALORIMETER_LAYERS, slotOfLayer } from './calorimeter.js';

/**
 * Words in a diagnostic block: eight of the calorimeter, in slot order, and four of the tracker.
 *
 * @group Bits and words
 */
export const DIAGNOSTIC_WORDS = 12;
/**
 * Cables of a tower's tracker.
 *
 * @group The detector
 */
export const TRACKER_CABLES = 8;

/**
 * What one end of a calorimeter layer told the trigger.
 *
 * @group Decoding
 */
export interface LayerEndDiagnostic {
  /** The accepted logs: bit n is column n. */
  accepts: number;
  /** Whether it asked for the low trigger. */
  low: boolean;
  /** Whether it asked for the high trigger. */
  high: boolean;
}

/**
 * What both ends of a calorimeter layer told the trigger.
 *
 * @group Decoding
 */
export interface LayerDiagnostic {
  /** The positive end. */
  positive: LayerEndDiagnostic;
  /** The negative end. */
  negative: LayerEndDiagnostic;
}

/**
 * A tower's trigger requests.
 *
 * @group Decoding
 */
export interface Diagnostic {
  /** The eight calorimeter layers, from the top. */
  cal: LayerDiagnostic[];
  /**
   * The eight tracker cables as stored, top half of a word first; bit n is readout controller n.
   * That this is the order of the accept bits is likely, but was never published.
   */
  tkr: number[];
}

/**
 * Reads the diagnostic block at `at`, which {@link TowerBlocks} finds.
 *
 * @group Walking an event
 */
export function readDiagnostic(words: Uint32Array, at: number): Diagnostic {
  return {
    cal: Array.from({ length: CALORIMETER_LAYERS }, (_, layer) => {
      const word = words[at + slotOfLayer(layer)]!;
      return { positive: readLayerEnd(word), negative: readLayerEnd(word >>> 16) };
    }),
    tkr: Array.from({ length: TRACKER_CABLES }, (_, cable) =>
      halfWordAt(words, 2 * (at + CALORIMETER_LAYERS) + cable),
    ),
  };
}

function readLayerEnd(bits: number): LayerEndDiagnostic {
  return { accepts: bits & 0xfff, low: (bits & 0x1000) !== 0, high: (bits & 0x2000) !== 0 };
}
