// AOS's header check: Reed-Solomon (10,6) on the four-bit halves of header bytes 0, 1 and 5.

const GENERATOR = [8, 2, 8, 1];
/** The header bytes of the codeword: three of data, then two of checks. */
const PLACES = [0, 1, 5, 6, 7];

/** The product in GF(16), modulo x⁴+x+1. */
function multiply(left: number, right: number): number {
  let product = 0;
  for (let bit = 3; bit >= 0; bit--) {
    product = (product << 1) ^ (product & 8 ? 0x13 : 0) ^ ((right >> bit) & 1 ? left : 0);
  }
  return product;
}

const ROWS = Uint16Array.from({ length: 16 }, (_, symbol) =>
  GENERATOR.reduce((row, term) => (row << 4) | multiply(symbol, term), 0),
);

/** The two check bytes of a header. */
export function headerCheckOf(header: Uint8Array): number {
  const data = (header[0]! << 16) | (header[1]! << 8) | header[5]!;
  let remainder = 0;
  for (let shift = 20; shift >= 0; shift -= 4) {
    remainder = ((remainder << 4) & 0xffff) ^ ROWS[(remainder >> 12) ^ ((data >> shift) & 15)]!;
  }
  return remainder;
}

/** Zero if a header agrees with its check bytes. */
export function headerSyndrome(header: Uint8Array): number {
  return headerCheckOf(header) ^ ((header[6]! << 8) | header[7]!);
}

/** Every error in one symbol, by its syndrome. Two errors are found as a pair of these. */
const SINGLE_ERRORS = new Map(
  PLACES.flatMap((place) =>
    Array.from({ length: 30 }, (_, index) => {
      const error = new Uint8Array(8);
      error[place] = index < 15 ? index + 1 : (index - 14) << 4;
      return [headerSyndrome(error), { place, value: error[place] }] as const;
    }),
  ),
);

/** Mends up to two symbols of a header. Returns the bytes changed, or -1 if more are wrong. */
export function correctHeader(header: Uint8Array): number {
  const syndrome = headerSyndrome(header);
  if (syndrome === 0) return 0;
  const only = SINGLE_ERRORS.get(syndrome);
  if (only) {
    header[only.place]! ^= only.value;
    return 1;
  }
  for (const [part, first] of SINGLE_ERRORS) {
    const second = SINGLE_ERRORS.get(syndrome ^ part);
    if (!second) continue;
    header[first.place]! ^= first.value;
    header[second.place]! ^= second.value;
    return first.place === second.place ? 1 : 2;
  }
  return -1;
}
