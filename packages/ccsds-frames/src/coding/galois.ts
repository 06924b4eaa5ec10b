// GF(256) modulo x⁸+x⁷+x²+x+1. Logarithms are to the base β = α¹¹, whose powers are the code's roots.

/** The logarithm given to zero: any sum that holds it lands among the zeros of `POWERS`. */
const LOG_OF_ZERO = 510;

export const POWERS = new Uint8Array(1024);
export const LOGS = new Uint16Array(256).fill(LOG_OF_ZERO);
for (let log = 0, value = 1; log < 255; log++) {
  POWERS[log] = POWERS[log + 255] = value;
  LOGS[value] = log;
  for (let step = 0; step < 11; step++) value = (value << 1) ^ (value & 0x80 ? 0x187 : 0);
}

export function multiply(left: number, right: number): number {
  return POWERS[LOGS[left]! + LOGS[right]!]!;
}

/** β to any whole power. */
export function power(exponent: number): number {
  return POWERS[((exponent % 255) + 255) % 255]!;
}

/** A way to write the field's elements as bytes. */
export interface Basis {
  readonly toLink: Uint8Array;
  readonly fromLink: Uint8Array;
}

/** The basis in which the conventional bits, lowest first, are written as `images`. */
function basisOf(images: readonly number[]): Basis {
  const toLink = new Uint8Array(256);
  const fromLink = new Uint8Array(256);
  for (let value = 0; value < 256; value++) {
    toLink[value] = images.reduce((sum, image, bit) => ((value >> bit) & 1 ? sum ^ image : sum), 0);
    fromLink[toLink[value]!] = value;
  }
  return { toLink, fromLink };
}

export const BASES = {
  dual: basisOf([0x7b, 0xaf, 0x99, 0xfa, 0x86, 0xec, 0xef, 0x8d]),
  conventional: basisOf([1, 2, 4, 8, 16, 32, 64, 128]),
} as const;

/** The power of β that is a code's first root. Its roots lie evenly about 127.5. */
export function firstRoot(errors: number): number {
  return 128 - errors;
}
